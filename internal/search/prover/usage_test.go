package prover

import (
	"bytes"
	"errors"
	"math/big"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/fxamacker/cbor/v2"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/proof"
)

// countItems counts the data items of CBOR as the library reads them.
func countItems(t *testing.T, item cbor.RawMessage) float64 {
	var inner []cbor.RawMessage
	var fields map[any]cbor.RawMessage
	var err error
	const array, table, tag = 4, 5, 6
	switch item[0] >> 5 {
	case array:
		err = cbor.Unmarshal(item, &inner)
	case table:
		err = cbor.Unmarshal(item, &fields)
	case tag:
		return 2
	}
	if err != nil {
		t.Fatal(err)
	}
	count := float64(1 + len(fields))
	for _, field := range fields {
		inner = append(inner, field)
	}
	for _, item := range inner {
		count += countItems(t, item)
	}
	return count
}

func TestMeasureCountsTheItemsOfEveryVector(t *testing.T) {
	paths, _ := filepath.Glob("../../../vectors/good/*.cert")
	if len(paths) == 0 {
		t.Fatal("no vectors")
	}
	for _, path := range paths {
		file, _ := os.ReadFile(path)
		c, err := cert.Read(bytes.NewReader(file), cert.Limits{})
		if err != nil {
			t.Fatal(err)
		}
		data, _ := cert.Marshal(c)
		if got, want := measure(c).items, countItems(t, data[3:]); got != want {
			t.Errorf("%s: got %v items, want %v", path, got, want)
		}
	}
}

func comparing(x exact.Number) proof.Claim {
	return answered(question(cert.KindNumberEqual, x, x), truth(true), "number.equal")
}

func towerOf(depth int) proof.Claim {
	var a cert.Ordinal
	for range depth {
		a = cert.Ordinal{{Exponent: a, Coefficient: big.NewInt(1)}}
	}
	return answered(cert.Statement{Kind: cert.KindEqual, Ordinals: []cert.Ordinal{a, a}}, truth(true), "equal")
}

// checkRows checks a row for each claim, and returns the rows that were dropped.
func checkRows(t *testing.T, scale int, claims ...proof.Claim) (result *Result, dropped []int) {
	t.Helper()
	d := Draft{Options{Limits: cert.Limits{Scale: scale}}.withDefaults(), proof.Assemble(claims), nil}
	for i := range len(claims) + 1 {
		d.starts = append(d.starts, i)
	}
	result, err := d.Check(func(row int, outcome Outcome) {
		if dropped = append(dropped, row); outcome.Verdict != Undecided || !strings.Contains(outcome.Reason, "--limit-scale") {
			t.Errorf("row %d: got %+v, want it undecided with a flag", row, outcome)
		}
	})
	if err != nil {
		t.Fatal(err)
	}
	return result, dropped
}

// odd returns an integer of so many bits, in which no long run of bits is equal.
func odd(bits int64) exact.Number {
	return exact.FromInt(new(big.Int).Quo(new(big.Int).Lsh(big.NewInt(1), uint(bits)+1), big.NewInt(3)))
}

func TestAProofPastALimitCostsOnlyItsRow(t *testing.T) {
	small, long := comparing(one), comparing(odd(cert.Limits{}.NumberBits()))
	for _, outsize := range []proof.Claim{long, towerOf(cert.MaxOrdinalDepth + 1)} {
		result, dropped := checkRows(t, 0, small, outsize, towerOf(cert.MaxOrdinalDepth), small, outsize)
		if !slices.Equal(dropped, []int{1, 4}) || result.TooLarge != nil || len(result.Certificate.Claims) != 3 {
			t.Errorf("got %+v without rows %v, want three claims without rows 1 and 4", result, dropped)
		}
		if result, dropped = checkRows(t, 0, outsize); len(dropped) != 1 || result.Certificate != nil || result.TooLarge != nil {
			t.Errorf("got %+v without rows %v, want nothing", result, dropped)
		}
	}
}

func TestProofsTooLargeTogetherNameAScaleThatIsEnough(t *testing.T) {
	claims := slices.Repeat([]proof.Claim{comparing(odd(cert.Limits{}.NumberBits() * 9 / 10))}, 140)
	result, dropped := checkRows(t, 2, claims...)
	if len(dropped) > 0 || result.Certificate != nil || !errors.Is(result.TooLarge, cert.ErrLimit) || !strings.HasSuffix(result.TooLarge.Error(), "--limit-scale 3") {
		t.Fatalf("got %+v without rows %v, want every row, no certificate and scale 3", result, dropped)
	}
	if result, _ = checkRows(t, 3, claims...); result.TooLarge != nil || len(result.Certificate.Claims) != len(claims) {
		t.Errorf("at that scale got %v, want a certificate of all rows", result.TooLarge)
	}
}

func TestAWrongProofIsAFaultEvenAmongTooLargeOnes(t *testing.T) {
	wrong := comparing(two)
	wrong.Statement.Value.Truth = false
	claims := []proof.Claim{towerOf(cert.MaxOrdinalDepth + 1), comparing(one), wrong}
	d := Draft{Options{}.withDefaults(), proof.Assemble(claims), []int{0, 1, 1, 2, 3}}
	if result, err := d.Check(func(int, Outcome) {}); err == nil || !strings.Contains(err.Error(), "wrong proof") {
		t.Errorf("got %+v and %v, want a wrong proof", result, err)
	}
}
