package cut

import (
	"iter"
	"strings"

	"github.com/fusecert/fusecert/internal/read/table/looks"
	"github.com/fusecert/fusecert/internal/read/table/plain"
)

// A table drawn in a terminal is read like one in Markdown, and an escaped bar parts no cells.
var bars = strings.NewReplacer(`\|`, "|", "|", "\n", "│", "\n", "┃", "\n", "║", "\n")

func isMarkdownRule(text string) bool {
	return strings.Contains(text, "|") && strings.Contains(text, "-") && looks.IsRule(looks.Trim(text))
}

// cutMarkdown cuts the lines with bars, and those that follow them without an empty line.
func cutMarkdown(lines []string) iter.Seq[Record] {
	return func(yield func(Record) bool) {
		within := false
		for i, text := range lines {
			hasBars := strings.ContainsAny(text, "|│┃║")
			if within = within && looks.Trim(text) != ""; !hasBars && !within || looks.IsBare(text) {
				continue
			}
			r := Record{Line: i + 1, Last: i + 1, Text: text, Cells: strings.Split(strings.TrimPrefix(bars.Replace(looks.Trim(text)), "\n"), "\n")}
			for j, cell := range r.Cells {
				r.Cells[j] = plain.StripMarkup(cell)
			}
			if !within && i+1 < len(lines) && isMarkdownRule(lines[i+1]) {
				r.Standing = Heading
			}
			if within = within || !looks.HasHash(text); !yield(r) {
				return
			}
		}
	}
}
