package cert

import (
	"errors"
	"fmt"
	"math/big"

	"github.com/fusecert/fusecert/exact"
)

// encodeNumber writes the denominator, and then the coefficient and exponent of each term.
func encodeNumber(x exact.Number) integers {
	terms, den := x.Terms()
	list := append(make(integers, 0, 1+2*len(terms)), *den)
	for _, t := range terms {
		list = append(list, *t.Coefficient, *t.Exponent)
	}
	return list
}

// termBits is what a term counts for in the size of a number, beyond its coefficient and exponent.
const termBits = 192

func decodeNumber(list integers, limits Limits) (exact.Number, error) {
	if len(list)%2 == 0 || list[0].Sign() <= 0 {
		return exact.Number{}, errors.New("wanted a positive denominator and pairs of integers, found no such number")
	}
	terms, bits := make([]exact.Term, len(list)/2), int64(0)
	for i := range terms {
		terms[i] = exact.Term{Coefficient: &list[2*i+1], Exponent: &list[2*i+2]}
		bits += int64(terms[i].Coefficient.BitLen() + terms[i].Exponent.BitLen() + termBits)
	}
	if err := limits.admitBits(bits, int64(list[0].BitLen())); err != nil {
		return exact.Number{}, err
	}
	return exact.FromTerms(terms, &list[0]), nil
}

// appendOrdinal writes each term after its exponent, as the number of terms in the exponent and the coefficient.
func appendOrdinal(list integers, a Ordinal) integers {
	for _, t := range a {
		list = append(appendOrdinal(list, t.Exponent), *big.NewInt(int64(len(t.Exponent))), *t.Coefficient)
	}
	return list
}

func decodeOrdinal(list integers, limits Limits) (Ordinal, error) {
	if err := checkPairs(list, limits); err != nil {
		return nil, err
	}
	var stack Ordinal
	var depths []int
	for i := 0; i < len(list); i += 2 {
		if !list[i].IsUint64() || list[i].Uint64() > uint64(len(stack)) {
			return nil, fmt.Errorf("wanted an exponent of at most %d terms, found more", len(stack))
		}
		from, depth := len(stack)-int(list[i].Uint64()), 1
		for _, inner := range depths[from:] {
			depth = max(depth, inner+1)
		}
		if depth > MaxOrdinalDepth {
			return nil, fmt.Errorf("%w: an ordinal is nested more than %d deep", ErrLimit, MaxOrdinalDepth)
		}
		exponent := append(Ordinal(nil), stack[from:]...)
		stack, depths = append(stack[:from], Term{exponent, &list[i+1]}), append(depths[:from], depth)
	}
	return stack, nil
}

// checkPairs admits a list of pairs of natural numbers, with the second of each pair positive.
func checkPairs(list integers, limits Limits) error {
	if len(list)%2 != 0 {
		return errors.New("wanted pairs of integers, found one left over")
	}
	for i := range list {
		if list[i].Sign() < i%2 {
			return errors.New("wanted a positive integer, found a smaller one")
		}
		if err := limits.admitBits(int64(list[i].BitLen()), 0); err != nil {
			return err
		}
	}
	return nil
}

func encodeValue(v Value, result Result) (list integers) {
	switch result {
	case ResultNumber:
		return encodeNumber(v.Number)
	case ResultOrdinal:
		return appendOrdinal(nil, v.Ordinal)
	case ResultRuns:
		for _, run := range v.Runs {
			list = append(list, *run.Parameter, *run.Count)
		}
	case ResultTruth:
		if list = make(integers, 1); v.Truth {
			list[0].SetInt64(1)
		}
	}
	return list
}

func decodeValue(list integers, result Result, limits Limits) (v Value, err error) {
	switch result {
	case ResultNumber:
		v.Number, err = decodeNumber(list, limits)
	case ResultOrdinal:
		v.Ordinal, err = decodeOrdinal(list, limits)
	case ResultRuns:
		err = checkPairs(list, limits)
		for i := 0; err == nil && i < len(list); i += 2 {
			v.Runs = append(v.Runs, Run{&list[i], &list[i+1]})
		}
	case ResultTruth:
		if len(list) != 1 || !list[0].IsUint64() || list[0].Uint64() > 1 {
			return v, errors.New("wanted [0] or [1] as a truth value, found something else")
		}
		v.Truth = list[0].Sign() > 0
	}
	return v, err
}
