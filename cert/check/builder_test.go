package check_test

import (
	"context"
	"fmt"
	"math/big"
	"strings"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/proof"
	"github.com/fusecert/fusecert/ordinal"
)

// The functions here build proofs from text. They panic on a mistake in a test's own table.

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func statement(text string) cert.Statement { return must(claim.Parse(text)).Statement }

// proved returns the last line of an honest proof of a true claim.
func proved(text string) *proof.Line {
	result := must(fusecert.Prove(context.Background(), fusecert.Options{}, text))
	if verdict := result.Outcomes[0].Verdict; verdict != fusecert.Proved {
		panic(fmt.Sprintf("%s is %s", text, verdict))
	}
	return proof.Load(result.Certificate)[0].Line
}

// treeOf returns the line at the root of a representation.
func treeOf(text string) *proof.Line { return proved("value(" + text + ")").Premises[0] }

// by applies a rule to arguments such as "w^2, 3", of which the rule's ordinals come first.
func by(rule, arguments string, premises ...*proof.Line) *proof.Line {
	line := &proof.Line{Rule: rule, Premises: premises}
	ordinals, _ := check.Arity(rule)
	for i, text := range strings.FieldsFunc(arguments, func(r rune) bool { return r == ',' }) {
		if i < ordinals {
			line.Ordinals = append(line.Ordinals, ordinal.As[cert.Ordinal](must(ordinal.Parse(text))))
		} else {
			line.Numbers = append(line.Numbers, must(claim.ParseNumber(text)))
		}
	}
	return line
}

// onOrdinals applies a rule to ordinals that need not be in normal form.
func onOrdinals(rule string, ordinals ...cert.Ordinal) *proof.Line {
	return &proof.Line{Rule: rule, Ordinals: ordinals}
}

// term returns w^exponent * coefficient.
func term(exponent cert.Ordinal, coefficient int64) cert.Term {
	return cert.Term{Exponent: exponent, Coefficient: big.NewInt(coefficient)}
}

func finite(n int64) cert.Ordinal { return cert.Ordinal{term(nil, n)} }

// claiming returns the certificate that offers a line, which comes last, as the proof of a statement.
func claiming(s cert.Statement, line *proof.Line) *cert.Certificate {
	return proof.Assemble([]proof.Claim{{Statement: s, Line: line}})
}

// endingIn returns a certificate whose last line is given, and whose claim is true and already proved.
func endingIn(line *proof.Line) *cert.Certificate {
	c := proof.Assemble([]proof.Claim{{Statement: statement("fusible(0)"), Line: by("zero", "")}, {Line: line}})
	c.Claims = c.Claims[:1]
	return c
}
