package check

import "github.com/fusecert/fusecert/cert"

// hardy: H_(a+b) is H_a after H_b, H_k adds k, H_(w*k) doubles k times, and a limit takes its nth step.
func hardy(s *step) value {
	a, n := s.Ordinals[0], s.whole(s.Numbers[0], 1)
	switch {
	case len(a) == 0:
		return value{Number: n}
	case len(a) > 1:
		return value{Number: hardyOf(s, a[:len(a)-1], hardyOf(s, a[len(a)-1:], n))}
	case len(a[0].Exponent) == 0:
		_, k, _ := leading(s)
		return value{Number: n.Add(k)}
	case equal(a[0].Exponent, ordinalOne):
		return value{Number: n.ShiftBig(a[0].Coefficient)}
	}
	if prefix, e := dropLast(a); len(prefix) > 0 {
		return value{Number: hardyOf(s, prefix, hardyOf(s, power(e), n))}
	}
	return value{Number: hardyOf(s, seq(a, s.floor(n)), n)}
}

func hardyOf(s *step, a ordinal, n number) number {
	return s.premise(&cert.Statement{Kind: cert.KindHardy, Ordinals: []ordinal{a}, Numbers: []number{n}}).Value.Number
}

// fgh: F_a is H_(w^a).
func fgh(s *step) value { return value{Number: hardyOf(s, power(s.Ordinals[0]), s.Numbers[0])} }

// fghEps0: F_eps0(n) is F_a(n) for the tower a of n omegas.
func fghEps0(s *step) value {
	return value{Number: hardyOf(s, power(s.tower(s.Numbers[0])), s.Numbers[0])}
}

func (s *step) tower(n number) ordinal {
	a := power(nil)
	for range s.grid(n, 1) {
		a = power(a)
	}
	return a
}
