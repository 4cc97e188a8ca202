package prover

import (
	"math"
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
)

// A usage holds what the limits count over a whole certificate, as docs/format.md lists them.
type usage struct {
	bytes, work        float64
	items, terms, rows float64 // rows is the length of the longer table
	outsize            bool    // some number or ordinal is past a default limit by itself
}

// share returns the largest part of a default limit that u takes.
func (u usage) share() float64 {
	var l cert.Limits
	return max(u.bytes/float64(l.Bytes()), u.work/float64(l.Work()), max(u.items, 8*u.terms, 8*u.rows)/float64(l.Elements()))
}

// scale returns the least scale of the limits that admits u.
func (u usage) scale() int { return int(math.Ceil(u.share())) }

func (u usage) within(limits cert.Limits) bool { return u.scale() <= max(limits.Scale, 1) }

// measure counts the items, terms and rows of a certificate.
func measure(c *cert.Certificate) usage {
	const header, field = 9, 2
	u := usage{items: header, rows: float64(max(len(c.Lines), len(c.Claims)))}
	optional := func(lengths ...int) {
		for _, length := range lengths {
			u.items += field * float64(min(length, 1))
		}
	}
	for _, line := range c.Lines {
		u.items += 1 + field + float64(len(line.Premises))
		optional(len(line.Ordinals), len(line.Numbers), len(line.Premises), len(line.Hints))
		u.addLists(line.Ordinals, line.Numbers...)
	}
	for i := range c.Claims {
		s := &c.Claims[i].Statement
		u.items += 1 + field + 1 + field
		optional(len(s.Ordinals), len(s.Numbers), len(s.Tree), len(c.Claims[i].Note))
		u.addLists(s.Ordinals, s.Numbers...)
		switch signature, _ := s.Kind.Signature(); signature.Result {
		case cert.ResultNumber:
			u.addLists(nil, s.Value.Number)
		case cert.ResultOrdinal:
			u.addLists([]cert.Ordinal{s.Value.Ordinal})
		case cert.ResultRuns:
			u.items++
			for _, run := range s.Value.Runs {
				u.addTerm(run.Parameter, run.Count)
			}
		case cert.ResultTruth:
			u.items += 2
		}
	}
	return u
}

func (u *usage) addLists(ordinals []cert.Ordinal, numbers ...exact.Number) {
	u.items += float64(len(ordinals) + len(numbers))
	for _, a := range ordinals {
		u.addOrdinal(a, 1)
	}
	for _, x := range numbers {
		// Most numbers are zero or one term of words, which shows without a copy.
		const termBits = 192
		if bits, denBits := x.Bits(); bits <= termBits+64 && denBits <= 64 {
			terms := float64(min(bits, 1))
			u.terms, u.items = u.terms+terms, u.items+1+2*terms
			continue
		}
		u.outsize = u.outsize || cert.Limits{}.Admit(x) != nil
		terms, den := x.Terms()
		u.items += integerItems(den)
		for _, t := range terms {
			u.addTerm(t.Coefficient, t.Exponent)
		}
	}
}

func (u *usage) addOrdinal(a cert.Ordinal, depth int) {
	for _, t := range a {
		u.outsize = u.outsize || depth > cert.MaxOrdinalDepth
		u.addOrdinal(t.Exponent, depth+1)
		u.addTerm(new(big.Int), t.Coefficient)
	}
}

func (u *usage) addTerm(m, n *big.Int) {
	u.outsize = u.outsize || int64(max(m.BitLen(), n.BitLen())) > cert.Limits{}.NumberBits()
	u.terms, u.items = u.terms+1, u.items+integerItems(m)+integerItems(n)
}

// integerItems counts a bignum with its tag.
func integerItems(n *big.Int) float64 {
	if n.BitLen() > 64 {
		return 2
	}
	return 1
}
