package check

import (
	"fmt"
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
)

// The units of work that each piece of a check costs.
const (
	lineWork = 512
	termWork = 64
	caseWork = 64
	pairWork = 256
	nodeWork = 200
)

// within is a guard: it stops the check at a limit unless the condition holds.
func within(holds bool, limit string) {
	if !holds {
		panic(failure{fmt.Errorf("%w: %s", cert.ErrLimit, limit)})
	}
}

func (s *step) spend(work int64) {
	s.work -= work
	within(s.work >= 0, "the proof needs too much work")
}

// bitsWork covers storing an integer, and multiplying or printing it.
func bitsWork(bits int) int64 { return termWork + int64(bits)/4 + int64(bits)*int64(bits)>>16 }

// weigh admits the parts of a statement, and returns the work of one pass over them.
func (s *step) weigh(t *cert.Statement) int64 {
	weight := s.weighNumber(t.Value.Number) + s.weighOrdinal(t.Value.Ordinal, 0) + termWork*int64(len(t.Tree))
	for _, x := range t.Numbers {
		weight += s.weighNumber(x)
	}
	for _, a := range t.Ordinals {
		weight += s.weighOrdinal(a, 0)
	}
	for _, run := range t.Value.Runs {
		weight += 16*bitsWork(run.Parameter.BitLen()) + bitsWork(run.Count.BitLen())
	}
	return weight
}

func (s *step) weighNumber(x number) int64 {
	num, den := x.Bits()
	within(s.limits.Admit(x) == nil, "a number has too many bits")
	return bitsWork(num + 32*den)
}

// weighOrdinal also requires Cantor normal form. It pays as it goes, so shared terms cannot outrun the limit.
func (s *step) weighOrdinal(a ordinal, depth int) (weight int64) {
	for i, t := range a {
		within(depth < cert.MaxOrdinalDepth, "an ordinal is nested too deep")
		within(int64(t.Coefficient.BitLen()) <= s.limits.NumberBits(), "a coefficient has too many bits")
		require(t.Coefficient.Sign() > 0, "wanted a positive coefficient, found one of sign %d", t.Coefficient.Sign())
		s.spend(termWork + int64(depth))
		weight += bitsWork(t.Coefficient.BitLen()) + s.weighOrdinal(t.Exponent, depth+1)
		require(i == 0 || less(t.Exponent, a[i-1].Exponent), "wanted falling exponents, found term %d out of order", i)
	}
	return weight
}

// times pays for a product before it is made.
func (s *step) times(x, y number) number {
	xBits, _ := x.Bits()
	yBits, _ := y.Bits()
	s.spend(int64(xBits) * int64(yBits) >> 6)
	return x.Mul(y)
}

// expansion pays for multiplying out the powers of two in a number, if that could be done.
func (s *step) expansion(bits int, done bool) {
	within(done, "a power of two is too large to multiply out")
	s.spend(bitsWork(bits))
}

func (s *step) floor(x number) *big.Int {
	floor, done := x.Floor()
	if !done {
		floor = new(big.Int)
	}
	s.expansion(floor.BitLen(), done)
	return floor
}

func (s *step) dyadic(x number) bool {
	dyadic, known := x.Dyadic()
	if _, den := x.Bits(); den > 1 {
		s.expansion(exact.MaxExpansion, known)
	}
	return dyadic
}

// grid returns the number of a grid, or the height of a tower.
func (s *step) grid(x number, least int64) int {
	within(!exact.Int(cert.MaxGrid).Less(s.whole(x, least)), "a grid is too fine")
	return int(s.floor(x).Int64())
}
