package table

import (
	"strings"

	"github.com/fusecert/fusecert/internal/read/table/looks"
	"github.com/fusecert/fusecert/internal/read/table/plain"
)

var (
	// partsCells matches a separator that no claim contains outside its brackets.
	partsCells  = looks.Pattern(`[;|&]|\D,|,\D|[^\s=<~]\t+[^\s=<~]`)
	parenthesis = looks.Pattern(`[(\[].*[)\]]`)
)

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
