package bounds

import (
	"math"
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/ordinal"
)

// pastExponents is too large to be the exponent of a value that a search writes, at any budget.
var pastExponents = cert.Plain(exact.Pow2(exact.MaxExpansion + 64))

// Unwritable reports, with no long search, whether the exact value of e is sure to be out of reach of the meter.
func (s *Search) Unwritable(e *cert.Expression) bool {
	s.attempts = mostAttempts
	switch e.Form {
	case cert.FormHardy, cert.FormFGH, cert.FormFGHEps0:
		if e.Form != cert.FormFGHEps0 && isPlain(last(e)) && last(e).Number.Equal(one) {
			return false
		}
		e = s.simplify(e).result()
		return e.Form == cert.FormFGHEps0 || s.order(cert.Arrows(two, cert.Plain(one), pastExponents), e) != nil
	case cert.FormArrows, cert.FormGraham:
		return !isPlain(s.simplify(e).result())
	case cert.FormMeekGap:
		return s.hopeless(gapAt(e.Number))
	}
	return s.hopeless(e)
}

// hopeless is Unwritable for a gap or a d.
func (s *Search) hopeless(e expression) bool {
	r, g := e.Number, ordinalOf(e)
	switch e.Form {
	case cert.FormTameD:
		return g.Cmp(ordinal.Tower(4)) >= 0
	case cert.FormTameGap:
		return !r.Less(family.Horizon(true))
	case cert.FormMeekD:
		return g.Cmp(raised(ordinal.Int(4), 2)) >= 0
	case cert.FormMaxGap:
		return !r.Less(family.Horizon(false))
	case cert.FormGap:
		return !r.Less(family.Horizon(false)) || two.Add(exact.Pow2(-1)).Less(r) && s.walksTooFar(r)
	}
	return false
}

// walksTooFar reports whether the walk from r shows that the meter cannot pay for its gap.
func (s *Search) walksTooFar(r number) bool {
	found := s.route(r)
	if w := found.stalled; w != nil && found.endless != nil {
		// Each part of the B_2 ahead reads a period of digits, and every R of them add a bit to the numbers in it.
		each := new(big.Int).Quo(w.ones, new(big.Int).Lsh(w.denominator().CeilLog2(), 1))
		if !below(each, math.MaxInt32) {
			return true
		}
		part := big.NewInt(effort.NumberWork(each.Int64()) + w.period()*effort.LineWork)
		if !below(part.Mul(part, w.ones), s.meter.Lines()*effort.LineWork) {
			return true
		}
	}
	f := s.walk(r, upper)
	return f != nil && s.order(pastExponents, last(last(f.Right))) != nil
}
