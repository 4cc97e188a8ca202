package export

import (
	"bytes"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
)

const certificateHeader = `(** The lines and the claims of the certificate, and their check. Nothing here need be read or trusted. *)
From Fusecert Require Import Reading.

`

// Coq evaluates a named term only once, and a failure then shows the line that is wrong.
const certificateFooter = `Definition outcome := check lines claims.
Strategy expand [outcome].

Lemma checked : check lines claims = Accepted.
Proof. enough (H : outcome = Accepted) by exact_no_check H. vm_compute. reflexivity. Qed.

Ltac proves index := certified_by checked index.
`

// Coq recurses into a term, so long lists and long coefficients are written in pieces.
const (
	listPiece        = 64   // items
	coefficientPiece = 1024 // bits
)

// certificate returns Certificate.v.
func certificate(proof []cert.Line, spelled []spelledClaim) []byte {
	lines, claims := make([]string, len(proof)), make([]string, len(spelled))
	text, named := bytes.NewBufferString(certificateHeader), map[string]bool{}
	for i, line := range proof {
		// Coq reads a name much faster than a string.
		name := "by_" + strings.ReplaceAll(line.Rule, ".", "_")
		if !named[name] {
			named[name] = true
			fmt.Fprintf(text, "Definition %s := %q%%string.\n", name, line.Rule)
		}
		lines[i] = Line(name, line)
	}
	for i, claim := range spelled {
		claims[i] = fmt.Sprintf("Claim %d (%s)", claim.Line, claim.fact)
	}
	text.WriteString("\n")
	define(text, "lines", lines)
	define(text, "claims", claims)
	text.WriteString(certificateFooter)
	return text.Bytes()
}

// Line returns a line as a Coq term, given a term for the name of its rule. It checks nothing.
func Line(rule string, line cert.Line) string {
	return fmt.Sprintf("Line %s %s %s %s%%N", rule,
		list(line.Ordinals, ordinal), list(line.Numbers, number), list(line.Premises, strconv.Itoa))
}

// define writes the definition of a list.
func define(text *bytes.Buffer, name string, items []string) {
	var pieces []string
	for piece := range slices.Chunk(items, listPiece) {
		pieces = append(pieces, fmt.Sprintf("%s_from_%d", name, len(pieces)*listPiece))
		fmt.Fprintf(text, "Definition %s := [\n  %s\n].\n\n", pieces[len(pieces)-1], strings.Join(piece, ";\n  "))
	}
	fmt.Fprintf(text, "Definition %s := List.concat [%s].\n\n", name, strings.Join(pieces, "; "))
}

func list[T any](items []T, write func(T) string) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = write(item)
	}
	return "[" + strings.Join(texts, "; ") + "]"
}

// fact returns a statement as a term of the type fact.
func fact(s cert.Statement) string {
	parts := []string{spellings[s.Kind].fact}
	if s.Tree != "" {
		parts = append(parts, "<[ "+s.Tree+" ]>")
	}
	for _, a := range s.Ordinals {
		parts = append(parts, ordinal(a))
	}
	for _, x := range s.Numbers {
		parts = append(parts, number(x))
	}
	switch signature, _ := s.Kind.Signature(); signature.Result {
	case cert.ResultNumber:
		parts = append(parts, number(s.Value.Number))
	case cert.ResultOrdinal:
		parts = append(parts, ordinal(s.Value.Ordinal))
	case cert.ResultRuns:
		parts = append(parts, runs(s.Value.Runs))
	case cert.ResultTruth:
		parts = append(parts, strconv.FormatBool(s.Value.Truth))
	}
	return strings.Join(parts, " ")
}

// ordinal recurses only as deep as a checked ordinal nests.
func ordinal(a cert.Ordinal) string {
	var text strings.Builder
	for _, t := range a {
		fmt.Fprintf(&text, "(Term %s %s ", ordinal(t.Exponent), integer(t.Coefficient))
	}
	return text.String() + "Zero" + strings.Repeat(")", len(a))
}

// number returns x in the notation of Checker/Numerals.v.
func number(x exact.Number) string {
	var opened []string
	terms, denominator := x.Terms()
	if denominator.BitLen() > 1 {
		opened = append(opened, "(over "+integer(denominator)+" ")
	}
	base := new(big.Int).Lsh(big.NewInt(1), coefficientPiece)
	for _, t := range terms {
		for piece := new(big.Int); t.Coefficient.Sign() != 0; t.Exponent.Add(t.Exponent, big.NewInt(coefficientPiece)) {
			t.Coefficient.QuoRem(t.Coefficient, base, piece)
			opened = append(opened, "(term "+integer(piece)+" "+integer(t.Exponent)+" ")
		}
	}
	return strings.Join(opened, "") + "nought" + strings.Repeat(")", len(opened))
}

// integer writes a long integer in hexadecimal, which Coq reads much faster.
func integer(n *big.Int) string {
	text := n.String()
	if !n.IsInt64() {
		text = fmt.Sprintf("%#x", n)
	}
	if n.Sign() < 0 {
		return "(" + text + ")"
	}
	return text
}
