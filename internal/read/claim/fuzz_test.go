package claim_test

import (
	"errors"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/claim"
)

// checkError fails unless err points into its text, and is safe to print.
func checkError(t *testing.T, err error) {
	t.Helper()
	fault, ok := errors.AsType[*claim.Error](err)
	if !ok || fault.Cause == "" || fault.Pos < 0 || fault.Pos > len(fault.Text) {
		t.Fatalf("malformed error %#v", err)
	}
	shown := fault.Error() + strings.Replace(fault.Caret(), "\n", "", 1)
	if !utf8.ValidString(shown) || strings.ContainsFunc(shown, func(r rune) bool { return !unicode.IsGraphic(r) }) {
		t.Fatalf("unsafe message %q", shown)
	}
}

// checkReadsBack fails unless c prints as a text that means the same.
func checkReadsBack(t *testing.T, c claim.Claim) {
	t.Helper()
	text := c.String()
	again, err := claim.Parse(text)
	if errors.Is(err, cert.ErrLimit) && len(text) > 1000 {
		t.Skip("a value near a limit may pass it when it is written out")
	}
	if err != nil || again.String() != text || again.Asked != c.Asked || (again.Invalid == nil) != (c.Invalid == nil) ||
		!sameStatement(again.Statement, c.Statement) {
		t.Fatalf("%s reads back as %v, %v", text, again, err)
	}
}

func FuzzParse(f *testing.F) {
	for canonical, others := range spellings {
		f.Add(canonical)
		for _, text := range others {
			f.Add(text)
		}
	}
	for canonical, others := range formulas {
		f.Add(canonical)
		for _, text := range others {
			f.Add(text)
		}
	}
	for marked := range faults {
		f.Add(strings.Replace(marked, "@", "", 1))
	}
	f.Fuzz(func(t *testing.T, text string) {
		if c, err := claim.Parse(text); err != nil {
			checkError(t, err)
		} else {
			checkReadsBack(t, c)
		}
	})
}

func FuzzTemplate(f *testing.F) {
	for _, row := range filled {
		f.Add(row[0], row[1], row[len(row)-2])
	}
	f.Add("succ({1}) = {2}", "2) = 1 #", "3")
	f.Fuzz(func(t *testing.T, text, first, others string) {
		template, err := claim.ParseTemplate(text)
		if err != nil {
			checkError(t, err)
			return
		}
		cells := map[string]string{}
		for _, field := range template.Fields() {
			cells[field] = others
		}
		cells[template.Fields()[0]] = first
		c, err := template.Fill(func(field string) string {
			cell, ok := cells[field]
			if !ok {
				t.Fatalf("Fields leaves out %q", field)
			}
			return cell
		})
		if err != nil {
			checkError(t, err)
		} else {
			checkReadsBack(t, c)
		}
	})
}
