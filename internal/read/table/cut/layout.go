// Package cut cuts lines into records of cells, in each layout that a table may have.
// It does not decide which records are rows.
package cut

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/fusecert/fusecert/internal/read/table/looks"
	"github.com/fusecert/fusecert/internal/read/table/plaintext"
)

const (
	// MaxRecords bounds the lines of a file, the terms of a list, and the rows of JSON or of a workbook.
	MaxRecords = 1 << 21
	// MaxLineBytes does not hold for JSON and lists of terms.
	MaxLineBytes = 4 << 20
	// SampleSize is how many records decide the layout and may hold the header.
	SampleSize = 200
)

var errTooMany = fmt.Errorf("the file has more than the limit of %d lines, rows or terms: split it", MaxRecords)

// A Record is a piece of a file, cut into cells that have no meaning yet.
type Record struct {
	Line, Last int // its first and last line
	Index      int // its place among the records
	Text       string
	Cells      []string
	Err        error // why it could not be cut
	Quoted     bool  // Some cell stood in quotes.
	Standing   Standing
}

// A Standing is what the format itself says of a record.
type Standing uint8

// The standings of a record.
const (
	InTable Standing = iota
	Heading          // It stands where a header does.
	Aside            // It stands outside the table.
	Twin             // Other records hold the same terms.
)

// At numbers a record.
func (r Record) At(index int) Record {
	r.Index = index
	return r
}

// Width counts the cells up to the last one that is not empty.
func (r Record) Width() int {
	width := len(r.Cells)
	for width > 0 && r.Cells[width-1] == "" {
		width--
	}
	return width
}

// Cell is empty for a column that the record lacks.
func (r Record) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

// A Layout is a way to cut lines into records, in the order of the file. The lines that it leaves are judged as text.
type Layout struct {
	Separator    rune
	Cut          func(lines []string) iter.Seq[Record]
	SingleSpaces bool     // One space is enough to part two cells.
	Semicolons   bool     // Semicolons part the cells, which suggests a decimal comma.
	IsList       bool     // Each record is one claim.
	Comment      string   // what starts a comment, beside #
	Names        []string // the header, if the format keeps it apart from the records
	FixedColumns []int    // the column of each field, if the format fixes it
}

// UsesSpaces reports whether white space parts the cells.
func (l Layout) UsesSpaces() bool { return l.Separator == ' ' }

// CutAlone cuts one line with no regard to its neighbours.
func (l Layout) CutAlone(text string, line int) Record {
	for r := range l.Cut([]string{text}) {
		r.Line, r.Last = line, line
		return r
	}
	return Record{Line: line, Last: line, Text: text}
}

// byLine makes a record of each line that is not bare.
func byLine(cells func(text string) []string) func([]string) iter.Seq[Record] {
	return func(lines []string) iter.Seq[Record] {
		return func(yield func(Record) bool) {
			for i, text := range lines {
				if !looks.IsBare(text) && !yield(Record{Line: i + 1, Last: i + 1, Text: text, Cells: cells(text), Quoted: strings.Contains(text, `"`)}) {
					return
				}
			}
		}
	}
}

// Fixed is the layout of records that a format has only one way to cut.
func Fixed(records []Record) Layout {
	return Layout{Cut: func([]string) iter.Seq[Record] { return slices.Values(records) }}
}

var (
	latexLayout    = Layout{Separator: '&', Cut: cutLaTeX, Comment: "%"}
	markdownLayout = Layout{Separator: '|', Cut: cutMarkdown}
	alignedLayout  = Layout{Separator: ' ', Cut: cutAtSpaces(false)}
	spacedLayout   = Layout{Separator: ' ', Cut: cutAtSpaces(true), SingleSpaces: true}

	// List has one claim a line.
	List = Layout{IsList: true, Cut: byLine(func(text string) []string { return []string{ListedClaim(text)} })}

	// Unannounced holds the layouts that a file does not announce, the likeliest first.
	Unannounced = []Layout{delimitedLayout('\t'), latexLayout, markdownLayout, delimitedLayout(';'), delimitedLayout(','), alignedLayout, spacedLayout}
)

// Candidates returns the layouts that a file may have.
func Candidates(lines []string, want Request) ([]Layout, error) {
	for _, format := range []func([]string, Request) (Layout, error){oeisLayout, bracketLayout, termsLayout} {
		if l, err := format(lines, want); l.Cut != nil || err != nil {
			return []Layout{l}, err
		}
	}
	if at := slices.IndexFunc(lines, func(text string) bool { return len(text) > MaxLineBytes }); at >= 0 {
		return nil, fmt.Errorf("line %d is longer than the limit of %d MiB", at+1, MaxLineBytes>>20)
	}
	if err := plaintext.RefuseMarkup(lines); err != nil {
		return nil, err
	}
	start := lines[:min(len(lines), SampleSize)]
	for _, text := range start {
		if separator := looks.DeclaredSeparator(text); separator == ' ' {
			return []Layout{spacedLayout}, nil
		} else if separator != 0 {
			return []Layout{delimitedLayout(separator)}, nil
		}
	}
	switch {
	case slices.ContainsFunc(lines, beginsTabular) || slices.Contains(start, `\hline`):
		return []Layout{latexLayout}, nil
	case slices.ContainsFunc(lines, isMarkdownRule):
		return []Layout{markdownLayout}, nil
	case alignsWithTabs(start):
		return Unannounced[1:], nil
	}
	return Unannounced, nil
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

// TooManyCells is the error of a row that is wider than its table.
func (l Layout) TooManyCells(found, wanted int) error {
	fix := "remove the extra cells, or give them a header"
	if l.Separator == ',' || l.Separator == ';' {
		fix = fmt.Sprintf("put quotes around any cell that contains %q", string(l.Separator))
	}
	return fmt.Errorf("the row has %d cells, but the table ends at column %d: %s", found, wanted, fix)
}
