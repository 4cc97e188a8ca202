package table

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/fusecert/fusecert/internal/read/table/looks"
	"github.com/fusecert/fusecert/internal/read/table/plain"
)

// A bullet or a number starts an item of a list, or a quoted line of a mail.
const (
	bullet     = `(?:[-*+•>]|\\item) +(?:\[[ x]\] +)?`
	itemNumber = `\d+[.)] +`
)

var (
	itemStart = looks.Pattern(`^ *(?:` + bullet + `|` + itemNumber + `)+`)
	// partsCells matches a separator that no claim contains outside its brackets.
	partsCells  = looks.Pattern(`[;|&]|\D,|,\D|[^\s=<~]\t+[^\s=<~]`)
	parenthesis = looks.Pattern(`[(\[].*[)\]]`)
)

// blankBullets turns bullets into spaces, so that "- 1/2" is not negative.
// Under a template that uses {1}, they must start every line of values, and several.
func blankBullets(lines []string, want request) {
	var items []int
	for i, text := range lines {
		start := itemStart().FindString(text)
		switch rest := text[len(start):]; {
		case start == "" && want.template != nil && looks.LikeValue(looks.Trim(text)):
			return
		case start == "" || looks.LikeDate(listedClaim(text)) || len(want.fields) > 1 && strings.ContainsAny(start, ".)"):
		case want.template == nil && looks.LikeClaim(rest) || slices.Contains(want.numbered, 0) && looks.LikeValue(rest):
			items = append(items, i)
		}
	}
	if want.template != nil && len(items) < 2 {
		return
	}
	for _, i := range items {
		start := itemStart().FindString(lines[i])
		lines[i] = strings.Repeat(" ", utf8.RuneCountInString(start)) + lines[i][len(start):]
	}
}

// listedClaim removes the comment, and what a spreadsheet adds to a single column.
func listedClaim(text string) string {
	const padding = ",; \t"
	text = plain.Unquote(strings.Trim(looks.Trim(text), padding))
	if !strings.HasPrefix(text, "#") {
		text, _, _ = strings.Cut(text, "#")
	}
	return plain.Unquote(strings.Trim(text, padding))
}

// lacksTemplate reports whether no line of a list is a claim, and most have columns.
func lacksTemplate(rows []Row) bool {
	tabular := 0
	for _, row := range rows {
		switch text := listedClaim(row.Text); {
		case row.Err == nil:
			return false
		case looks.LikeClaim(text):
			if partsCells().MatchString(parenthesis().ReplaceAllString(text, "()")) {
				tabular++
			}
		case looks.LikeValue(text) || strings.ContainsAny(text, `,;|&\`+"\t") || strings.Contains(text, "  "):
			tabular++
		}
	}
	return 2*tabular > len(rows)
}
