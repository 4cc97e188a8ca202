package table

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/fusecert/fusecert/internal/read/table/looks"
	"github.com/fusecert/fusecert/internal/read/table/plaintext"
)

// A record is a piece of a file, cut into cells that have no meaning yet.
type record struct {
	line, last int // its first and last line
	index      int // its place among the records
	text       string
	cells      []string
	err        error // why it could not be cut
	quoted     bool  // Some cell stood in quotes.
	standing   standing
}

// A standing is what the format itself says of a record.
type standing uint8

const (
	inTable standing = iota
	heading          // It stands where a header does.
	aside            // It stands outside the table.
	twin             // Other records hold the same terms.
)

// width counts the cells up to the last one that is not empty.
func (r record) width() int {
	width := len(r.cells)
	for width > 0 && r.cells[width-1] == "" {
		width--
	}
	return width
}

func (r record) cell(column int) string {
	if column < 0 || column >= len(r.cells) {
		return ""
	}
	return r.cells[column]
}

// A layout is a way to cut lines into records, in the order of the file. The lines that it leaves are judged as text.
type layout struct {
	separator    rune
	cut          func(lines []string) iter.Seq[record]
	singleSpaces bool     // One space is enough to part two cells.
	semicolons   bool     // Semicolons part the cells, which suggests a decimal comma.
	isList       bool     // Each record is one claim.
	comment      string   // what starts a comment, beside #
	names        []string // the header, if the format keeps it apart from the records
	columns      []int    // the column of each field, if the format fixes it
}

func (l layout) usesSpaces() bool { return l.separator == ' ' }

// cutAlone cuts one line with no regard to its neighbours.
func (l layout) cutAlone(text string, line int) record {
	for r := range l.cut([]string{text}) {
		r.line, r.last = line, line
		return r
	}
	return record{line: line, last: line, text: text}
}

// byLine makes a record of each line that is not bare.
func byLine(cells func(text string) []string) func([]string) iter.Seq[record] {
	return func(lines []string) iter.Seq[record] {
		return func(yield func(record) bool) {
			for i, text := range lines {
				if !looks.IsBare(text) && !yield(record{line: i + 1, last: i + 1, text: text, cells: cells(text), quoted: strings.Contains(text, `"`)}) {
					return
				}
			}
		}
	}
}

// alreadyCut is the layout of records that a format has only one way to cut.
func alreadyCut(records []record) layout {
	return layout{cut: func([]string) iter.Seq[record] { return slices.Values(records) }}
}

var (
	latexLayout    = layout{separator: '&', cut: cutLaTeX, comment: "%"}
	markdownLayout = layout{separator: '|', cut: cutMarkdown}
	alignedLayout  = layout{separator: ' ', cut: cutAtSpaces(false)}
	spacedLayout   = layout{separator: ' ', cut: cutAtSpaces(true), singleSpaces: true}
	listLayout     = layout{isList: true, cut: byLine(func(text string) []string { return []string{listedClaim(text)} })}

	// plainLayouts are those that a file does not announce, the likeliest first.
	plainLayouts = []layout{delimitedLayout('\t'), latexLayout, markdownLayout, delimitedLayout(';'), delimitedLayout(','), alignedLayout, spacedLayout}
)

// candidateLayouts returns the layouts that a file may have.
func candidateLayouts(lines []string, want request) ([]layout, error) {
	for _, format := range []func([]string, request) (layout, error){oeisLayout, bracketLayout, termsLayout} {
		if l, err := format(lines, want); l.cut != nil || err != nil {
			return []layout{l}, err
		}
	}
	if at := slices.IndexFunc(lines, func(text string) bool { return len(text) > maxLineBytes }); at >= 0 {
		return nil, fmt.Errorf("line %d is longer than the limit of %d MiB", at+1, maxLineBytes>>20)
	}
	if err := plaintext.RefuseMarkup(lines); err != nil {
		return nil, err
	}
	start := lines[:min(len(lines), sampleSize)]
	for _, text := range start {
		if separator := looks.DeclaredSeparator(text); separator == ' ' {
			return []layout{spacedLayout}, nil
		} else if separator != 0 {
			return []layout{delimitedLayout(separator)}, nil
		}
	}
	switch {
	case slices.ContainsFunc(lines, beginsTabular) || slices.Contains(start, `\hline`):
		return []layout{latexLayout}, nil
	case slices.ContainsFunc(lines, isMarkdownRule):
		return []layout{markdownLayout}, nil
	case alignsWithTabs(start):
		return plainLayouts[1:], nil
	}
	return plainLayouts, nil
}

// alignsWithTabs tells runs of tabs that line columns up from empty cells of a
// TSV file: every row is equally full, but the number of tabs varies.
func alignsWithTabs(lines []string) bool {
	fullCounts, tabCounts := map[int]bool{}, map[int]bool{}
	for _, text := range lines {
		if text = looks.Trim(looks.CutComment(text)); strings.Contains(text, "\t") && !looks.IsBare(text) && !looks.HasHash(text) {
			fullCounts[len(strings.FieldsFunc(text, func(r rune) bool { return r == '\t' }))] = true
			tabCounts[strings.Count(text, "\t")] = true
		}
	}
	return len(fullCounts) == 1 && len(tabCounts) > 1
}
