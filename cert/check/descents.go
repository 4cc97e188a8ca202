package check

import (
	"math/big"
	"slices"

	"github.com/fusecert/fusecert/cert"
)

// descent lists the parameters of the shortest canonical descent, one for each limit step.
func descent(s *step) value {
	a, b := s.Ordinals[0], s.Ordinals[1]
	require(!less(a, b), "wanted an ordinal from %.200s on, found %.200s", b, a)
	return value{Runs: appendDescent(s, nil, a, b, false)}
}

// descends: no descent has smaller parameters than the shortest.
func descends(s *step) value {
	a, b, k := s.Ordinals[0], s.Ordinals[1], s.floor(s.whole(s.Numbers[0], 1))
	tooLarge := func(run cert.Run) bool { return run.Parameter.Cmp(k) > 0 }
	return value{Truth: !less(a, b) && !slices.ContainsFunc(appendDescent(s, nil, a, b, false), tooLarge)}
}

// appendDescent appends the parameters from a down to b <= a.
// In an exponent every step is a limit step of the whole, and a successor step has parameter 1.
func appendDescent(s *step, runs []cert.Run, a, b ordinal, inExponent bool) []cert.Run {
	for less(b, a) {
		s.spend(s.weighOrdinal(a, 0) + s.weighOrdinal(b, 0))
		common, e := prefixAbove(a, b)
		rest := leftSub(common, b)
		if len(rest) == 0 {
			return appendRun(runs, bigOne, stepsToZero(leftSub(common, a), inExponent))
		}
		runs = appendRun(runs, bigOne, stepsToZero(leftSub(add(common, power(e)), a), inExponent))
		f, n := rest[0].Exponent, rest[0].Coefficient
		if equal(rest, power(f)) {
			return appendDescent(s, runs, e, f, true)
		}
		runs = appendDescent(s, runs, e, add(f, ordinalOne), true)
		if len(rest) == 1 {
			return appendRun(runs, n, bigOne)
		}
		runs = appendRun(runs, new(big.Int).Add(n, bigOne), bigOne)
		a, b = power(f), rest[1:]
	}
	return runs
}

// stepsToZero counts the limit steps from a to 0 with parameter 1, and in an exponent the successor steps too.
func stepsToZero(a ordinal, inExponent bool) *big.Int {
	total := new(big.Int)
	for _, t := range a {
		each := stepsToZero(t.Exponent, true)
		if inExponent {
			each.Add(each, bigOne)
		}
		within(each.BitLen() < 1<<20, "a descent is too long to count")
		total.Add(total, each.Mul(each, t.Coefficient))
	}
	return total
}

func appendRun(runs []cert.Run, parameter, count *big.Int) []cert.Run {
	if last := len(runs) - 1; last >= 0 && runs[last].Parameter.Cmp(parameter) == 0 {
		runs, count = runs[:last], new(big.Int).Add(count, runs[last].Count)
	}
	if count.Sign() == 0 {
		return runs
	}
	return append(runs, cert.Run{Parameter: new(big.Int).Set(parameter), Count: new(big.Int).Set(count)})
}
