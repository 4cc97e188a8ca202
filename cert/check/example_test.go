package check_test

import (
	"errors"
	"fmt"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/exact"
)

// The tree 0~(0~0) shows that 3/4 is fusible.
func ExampleVerify() {
	fusible := cert.Statement{
		Kind:    cert.KindFusible,
		Numbers: []exact.Number{exact.Int(3).Shift(-2)},
		Value:   cert.Value{Truth: true},
	}
	c := &cert.Certificate{
		Lines: []cert.Line{
			{Rule: "zero"},
			{Rule: "tree", Premises: []int{0, 0}},
			{Rule: "tree", Premises: []int{0, 1}},
		},
		Claims: []cert.Claim{{Statement: fusible, Line: 2}},
	}
	fmt.Println(check.Verify(c, cert.Limits{}))
	// Output: [fusible(3/4)] <nil>
}

// An error names the step and the rule at which the check stopped.
func ExampleError() {
	c := &cert.Certificate{
		Lines: []cert.Line{
			{Rule: "zero"},
			{Rule: "tree", Premises: []int{0, 0}},
			{Rule: "tree", Premises: []int{1, 1}},
			{Rule: "tree", Premises: []int{0, 2}},
		},
		Claims: []cert.Claim{{Line: 3}},
	}
	_, err := check.Verify(c, cert.Limits{})
	if stop := (*check.Error)(nil); errors.As(err, &stop) {
		fmt.Println(stop.Step, stop.Rule, errors.Is(err, check.ErrProof))
		fmt.Println(stop.Err)
	}
	// Output:
	// line 3 tree true
	// wrong proof: wanted trees less than 1 apart, found 0 and 1
}

// A caller that builds certificates can see how near each comes to the limit on work.
func ExampleWork() {
	fusible := cert.Statement{Kind: cert.KindFusible, Numbers: []exact.Number{{}}, Value: cert.Value{Truth: true}}
	c := &cert.Certificate{Lines: []cert.Line{{Rule: "zero"}}, Claims: []cert.Claim{{Statement: fusible}}}
	work, err := check.Work(c, cert.Limits{})
	fmt.Println(work, "of", cert.Limits{}.Work(), err)
	// Output: 1528 of 2147483648 <nil>
}
