package claim

import "github.com/fusecert/fusecert/cert"

// spellings is a set of the spellings that have two readings in the literature.
type spellings uint8

const (
	smallM spellings = 1 << iota
	circledPlus
	squareIndex
	g64
)

// notes has a sentence for each spelling, in order.
var notes = [...]string{
	"m(r) is read as M(r), the tame gap; the OEIS means the true gap, gap(r), and section 4.1 of the paper means tame.gap(tame.fus(a))",
	"⊕ between numbers is read as the fuse x ~ y; the paper means the natural sum, nsum(a, b)",
	"w[n] is n here, as in the paper; where it is n + 1, as in some proof libraries, seq, hardy and fgh have other values",
	"g(64) is read as the paper's g, maxgap(64); Graham's number is graham",
}

// Notes names the other reading of each spelling in the claim that has two.
// If the claim is false, that includes the convention for canonical sequences, where it matters.
func (c Claim) Notes(refuted bool) []string {
	used := c.spellings
	if refuted && c.usesSequences() {
		used |= squareIndex
	}
	var found []string
	for i, note := range notes {
		if used&(1<<i) != 0 {
			found = append(found, note)
		}
	}
	return found
}

func (c Claim) usesSequences() bool {
	if c.Formula != nil {
		return anyUsesSequences(c.Formula.Sides)
	}
	s := c.Statement
	return usesSequences(s.Kind, len(s.Ordinals) == 0 || len(s.Ordinals[0]) > 0 && len(s.Ordinals[0][0].Exponent) > 0)
}

func anyUsesSequences(all []Expr) bool {
	for _, e := range all {
		infinite := len(e.Args) > 0 && (!e.Args[0].IsConstant() || e.Args[0].Ordinal.Depth() > 1)
		if usesSequences(e.Kind, infinite) || !e.IsConstant() && anyUsesSequences(e.Args) {
			return true
		}
	}
	return false
}

// usesSequences reports whether the convention matters to a kind, given whether its ordinal may be infinite.
func usesSequences(kind cert.Kind, infinite bool) bool {
	return kind == cert.KindFGHEps0 || infinite && (kind == cert.KindSeq || kind == cert.KindHardy || kind == cert.KindFGH)
}
