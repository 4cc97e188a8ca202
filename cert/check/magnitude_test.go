package check_test

import (
	"cmp"
	"context"
	"errors"
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/fusible"
	"github.com/fusecert/fusecert/internal/oracle"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/ordinal"
)

// A magnitude is the value over/under of an expression. If beyond is 1 or -1, it is instead only known to be
// larger or smaller than any positive number whose exponent can be written.
type magnitude struct {
	over, under exact.Number
	beyond      int
}

func exactly(x exact.Number) *magnitude { return &magnitude{over: x, under: exact.Int(1)} }

// A scale weighs expressions with no rule for comparisons. It asks the oracle first. What is too large for that,
// it leaves to the exact searches, which have their own tests against the oracle.
type scale struct {
	oracle  *oracle.Oracle
	weighed map[string]*magnitude
}

func newScale() *scale { return &scale{oracle.New(1500), map[string]*magnitude{}} }

// holds decides a comparison, unless a side is unknown or both are beyond in one direction.
func (s *scale) holds(c cert.Comparison) (holds, known bool) {
	x, y := s.weigh(c.Left), s.weigh(c.Right)
	if x == nil || y == nil || x.beyond == y.beyond && x.beyond != 0 {
		return false, false
	}
	place := func(m *magnitude) int {
		if m.beyond == 0 && m.over.Sign() <= 0 {
			return -2
		}
		return m.beyond
	}
	order := cmp.Or(cmp.Compare(place(x), place(y)), x.over.Mul(y.under).Cmp(y.over.Mul(x.under)))
	return order < 0 || order == 0 && !c.Strict, true
}

// weigh returns nil if it cannot tell.
func (s *scale) weigh(e *cert.Expression) *magnitude {
	text := e.String()
	m, weighed := s.weighed[text]
	if !weighed {
		if x, known := s.oracle.Value(e); known {
			m = exactly(exact.FromRat(x))
		} else {
			m = s.weighLarge(e)
		}
		s.weighed[text] = m
	}
	return m
}

func (s *scale) weighLarge(e *cert.Expression) *magnitude {
	var operands []*magnitude
	for _, operand := range e.Operands {
		operands = append(operands, s.weigh(operand))
		if operands[len(operands)-1] == nil {
			return nil
		}
	}
	budget, a := effort.NewMeter(context.Background(), cert.Limits{}, 64<<20), ordinal.From(e.Ordinal)
	family := fusible.Meek
	if e.Form == cert.FormTameD || e.Form == cert.FormTameGap {
		family = fusible.Tame
	}
	switch e.Form {
	case cert.FormNumber:
		return exactly(e.Number)
	case cert.FormReciprocal:
		return &magnitude{operands[0].under, operands[0].over, -operands[0].beyond}
	case cert.FormArrows:
		return arrowsOfTwo(e.Number, operands[0], operands[1])
	case cert.FormFGH:
		return hardyAt(ordinal.OmegaPow(a), operands[0])
	case cert.FormHardy:
		return hardyAt(a, operands[0])
	case cert.FormTameD, cert.FormMeekD:
		if d, err := family.D(budget, a); err == nil {
			return exactly(exact.FromInt(d))
		}
	case cert.FormGap, cert.FormTameGap, cert.FormMeekGap:
		if gap, err := family.Gap(budget, e.Number); err == nil {
			return exactly(gap)
		}
	}
	return nil
}

func hardyAt(a ordinal.Ordinal, n *magnitude) *magnitude {
	if n.beyond > 0 {
		return n
	}
	if written, ok := n.over.Integer(); ok {
		value, err := ordinal.Hardy(context.Background(), a, written)
		if errors.Is(err, ordinal.ErrTooLarge) {
			return &magnitude{beyond: 1}
		}
		return exactly(must(value, err))
	}
	return nil
}

// arrowsOfTwo follows the definition. It takes only the base 2, whose powers need not be multiplied out.
func arrowsOfTwo(base exact.Number, k, n *magnitude) *magnitude {
	one, two := exact.Int(1), exact.Int(2)
	if !base.Equal(two) || k.beyond > 0 || exact.Int(64).Less(k.over) {
		return nil
	}
	times, ok := n.over.Integer()
	switch {
	case n.beyond > 0 || !ok:
		return &magnitude{beyond: 1}
	case k.over.Equal(one):
		return exactly(one.ShiftBig(times))
	}
	value := exactly(two)
	for i := int64(1); value.beyond == 0 && times.Cmp(big.NewInt(i)) > 0; i++ {
		value = arrowsOfTwo(two, exactly(k.over.Sub(one)), value)
	}
	return value
}
