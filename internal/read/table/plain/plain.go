// Package plain gives the claim parser the plain text of a cell: it undoes markup
// and local ways to write a number, and refuses what a spreadsheet has spoiled.
package plain

import (
	"fmt"
	"strings"

	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/read/table/looks"
)

// programFraction is how Python and Julia print a fraction.
var programFraction = looks.Pattern(`^(?:Fraction\((-?\d+), ?(\d+)\)|(-?\d+)//(\d+))$`)

// Cell removes a comment, markup, and the guards that keep a spreadsheet from changing a cell.
func Cell(cell string) string {
	cell = strings.Trim(looks.CutComment(cell), "'")
	if strings.HasPrefix(cell, `="`) {
		cell = Unquote(cell[1:])
	}
	return StripMarkup(cell)
}

// Claim reads a claim, unless a spreadsheet has spoiled it.
func Claim(text string) (claim.Claim, error) {
	if err := checkClaimDamage(text); err != nil {
		return claim.Claim{}, err
	}
	return claim.Parse(text)
}

// Value returns the text of a value as the parser reads it. It asks for the table's marks only if it needs them.
func Value(cell string, survey func() Marks) (string, error) {
	if strings.HasSuffix(cell, ")") || strings.Contains(cell, "//") {
		cell = programFraction().ReplaceAllString(cell, "$1$3/$2$4")
	}
	cell = expandScientific(cell)
	if err := checkValueDamage(cell); err != nil {
		return "", err
	}
	return normalize(cell, survey)
}

// Quote makes a user's text inert and short enough for a message.
func Quote(text string) string {
	const longest = 60
	quoted := fmt.Sprintf("%.*q", longest, text)
	if len([]rune(text)) > longest {
		quoted += "..."
	}
	return quoted
}

// QuoteAll quotes the first few texts.
func QuoteAll(texts []string) string {
	const most = 12
	var quoted []string
	for _, text := range texts[:min(len(texts), most)] {
		quoted = append(quoted, Quote(text))
	}
	if len(texts) > most {
		quoted = append(quoted, "...")
	}
	return strings.Join(quoted, ", ")
}
