package bounds

import (
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/proof"
	"github.com/fusecert/fusecert/ordinal"
)

// Here an expression is H_a of its core, where a is 0 for anything but a Hardy value.

// mostSteps is how many steps of the definition one Hardy value may take.
const mostSteps = 256

// The Hardy function of either booster takes 2 past every number that can be written.
var boosters = []rank{ordinal.OmegaPow(ordinal.Int(4)), ordinal.OmegaPow(omega.Add(first))}

func hardy(a rank, n expression) expression { return cert.Hardy(ordinal.As[cert.Ordinal](a), n) }

func parts(e expression) (a rank, core expression) {
	if e.Form != cert.FormHardy {
		return a, e
	}
	return ordinalOf(e), last(e)
}

// fits reports whether no term of a vanishes in a + b.
func fits(a, b rank) bool { return a.Add(b).Equal(a.NaturalSum(b)) }

// merge turns H_a(H_b(n)) into H_(a+b)(n), where b fits after a. It leaves H_a of anything else alone.
func (s *Search) merge(e expression) equation {
	b, n := parts(last(e))
	if b.IsZero() {
		return s.unchanged(e)
	}
	return s.unfold(e, hardy(ordinalOf(e).Add(b), n))
}

// split turns H_(a+b)(n) into H_a(H_b(n)), for a prefix a > 0.
func (s *Search) split(e expression, a rank) equation {
	b, _ := ordinalOf(e).LeftSub(a)
	if b.IsZero() {
		return s.unchanged(e)
	}
	return s.unfold(hardy(a, hardy(b, last(e))), e).flipped()
}

// advance takes one step of the definition of a Hardy value at a plain number. A last term k or w*k goes at once.
func (s *Search) advance(e expression) (q equation, ok bool) {
	a, n := parts(e)
	if a.IsZero() || !isPlain(n) {
		return q, false
	}
	prefix, end := a.SplitLast()
	if end.Exponent.Cmp(first) > 0 {
		index, ok := small(n.Number)
		if !ok {
			return q, false
		}
		next, err := a.Seq(index)
		effort.Stop(err)
		return s.unfold(e, hardy(next, n)), true
	}
	tail := ordinal.FromTerms(end)
	value := s.meek.Hardy(tail, n.Number)
	q = s.equate(hardy(tail, n), cert.Plain(value.Number), "order.value", value.Line)
	if prefix.IsZero() {
		return q, true
	}
	return s.rewrite(s.split(e, prefix), func(e expression) equation { return s.within(e, q) }), true
}

// stepBelow is the half of advance that serves as a lower bound, or nil.
func (s *Search) stepBelow(e expression) *fact {
	q, _ := s.advance(e)
	return q.back
}

// widest returns the least bound on the parameters of a descent from a to b <= a.
func widest(a, b rank) number {
	runs, err := ordinal.Descent(a, b)
	effort.Stop(err)
	k := big.NewInt(1)
	for _, run := range runs {
		if run.Parameter.Cmp(k) > 0 {
			k = run.Parameter
		}
	}
	return exact.FromInt(k)
}

func reaches(a, b rank, k number) bool { return a.Cmp(b) >= 0 && !k.Less(widest(a, b)) }

// exceedsAll reports whether H_a(n) is plainly too large to write.
func exceedsAll(a rank, n number) bool {
	return !n.Less(two) && (reaches(a, boosters[0], n) || reaches(a, boosters[1], n))
}

func descent(a, b rank, k number) *proof.Line {
	return &proof.Line{Rule: "descends", Ordinals: []cert.Ordinal{ordinal.As[cert.Ordinal](a), ordinal.As[cert.Ordinal](b)}, Numbers: []number{k}}
}

// descend proves H_b(x) <= H_a(x), if a descends to b with parameters up to x.
func (s *Search) descend(a, b rank, x expression) *fact {
	if a.Cmp(b) < 0 {
		return nil
	}
	k := widest(a, b)
	large := s.order(cert.Plain(k), x)
	if large == nil {
		return nil
	}
	return s.derive(hardy(b, x), hardy(a, x), false, "hardy.descent", nil, nil, descent(a, b, k), large.line)
}

// grow returns a plain lower bound on H_a(n) for a plain n. It is the value itself, unless it is at least enough.
func (s *Search) grow(e expression, enough number) *fact {
	doubling := ordinal.Monomial(first, enough.Add(one).CeilLog2())
	f := s.self(e)
	for steps := 0; f != nil && !isPlain(f.Left); steps++ {
		f = s.then(lower, f, func(e expression) *fact {
			a, n := parts(e)
			if !n.Number.Less(enough) {
				return s.aboveOperand(e)
			}
			for _, b := range append([]rank{doubling}, boosters...) {
				if a.Cmp(b) > 0 && (b.Equal(doubling) || one.Less(n.Number)) && reaches(a, b, n.Number) {
					return s.descend(a, b, n)
				}
			}
			if q, ok := s.advance(e); ok && steps < mostSteps {
				return q.back
			}
			return nil
		})
	}
	return f
}
