package table

import "strings"

// boxBars lets a table drawn in a terminal be read like one in Markdown.
var boxBars = strings.NewReplacer("│", "|", "┃", "|", "║", "|")

const escapedBar = `\|`

func isMarkdownRule(l line) bool {
	return l.kind == ruleLine && strings.Contains(l.text, "|") && strings.Contains(l.text, "-")
}

// splitMarkdown passes over the text around a table, unless it could be a row that lost its bars.
func splitMarkdown(lines []line) []record {
	records := make([]record, 0, len(lines))
	inTable := false
	for i, l := range lines {
		if l.kind != contentLine {
			inTable = inTable && trim(l.text) != ""
			continue
		}
		text := trim(l.text)
		barred := boxBars.Replace(text)
		hasBars := strings.Contains(barred, "|")
		if !hasBars && !inTable && !couldBeStrayRow(text) {
			continue
		}
		r := record{line: l.number, text: text, cells: markdownCells(barred)}
		r.markedHeader = !inTable && i+1 < len(lines) && isMarkdownRule(lines[i+1])
		inTable = inTable || hasBars
		if r.width() > 0 {
			records = append(records, r)
		}
	}
	return records
}

func couldBeStrayRow(text string) bool {
	return (looksLikeValue(text) || looksLikeClaim(text)) && !isProse(text)
}

func markdownCells(text string) []string {
	var cells []string
	text = strings.TrimPrefix(text, "|")
	start := 0
	for i := 0; i <= len(text); i++ {
		switch {
		case strings.HasPrefix(text[i:], escapedBar):
			i++
		case i == len(text) || text[i] == '|':
			cells = append(cells, stripMarkup(strings.ReplaceAll(text[start:i], escapedBar, "|")))
			start = i + 1
		}
	}
	if last := len(cells) - 1; strings.HasPrefix(cells[last], "#") && last > 0 && !spreadsheetError().MatchString(cells[last]) {
		cells[last] = ""
	}
	return cells
}
