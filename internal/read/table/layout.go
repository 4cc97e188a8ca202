package table

import (
	"slices"
	"strings"
)

// A record is a row of a table before its cells have a meaning.
type record struct {
	line  int
	text  string
	cells []string
	err   error
	// spans holds the place of each cell, where white space separates them.
	spans []span
	// quoted is set if any cell stood in quotes.
	quoted bool
	// markedHeader is set if the format itself calls the record a header.
	markedHeader bool
}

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

// A layout is a way to split lines into records.
type layout struct {
	separator rune
	split     func(lines []line) []record
	// singleSpaces is set if one space is enough to part two cells.
	singleSpaces bool
}

func (l layout) usesSpaces() bool { return l.separator == ' ' }

var (
	latexLayout    = layout{separator: '&', split: splitLaTeX}
	markdownLayout = layout{separator: '|', split: splitMarkdown}
	alignedLayout  = layout{separator: ' ', split: splitAligned}
	spacedLayout   = layout{separator: ' ', split: splitSpaced, singleSpaces: true}

	separatorLine = pattern(`^(?i) *"?sep=([^"\pL\pN])"?[,;\s]*$`)
)

// candidateLayouts returns the layouts that the file may have, the likeliest
// first. It turns a sep= line into a comment.
func candidateLayouts(lines []line) []layout {
	start := sample(lines)
	for i, l := range start {
		if match := separatorLine().FindStringSubmatch(l.text); match != nil {
			lines[i].kind = commentLine
			if match[1] == " " {
				return []layout{spacedLayout}
			}
			return []layout{delimitedLayout([]rune(match[1])[0])}
		}
	}
	if slices.ContainsFunc(lines, beginsTabular) {
		return []layout{latexLayout}
	}
	if slices.ContainsFunc(lines, isMarkdownRule) {
		return []layout{markdownLayout}
	}
	layouts := []layout{delimitedLayout('\t'), latexLayout, markdownLayout, delimitedLayout(';'), delimitedLayout(','), alignedLayout, spacedLayout}
	if alignsWithTabs(start) {
		return layouts[1:]
	}
	return layouts
}

// alignsWithTabs tells runs of tabs that line columns up from empty cells of a
// TSV file: every row is equally full, but the number of tabs varies.
func alignsWithTabs(lines []line) bool {
	fullCounts, tabCounts := map[int]bool{}, map[int]bool{}
	for _, l := range lines {
		text := trim(cutComment(l.text))
		if l.kind == contentLine && strings.Contains(text, "\t") {
			fullCounts[len(strings.FieldsFunc(text, func(r rune) bool { return r == '\t' }))] = true
			tabCounts[strings.Count(text, "\t")] = true
		}
	}
	return len(fullCounts) == 1 && len(tabCounts) > 1
}

// sampleRecords splits enough of the file to judge a layout. A lone candidate
// gets all of it, since its table may come late in a document.
func sampleRecords(lines []line, candidate layout, candidates int) []record {
	if candidates > 1 {
		lines = sample(lines)
	}
	records := candidate.split(lines)
	return records[:min(len(records), sampleLines)]
}

// chooseLayout picks the layout that cuts the most rows into clean values, for
// a table whose header is no guide.
func chooseLayout(lines []line, layouts []layout, columns []int) layout {
	if len(layouts) == 1 {
		return layouts[0]
	}
	best, bestClean, bestSplit := alignedLayout, 0, 0
	for _, candidate := range layouts {
		clean, split := 0, 0
		for _, r := range sampleRecords(lines, candidate, len(layouts)) {
			if len(r.cells) > 1 {
				split++
			}
			if isCleanSplit(r, candidate, columns) {
				clean++
			}
		}
		if clean > bestClean || bestClean == 0 && split > bestSplit {
			best, bestClean, bestSplit = candidate, clean, split
		}
	}
	return best
}

func isCleanSplit(r record, l layout, columns []int) bool {
	if len(r.cells) < 2 && (!l.usesSpaces() || strings.Contains(r.cell(0), ",") && !r.quoted) {
		return false
	}
	values := 0
	for _, column := range columns {
		cell := cutComment(r.cell(column))
		if column >= len(r.cells) || holdsSeveralCells(cell) {
			return false
		}
		if looksLikeValue(cell) {
			values++
		}
	}
	return values > 0
}
