//go:build unix

package main

import (
	"bytes"
	"fmt"
	"math/big"
	"math/rand"
	"os"
	"path/filepath"
)

// A row is one request to certify.
type row struct {
	name string
	args []string
}

func rows(dir string) ([]row, error) {
	var all []row
	for _, claim := range []string{
		"succ(5/2)", "gap(41/16) = 2^-86", "gap(21/8) = 2^-187", "conjecture(256)", "gap(85/32) = 2^-330",
		"gap(2 - 2^-500)", "fusible(40)",
		"M(3)", "tame.d(w^w^w)", "M(2.99)", "meek.gap(11/4)", "meek.d(w^w^3)", "tame.d(w^w^1000)", "M(2.99999)",
	} {
		all = append(all, row{"`" + claim + "`", []string{"prove", claim}})
	}
	random := rand.New(rand.NewSource(1))
	odd := func(bits uint) *big.Int {
		n := new(big.Int).Rand(random, new(big.Int).Lsh(big.NewInt(1), bits))
		return n.SetBit(n, 0, 1)
	}
	all = append(all,
		row{"a 4,000-bit member near 3", []string{"prove", fmt.Sprintf("fusible(3 - %d*2^-4000)", odd(3990))}},
		row{"a 1,000-bit non-member below 2", []string{"prove", fmt.Sprintf("not fusible(2 - %d*2^-1000)", odd(990))}},
	)
	for _, denominator := range []int{4096, 40960} {
		var table bytes.Buffer
		count := denominator * 9 / 4
		for k := range count {
			fmt.Fprintf(&table, "succ(%d/%d)\n", k, denominator)
		}
		path := filepath.Join(dir, fmt.Sprintf("succ%d.txt", denominator))
		if err := os.WriteFile(path, table.Bytes(), 0o600); err != nil {
			return nil, err
		}
		all = append(all, row{fmt.Sprintf("audit of %d rows `succ(k/%d)`", count, denominator), []string{"audit", path}})
	}
	return all, nil
}
