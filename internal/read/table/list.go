package table

import (
	"slices"
	"strings"

	"github.com/fusecert/fusecert/internal/read/claim"
)

// partsCells matches a separator that no claim contains outside its brackets.
var (
	partsCells  = pattern(`[;|&]|\D,|,\D|[^\s=<~]\t+[^\s=<~]`)
	parenthesis = pattern(`[(\[].*[)\]]`)
)

// readList reads one claim a line. A file in which no line is a claim, and
// most have columns, is a table that lacks its template.
func readList(lines []line) ([]Row, error) {
	rows := make([]Row, 0, len(lines))
	readable, tabular, hasHeader := 0, 0, false
	for _, l := range lines {
		if l.kind != contentLine {
			continue
		}
		text := listedClaim(l.text)
		if isClaimHeader(text) {
			if !hasHeader {
				rows, hasHeader = slices.DeleteFunc(rows, isListTitle), true
			}
			continue
		}
		row := Row{Line: l.number, Text: trim(l.text)}
		if row.Claim, row.Err = parseClaim(text); row.Err == nil {
			readable++
		} else if readable == 0 && looksTabular(text) {
			tabular++
		}
		rows = append(rows, row)
	}
	if !hasHeader && readable == 0 && 2*tabular > len(rows) {
		return nil, errNoTemplate
	}
	return rows, nil
}

// listedClaim removes the comment, and what a spreadsheet adds to a single column.
func listedClaim(text string) string {
	const padding = ",; \t"
	text = unquote(strings.Trim(trim(text), padding))
	if !spreadsheetError().MatchString(text) {
		text, _, _ = strings.Cut(text, "#")
	}
	return unquote(strings.Trim(text, padding))
}

func isClaimHeader(text string) bool { return strings.EqualFold(text, claimColumn) }

func isListTitle(row Row) bool { return row.Err != nil && !looksLikeClaim(row.Text) }

func looksTabular(text string) bool {
	if looksLikeClaim(text) {
		return partsCells().MatchString(parenthesis().ReplaceAllString(text, "()"))
	}
	return looksLikeValue(text) || strings.ContainsAny(text, `,;|&\`+"\t") || strings.Contains(text, "  ")
}

func parseClaim(text string) (claim.Claim, error) {
	if err := checkClaimDamage(text); err != nil {
		var none claim.Claim
		return none, err
	}
	return claim.Parse(text)
}
