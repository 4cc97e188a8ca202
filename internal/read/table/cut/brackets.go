package cut

import (
	"encoding/json"
	"iter"
	"slices"
	"strings"

	"github.com/fusecert/fusecert/internal/read/table/looks"
)

// The scanner in this file cuts JSON, and also lists such as {1/2, 3/4} that encoding/json would refuse.

// A piece is a part of a document's text.
type piece struct {
	text string
	at   int // its offset
}

func (p piece) from(offset int) piece { return piece{p.text[offset:], p.at + offset} }

func (p piece) trimmed() piece {
	text := looks.Trim(p.text)
	return piece{text, p.at + strings.Index(p.text, text)}
}

// outermost yields the offset of each byte that leaves no bracket and no string open.
func (p piece) outermost() iter.Seq[int] {
	return func(yield func(int) bool) {
		depth, inString := 0, false
		for i := 0; i < len(p.text); i++ {
			switch c := p.text[i]; {
			case inString && c == '\\':
				i++
			case c == '"' || inString && c == '\n':
				inString = !inString
			case inString:
			case c == '[' || c == '{' || c == '(':
				depth++
			case c == ']' || c == '}' || c == ')':
				depth = max(0, depth-1)
			}
			if depth == 0 && !inString && !yield(i) {
				return
			}
		}
	}
}

// groupSize returns the length of the bracketed group that the piece starts with, or 0.
func (p piece) groupSize() int {
	if p.text != "" && strings.Contains("[{(", p.text[:1]) {
		for end := range p.outermost() {
			return end + 1
		}
	}
	return 0
}

// inside returns the content of a piece that is one group.
func (p piece) inside() (piece, bool) {
	if p.text == "" || p.groupSize() != len(p.text) {
		return p, false
	}
	return piece{p.text[1 : len(p.text)-1], p.at + 1}, true
}

// split cuts a piece into at most so many parts. A separator at its end is ignored.
func (p piece) split(separator string, most int) (parts []piece) {
	start := 0
	for i := range p.outermost() {
		if len(parts) < most-1 && strings.HasPrefix(p.text[i:], separator) {
			parts, start = append(parts, piece{p.text[start:i], p.at + start}.trimmed()), i+len(separator)
		}
	}
	if last := p.from(start).trimmed(); last.text != "" {
		parts = append(parts, last)
	}
	return parts
}

// scalar returns the cell that a value of JSON stands for.
func scalar(value string) string {
	var text string
	if value == "null" || strings.HasPrefix(value, `"`) && json.Unmarshal([]byte(value), &text) == nil {
		return looks.Trim(text)
	}
	return value
}

// A document is a file whose records do not follow its lines.
type document struct {
	text    string // without comments
	starts  []int  // the offset of each line
	records []Record
	keys    []string // of all objects, in the order of their first use
}

func newDocument(lines []string) *document {
	d := new(document)
	var text strings.Builder
	for _, line := range lines {
		d.starts = append(d.starts, text.Len())
		if !strings.Contains(line, `"`) {
			line = looks.CutComment(line)
		}
		if !looks.LikeComment(line) && !strings.HasPrefix(line, "```") {
			text.WriteString(line)
		}
		text.WriteByte('\n')
	}
	d.text = text.String()
	return d
}

func (d *document) record(p piece) Record {
	lineAt := func(offset int) int {
		line, _ := slices.BinarySearch(d.starts, offset+1)
		return line
	}
	return Record{Line: lineAt(p.at), Last: lineAt(p.at + max(0, len(p.text)-1)), Text: p.text}
}

// values cuts a text into the groups that stand one after another. Anything else reaches to the end of its line.
func (p piece) values() (values []piece) {
	lineByLine := false
	for len(values) <= MaxRecords {
		if p = p.from(len(p.text) - len(strings.TrimLeft(p.text, ",;. \t\n"))); p.text == "" {
			break
		}
		value := p
		if !lineByLine {
			value.text = p.text[:p.groupSize()]
		}
		if lineByLine || value.text == "" {
			// After a group that never closes, each line is on its own.
			lineByLine = lineByLine || strings.Contains("[{(", p.text[:1])
			value.text, _, _ = strings.Cut(p.text, "\n")
		}
		p = p.from(len(value.text))
		value.text = strings.TrimRight(value.text, ", \t")
		values = append(values, value)
	}
	return values
}

// SplitClauses cuts a text at each comma and space that no bracket encloses.
func SplitClauses(text string) (clauses []string) {
	for _, p := range (piece{text: text}).split(", ", MaxRecords) {
		clauses = append(clauses, p.text)
	}
	return clauses
}
