package fusecert_test

import (
	"bytes"
	"context"
	"fmt"
	"log"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/cert"
)

func ExampleProve() {
	result, err := fusecert.Prove(context.Background(), fusecert.Options{}, "succ(33/16)", "succ(2) = 513/256", "gap(3)")
	if err != nil {
		log.Fatal(err)
	}
	for _, outcome := range result.Outcomes {
		fmt.Println(outcome.Verdict, outcome.Certified)
	}
	// Output:
	// proved [succ(33/16) = 8449/4096]
	// false [succ(2) = 2049/1024]
	// undecided []
}

func ExampleVerify() {
	result, err := fusecert.Prove(context.Background(), fusecert.Options{}, "M(3)")
	if err != nil {
		log.Fatal(err)
	}
	data, err := cert.Marshal(result.Certificate)
	if err != nil {
		log.Fatal(err)
	}
	statements, err := fusecert.Verify(bytes.NewReader(data), cert.Limits{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(statements[0])
	// Output: M(3) = 2^-1541023937
}
