package check_test

import (
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
)

func TestProofOfAnotherStatementIsRejected(t *testing.T) {
	for _, row := range []struct{ stated, proved string }{
		{"fusible(1/4)", "fusible(1/2)"},
		{"fusible(1/4)", "not fusible(1/4)"},
		{"tame(8449/4096)", "meek(8449/4096)"},
		{"succ(0) = 1/4", "succ(0)"},
		{"gap(33/16) = 2^-11", "M(33/16)"},
		{"M(33/16) = 2^-12", "meek.gap(33/16)"},
		{"meek.gap(33/16) = 2^-11", "M(33/16)"},
		{"value(0) = 1/2", "value(0~0)"},
		{"w < 1", "1 < w"},
		{"nsum(1, w) = w", "nsum(1, w)"},
		{"descent(w, 2) = [3]", "descent(w, 2)"},
		{"descent(w, 2) = [2, 2]", "descent(w, 2)"},
		{"descent(w, 2) = []", "descent(w, 2)"},
	} {
		s := statement(row.stated)
		wantRejection(t, claiming(s, proved(row.proved)), check.ErrProof, "claim 0", string(s.Kind), "wanted a proof of "+s.String())
	}
}

func TestInnerFactCannotBeClaimed(t *testing.T) {
	line := by("tame.cost", "0, 0")
	s := cert.Statement{Kind: "tame.cost", Ordinals: line.Ordinals, Value: statement("succ(0) = 2").Value}
	wantRejection(t, claiming(s, line), check.ErrProof, "claim 0", "tame.cost", "wanted a kind of statement")
}

func TestCertificateWithNoClaimIsRejected(t *testing.T) {
	wantRejection(t, &cert.Certificate{Lines: []cert.Line{{Rule: "zero"}}}, check.ErrProof, "claim 0", "", "wanted a claim")
}

func TestOnlyEarlierLinesCanBeCited(t *testing.T) {
	for _, index := range []int{-1, 1, 2, 1 << 30} {
		c := endingIn(by("zero", ""))
		c.Claims[0].Line = index
		wantRejection(t, c, check.ErrProof, "claim 0", "fusible", "wanted an earlier line")

		c = endingIn(by("zero", ""))
		c.Lines = append(c.Lines, cert.Line{Rule: "tree", Premises: []int{0, index}}, cert.Line{Rule: "zero"})
		wantRejection(t, c, check.ErrProof, "line 1", "tree", "wanted an earlier line")
	}
}

func TestOneFalseClaimRejectsAll(t *testing.T) {
	c := endingIn(by("zero", ""))
	c.Claims = append(c.Claims, cert.Claim{Statement: statement("fusible(1/4)")}, c.Claims[0])
	wantRejection(t, c, check.ErrProof, "claim 1", "fusible", "found one of fusible(0)")
}
