package bounds

import (
	"cmp"
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/internal/search/proof"
	"github.com/fusecert/fusecert/ordinal"
)

const (
	// A walk is worth many steps when it ends in a tower, whose height depends on the start.
	// Higher arrows hide that, and need only a few more than it takes to go down through the levels of blocks.
	longWalk, shortWalk = 1 << 11, 1 << 5
	// mostRuns is how many runs of ones a walk may read one at a time.
	mostRuns = 1 << 14
)

// A stop is a place where a walk can end with the bound 2^-H_a(start).
type stop struct {
	*walker
	lowered     int64  // a has w^(j - lowered) for each pending B_j, but no w^1 unless it is lowered
	denominator number // the last number of the line
	start       number
}

func (end *stop) bound() expression {
	var terms []ordinal.Term
	for _, b := range end.pending {
		if end.lowered > 0 || !below(b.j, 2) {
			terms = append(terms, ordinal.Term{Exponent: ordinal.FromInt(plus(b.j, -end.lowered)), Coefficient: b.copies})
		}
	}
	return cert.PowerOfHalf(hardy(ordinal.FromTerms(terms...), cert.Plain(end.start)))
}

// ceiling returns the stop that bounds the exponent of the gap from above. The innermost block is not a B_1.
func (w *walker) ceiling() *stop {
	end := &stop{walker: w, denominator: w.denominator()}
	if end.denominator.Equal(one) && below(w.innermost(), 3) {
		end.denominator = two
	} else if end.denominator.Equal(one) {
		end.lowered = 1
	}
	size := exact.FromInt(plus(new(big.Int).Add(w.ones, w.pending[0].j), 1))
	end.start = exact.FromInt(plus(end.denominator.CeilLog2(), 1)).Shift(4).Mul(size).Add(exact.FromInt(w.moves))
	return end
}

// floor returns the stop that bounds the exponent from below, or nil if there are too few ones in hand.
func (w *walker) floor(endless bool) *stop {
	end, scale := &stop{walker: w, lowered: 1, denominator: one}, big.NewInt(2)
	if endless {
		end.lowered, end.denominator = 0, w.denominator()
		scale.Mul(big.NewInt(3), end.denominator.CeilLog2())
	}
	if end.start = exact.FromInt(scale.Quo(w.ones, scale)); end.start.Sign() == 0 {
		return nil
	}
	return end
}

// A route holds the best stops of the walk from one number. Each may be nil.
type route struct {
	premises                []*proof.Line
	ceiling, floor, endless *stop
	inside                  *stop   // among the parts of a B_2, of which it counts no more
	stalled                 *walker // before a B_2 with more parts than the walk had steps
}

// route walks from r, if that lies between 2 and just past 3.
func (s *Search) route(r number) *route {
	key := string(r.AppendKey(nil))
	if s.routes[key] != nil {
		return s.routes[key]
	}
	found := &route{}
	s.routes[key] = found
	if u := r.Sub(one); !r.Less(three) && r.Less(three.Add(exact.Pow2(-10))) {
		if gap := s.ask(cert.Statement{Kind: cert.KindMeekGap, Numbers: []number{u}}); gap != nil {
			r, found.premises = r.Add(u).Sub(family.Partner(u, u.Add(gap.Statement.Value.Number))), []*proof.Line{gap.Line}
		}
	}
	if !r.Less(two) && r.Less(three) {
		// A walk that runs out keeps the stops that it has passed.
		_ = s.meter.Try(min(mostRuns, s.meter.Lines()/8), func() { found.follow(r, s.meek, s.meter) })
	}
	return found
}

// follow keeps the last stop of each kind, as that leaves the least to estimate.
func (found *route) follow(r number, meek *family.Search, meter *effort.Meter) {
	dyadic, known := r.Dyadic()
	for w := newWalker(r); w != nil && w.steps < longWalk; w = w.step(meek) {
		meter.Line(len(w.pending)/16, exact.FromInt(w.ones), w.rest)
		if below(w.innermost(), 2) {
			if len(w.pending) == 1 {
				found.floor = cmp.Or(w.floor(false), found.floor)
			} else if known && !dyadic {
				found.inside = cmp.Or(w.floor(true), found.inside)
			}
			continue
		}
		if end := w.ceiling(); found.ceiling == nil || end.lowered >= found.ceiling.lowered {
			found.ceiling = end
		}
		found.floor = cmp.Or(w.floor(false), found.floor)
		if known && !dyadic {
			found.endless = cmp.Or(w.floor(true), found.endless)
		}
		if below(w.innermost(), 3) && !below(w.ones, int64(longWalk-w.steps)) {
			found.stalled = w
			return
		}
		reached := found.floor != nil && (found.endless != nil || dyadic && found.ceiling.lowered > 0)
		if j := w.pending[0].j; reached && !below(j, 4) && below(j, int64(w.steps-shortWalk)/4) {
			return
		}
	}
}

// walk bounds gap(r) on one side.
func (s *Search) walk(r number, d side) *fact {
	found := s.route(r)
	finish := func(end *stop) *fact {
		if end == nil {
			return nil
		}
		arguments := []number{r, exact.Int(int64(end.steps)), end.denominator}
		if d == upper {
			return s.derive(gapAt(r), end.bound(), true, "walk.upper", nil, arguments, found.premises...)
		}
		return s.derive(end.bound(), gapAt(r), true, "walk.lower", nil, arguments, found.premises...)
	}
	if d == lower {
		return finish(found.ceiling)
	}
	return s.best(upper, finish(found.endless), finish(found.inside), finish(found.floor))
}
