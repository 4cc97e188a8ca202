package ordinal

import (
	"errors"
	"fmt"
	"math/big"
)

// ErrTooLarge is wrapped by every error that refuses a result for its size.
//
// A product or power is refused if its [Ordinal.Depth] would pass 256, its [Ordinal.Size] 2^16,
// or a product of coefficients 2^18 bits. A natural product is also refused if its size would pass
// about 2^20 before like terms are collected. [Hardy] states the limit for the hierarchies.
var ErrTooLarge = errors.New("too large")

const (
	depthLimit           = 256 // what a certificate can hold
	sizeLimit            = 1 << 16
	uncollectedSizeLimit = 1 << 20
	coefficientBitsLimit = 1 << 18
)

var (
	errDepthLimit       = fmt.Errorf("%w: exponents would nest more than %d deep", ErrTooLarge, depthLimit)
	errSizeLimit        = fmt.Errorf("%w: the normal form would be too long", ErrTooLarge)
	errCoefficientLimit = fmt.Errorf("%w: a coefficient would have more than %d bits", ErrTooLarge, coefficientBitsLimit)
)

// withinLimits returns a, unless it is too deep or too long.
func withinLimits(a Ordinal) (Ordinal, error) {
	switch {
	case a.depth > depthLimit:
		return Ordinal{}, errDepthLimit
	case a.size > sizeLimit:
		return Ordinal{}, errSizeLimit
	}
	return a, nil
}

// coefficientProduct returns m * n for positive m and n.
func coefficientProduct(m, n *big.Int) (*big.Int, error) {
	if m.BitLen()+n.BitLen()-1 > coefficientBitsLimit {
		return nil, errCoefficientLimit
	}
	return admitCoefficient(new(big.Int).Mul(m, n))
}

// coefficientPower returns m^n for m >= 2 and n >= 0.
func coefficientPower(m, n *big.Int) (*big.Int, error) {
	if n.Cmp(big.NewInt(int64(coefficientBitsLimit/(m.BitLen()-1)))) > 0 {
		return nil, errCoefficientLimit
	}
	return admitCoefficient(new(big.Int).Exp(m, n, nil))
}

func admitCoefficient(n *big.Int) (*big.Int, error) {
	if n.BitLen() > coefficientBitsLimit {
		return nil, errCoefficientLimit
	}
	return n, nil
}
