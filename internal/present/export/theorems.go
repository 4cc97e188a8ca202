package export

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/present/terminal"
)

const theoremsHeader = `(** One theorem for each claim. library/Statement.v defines the words, and library/Spelling.v the signs. *)
From Fusecert Require Import Statement Spelling.
Require Certificate.
`

// Coq takes about a second to list the assumptions of a theorem. More theorems than this share one list.
const mostPrintedAlone = 64

// theorems returns Claims.v. It imports nothing else, so no other file can change what a theorem says.
func theorems(claims []spelledClaim) []byte {
	text := bytes.NewBufferString(theoremsHeader)
	for i, claim := range claims {
		text.WriteString("\n")
		if claim.Note != "" {
			fmt.Fprintf(text, "(* Unchecked note: %s *)\n", commented(claim.Note))
		}
		fmt.Fprintf(text, "Theorem claim_%d :\n  %s.\nProof. Certificate.proves %[1]d%%positive. Qed.\n", i+1, claim.proposition)
		fmt.Fprintf(text, "Check claim_%d.\n", i+1)
		if len(claims) <= mostPrintedAlone {
			fmt.Fprintf(text, "Print Assumptions claim_%d.\n", i+1)
		}
	}
	if len(claims) > mostPrintedAlone {
		text.WriteString(jointAssumptions(len(claims)))
	}
	return text.Bytes()
}

// jointAssumptions prints the assumptions of a term that mentions every theorem.
func jointAssumptions(theorems int) string {
	var text strings.Builder
	text.WriteString("\n(** What any theorem above assumes. *)\n")
	earlier := "I"
	for first := 1; first <= theorems; first += listPiece {
		last := min(first+listPiece-1, theorems)
		fmt.Fprintf(&text, "Definition claims_to_%d : True :=\n", last)
		for i := first; i <= last; i++ {
			fmt.Fprintf(&text, "  let used := claim_%d in\n", i)
		}
		fmt.Fprintf(&text, "  %s.\n", earlier)
		earlier = fmt.Sprintf("claims_to_%d", last)
	}
	return text.String() + fmt.Sprintf("Check %s.\nPrint Assumptions %[1]s.\n", earlier)
}

// commented returns text on one line, with nothing that opens or closes a comment, or a string within one.
func commented(text string) string {
	text = strings.ReplaceAll(terminal.Escape(text), `"`, "''")
	return strings.ReplaceAll(strings.ReplaceAll(text, "(*", "( *"), "*)", "* )")
}

// proposition returns what a statement says, with each number and ordinal as verify prints it.
func proposition(s cert.Statement) string {
	var parts []any
	if s.Tree != "" {
		parts = append(parts, "<[ "+s.Tree+" ]>")
	}
	for _, a := range s.Ordinals {
		parts = append(parts, spelledOrdinal(a))
	}
	for i, x := range s.Numbers {
		text := x.String()
		if i == 1 && (s.Kind == cert.KindGapBound || s.Kind == cert.KindMaxGapBound) {
			text = cert.Statement{Kind: cert.KindGap, Value: cert.Value{Number: x}}.Answer()
		}
		parts = append(parts, argument(text))
	}
	negation := ""
	switch signature, _ := s.Kind.Signature(); signature.Result {
	case cert.ResultNumber:
		parts = append(parts, argument(s.Answer()))
	case cert.ResultOrdinal:
		parts = append(parts, spelledOrdinal(s.Value.Ordinal))
	case cert.ResultRuns:
		parts = append(parts, runs(s.Value.Runs))
	case cert.ResultTruth:
		if !s.Value.Truth {
			negation = "~ "
		}
	}
	return negation + fmt.Sprintf(spellings[s.Kind].relation, parts...)
}

// longDigits matches an integer that Coq would be slow to read, with the sign of a power before it.
var longDigits = regexp.MustCompile(`(\^-?)?(\d{300,})`)

// marked returns the text of a number with each long integer marked.
func marked(number string) string {
	return longDigits.ReplaceAllStringFunc(number, func(text string) string {
		parts := longDigits.FindStringSubmatch(text)
		if sign, exponent := strings.CutPrefix(parts[1], "^"); exponent {
			return "^(" + sign + "long " + parts[2] + ")"
		}
		return "inject_Z (long " + text + ")"
	})
}

// enclosed marks a number, and puts it between two signs unless it is digits alone.
func enclosed(opening, number, closing string) string {
	if number = marked(number); strings.Trim(number, "0123456789") == "" {
		return number
	}
	return opening + number + closing
}

func argument(number string) string { return enclosed("(", number, ")") }

func spelledOrdinal(a cert.Ordinal) string { return "<{ " + a.String() + " }>" }

func runs(list []cert.Run) string {
	pairs := make([]string, len(list))
	for i, run := range list {
		pairs[i] = fmt.Sprintf("(%d, %d)", run.Parameter, run.Count)
	}
	return "[" + strings.Join(pairs, "; ") + "]%positive"
}
