package check

import "github.com/fusecert/fusecert/exact"

// dOf returns d(a) from the next premise. By convention d(0) = 0, with no premise.
func (f *family) dOf(s *step, a ordinal) number {
	if len(a) == 0 {
		return zero
	}
	return s.of(f.kind("d"), a).Number
}

// fusOf returns fus(a) from the next premise. By convention fus(0) = -1, with no premise.
func (f *family) fusOf(s *step, a ordinal) number {
	if len(a) == 0 {
		return one.Neg()
	}
	return s.of(f.kind("fus"), a).Number
}

func (f *family) chiOf(s *step, a ordinal) number { return s.of(f.kind("chi"), a).Number }

// leading splits the goal's ordinal, which must be positive, as w^a*k + b with b < w^a.
func leading(s *step) (a ordinal, k number, b ordinal) {
	g := s.Ordinals[0]
	require(len(g) > 0, "wanted a positive ordinal, found 0")
	return g[0].Exponent, exact.FromInt(g[0].Coefficient), g[1:]
}

// source returns a monomial x such that the members from w^a*k to just past w^a*k + b are a copy,
// halved h times, of those from x to just past x + b. Here a > 0.
func (f *family) source(s *step, a ordinal, k number, b ordinal) (x ordinal, h number) {
	var floor ordinal // the leading exponent of b
	if len(b) > 0 {
		floor = b[0].Exponent
	}
	if f == meek {
		return meekSource(s, a, k, floor)
	}
	if one.Less(k) {
		return power(a), k.Sub(one)
	}
	x = power(topOf(s, a, floor))
	return x, f.dOf(s, power(a)).Sub(f.dOf(s, x))
}

// meekSource lowers the exponent by a run of successor steps or of steps of w, neither below floor, or by a limit step.
func meekSource(s *step, a ordinal, k number, floor ordinal) (x ordinal, h number) {
	prefix, last := a[:len(a)-1], a[len(a)-1]
	if len(last.Exponent) == 0 {
		target := greatest(prefix, floor)
		n := exact.FromInt(leftSub(target, a)[0].Coefficient)
		return monomial(target, s.floor(k.Add(n))), n
	}
	if isSuccessor(floor) {
		floor = add(floor, omega())
	}
	target := greatest(prefix, floor, omega())
	if equal(last.Exponent, ordinalOne) && less(a, power(omega())) && less(target, a) {
		n, c := exact.FromInt(leftSub(target, a)[0].Coefficient), meek.chiOf(s, add(omega(), omega()))
		growth := s.times(n, c)
		return monomial(target, s.floor(k.Add(growth))), s.times(n, k).Add(s.times(growth, n.Add(one)).Shift(-1))
	}
	return power(seq(a, s.floor(meek.chiOf(s, a).Add(k).Sub(one)))), one
}

// d: the gap after fus(g) is 2^-d(g), and halving a copy adds one to d.
func (f *family) d(s *step) value {
	a, k, b := leading(s)
	if len(a) == 0 {
		return value{Number: k}
	}
	if f == tame && k.Equal(one) && len(b) == 0 {
		return value{Number: tamePower(s, a)}
	}
	x, h := f.source(s, a, k, b)
	return value{Number: h.Add(f.dOf(s, add(x, b)))}
}

// fus: w^a*k starts the kth copy above the gap after fus(a), and w^a*k + b lies within that copy.
func (f *family) fus(s *step) value {
	a, k, b := leading(s)
	if len(b) > 0 {
		start := f.fusOf(s, s.Ordinals[0][:1])
		x, h := f.source(s, a, k, b)
		return value{Number: start.Add(halved(f.fusOf(s, add(x, b)).Sub(f.fusOf(s, x)), s.floor(h)))}
	}
	start := f.fusOf(s, a).Add(one)
	if one.Less(k) {
		start = start.Add(halved(one.Sub(halved(two, s.floor(k))), s.floor(f.dOf(s, a))))
	}
	return value{Number: start}
}

// chi: for a limit g, the member one gap before fus(g) has rank [g]_chi(g).
func (f *family) chi(s *step) value {
	a, k, b := leading(s)
	require(!isSuccessor(s.Ordinals[0]), "wanted a limit ordinal, found %.200s", s.Ordinals[0])
	if len(b) > 0 {
		x, _ := f.source(s, a, k, b)
		return value{Number: f.chiAfter(s, x, b)}
	}
	rise := f.dOf(s, s.Ordinals[0]).Sub(f.dOf(s, a))
	switch first := k.Equal(one); {
	case isSuccessor(a) && first:
		return value{Number: rise.Add(two)}
	case isSuccessor(a):
		return value{Number: rise.Sub(k).Add(one)}
	case f == meek && !first:
		return value{Number: rise.Add(f.chiOf(s, a)).Sub(one)}
	}
	return value{Number: rise.Add(f.chiOf(s, a)).Sub(k).Add(one)}
}

// chiAfter returns chi(x + b) for a monomial x, less one at the hiccup, where b is the next power of w.
func (f *family) chiAfter(s *step, x, b ordinal) number {
	chi := f.chiOf(s, add(x, b))
	if equal(b, power(add(x[0].Exponent, ordinalOne))) {
		return chi.Sub(one)
	}
	return chi
}

// ord is the inverse of fus.
func (f *family) ord(s *step) value {
	p := s.next(f.kind("fus"))
	require(p.Value.Number.Equal(s.Numbers[0]), "wanted the rank of %.200s, found %.200s", s.Numbers[0], p)
	return value{Ordinal: p.Ordinals[0]}
}

// gapByRank: the gap that starts at fus(a) has length 2^-d(a).
func (f *family) gapByRank(s *step) value {
	r, p := s.Numbers[0], s.next(f.kind("fus"))
	end := p.Value.Number.Add(halved(one, s.floor(f.dOf(s, p.Ordinals[0]))))
	require(!r.Less(p.Value.Number) && r.Less(end), "wanted the gap that holds %.200s, found %.200s", r, p)
	return value{Number: end.Sub(r)}
}
