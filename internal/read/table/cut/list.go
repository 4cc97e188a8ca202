package cut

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
	frame     = looks.Pattern(`^\s*(?:` + bullet + `|` + itemNumber + `|\|)+|\s*(?:\||\\\\\s*(?:\\hline)?)\s*$`)
	itemStart = looks.Pattern(`^ *(?:` + bullet + `|` + itemNumber + `)+`)
)

// BlankBullets turns bullets into spaces, so that "- 1/2" is not negative.
// Under a template that uses {1}, they must start every line of values, and several.
func BlankBullets(lines []string, want Request) {
	var items []int
	for i, text := range lines {
		start := itemStart().FindString(text)
		switch rest := text[len(start):]; {
		case start == "" && want.Template != nil && looks.LikeValue(looks.Trim(text)):
			return
		case start == "" || looks.LikeDate(ListedClaim(text)) || len(want.Fields) > 1 && strings.ContainsAny(start, ".)"):
		case want.Template == nil && looks.LikeClaim(rest) || slices.Contains(want.Numbered, 0) && looks.LikeValue(rest):
			items = append(items, i)
		}
	}
	if want.Template != nil && len(items) < 2 {
		return
	}
	for _, i := range items {
		start := itemStart().FindString(lines[i])
		lines[i] = strings.Repeat(" ", utf8.RuneCountInString(start)) + lines[i][len(start):]
	}
}

// ListedClaim removes the comment, and what a spreadsheet adds to a single column.
func ListedClaim(text string) string {
	const padding = ",; \t"
	text = plain.Unquote(strings.Trim(looks.Trim(text), padding))
	if !strings.HasPrefix(text, "#") {
		text, _, _ = strings.Cut(text, "#")
	}
	return plain.Unquote(strings.Trim(text, padding))
}

// Unframed removes what a list or a table of one column puts around a line.
func Unframed(text string) string { return frame().ReplaceAllString(text, "") }
