package oracle_test

import (
	"slices"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/oracle"
)

// Operands from a finer grid add nothing to a coarser one, which is what makes a sieve complete.
func TestAFinerSieveHasTheSameCoarsePoints(t *testing.T) {
	fine := oracle.Sieve(oracle.SievedGrid)
	for grid := 1; grid < fine.Grid; grid++ {
		coarse := oracle.Sieve(grid)
		for point := range oracle.Units << grid {
			if has := coarse.Has(point); has != fine.Has(point<<(fine.Grid-grid)) || !has && point >= 3<<grid {
				t.Fatalf("grid %d has %s: %t", grid, coarse.Value(point), has)
			}
		}
	}
}

func TestTheSieveHoldsTheValuesOfAllLowTrees(t *testing.T) {
	sieve := oracle.Sieve(oracle.EnumeratedHeight)
	for point := range 2 << sieve.Grid {
		z, hasTree := exact.FromRat(sieve.Value(point)), false
		for n := range int64(oracle.EnumeratedHeight + 1) {
			s := cert.Statement{Kind: cert.KindHeight, Numbers: []exact.Number{z, exact.Int(n)}, Value: cert.Value{Truth: true}}
			holds, _ := oracle.Decide(s)
			hasTree = hasTree || holds
		}
		if hasTree != sieve.Has(point) {
			t.Errorf("%s has a low tree: %t", z, hasTree)
		}
	}
}

func TestTheFamiliesPartAtTheFirstWildNumber(t *testing.T) {
	all, tame, meek := oracle.Sieve(12), oracle.FamilySieve(true, 12), oracle.FamilySieve(false, 12)
	if !slices.Equal(all.Members, meek.Members) {
		t.Error("the meek numbers are not the fusible ones")
	}
	if wild := slices.DeleteFunc(all.Members, tame.Has); len(wild) == 0 || wild[0] != 8449 {
		t.Errorf("the wild points are %v", wild)
	}
}
