package fusecert_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/exact"
)

func ExampleProve() {
	result, err := fusecert.Prove(context.Background(), fusecert.Options{}, "succ(33/16)", "succ(2) = 513/256", "gap(11/4)")
	if err != nil {
		log.Fatal(err)
	}
	for _, outcome := range result.Outcomes {
		fmt.Println(outcome.Verdict, outcome.Certified)
	}
	// Output:
	// proved [succ(33/16) = 8449/4096]
	// false [succ(2) = 2049/1024]
	// proved [gap(11/4) = 2^-48804]
}

// A claim that cannot be read costs no other its proof.
func ExampleClaimError() {
	result, err := fusecert.Prove(context.Background(), fusecert.Options{}, "succ(1)", "succ(1/0)")
	var unreadable *fusecert.ClaimError
	if errors.As(err, &unreadable) {
		fmt.Println("cannot read claim", unreadable.Index)
	}
	fmt.Println(result.Outcomes[0].Value, result.Outcomes[1].Verdict)
	// Output:
	// cannot read claim 1
	// 9/8 unreadable
}

func ExampleAudit() {
	table := fusecert.Table{Name: "gaps.csv", Content: strings.NewReader("r,n\n1,3\n2,9\n")}
	report, err := fusecert.Audit(context.Background(), fusecert.Options{}, "gap({r}) = 2^-{n}", table)
	if err != nil {
		log.Fatal(err)
	}
	for _, row := range report.Results {
		fmt.Println(row.At(row.Line), row.Verdict, row.Certified)
	}
	fmt.Println(report.Summary)
	// Output:
	// gaps.csv:2 proved [gap(1) = 2^-3]
	// gaps.csv:3 false [gap(2) = 2^-10]
	// 2 rows: 1 proved, 1 false, 0 undecided, 0 unreadable
}

func ExampleDecide() {
	report, err := fusecert.Decide(context.Background(), fusecert.Options{}, "ord(5/2)", "succ(succ(1)) < 5/4")
	if err != nil {
		log.Fatal(err)
	}
	for _, row := range report.Results {
		fmt.Println(row.Verdict, row.Statement)
	}
	// Output:
	// proved ord(5/2) = w^w^2
	// proved succ(succ(1)) < 5/4
}

func ExampleList() {
	listing, err := fusecert.List(context.Background(), fusecert.Options{}, 3, exact.Int(1), exact.Int(11).Shift(-3))
	if err != nil {
		log.Fatal(err)
	}
	if err := listing.WriteText(os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output:
	// 1     rank w    heights 2 to 2  tame
	// 9/8   rank w+1  heights 3 to 3  tame
	// 5/4   rank w*2  heights 3 to 3  tame
	// 11/8  rank w*3  heights 3 to 4  tame
}

func ExampleNormalize() {
	claim, err := fusecert.Normalize(`gap(2.75) = 1/2^{48804}`)
	fmt.Println(claim, err)
	// Output: gap(11/4) = 2^-48804 <nil>
}

func ExampleSyntaxError() {
	_, err := fusecert.Normalize("succ(1/0)")
	var syntax *fusecert.SyntaxError
	if errors.As(err, &syntax) {
		fmt.Println(syntax.Pos, syntax.Cause)
	}
	// Output: 7 division by zero
}

func ExampleParseNumber() {
	number, err := fusecert.ParseNumber(`\frac{33}{16} + 2^{-12}`)
	fmt.Println(number, err)
	// Output: 8449/4096 <nil>
}

func ExampleReadClaims() {
	claims, err := fusecert.ReadClaims(strings.NewReader("# Two gaps\ngap(1)\ngap(2) = 2^-10\n"))
	fmt.Printf("%q %v\n", claims, err)
	// Output: ["gap(1)" "gap(2) = 2^-10"] <nil>
}
