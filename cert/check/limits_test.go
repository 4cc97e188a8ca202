package check_test

import (
	"errors"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/proof"
)

var numberBits = int(cert.Limits{}.NumberBits())

// doubled returns a tree of this height in which every fuse joins two equal trees.
func doubled(height int) *proof.Line {
	line := by("zero", "")
	for range height {
		line = by("tree", "", line, line)
	}
	return line
}

// manyStates returns an atlas that declares more states than its grid leaves work for, and lists none.
func manyStates() *proof.Line {
	line := by("atlas", "4096")
	line.Hints = []byte{0x80, 0x80, 0x20}
	return line
}

func TestLineBeyondALimitIsStopped(t *testing.T) {
	for _, row := range []struct {
		line  *proof.Line
		cause string
	}{
		{manyStates(), "too much work"},
		{by("atlas", "4097"), "a grid is too fine"},
		{by("fgh.eps0", "2^64"), "a grid is too fine"},
		{by("value", "", doubled(17)), "too many leaves"},
		{by("value", "", doubled(200)), "too many leaves"},
		{by("fusible.low", "2^-1541023937"), "too large to multiply out"},
		{by("fusible.low", "(1 + 2^-1541023937)/3"), "too large to multiply out"},
		{by("seq", "w, 2^1541023937"), "too large to multiply out"},
		{proof.At("fusible.low", exact.FromInt(noise(numberBits+1)).Neg()), "a number has too many bits"},
		{onOrdinals("less", tower(1, comb(2, numberBits)), nil), "a coefficient has too many bits"},
		{onOrdinals("nprod", tower(1, comb(2, numberBits/2)), tower(1, comb(2, numberBits/2))), "a coefficient has too many bits"},
		{onOrdinals("less", tower(cert.MaxOrdinalDepth+1, comb(1, 0)), nil), "nested too deep"},
		{onOrdinals("descent", tower(6, comb(2, numberBits-1)), nil), "a descent is too long"},
	} {
		t.Run(row.line.Rule, func(t *testing.T) { wantLastLineRejected(t, endingIn(row.line), cert.ErrLimit, row.cause) })
	}
}

func TestLineJustWithinALimitIsAccepted(t *testing.T) {
	for _, line := range []*proof.Line{
		scattered(2, 0).line(cert.MaxGrid),
		by("value", "", doubled(16)),
		onOrdinals("less", tower(1, comb(2, numberBits-1)), nil),
		onOrdinals("less", tower(cert.MaxOrdinalDepth, comb(1, 0)), nil),
	} {
		if _, err := check.Verify(endingIn(line), cert.Limits{}); err != nil {
			t.Error(err)
		}
	}
}

func TestScaleRaisesTheLimits(t *testing.T) {
	if _, err := check.Verify(endingIn(onOrdinals("less", tower(1, comb(2, numberBits)), nil)), cert.Limits{Scale: 2}); err != nil {
		t.Error(err)
	}
	if _, err := check.Verify(endingIn(manyStates()), cert.Limits{Scale: 8}); !errors.Is(err, check.ErrProof) {
		t.Errorf("got %v, want the missing states to be noticed", err)
	}
}

// Written out, this ordinal has more than 2^60 terms. No file can hold it, but a Go caller can pass it.
func TestOrdinalThatDoublesBySharingIsStopped(t *testing.T) {
	larger, smaller := finite(2), finite(1)
	for range 60 {
		larger, smaller = cert.Ordinal{term(larger, 2), term(smaller, 1)}, cert.Ordinal{term(larger, 1), term(smaller, 1)}
	}
	c := endingIn(by("zero", ""))
	c.Lines = append(c.Lines, cert.Line{Rule: "less", Ordinals: []cert.Ordinal{larger, smaller}})
	wantLastLineRejected(t, c, cert.ErrLimit, "too much work")
}
