package check

import (
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
)

// unfoldOnce: an expression equals what one step of its definition makes of it.
func unfoldOnce(s *step) value {
	e, _, _ := s.compared()
	return s.equates(e, unfolded(s, e))
}

func unfolded(s *step, e expression) expression {
	switch e.Form {
	case cert.FormFGH:
		return cert.Hardy(power(e.Ordinal), e.Operands[0])
	case cert.FormFGHEps0:
		return call(cert.FormFGH, s.tower(e.Number), zero, cert.Plain(e.Number))
	case cert.FormHardy:
		return unfoldedHardy(s, e.Ordinal, e.Operands[0])
	case cert.FormArrows:
		return unfoldedArrows(s, e.Number, e.Operands[0], written(e.Operands[1]))
	case cert.FormGraham:
		three, level := cert.Plain(exact.Int(3)), cert.Plain(exact.Int(4))
		for range 64 {
			level = cert.Arrows(three.Number, level, three)
		}
		return level
	case cert.FormMeekGap:
		return gapAt(e.Number)
	}
	return shaped(shaped(e, cert.FormReciprocal).Operands[0], cert.FormReciprocal).Operands[0]
}

// unfoldedHardy: H_0 is the identity, H_a after H_b is H_(a+b) if no term vanishes, and a limit takes its nth step.
func unfoldedHardy(s *step, a ordinal, n expression) expression {
	switch {
	case len(a) == 0:
		return n
	case n.Form == cert.FormHardy:
		require(equal(add(a, n.Ordinal), naturalSum(a, n.Ordinal)), "wanted no term of %.200s to vanish, found one", a)
		return cert.Hardy(add(a, n.Ordinal), n.Operands[0])
	}
	require(!isSuccessor(a), "wanted a limit ordinal, found %.200s", a)
	return cert.Hardy(seq(a, s.floor(written(n))), n)
}

// unfoldedArrows: arrows before 1 give the base, one arrow is a power, and more repeat one fewer.
func unfoldedArrows(s *step, b number, k expression, n number) expression {
	switch {
	case n.Equal(one):
		return cert.Plain(b)
	case !written(k).Equal(one):
		return cert.Arrows(b, cert.Plain(k.Number.Sub(one)), cert.Arrows(b, k, cert.Plain(n.Sub(one))))
	}
	times, log := s.floor(n), b.CeilLog2()
	if b.Equal(one.ShiftBig(log)) {
		return cert.Plain(one.ShiftBig(log.Mul(log, times)))
	}
	within(log.Mul(log, times).Cmp(big.NewInt(exact.MaxExpansion)) <= 0, "a power has too many bits")
	return cert.Plain(exact.FromInt(new(big.Int).Exp(s.floor(b), times, nil)))
}
