package notation

import (
	"math/big"
	"strconv"
	"strings"

	"github.com/fusecert/fusecert/exact"
)

// These weigh each operation against a multiplication of as many bits.
const (
	additionsPerProduct = 8
	productsPerDivision = 8
)

var (
	one, ten = exact.Int(1), exact.Int(10)
	bigOne   = big.NewInt(1)
)

func size(x exact.Number) int64 {
	numerator, denominator := x.Bits()
	return int64(numerator + denominator)
}

// IsInteger reports whether x is an integer, however large.
func IsInteger(x exact.Number) bool {
	dyadic, _ := x.Dyadic()
	return dyadic && x.Exponent().Sign() == 0
}

func (p *Parser) tooManyBits(at Token) exact.Number {
	p.Exceed(at, "this number is too large: it needs more than %d bits", p.options.NumberBits)
	return exact.Number{}
}

// admit returns x if it is within the limits, and otherwise fails and returns 0.
func (p *Parser) admit(at Token, x exact.Number) exact.Number {
	if numerator, _ := x.Bits(); int64(numerator) > p.options.NumberBits {
		return p.tooManyBits(at)
	}
	if p.options.Admit != nil {
		if err := p.options.Admit(x); err != nil {
			p.Exceed(at, "%v", err)
			return exact.Number{}
		}
	}
	return x
}

// digits returns the value of a run of digits.
func (p *Parser) digits(at Token, digits string) *big.Int {
	if n, err := strconv.ParseInt(digits, 10, 64); err == nil {
		return big.NewInt(n)
	}
	// A digit holds more than three bits.
	digits = strings.TrimLeft(digits, "0")
	if int64(len(digits))*3 > p.options.NumberBits {
		p.tooManyBits(at)
	}
	if p.err != nil {
		return new(big.Int)
	}
	n, _ := new(big.Int).SetString("0"+digits, 10)
	return n
}

// Decimal returns the value of a numeral such as 12, 2.0625 or 1e-3.
func (p *Parser) Decimal(at Token, numeral string) exact.Number {
	if n, err := strconv.ParseInt(numeral, 10, 64); err == nil {
		return exact.Int(n)
	}
	if p.err != nil {
		return exact.Number{}
	}
	mantissa, exponent, _ := strings.Cut(strings.ToLower(numeral), "e")
	whole, decimals, _ := strings.Cut(mantissa, ".")
	x := exact.FromInt(p.digits(at, whole+decimals))
	scale := p.digits(at, strings.TrimLeft(exponent, "+-"))
	if strings.HasPrefix(exponent, "-") {
		scale.Neg(scale)
	}
	switch scale.Sub(scale, big.NewInt(int64(len(decimals)))); scale.Sign() {
	case -1:
		return p.Divide(at, x, p.naturalPower(at, ten, scale.Neg(scale)))
	case 1:
		return p.Multiply(at, x, p.naturalPower(at, ten, scale))
	}
	return p.admit(at, x)
}

// Add returns x + y. Like all arithmetic of a parser, it fails at the given token if it passes a limit.
func (p *Parser) Add(at Token, x, y exact.Number) exact.Number {
	if !p.spend(at, (size(x)+size(y))/additionsPerProduct) {
		return exact.Number{}
	}
	return p.admit(at, x.Add(y))
}

// Multiply returns x * y.
func (p *Parser) Multiply(at Token, x, y exact.Number) exact.Number {
	// Each term of one factor meets all of the other. Like terms may then merge, so the estimate gets some slack.
	xTerms, _ := x.Terms()
	yTerms, _ := y.Terms()
	estimate := size(x)*int64(len(yTerms)) + size(y)*int64(len(xTerms))
	if estimate > 16*p.options.NumberBits {
		return p.tooManyBits(at)
	}
	if !p.spend(at, estimate) {
		return exact.Number{}
	}
	return p.admit(at, x.Mul(y))
}

// Divide returns x / y, where y starts at the given token.
func (p *Parser) Divide(at Token, x, y exact.Number) exact.Number {
	if y.Sign() == 0 {
		p.Refuse(at, "division by zero")
		return exact.Number{}
	}
	yTerms, yOdd := y.Terms()
	divisor, twos := yTerms[0].Coefficient, yTerms[len(yTerms)-1].Exponent
	if len(yTerms) > 1 {
		sum, ok := exact.FromTerms(yTerms, bigOne).ShiftBig(new(big.Int).Neg(twos)).Integer()
		if !ok {
			return p.tooManyBits(at)
		}
		divisor = sum
	}
	if divisor.Cmp(bigOne) == 0 && yOdd.Cmp(bigOne) == 0 && twos.IsInt64() {
		// Most fractions are dyadic, and need only a shift.
		p.spend(at, size(x))
		return p.admit(at, x.ShiftBig(twos.Neg(twos)))
	}
	terms, odd := x.Terms()
	if !p.spend(at, productsPerDivision*(size(x)+int64(len(terms)*(divisor.BitLen()+twos.BitLen()+yOdd.BitLen())))) {
		return exact.Number{}
	}
	if divisor.Sign() < 0 {
		divisor.Neg(divisor)
		yOdd.Neg(yOdd)
	}
	for _, t := range terms {
		t.Coefficient.Mul(t.Coefficient, yOdd)
		t.Exponent.Sub(t.Exponent, twos)
	}
	return p.admit(at, exact.FromTerms(terms, odd.Mul(odd, divisor)))
}

// Raise returns base^exponent, where the exponent starts at the given token.
func (p *Parser) Raise(at Token, base, exponent exact.Number) exact.Number {
	n, ok := exponent.Integer()
	switch {
	case !ok && IsInteger(exponent):
		return p.tooManyBits(at)
	case !ok:
		p.Refuse(at, "an exponent must be an integer, since a fractional power need not be rational")
		return one
	case n.Sign() == 0 && base.Sign() == 0:
		p.Refuse(at, "0^0 has no agreed value")
		return one
	case n.Sign() < 0:
		return p.naturalPower(at, p.Divide(at, one, base), n.Neg(n))
	}
	return p.naturalPower(at, base, n)
}

// naturalPower returns base^n for n >= 0. A power of two is never expanded.
func (p *Parser) naturalPower(at Token, base exact.Number, n *big.Int) exact.Number {
	terms, odd := base.Terms()
	if len(terms) == 0 || !p.spend(at, int64(n.BitLen())+size(base)) {
		return exact.Number{}
	}
	if len(terms) == 1 && terms[0].Coefficient.BitLen() == 1 && odd.BitLen() == 1 {
		power := one.ShiftBig(terms[0].Exponent.Mul(terms[0].Exponent, n))
		if base.Sign() < 0 && n.Bit(0) == 1 {
			power = power.Neg()
		}
		return p.admit(at, power)
	}
	// Any other base doubles in size with each squaring, so the limit stops this loop within a few rounds.
	power := one
	for i := n.BitLen() - 1; i >= 0 && p.err == nil; i-- {
		if power = p.Multiply(at, power, power); n.Bit(i) == 1 {
			power = p.Multiply(at, power, base)
		}
	}
	return power
}
