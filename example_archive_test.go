package fusecert_test

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"log"
	"os"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/cert"
)

// certificateOf proves some claims.
func certificateOf(claims ...string) *cert.Certificate {
	result, err := fusecert.Prove(context.Background(), fusecert.Options{}, claims...)
	if err != nil {
		log.Fatal(err)
	}
	return result.Certificate
}

// fileOf stands for a file that holds the certificate of some claims.
func fileOf(claims ...string) io.Reader {
	var file bytes.Buffer
	if err := cert.Write(&file, certificateOf(claims...)); err != nil {
		log.Fatal(err)
	}
	return &file
}

func ExampleVerify() {
	statements, err := fusecert.Verify(fileOf("M(3)"), cert.Limits{})
	fmt.Println(statements, err)
	// Output: [M(3) = 2^-1541023937] <nil>
}

func ExampleRead() {
	certificate, err := fusecert.Read(fileOf("fusible(3/4)"), cert.Limits{})
	if err != nil {
		log.Fatal(err)
	}
	for _, line := range certificate.Lines {
		fmt.Println(line.Rule, line.Premises)
	}
	// Output:
	// zero []
	// tree [0 0]
	// tree [0 1]
}

func ExampleMerge() {
	merged, err := fusecert.Merge(cert.Limits{}, certificateOf("gap(1)", "gap(2)"), certificateOf("gap(2)", "ord(3)"))
	if err != nil {
		log.Fatal(err)
	}
	for _, claim := range merged.Claims {
		fmt.Println(claim.Statement)
	}
	// Output:
	// gap(1) = 2^-3
	// gap(2) = 2^-10
	// ord(3) = w^w^w
}

func ExampleExtract() {
	part, err := fusecert.Extract(certificateOf("gap(1)", "gap(5/2)", "M(3)"), cert.Limits{}, "gap(2.5)")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(part.Claims), part.Claims[0].Statement)
	// Output: 1 gap(5/2) = 2^-51
}

func ExampleExplain() {
	explanation, err := fusecert.Explain(fileOf("gap(2)", "fusible(3/4)"), cert.Limits{}, "fusible(3/4)")
	if err != nil {
		log.Fatal(err)
	}
	for _, claim := range explanation.Claims {
		fmt.Println(claim.Statement, explanation.Checked, len(claim.Why) > 0)
	}
	// Output: fusible(3/4) true true
}

func ExampleExport() {
	dir, err := os.MkdirTemp("", "theorems")
	if err != nil {
		log.Fatal(err)
	}
	summary, err := fusecert.Export(context.Background(), fusecert.Options{}, dir, certificateOf("succ(33/16)", "leastwild"))
	fmt.Println(summary.Theorems, err) // Now make, in that folder, checks them.
	if err := os.RemoveAll(dir); err != nil {
		log.Fatal(err)
	}
	// Output: 2 <nil>
}
