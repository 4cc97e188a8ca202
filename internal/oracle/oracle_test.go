package oracle_test

import (
	"math/big"
	"slices"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/oracle"
	"github.com/fusecert/fusecert/internal/read/claim"
)

func statement(t *testing.T, text string) cert.Statement {
	t.Helper()
	c, err := claim.Parse(text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return c.Statement
}

// facts has a true statement of every kind, from the paper, from Xu's survey or short enough to see.
var facts = []string{
	"fusible(3/4)", "not fusible(17/16)", "not fusible(1/3)", "fusible(40)", "fusible(1 - 2^-40)",
	"value((0~0)~((0~0)~(0~0))) = 5/4", "1/2 ~ 1 = 5/4", "not valid(0 ~ 9/8)",
	"height(11/8, 3)", "height(11/8, 4)", "not height(11/8, 5)", "height(33/16, 11)", "not height(33/16, 12)",
	"succ(33/16) = 8449/4096", "succ(-3) = 0", "weaksucc(2) = 2", "weaksucc(2/3) = 3/4", "pred(9/8) = 1",
	"gap(2) = 2^-10", "gap(1 - 2^-20) = 2^-21", "gap(3) <= 2^-15", "not gap(2) <= 2^-11", "hmax(2) = 9",
	"limit(1)", "not limit(0)", "not limit(9/8)", "ord(9/8) = w+1", "ord(0.6) = 2", "fus(w) = 1", "fus(0) = 0",
	"conjecture(14)", "agree(11, 3)", "agree(12, 8449/4096)", "not agree(12, 17/8)", "not agree(500, 3)",
	"count(14, 35/16) = 5506", "count(0, 10) = 10", "lastgap(8) = 29/16", "maxgap(2) = 2^-10", "maxgap(-1) = 1/2",
	"wild(8449/4096)", "not tame(8449/4096)", "meek(8449/4096)", "tame(3)", "M(2) = 2^-10", "tame.gap(-2) = 2",
	"tame.succ(33/16) = 33/16 + 2^-11", "meek.succ(33/16) = 8449/4096", "meek.gap(1/2) = 1/4",
	"tame.ord(3) = w^w^w", "meek.ord(0) = 1", "tame.fus(w+1) = 9/8", "meek.fus(w^w*2) = 2 + 2^-4",
	"tame.d(w^w) = 10", "tame.chi(w^w) = 11", "meek.d(w^5*3) = 13", "meek.d(w^w*4) = 16", "meek.chi(w^7 + w^5) = 6",
	"w*5 < w^2", "seq(w^(w+2)*7, 5) = w^(w+2)*6 + w^(w+1)*5", "lsub(w^w + w^3*2, w^w + w^4) = w^4",
	"nsum(w^3+w, w^4+w+1) = w^4 + w^3 + w*2 + 1", "nprod(w+1, w+2) = w^2 + w*3 + 2",
	"descent(w^2, w+3) = [2, 3]", "descends(w^w^w^w, w^w^w, 2)", "not descends(w, 3, 2)",
	"hardy(w^2, 3) = 24", "fgh(3, 2) = 2048", "fgh(eps0, 1) = 2",
	"hmin(11/8) = 3", "count.height(4) = 21", "leastwild = 8449/4096", "maxgap(2) <= 1/1000", "ord(17/8) = w^(w+1)",
	"sum(w + 1, w) = w*2", "product(3, w*2 + 4) = w*2 + 12", "power(2, w^2 + w) = w^(w+1)", "power(w + 1, w + 1) = w^(w+1) + w^w",
	"equal(w, w)", "number.less(1/3, 1/2)", "not number.equal(1/3, 1/2)",
}

func TestFactsHoldAndOtherValuesDoNot(t *testing.T) {
	// No plain method can tell whether every fusible number is meek.
	missing := slices.DeleteFunc(cert.Kinds(), func(kind cert.Kind) bool { return kind == cert.KindConjectureAll || kind == cert.KindCompare })
	for _, text := range facts {
		s := statement(t, text)
		missing = slices.DeleteFunc(missing, func(kind cert.Kind) bool { return kind == s.Kind })
		if holds, known := oracle.Decide(s); !holds || !known {
			t.Errorf("%s: holds %t, known %t", s, holds, known)
		}
		s.Value = cert.Value{
			Truth:   !s.Value.Truth,
			Number:  s.Value.Number.Add(exact.Pow2(-1 << 30)),
			Ordinal: cert.Ordinal{{Coefficient: big.NewInt(7)}},
			Runs:    append(s.Value.Runs, cert.Run{Parameter: big.NewInt(3), Count: big.NewInt(1)}),
		}
		if holds, known := oracle.Decide(s); holds || !known {
			t.Errorf("%s: holds %t, known %t", s, holds, known)
		}
	}
	if len(missing) > 0 {
		t.Errorf("no fact is of kind %v", missing)
	}
}

func TestStatementsOutsideTheirDomainAreFalse(t *testing.T) {
	one := cert.Ordinal{{Coefficient: big.NewInt(1)}}
	omega := cert.Ordinal{{Exponent: one, Coefficient: big.NewInt(1)}}
	halves := []exact.Number{exact.Pow2(-1), exact.Pow2(-1)}
	outside := []cert.Statement{
		{Kind: "no such kind"},
		{Kind: cert.KindFusible},
		{Kind: cert.KindTameD, Ordinals: []cert.Ordinal{nil}},
		{Kind: cert.KindMeekFus, Ordinals: []cert.Ordinal{nil}, Value: cert.Value{Number: exact.Int(-1)}},
		{Kind: cert.KindMeekChi, Ordinals: []cert.Ordinal{one}},
		{Kind: cert.KindHeight, Numbers: halves},
		{Kind: cert.KindLastGap, Numbers: []exact.Number{{}}},
		{Kind: cert.KindSeq, Ordinals: []cert.Ordinal{one}, Numbers: []exact.Number{{}}},
		{Kind: cert.KindLess, Ordinals: []cert.Ordinal{slices.Concat(one, omega), nil}},
		{Kind: cert.KindLess, Ordinals: []cert.Ordinal{{{}}, nil}},
		{Kind: cert.KindDescent, Ordinals: []cert.Ordinal{one, omega}},
		{Kind: cert.KindValue, Tree: "0~((0~0)~(0~0))", Value: cert.Value{Number: exact.Int(1)}},
		statement(t, "pred(1) = 0"), statement(t, "hmax(17/16) = 2"), statement(t, "1/4 ~ 1/4 = 3/4"),
	}
	for i, s := range outside {
		if holds, known := oracle.Decide(s); holds || !known {
			t.Errorf("statement %d, of kind %s: holds %t, known %t", i, s.Kind, holds, known)
		}
	}
}

func TestStatementsOutOfReachAreUnknown(t *testing.T) {
	for _, text := range []string{
		"M(3) = 2^-1541023937", "gap(2^1000) = 0", "fusible(3 + 2^-1541023937)", "tame(2^4000 + 1/2)",
		"meek.d(w^w^4) = 1", "tame.fus(10^50) = 1", "fgh(w, 4) = 1", "fgh(eps0, 10^30) = 1", "hardy(w^w, 9) = 1",
		"descent(w, 10^30) = [1]", "conjecture(16)", "maxgap(5/2) = 1", "conjecture",
	} {
		if holds, known := oracle.Decide(statement(t, text)); holds || known {
			t.Errorf("%s: holds %t, known %t", text, holds, known)
		}
	}
}
