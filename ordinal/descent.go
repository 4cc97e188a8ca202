package ordinal

import (
	"errors"
	"iter"
	"math/big"
)

// A Run is Count limit steps in a row of a canonical descent, all with the same Parameter.
// Successor steps, which need no parameter, may lie between them.
type Run struct {
	Parameter, Count *big.Int
}

// Descent returns the parameters of the shortest canonical descent from a to b, one for each limit step,
// with equal neighbours merged into a run. Each is the least n for which the step [c]_n stays at or above b.
// The time depends on the sizes of a and b, and not on the length of the descent. It is an error if a < b.
func Descent(a, b Ordinal) ([]Run, error) {
	if a.Cmp(b) < 0 {
		return nil, errors.New("a descent cannot end above its start")
	}
	var runs runList
	for s := range stretches(a, b) {
		runs.add(s.parameter, s.limitSteps())
	}
	return runs, nil
}

// DescendsWithin reports whether some canonical descent from a to b has no parameter above k.
// The empty descent leads from a to itself, and every other step needs k >= 1.
func DescendsWithin(a, b Ordinal, k *big.Int) bool {
	if order := a.Cmp(b); order <= 0 {
		return order == 0
	}
	// By the Bachmann property, the shortest descent also has the least greatest parameter.
	for s := range stretches(a, b) {
		if s.parameter.Cmp(k) > 0 {
			return false
		}
	}
	return true
}

// Steps walks the shortest canonical descent from a to b. For each step it yields the parameter,
// which is nil at a successor, and the ordinal reached. It yields nothing unless a > b.
func Steps(a, b Ordinal) iter.Seq2[*big.Int, Ordinal] {
	return func(yield func(*big.Int, Ordinal) bool) {
		for at := a; at.Cmp(b) > 0; {
			var parameter *big.Int
			if at.IsLimit() {
				n := firstParameter(at, b)
				at, parameter = at.seq(n), new(big.Int).Set(n)
			} else {
				at = at.seq(bigOne)
			}
			if !yield(parameter, at) {
				return
			}
		}
	}
}

// firstParameter returns the parameter of the first step of the shortest descent from a to b < a.
func firstParameter(a, b Ordinal) *big.Int {
	for s := range stretches(a, b) {
		if !s.from.IsZero() {
			return s.parameter
		}
	}
	panic("ordinal: a descent between different ordinals has no step")
}

// A stretch is part of a descent with one parameter. It has as many steps as lead from the ordinal from
// to 0 with parameter 1.
type stretch struct {
	parameter *big.Int
	from      Ordinal
	allLimits bool // every step is a limit step, as when the stretch takes place in an exponent
}

func (s stretch) limitSteps() *big.Int {
	all, limits := stepsToZero(s.from)
	if s.allLimits {
		return all
	}
	return limits
}

// stepsToZero counts the steps from a to 0 with parameter 1, and those among them that start at a limit.
// From w^e there is a limit step for each step from e to 0, and then one successor step.
func stepsToZero(a Ordinal) (all, limits *big.Int) {
	all, limits = new(big.Int), new(big.Int)
	for _, t := range a.terms {
		each, _ := stepsToZero(t.Exponent)
		limits.Add(limits, each.Mul(each, t.Coefficient))
		all.Add(all, t.Coefficient)
	}
	return all.Add(all, limits), limits
}

// stretches yields the stretches of the shortest descent from a to b <= a, in order. Some may be empty.
func stretches(a, b Ordinal) iter.Seq[stretch] {
	return func(yield func(stretch) bool) { yieldStretches(a, b, false, yield) }
}

func yieldStretches(a, b Ordinal, inExponent bool, yield func(stretch) bool) bool {
	a, b = dropCommonPrefix(a, b)
	if b.IsZero() {
		return yield(stretch{bigOne, a, inExponent})
	}
	// The descent passes through every prefix of a, and the last of them above b is w^e.
	if !yield(stretch{bigOne, a.dropLeading(bigOne), inExponent}) {
		return false
	}
	e := a.terms[0].Exponent
	for i, t := range b.terms {
		// From w^e it goes to the least multiple w^f * n that is at or above the rest of b.
		f, n := t.Exponent, t.Coefficient
		if i < len(b.terms)-1 {
			n = new(big.Int).Add(n, bigOne)
		}
		if n.Cmp(bigOne) == 0 {
			return yieldStretches(e, f, true, yield)
		}
		if !yieldStretches(e, f.Add(ordinalOne), true, yield) || !yield(stretch{n, ordinalOne, true}) {
			return false
		}
		e = f
	}
	return true
}

type runList []Run

// add appends count steps with this parameter. It keeps count.
func (l *runList) add(parameter, count *big.Int) {
	if count.Sign() == 0 {
		return
	}
	if n := len(*l); n > 0 && (*l)[n-1].Parameter.Cmp(parameter) == 0 {
		(*l)[n-1].Count.Add((*l)[n-1].Count, count)
		return
	}
	*l = append(*l, Run{new(big.Int).Set(parameter), count})
}
