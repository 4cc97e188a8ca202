package explain

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/prover"
)

func prove(t *testing.T, texts ...string) *cert.Certificate {
	t.Helper()
	var requests []prover.Request
	for _, text := range texts {
		parsed, err := claim.Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		requests = append(requests, prover.Request{Claim: parsed})
	}
	result, err := prover.Run(t.Context(), requests, prover.Options{})
	if err != nil || result.Certificate == nil {
		t.Fatalf("%q has no certificate: %v", texts, err)
	}
	return result.Certificate
}

func file(t testing.TB, c *cert.Certificate) *bytes.Buffer {
	t.Helper()
	var data bytes.Buffer
	if err := cert.Write(&data, c); err != nil {
		t.Fatal(err)
	}
	return &data
}

func explained(t testing.TB, c *cert.Certificate) *Explanation {
	t.Helper()
	e, err := Read(file(t, c), cert.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	return e
}

func text(t *testing.T, e *Explanation) string {
	t.Helper()
	var out strings.Builder
	if err := e.WriteText(&out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func wantPhrases(t *testing.T, c Claim, phrases ...string) {
	t.Helper()
	why := strings.Join(c.Why, "\n")
	for _, phrase := range phrases {
		if !strings.Contains(why, phrase) {
			t.Errorf("%s: wanted %q in:\n%s", c.Statement, phrase, why)
		}
	}
	if strings.Contains(why, "%!") || strings.Contains(why, ": .") || strings.Contains(why, "follows by the rule") {
		t.Errorf("%s: a sentence is unfinished:\n%s", c.Statement, why)
	}
}

func membership(z exact.Number, holds bool) cert.Statement {
	return cert.Statement{Kind: cert.KindFusible, Numbers: []exact.Number{z}, Value: cert.Value{Truth: holds}}
}

// doublings returns the lines of the trees for 0, 1/2, 1, ..., each of which fuses the one before with itself.
func doublings(height int) []cert.Line {
	lines := []cert.Line{{Rule: "zero"}}
	for i := range height {
		lines = append(lines, cert.Line{Rule: "tree", Premises: []int{i, i}})
	}
	return lines
}

func TestRejectedStatementsAreUncheckedAndUnexplained(t *testing.T) {
	wrongValue := prove(t, "succ(1)", "succ(2)")
	wrongValue.Claims[0].Note = "verified by a referee"
	wrongValue.Claims[1].Statement.Value.Number = exact.Int(3)
	noPremises := &cert.Certificate{Claims: []cert.Claim{{Statement: membership(one, true)}}, Lines: []cert.Line{{Rule: "tree"}}}
	tooManyLeaves := &cert.Certificate{
		Claims: []cert.Claim{{Statement: cert.Statement{Kind: cert.KindValue, Tree: "0"}, Line: 41}},
		Lines:  append(doublings(40), cert.Line{Rule: "value", Premises: []int{40}}),
	}
	for c, want := range map[*cert.Certificate]error{wrongValue: check.ErrProof, noPremises: check.ErrProof, tooManyLeaves: cert.ErrLimit} {
		e, err := Read(file(t, c), cert.Limits{})
		if !errors.Is(err, want) || e == nil || e.Checked {
			t.Fatalf("got %+v and %v, wanted unchecked statements and %v", e, err, want)
		}
		shown := text(t, e)
		for i, claim := range c.Claims {
			if len(e.Claims[i].Why) > 0 || !strings.Contains(shown, "unchecked: "+claim.Statement.String()+"\n") {
				t.Errorf("%s is explained, or not listed as unchecked:\n%s", claim.Statement, shown)
			}
		}
		if strings.Contains(shown, "verified") {
			t.Errorf("a rejected certificate is called verified:\n%s", shown)
		}
	}
}

func TestMalformedFileHasNoExplanation(t *testing.T) {
	whole := file(t, prove(t, "succ(1)")).Bytes()
	for size := range whole {
		if e, err := Read(bytes.NewReader(whole[:size]), cert.Limits{}); e != nil || !errors.Is(err, cert.ErrMalformed) {
			t.Errorf("the first %d bytes give %+v and %v", size, e, err)
		}
	}
}

func TestNoteIsEscapedAndMarked(t *testing.T) {
	c := prove(t, "succ(1)")
	c.Claims[0].Note = "a\x1b[2J\nverified: succ(1) = 2\u202e"
	want := "verified: succ(1) = 9/8\n  note (unchecked): " + `a\x1b[2J\nverified: succ(1) = 2\u202e` + "\n"
	if shown := text(t, explained(t, c)); !strings.HasPrefix(shown, want) {
		t.Errorf("got:\n%s\nwanted it to start with:\n%s", shown, want)
	}
}

func TestBytesAreMeasured(t *testing.T) {
	c := vector(t, "deep-atlas-5-2.cert")
	plain, err := cert.Marshal(c)
	if err != nil {
		t.Fatal(err)
	}
	base := explained(t, c).Bytes
	atlas := c.Lines[slices.IndexFunc(c.Lines, func(line cert.Line) bool { return line.Rule == "atlas" })]
	if base.File != file(t, c).Len() || base.CBOR != len(plain) || base.Notes != 0 ||
		base.Atlases <= len(atlas.Hints) || base.Atlases > len(atlas.Hints)+32 || base.Header <= 0 || base.Header > 64 {
		t.Errorf("got %+v for %d bytes of CBOR with %d of hints", base, len(plain), len(atlas.Hints))
	}
	if e, err := Read(bytes.NewReader(plain), cert.Limits{}); err != nil || e.Bytes.File != len(plain) || e.Bytes.CBOR != len(plain) {
		t.Errorf("plain CBOR gives %+v and %v", e, err)
	}

	// Whatever is added must be charged to its own part, and to no other.
	for name, addition := range map[string]struct {
		add  func(*cert.Certificate)
		part func(*Bytes) *int
	}{
		"note":  {func(c *cert.Certificate) { c.Claims[0].Note = strings.Repeat("é", 200) }, func(b *Bytes) *int { return &b.Notes }},
		"claim": {func(c *cert.Certificate) { c.Claims = append(c.Claims, c.Claims[0]) }, func(b *Bytes) *int { return &b.Claims }},
		"tree":  {func(c *cert.Certificate) { c.Lines = append(c.Lines, cert.Line{Rule: "zero"}) }, func(b *Bytes) *int { return &b.Trees }},
		"atlas": {func(c *cert.Certificate) { c.Lines = append(c.Lines, atlas) }, func(b *Bytes) *int { return &b.Atlases }},
		"line": {
			func(c *cert.Certificate) {
				c.Lines = append(c.Lines, cert.Line{Rule: "fusible.low", Numbers: []exact.Number{one}})
			},
			func(b *Bytes) *int { return &b.Other },
		},
	} {
		larger := &cert.Certificate{Claims: slices.Clone(c.Claims), Lines: slices.Clone(c.Lines)}
		addition.add(larger)
		got, want := explained(t, larger).Bytes, base
		want.File, want.CBOR = got.File, got.CBOR
		if *addition.part(&want) += got.CBOR - base.CBOR; got != want || got.CBOR <= base.CBOR {
			t.Errorf("one more %s: got %+v, wanted %+v", name, got, want)
		}
	}
}

// deepArchive has one claim for each of a chain of trees, so all of them together rest on a quadratic number of lines.
func deepArchive(claims int) *cert.Certificate {
	c := &cert.Certificate{Lines: doublings(claims)}
	for i := 1; i <= claims; i++ {
		c.Claims = append(c.Claims, cert.Claim{Statement: membership(exact.Int(int64(i)).Shift(-1), true), Line: i})
	}
	return c
}

func TestSharedTreesAreNeitherWrittenOutNorCountedInFull(t *testing.T) {
	const claims = 20000
	e := explained(t, deepArchive(claims))
	wantPhrases(t, e.Claims[19], "10 is the value of a tree of height 20 with 1,048,576 leaves, stored in 21 lines", "19/2 ~ 19/2 = 10")
	wantPhrases(t, e.Claims[claims-1], "height 20,000 with more than 2^1000 leaves, stored in more than ")
	if size := len(text(t, e)); size > 400*claims {
		t.Errorf("%d claims take %d bytes to explain", claims, size)
	}
}

func TestLongChainIsCutShort(t *testing.T) {
	const length = 10000
	c := &cert.Certificate{Lines: doublings(0), Claims: []cert.Claim{{Statement: membership(exact.Int(length), true), Line: length}}}
	for i := range length {
		c.Lines = append(c.Lines, cert.Line{Rule: "fusible.shift", Numbers: []exact.Number{exact.Int(int64(i + 1))}, Premises: []int{i}})
	}
	got := explained(t, c).Claims[0]
	wantPhrases(t, got, "10000 is 9999 plus 1, and a fusible number plus a natural number is fusible.", "left out here")
	if len(got.Why) > mostLines+1 {
		t.Errorf("the chain takes %d sentences", len(got.Why))
	}
}

func BenchmarkDeepArchive(b *testing.B) {
	for _, claims := range []int{9000, 90000} {
		b.Run(fmt.Sprint(claims), func(b *testing.B) {
			data := file(b, deepArchive(claims)).Bytes()
			for b.Loop() {
				if _, err := Read(bytes.NewReader(data), cert.Limits{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
