package ordinal

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/fusecert/fusecert/exact"
)

// highestLevel is the greatest k for which F_k(2) can be written down.
// One level up, it is a tower of thousands of twos.
const highestLevel = 3

var errTowerOfTwos = fmt.Errorf("%w: the value is above 2^2^%d", ErrTooLarge, exact.MaxExpansion)

// Hardy returns H_a(n) for n >= 1, where H_0(n) = n, H_(a+1)(n) = H_a(n+1), and H_a(n) = H_([a]_n)(n) at a limit.
// Powers of two stay unexpanded in the result. The error wraps [ErrTooLarge] if the exponent of such a power
// is itself past 2^[exact.MaxExpansion].
func Hardy(ctx context.Context, a Ordinal, n *big.Int) (exact.Number, error) {
	if n.Sign() <= 0 {
		return exact.Number{}, errors.New("the hierarchies are defined from 1 on")
	}
	// In normal form H_(b+c) is H_b after H_c, and H_(w^e) is F_e.
	value := exact.FromInt(n)
	for _, t := range slices.Backward(a.terms) {
		var err error
		if value, err = iterateFastGrowing(ctx, t.Exponent, t.Coefficient, value); err != nil {
			return exact.Number{}, err
		}
	}
	return value, nil
}

// FastGrowing returns F_a(n) for n >= 1, where F_0(n) = n + 1, F_(a+1)(n) is F_a applied n times to n,
// and F_a(n) = F_([a]_n)(n) at a limit. It has the errors of [Hardy].
func FastGrowing(ctx context.Context, a Ordinal, n *big.Int) (exact.Number, error) {
	return Hardy(ctx, OmegaPow(a), n)
}

// iterateFastGrowing applies F_a to n, count times.
func iterateFastGrowing(ctx context.Context, a Ordinal, count *big.Int, n exact.Number) (exact.Number, error) {
	switch {
	case a.IsZero():
		return n.Add(exact.FromInt(count)), nil
	case a.Equal(ordinalOne):
		return n.ShiftBig(count), nil
	}
	// Each pass at least exponentiates n, so there are only a few.
	for done := new(big.Int); done.Cmp(count) < 0; done.Add(done, bigOne) {
		var err error
		if n, err = applyFastGrowing(ctx, a, n); err != nil {
			return exact.Number{}, err
		}
	}
	return n, nil
}

// applyFastGrowing returns F_a(n) for a >= 2.
func applyFastGrowing(ctx context.Context, a Ordinal, n exact.Number) (exact.Number, error) {
	if err := ctx.Err(); err != nil {
		return exact.Number{}, err
	}
	index, ok := n.Integer()
	if !ok {
		return exact.Number{}, errTowerOfTwos
	}
	if index.Cmp(bigOne) == 0 {
		// At 1, every step of the definition applies the next function once, down to F_0.
		return iterateFastGrowing(ctx, Ordinal{}, bigOne, n)
	}
	if a.Equal(Omega()) {
		a = FromInt(index)
	}
	// From n = 2 on, F_a(n) grows with a finite a, and is at least F_(w+1)(2) > F_4(2) for a > w.
	if a.Cmp(Int(highestLevel)) > 0 {
		return exact.Number{}, errTowerOfTwos
	}
	return iterateFastGrowing(ctx, a.seq(bigOne), index, n)
}
