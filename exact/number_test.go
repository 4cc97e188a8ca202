package exact_test

import (
	"bytes"
	"math/big"
	"testing"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/oracle/trial"
	"github.com/fusecert/fusecert/internal/read/claim"
)

// A sample is one number, built once from terms and once with math/big.
type sample struct {
	number exact.Number
	rat    *big.Rat
}

func power(k int) *big.Rat {
	p := new(big.Rat).SetInt(new(big.Int).Lsh(big.NewInt(1), uint(max(k, -k))))
	if k < 0 {
		return p.Inv(p)
	}
	return p
}

// randomSample adds up terms that overlap, lie far apart, or lie just about as far apart as the normal form splits.
func randomSample(r trial.Random) sample {
	var terms []exact.Term
	total, exponent := new(big.Rat), -r.IntN(1+r.IntN(3)*400)
	for range r.IntN(5) {
		c := r.Bits([]int{1, 2, 8, 64, 300}[r.IntN(5)])
		if r.IntN(2) == 0 {
			c.Neg(c)
		}
		terms = append(terms, exact.Term{Coefficient: c, Exponent: big.NewInt(int64(exponent))})
		total.Add(total, new(big.Rat).Mul(new(big.Rat).SetInt(c), power(exponent)))
		exponent += []int{0, r.IntN(10), c.BitLen() + 186 + r.IntN(12), r.IntN(600)}[r.IntN(4)]
	}
	den := big.NewInt([]int64{1, 1, 1, 8, 3, 15, 100, 1<<62 + 1}[r.IntN(8)])
	if r.IntN(20) == 0 {
		den.Add(den, r.Bits(250))
	}
	return sample{exact.FromTerms(terms, den), total.Quo(total, new(big.Rat).SetInt(den))}
}

// wordSample has one term, whose integers are small, or just fit in a word or half a word, or just do not.
func wordSample(r trial.Random) sample {
	integer := func(lengths ...int) *big.Int {
		length := lengths[r.IntN(len(lengths))]
		if r.IntN(2) == 0 {
			return r.Bits(length)
		}
		return new(big.Int).Add(power(length).Num(), big.NewInt(int64(r.IntN(3)-1)))
	}
	c, den, exponent := integer(1, 2, 5, 30, 31, 32, 33, 1+r.IntN(64), 60, 61, 62, 63, 64), big.NewInt(1), r.IntN(7)-3
	if r.IntN(2) == 0 {
		c.Neg(c)
	}
	if r.IntN(2) == 0 {
		den.Add(den, integer(1, 2, 4, 15, 16, 29, 30, 31, 32, 62, 63))
	}
	if r.IntN(2) == 0 {
		exponent = r.IntN(141) - 70
	}
	rat := new(big.Rat).SetFrac(c, den)
	return sample{exact.FromTerms([]exact.Term{{Coefficient: c, Exponent: big.NewInt(int64(exponent))}}, den), rat.Mul(rat, power(exponent))}
}

func forSamples(t *testing.T, seed uint64, check func(x, y sample)) {
	r := trial.NewRandom(seed)
	for i := 0; i < 2000 && !t.Failed(); i++ {
		check(randomSample(r), randomSample(r))
		check(randomSample(r), wordSample(r))
		for range 3 {
			check(wordSample(r), wordSample(r))
		}
	}
}

func wantValue(t *testing.T, what string, got exact.Number, want *big.Rat) {
	t.Helper()
	if r, ok := got.Rat(); !ok || r.String() != want.String() {
		t.Errorf("%s gives %s, want %s", what, got, want)
	}
}

func isDyadic(r *big.Rat) bool { return int(r.Denom().TrailingZeroBits()) == r.Denom().BitLen()-1 }

func parse(t *testing.T, text string) exact.Number {
	t.Helper()
	x, err := claim.ParseNumber(text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return x
}

func TestArithmeticAgreesWithBigRat(t *testing.T) {
	forSamples(t, 1, func(x, y sample) {
		wantValue(t, "FromRat", exact.FromRat(x.rat), x.rat)
		wantValue(t, "FromInt", exact.FromInt(x.rat.Num()), new(big.Rat).SetInt(x.rat.Num()))
		if n := x.rat.Num(); n.IsInt64() {
			wantValue(t, "Int", exact.Int(n.Int64()), new(big.Rat).SetInt(n))
		}
		wantValue(t, "Neg", x.number.Neg(), new(big.Rat).Neg(x.rat))
		wantValue(t, "Add", x.number.Add(y.number), new(big.Rat).Add(x.rat, y.rat))
		wantValue(t, "Sub", x.number.Sub(y.number), new(big.Rat).Sub(x.rat, y.rat))
		wantValue(t, "Mul", x.number.Mul(y.number), new(big.Rat).Mul(x.rat, y.rat))
		wantValue(t, "Shift", x.number.Shift(-77), new(big.Rat).Mul(x.rat, power(-77)))
		wantValue(t, "ShiftBig", x.number.ShiftBig(big.NewInt(300)), new(big.Rat).Mul(x.rat, power(300)))
		wantValue(t, "an operand after use", x.number, x.rat)
	})
}

func TestOrderAgreesWithBigRat(t *testing.T) {
	forSamples(t, 2, func(x, y sample) {
		nearby := sample{x.number.Add(y.number.Shift(-2000)), new(big.Rat).Add(x.rat, new(big.Rat).Mul(y.rat, power(-2000)))}
		for _, z := range []sample{y, nearby, {exact.FromRat(x.rat), x.rat}} {
			want := x.rat.Cmp(z.rat)
			if x.number.Cmp(z.number) != want || x.number.Less(z.number) != (want < 0) || x.number.Equal(z.number) != (want == 0) {
				t.Errorf("%s and %s should compare as %d", x.number, z.number, want)
			}
		}
		if x.number.Sign() != x.rat.Sign() {
			t.Errorf("%s has sign %d", x.number, x.number.Sign())
		}
	})
}

func TestRoundingAgreesWithBigRat(t *testing.T) {
	forSamples(t, 3, func(x, _ sample) {
		if floor, ok := x.number.Floor(); !ok || floor.Cmp(new(big.Int).Div(x.rat.Num(), x.rat.Denom())) != 0 {
			t.Errorf("%s has floor %s", x.number, floor)
		}
		if n, ok := x.number.Integer(); ok != x.rat.IsInt() || ok && n.Cmp(x.rat.Num()) != 0 {
			t.Errorf("%s gives the integer %s, %t", x.number, n, ok)
		}
		if dyadic, known := x.number.Dyadic(); !known || dyadic != isDyadic(x.rat) {
			t.Errorf("%s: dyadic %t, known %t", x.number, dyadic, known)
		}
		e := int(x.rat.Denom().TrailingZeroBits())
		wantValue(t, "Exponent", exact.FromInt(x.number.Exponent()), big.NewRat(int64(e), 1))
		wantValue(t, "Unit", x.number.Unit(), power(-e))
		if x.rat.Sign() > 0 {
			if k := int(x.number.CeilLog2().Int64()); power(k).Cmp(x.rat) < 0 || power(k-1).Cmp(x.rat) >= 0 {
				t.Errorf("%s has CeilLog2 %d", x.number, k)
			}
		}
	})
}

func TestTermsAreOddAndFarApart(t *testing.T) {
	forSamples(t, 4, func(x, y sample) {
		product := x.number.Mul(y.number)
		terms, den := product.Terms()
		bits := 0
		for i, term := range terms {
			bits += term.Coefficient.BitLen()
			if term.Coefficient.Bit(0) == 0 || i > 0 && terms[i-1].Exponent.Int64() < term.Exponent.Int64()+int64(term.Coefficient.BitLen())+128 {
				t.Errorf("term %d of %v is even, or near the one before", i, terms)
			}
		}
		if den.Bit(0) == 0 || !exact.FromTerms(terms, den).Equal(product) {
			t.Errorf("%s has terms %v over %s", product, terms, den)
		}
		if numerator, denominator := product.Bits(); numerator < bits || denominator != den.BitLen() {
			t.Errorf("%s is said to have %d and %d bits", product, numerator, denominator)
		}
	})
}

func TestKeysIdentifyNumbers(t *testing.T) {
	forSamples(t, 5, func(x, y sample) {
		key := x.number.AppendKey(nil)
		if x.rat.Cmp(y.rat) != 0 && bytes.HasPrefix(key, y.number.AppendKey(nil)) {
			t.Errorf("the key of %s starts with that of %s", x.number, y.number)
		}
		_, den := x.number.Terms()
		for _, same := range []exact.Number{exact.FromRat(x.rat), x.number.Add(y.number).Sub(y.number)} {
			if _, other := same.Terms(); den.BitLen() == 1 && other.BitLen() == 1 && !bytes.Equal(key, same.AppendKey(nil)) {
				t.Errorf("%s has two keys", x.number)
			}
		}
	})
}

func TestStringReadsBack(t *testing.T) {
	forSamples(t, 6, func(x, _ sample) {
		wantValue(t, "reading "+x.number.String(), parse(t, x.number.String()), x.rat)
	})
}

func TestStringIsShort(t *testing.T) {
	for _, text := range []string{
		"0", "-7", "8449/4096", "-1/3", "5/2 + 2^-51", "3 - 2^-100", "3 + 2^-1541023937", "21*2^-1949534/25",
		"-2^1000", "2^-100000000000000000000000",
	} {
		if got := parse(t, text).String(); got != text {
			t.Errorf("%s prints as %s", text, got)
		}
	}
}

func TestIntegersAreNotShared(t *testing.T) {
	n, den := big.NewInt(5), big.NewInt(3)
	x, y := exact.FromInt(n), exact.FromTerms([]exact.Term{{Coefficient: n, Exponent: n}}, den)
	terms, ownDen := y.Terms()
	floor, _ := x.Floor()
	for _, owned := range []*big.Int{n, den, terms[0].Coefficient, terms[0].Exponent, ownDen, floor, y.Exponent(), y.CeilLog2()} {
		owned.SetInt64(99)
	}
	wantValue(t, "FromInt", x, big.NewRat(5, 1))
	wantValue(t, "FromTerms", y, big.NewRat(160, 3))
}

func TestRoundingNextToAnIntegerOrAPowerOfTwo(t *testing.T) {
	for _, c := range []struct {
		text           string
		floor, ceilLog int64
	}{
		{"4", 4, 2}, {"4 + 2^-1541023937", 4, 3}, {"4 - 2^-1541023937", 3, 2}, {"2^-1541023937", 0, -1541023937},
		{"1 - 2^-10^20/3", 0, 0}, {"1/3 + 2^-10^20", 0, -1}, {"1 + 2^-500 - 2^-10^20", 1, 1}, {"7/3", 2, 2},
	} {
		x := parse(t, c.text)
		floor, _ := x.Floor()
		if floor.Int64() != c.floor || x.CeilLog2().Int64() != c.ceilLog {
			t.Errorf("%s has floor %s and CeilLog2 %s", x, floor, x.CeilLog2())
		}
		if negated, _ := x.Neg().Floor(); c.text != "4" && negated.Int64() != -c.floor-1 {
			t.Errorf("%s has floor %s", x.Neg(), negated)
		}
	}
}

func TestExpansionStopsAtItsLimit(t *testing.T) {
	for exponent, fits := range map[int]bool{exact.MaxExpansion: true, exact.MaxExpansion + 1: false} {
		x := exact.Pow2(exponent)
		_, large := x.Rat()
		_, small := exact.Pow2(-exponent).Rat()
		_, floor := x.Floor()
		_, integer := x.Integer()
		_, known := x.Add(exact.Int(1)).Mul(exact.FromRat(big.NewRat(1, 3))).Dyadic()
		if large != fits || small != fits || floor != fits || integer != fits || known != fits {
			t.Errorf("2^%d: Rat %t and %t, Floor %t, Integer %t, Dyadic %t", exponent, large, small, floor, integer, known)
		}
	}
}

func TestLawsHoldWithHugeExponents(t *testing.T) {
	far := new(big.Int).Lsh(big.NewInt(-1), 63)
	forSamples(t, 7, func(x, y sample) {
		tiny := y.number.ShiftBig(far)
		sum := x.number.Add(tiny)
		if !sum.Sub(x.number).Equal(tiny) || sum.Cmp(x.number) != y.rat.Sign() {
			t.Errorf("%s + %s gives %s", x.number, tiny, sum)
		}
		if !sum.Mul(x.number.Sub(tiny)).Equal(x.number.Mul(x.number).Sub(tiny.Mul(tiny))) {
			t.Errorf("the difference of the squares of %s and %s is wrong", x.number, tiny)
		}
	})
}

// No power this large can be multiplied out, so each result is scaled back before it is compared.
func TestExponentsAtTheEdgeOfAWord(t *testing.T) {
	r := trial.NewRandom(8)
	forSamples(t, 8, func(x, y sample) {
		up := new(big.Int).Add(power([]int{29, 30, 31, 32, 62, 63, 64}[r.IntN(7)]).Num(), big.NewInt(int64(r.IntN(141)-70)))
		if r.IntN(2) == 0 {
			up.Neg(up)
		}
		down := new(big.Int).Neg(up)
		terms, den := x.number.Terms()
		for _, term := range terms {
			term.Exponent.Add(term.Exponent, up)
		}
		a, b := exact.FromTerms(terms, den.Lsh(den, 3)).Shift(3), y.number.ShiftBig(up)
		wantValue(t, "Add", a.Add(b).ShiftBig(down), new(big.Rat).Add(x.rat, y.rat))
		wantValue(t, "Mul", a.Mul(b).ShiftBig(down).ShiftBig(down), new(big.Rat).Mul(x.rat, y.rat))
		wantValue(t, "a sum of far terms", a.Add(y.number.ShiftBig(down)).Sub(a).ShiftBig(up), y.rat)
		if a.Cmp(b) != x.rat.Cmp(y.rat) {
			t.Errorf("%s and %s should compare as %d", a, b, x.rat.Cmp(y.rat))
		}
		if x.rat.Sign() > 0 && a.CeilLog2().Cmp(up.Add(up, x.number.CeilLog2())) != 0 {
			t.Errorf("%s has CeilLog2 %s", a, a.CeilLog2())
		}
	})
}

func TestWordSizedArithmeticAllocatesNothing(t *testing.T) {
	x, y := parse(t, "12345/40960"), parse(t, "2 - 2^-40")
	var less bool
	allocations := testing.AllocsPerRun(10, func() { less = x.Add(y).Shift(-1).Sub(y.Unit()).Mul(exact.Int(3)).Less(y) })
	if allocations > 0 || less {
		t.Errorf("got %t after %v allocations, want false after none", less, allocations)
	}
}

func TestArgumentsThatAreNotPositivePanic(t *testing.T) {
	for name, call := range map[string]func(){
		"FromTerms": func() { exact.FromTerms(nil, new(big.Int)) },
		"CeilLog2":  func() { exact.Number{}.CeilLog2() },
	} {
		t.Run(name, func(t *testing.T) {
			defer func() {
				if recover() == nil {
					t.Error("no panic")
				}
			}()
			call()
		})
	}
}
