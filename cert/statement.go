package cert

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/fusecert/fusecert/exact"
)

// longestListedRun is the most times that one descent parameter is written out in a row.
const longestListedRun = 16

// String returns the statement in the claim language: succ(2) = 2049/1024, or not fusible(17/16).
func (s Statement) String() string {
	signature, _ := s.Kind.Signature()
	switch {
	case signature.Result != ResultTruth:
		return s.Question() + " = " + s.Answer()
	case s.Value.Truth:
		return s.Question()
	case s.Kind == KindEqual || s.Kind == KindNumberEqual:
		if left, right, infix := strings.Cut(s.Question(), " = "); infix {
			return left + " != " + right
		}
	}
	return "not " + s.Question()
}

// Question returns the statement without its value: succ(2), or fusible(17/16).
func (s Statement) Question() string {
	var args []string
	for _, a := range s.Ordinals {
		args = append(args, a.String())
	}
	for _, n := range s.Numbers {
		args = append(args, n.String())
	}
	if s.Tree != "" {
		args = append(args, s.Tree)
	}
	// Where a sign alone would not tell numbers from finite ordinals, one of the two kinds is written by its name.
	pair, infinite := len(s.Numbers) == 2, len(s.Ordinals) == 2 && (!s.Ordinals[0].isFinite() || !s.Ordinals[1].isFinite())
	switch {
	case s.Kind == KindFuse && pair:
		return operand(s.Numbers[0]) + " ~ " + operand(s.Numbers[1])
	case s.Kind == KindValid && pair:
		return "valid(" + operand(s.Numbers[0]) + " ~ " + operand(s.Numbers[1]) + ")"
	case (s.Kind == KindGapBound || s.Kind == KindMaxGapBound) && pair:
		return strings.TrimSuffix(string(s.Kind), ".bound") + "(" + args[0] + ") <= " + length(s.Numbers[1])
	case (s.Kind == KindConjectureAll || s.Kind == KindLeastWild) && len(args) == 0:
		return strings.TrimSuffix(string(s.Kind), ".all")
	case s.Kind == KindLess, s.Kind == KindNumberLess && pair && (!looksNatural(s.Numbers[0]) || !looksNatural(s.Numbers[1])):
		return strings.Join(args, " < ")
	case s.Kind == KindNumberEqual, s.Kind == KindEqual && infinite:
		return strings.Join(args, " = ")
	case (s.Kind == KindSum || s.Kind == KindProduct || s.Kind == KindPower) && infinite:
		return step(s.Kind, s.Ordinals[0], s.Ordinals[1])
	case s.Kind == KindCompare:
		return s.Tree
	case s.Kind == KindFGHEps0:
		return "fgh(eps0, " + strings.Join(args, ", ") + ")"
	}
	return string(s.Kind) + "(" + strings.Join(args, ", ") + ")"
}

// Answer returns the value of the statement: 2049/1024, or false.
func (s Statement) Answer() string {
	if s.Kind.IsGap() {
		return length(s.Value.Number)
	}
	switch signature, _ := s.Kind.Signature(); signature.Result {
	case ResultNumber:
		return s.Value.Number.String()
	case ResultOrdinal:
		return s.Value.Ordinal.String()
	case ResultRuns:
		return parameters(s.Value.Runs)
	default:
		return fmt.Sprint(s.Value.Truth)
	}
}

// IsGap reports whether the value of k is the length of a gap.
func (k Kind) IsGap() bool {
	return k == KindGap || k == KindMaxGap || k == KindM || k == KindTameGap || k == KindMeekGap
}

// looksNatural reports whether x might be read as a finite ordinal. It multiplies nothing out, as printing is not paid for.
func looksNatural(x exact.Number) bool {
	terms, den := x.Terms()
	return x.Sign() == 0 || x.Sign() > 0 && x.Exponent().Sign() == 0 && (isOne(den) || len(terms) > 1) &&
		terms[0].Exponent.Cmp(big.NewInt(exact.MaxExpansion)) <= 0
}

// step writes a + b, a*b or a^b. An infinite operand is in parentheses, so that (w) + 1 is not taken for a normal form.
// Only a lone w that could not be goes without them, as in 1 + w.
func step(kind Kind, a, b Ordinal) string {
	left, right := a.String(), b.String()
	if !a.isFinite() && (left != "w" || b.isFinite() || kind == KindPower) {
		left = "(" + left + ")"
	}
	if !b.isFinite() && right != "w" {
		right = "(" + right + ")"
	}
	return left + map[Kind]string{KindSum: " + ", KindProduct: "*", KindPower: "^"}[kind] + right
}

func (a Ordinal) isFinite() bool { return len(a) == 0 || len(a[0].Exponent) == 0 }

// operand writes one side of a fuse, in parentheses if it is a sum or negative.
func operand(x exact.Number) string {
	text := x.String()
	if x.Sign() < 0 || strings.Contains(text, " ") {
		return "(" + text + ")"
	}
	return text
}

// length writes the length of a gap, as a power of two if it is one.
func length(x exact.Number) string {
	if e := x.Exponent(); e.Sign() > 0 && x.Equal(x.Unit()) {
		return "2^-" + e.String()
	}
	return x.String()
}

// parameters writes [2, 1, 3], with a long run as 1 x 1000.
func parameters(runs []Run) string {
	var items []string
	for _, run := range runs {
		if run.Count.Sign() <= 0 || run.Count.Cmp(big.NewInt(longestListedRun)) > 0 {
			items = append(items, fmt.Sprintf("%d x %d", run.Parameter, run.Count))
			continue
		}
		for range run.Count.Int64() {
			items = append(items, run.Parameter.String())
		}
	}
	return "[" + strings.Join(items, ", ") + "]"
}

// String returns the ordinal in the claim language: w^(w+2)*6 + w^w^3 + 1. Powers group to the right.
func (a Ordinal) String() string {
	if len(a) == 0 {
		return "0"
	}
	var text strings.Builder
	a.write(&text, " + ")
	return text.String()
}

func (a Ordinal) write(text *strings.Builder, plus string) {
	for i, t := range a {
		if i > 0 {
			text.WriteString(plus)
		}
		e := t.Exponent
		if len(e) == 0 {
			text.WriteString(t.Coefficient.String())
			continue
		}
		text.WriteString("w")
		switch finite := len(e[0].Exponent) == 0; {
		case len(e) > 1 || !finite && !isOne(e[0].Coefficient):
			text.WriteString("^(")
			e.write(text, "+")
			text.WriteString(")")
		case !finite || !isOne(e[0].Coefficient):
			text.WriteString("^")
			e.write(text, "+")
		}
		if !isOne(t.Coefficient) {
			text.WriteString("*" + t.Coefficient.String())
		}
	}
}

func isOne(n *big.Int) bool { return n.IsInt64() && n.Int64() == 1 }
