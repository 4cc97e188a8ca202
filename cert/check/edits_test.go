package check_test

import (
	"math/big"
	"slices"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/exact"
)

// The functions here list what one element of a certificate can be changed to. They change no argument.

// listEdits drops each element, replaces it in each way, and swaps it with the one before. It also repeats the last.
func listEdits[T any](list []T, edits func(T) []T) (lists [][]T) {
	for i, element := range list {
		lists = append(lists, slices.Concat(list[:i], list[i+1:]))
		for _, other := range edits(element) {
			lists = append(lists, slices.Concat(list[:i], []T{other}, list[i+1:]))
		}
		if i > 0 {
			lists = append(lists, slices.Concat(list[:i-1], []T{element, list[i-1]}, list[i+1:]))
		}
	}
	if len(list) > 0 {
		lists = append(lists, slices.Concat(list, list[len(list)-1:]))
	}
	return lists
}

func numberEdits(x exact.Number) []exact.Number {
	edits := []exact.Number{exact.Int(0), x.Neg(), x.Shift(1), x.Shift(-1)}
	for _, step := range []exact.Number{exact.Int(1), x.Unit(), x.Unit().Shift(-1), x.Unit().Mul(exact.FromRat(big.NewRat(1, 3)))} {
		edits = append(edits, x.Add(step), x.Sub(step))
	}
	return edits
}

func integerEdits(n *big.Int) []*big.Int {
	return []*big.Int{new(big.Int).Add(n, big.NewInt(1)), new(big.Int).Sub(n, big.NewInt(1))}
}

func ordinalEdits(a cert.Ordinal) []cert.Ordinal {
	edits := []cert.Ordinal{slices.Concat(a, finite(1)), {term(a, 1)}}
	for _, terms := range listEdits(a, termEdits) {
		edits = append(edits, terms)
	}
	return edits
}

func termEdits(t cert.Term) (edits []cert.Term) {
	for _, n := range integerEdits(t.Coefficient) {
		edits = append(edits, cert.Term{Exponent: t.Exponent, Coefficient: n})
	}
	for _, e := range ordinalEdits(t.Exponent) {
		edits = append(edits, cert.Term{Exponent: e, Coefficient: t.Coefficient})
	}
	return edits
}

func runEdits(r cert.Run) (edits []cert.Run) {
	for i, parameter := range integerEdits(r.Parameter) {
		edits = append(edits, cert.Run{Parameter: parameter, Count: r.Count}, cert.Run{Parameter: r.Parameter, Count: integerEdits(r.Count)[i]})
	}
	return edits
}

func hintEdits(b byte) []byte { return []byte{0, b + 1, b - 1, b + 2, b - 2} }

// indexesUpTo lists the last few indexes of lines, the first, and one on each side that is out of range.
func indexesUpTo(count int) []int {
	indexes := []int{-1, 0}
	for i := max(1, count-8); i <= count; i++ {
		indexes = append(indexes, i)
	}
	return indexes
}

// variants appends a copy of the original for each value of the field.
func variants[T, F any](to []T, original T, field func(*T) *F, values []F) []T {
	for _, value := range values {
		edited := original
		*field(&edited) = value
		to = append(to, edited)
	}
	return to
}

// lineEdits changes each element of the line at an index in turn.
func lineEdits(line cert.Line, index int) (edits []cert.Line) {
	sameArity := slices.DeleteFunc(check.RuleNames(), func(rule string) bool {
		ordinals, numbers := check.Arity(rule)
		return ordinals != len(line.Ordinals) || numbers != len(line.Numbers)
	})
	premiseEdits := func(int) []int { return indexesUpTo(index) }
	edits = variants(edits, line, func(l *cert.Line) *string { return &l.Rule }, sameArity)
	edits = variants(edits, line, func(l *cert.Line) *[]cert.Ordinal { return &l.Ordinals }, listEdits(line.Ordinals, ordinalEdits))
	edits = variants(edits, line, func(l *cert.Line) *[]exact.Number { return &l.Numbers }, listEdits(line.Numbers, numberEdits))
	edits = variants(edits, line, func(l *cert.Line) *[]int { return &l.Premises }, listEdits(line.Premises, premiseEdits))
	return variants(edits, line, func(l *cert.Line) *[]byte { return &l.Hints }, listEdits(line.Hints, hintEdits))
}

// claimEdits changes each element of a claim in turn.
func claimEdits(claim cert.Claim, lines int) (edits []cert.Claim) {
	s, v := claim.Statement, claim.Statement.Value
	edits = variants(edits, claim, func(c *cert.Claim) *int { return &c.Line }, indexesUpTo(lines))
	edits = variants(edits, claim, func(c *cert.Claim) *cert.Kind { return &c.Statement.Kind }, cert.Kinds())
	edits = variants(edits, claim, func(c *cert.Claim) *[]cert.Ordinal { return &c.Statement.Ordinals }, listEdits(s.Ordinals, ordinalEdits))
	edits = variants(edits, claim, func(c *cert.Claim) *[]exact.Number { return &c.Statement.Numbers }, listEdits(s.Numbers, numberEdits))
	edits = variants(edits, claim, func(c *cert.Claim) *string { return &c.Statement.Tree }, []string{"", "0", "0~0", "0~(" + s.Tree + ")"})
	edits = variants(edits, claim, func(c *cert.Claim) *bool { return &c.Statement.Value.Truth }, []bool{!v.Truth})
	edits = variants(edits, claim, func(c *cert.Claim) *exact.Number { return &c.Statement.Value.Number }, numberEdits(v.Number))
	edits = variants(edits, claim, func(c *cert.Claim) *cert.Ordinal { return &c.Statement.Value.Ordinal }, ordinalEdits(v.Ordinal))
	return variants(edits, claim, func(c *cert.Claim) *[]cert.Run { return &c.Statement.Value.Runs }, listEdits(v.Runs, runEdits))
}
