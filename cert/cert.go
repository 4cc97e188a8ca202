// Package cert says what a certificate is, and reads and writes one as CBOR in a zstd frame.
//
// Nothing here shows that a statement is true. Package check does that.
package cert

import (
	"math/big"

	"github.com/fusecert/fusecert/exact"
)

// A Certificate is a list of claims and the lines of proof that they share.
type Certificate struct {
	Claims []Claim
	Lines  []Line
}

// A Claim is a statement, and where its proof ends.
type Claim struct {
	Statement Statement
	Line      int    // the index of the line that yields the statement
	Note      string // where the claim came from; data that nothing checks
}

// A Line applies one rule to its arguments and to earlier lines. The rule computes the fact it yields.
type Line struct {
	Rule     string
	Ordinals []Ordinal
	Numbers  []exact.Number
	Premises []int  // indexes of earlier lines, in the order that the rule asks for them
	Hints    []byte // for a rule that would otherwise have to search
}

// A Statement says that a function has a value at some arguments. Its kind's [Signature] says which fields it uses.
type Statement struct {
	Kind     Kind
	Ordinals []Ordinal
	Numbers  []exact.Number
	Tree     string // a representation such as 0~(0~0), or the text of a comparison
	Value    Value
}

// A Value is the result of a statement. The fields that its kind does not use are zero.
type Value struct {
	Truth   bool
	Number  exact.Number
	Ordinal Ordinal
	Runs    []Run
}

// A Run is a stretch of limit steps with one parameter in a canonical descent.
type Run struct {
	Parameter, Count *big.Int
}

// An Ordinal below epsilon_0 is the sum of its terms, which have falling exponents. The empty sum is 0.
type Ordinal []Term

// A Term is w^Exponent * Coefficient, with a positive coefficient.
type Term struct {
	Exponent    Ordinal
	Coefficient *big.Int
}
