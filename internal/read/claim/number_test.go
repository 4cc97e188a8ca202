package claim_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/read/claim"
)

func TestNumberSpellings(t *testing.T) {
	for rational, texts := range map[string][]string{
		"33/16":                      {"33/16", "2.0625", "2 1/16", "2\u00a01⁄16", "2¹⁄₁₆", "33÷16", "+33 / 16.", "20.625e-1"},
		"1/2":                        {"3/6", ".5", "½", `\frac 1 2`, `\dfrac{1}{2}`, `\frac1{2}`, "--1/2", "(1/4)/(1/2)", "1/4*2"},
		"3/4":                        {`$\tfrac34$`, `\[\frac{\frac32}{2}\]`, "0.750"},
		"11/8":                       {"1⅜", "1 ⅜", "1\u200b3⁄8", `1\,\frac38`, "1\u2064⅜"},
		"-5/2":                       {"-2 1/2", "−2½", "5/-2", "–2.5"},
		"95/32":                      {"3-2^-5", "3 - 2^(-5)", `3\;-\;2^{-5}`, "3 — 2^‑5", "3\u2009−\u20092⁻⁵"},
		"1/1024":                     {"2**-10", "2⁻¹⁰", "2^⁻¹⁰", "4^-5", "(1/2)^10", "0.5^10", "1/1,024", "1/2^10", "1/1\u200b024"},
		"2173/1024":                  {"2 125/1024"},
		"8449/4096":                  {"8,449/4,096"},
		"1/1000":                     {"1e-3", "1E−3", `1\times10^{-3}`, "1 x 10^-3"},
		"1/20":                       {"2^-2/5"},
		"-4":                         {"-2^2", "(-2)^3/2"},
		"512":                        {"2^3^2", "2^{3^2}", "2^3²"},
		"1":                          {"(-1)^(2^1000)", "7^0", "1+0^(10^30)", "(2^-500+1)/(1+2^-500)"},
		"2049/2":                     {"1,024.5"},
		"1541023937":                 {"1,541,023,937", "1{,}541{,}023{,}937", "1 541 023 937", "1\u202f541\u202f023\u202f937"},
		"5167382529/2147483648":      {`2 \frac{13}{32} + 2^{-31}`},
		"1340029796355/549755813888": {"39/16 + 3·2^-39", `39/16+3\cdot 2^{-39}`},
	} {
		want, _ := new(big.Rat).SetString(rational)
		for _, text := range texts {
			if got, err := claim.ParseNumber(text); err != nil || !got.Equal(exact.FromRat(want)) {
				t.Errorf("ParseNumber(%q) = %v, %v; want %s", text, got, err, rational)
			}
		}
	}
}

func TestPowersOfTwoStayUnexpanded(t *testing.T) {
	want := exact.Pow2(-2_000_000_000)
	for _, text := range []string{"2^-2e9", "4^-(10^9)", "(1/2)^2,000,000,000", "1/2^2000000000", "(2^-1000)^2000000"} {
		if got, err := claim.ParseNumber(text); err != nil || !got.Equal(want) {
			t.Errorf("ParseNumber(%q) = %v, %v", text, got, err)
		}
	}
}

// randomExpression returns a text and its value by math/big.
func randomExpression(r *rand.Rand, depth int) (string, *big.Rat) {
	if depth == 0 {
		n := r.Int64N(20000)
		return fmt.Sprintf("%d.%02d", n/100, n%100), big.NewRat(n, 100)
	}
	left, x := randomExpression(r, depth-1)
	right, y := randomExpression(r, r.IntN(depth))
	switch choice := r.IntN(5); {
	case choice == 0 && y.Sign() != 0:
		return `\frac{` + left + "}{" + right + "}", x.Quo(x, y)
	case choice == 1 && x.Sign() != 0:
		return "(" + left + ")^-2", x.Inv(x.Mul(x, x))
	case choice == 2:
		return "(" + left + ")*(" + right + ")", x.Mul(x, y)
	case choice == 3:
		return left + " - (" + right + ")", x.Sub(x, y)
	}
	return left + " + " + right, x.Add(x, y)
}

func TestArithmeticAgreesWithBigRat(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range 2000 {
		text, want := randomExpression(r, 4)
		if got, err := claim.ParseNumber(text); err != nil || !got.Equal(exact.FromRat(want)) {
			t.Fatalf("ParseNumber(%q) = %v, %v; want %v", text, got, err, want)
		}
	}
}
