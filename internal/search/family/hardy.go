package family

import (
	"github.com/fusecert/fusecert/ordinal"
)

// Hardy proves H_a(n), for an integer n >= 1. It is the same in both families.
func (s *Search) Hardy(a rank, n number) *Fact {
	return s.derive("hardy", []rank{a}, []number{n}, func(f *Fact) {
		if a.IsZero() {
			f.Number = n
			return
		}
		compose := func(outer, inner rank) number {
			return f.cite(s.Hardy(outer, f.cite(s.Hardy(inner, n)).Number)).Number
		}
		prefix, last := a.SplitLast()
		switch e, k, _ := split(a); {
		case !prefix.IsZero():
			f.Number = compose(prefix, ordinal.FromTerms(last))
		case e.IsZero():
			f.Number = n.Add(k)
		case e.Equal(firstRank):
			f.Number = n.ShiftBig(last.Coefficient)
		case one.Less(k):
			f.Number = compose(monomial(e, k.Sub(one)), ordinal.OmegaPow(e))
		default:
			f.Number = f.cite(s.Hardy(seq(a, n), n)).Number
		}
	})
}
