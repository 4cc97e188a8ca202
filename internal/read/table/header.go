package table

import (
	"fmt"
	"slices"
	"strings"
)

// findNamedTable finds the layout in which some line is a header with every wanted name.
func findNamedTable(lines []line, layouts []layout, want request) (grid, bool) {
	if found, ok := findNamedHeader(lines, layouts, want); ok {
		return found, true
	}
	// The last comment above the rows may be the header, and its # may head a column.
	at := slices.IndexFunc(lines, func(l line) bool { return l.kind == contentLine }) - 1
	for at >= 0 && lines[at].kind != commentLine {
		at--
	}
	if at < 0 {
		return grid{}, false
	}
	comment := lines[at]
	for _, mark := range []string{" ", "№"} {
		lines[at].kind, lines[at].text = contentLine, strings.Replace(comment.text, "#", mark, 1)
		found, ok := findNamedHeader(lines, layouts, want)
		if ok && len(found.records) > 0 && found.ruler.width() > 1 && found.records[0].width() == found.ruler.width() {
			return found, true
		}
	}
	lines[at] = comment
	return grid{}, false
}

func findNamedHeader(lines []line, layouts []layout, want request) (grid, bool) {
	for _, candidate := range layouts {
		// Without a template, one column is a list and single spaces are within claims.
		listsClaims := want.template == nil && candidate.usesSpaces()
		if listsClaims && candidate.singleSpaces {
			continue
		}
		at := -1
		for i, r := range sampleRecords(lines, candidate, len(layouts)) {
			_, named := want.columnsIn(r.cells)
			if named && (at < 0 || !holdsData(r)) && (len(r.cells) > 1 || len(layouts) == 1 || candidate.usesSpaces() && !listsClaims) {
				at = i
			} else if at >= 0 && !isTitle(r, candidate) {
				break
			}
		}
		if at < 0 {
			continue
		}
		// A quoted cell that runs past the sample can swallow what looked like the header.
		if records := candidate.split(lines); at < len(records) {
			if _, named := want.columnsIn(records[at].cells); named {
				return namedGrid(records, at, candidate, want), true
			}
		}
	}
	return grid{}, false
}

// namedGrid drops the titles above the header, but reports what looks like a row.
func namedGrid(records []record, at int, l layout, want request) grid {
	g := grid{layout: l, want: want}
	g.columns, _ = want.columnsIn(records[at].cells)
	g.setHeader(records[at])
	g.records = keepBefore(records, at, func(r record) bool {
		if want.template == nil {
			_, err := parseClaim(r.cell(g.columns[0]))
			return err == nil
		}
		return isFullRow(r, g.columns, l)
	})
	for i := 0; i < len(g.records) && g.records[i].line < g.ruler.line; i++ {
		g.records[i].err = fmt.Errorf("the row stands above the header on line %d: move it below, or put # before it", g.ruler.line)
	}
	return g
}

// keepBefore returns the records after a position, and those before it that pass a test.
func keepBefore(records []record, at int, keep func(record) bool) []record {
	start := at + 1
	for i := at - 1; i >= 0; i-- {
		if r := records[i]; keep(r) {
			start--
			records[start] = r
		}
	}
	return records[start:]
}

// readByNumber reads a table for a template that numbers its columns.
func readByNumber(lines []line, layouts []layout, want request) ([]Row, error) {
	return numberedGrid(lines, layouts, want, want.numbered).rows()
}

// readWithoutNames reads a b-file by the names of its columns, or says which name is missing.
func readWithoutNames(lines []line, layouts []layout, want request) ([]Row, error) {
	columns, fromOEIS := want.indexAndTerm()
	if !fromOEIS {
		columns = []int{0}
	}
	g := numberedGrid(lines, layouts, want, columns)
	if fromOEIS && g.layout.separator != ',' && g.ruler.width() == 2 && (!g.hasHeader || g.ruler.cell(1) == "a(n)") {
		return g.rows()
	}
	if !g.hasHeader {
		return nil, fmt.Errorf("the template field %s names no column, as the table has no header: add one, or number the columns, as in {1}", quote(want.names[0]))
	}
	missing := want.names[max(0, slices.IndexFunc(want.names, func(name string) bool { return len(columnsNamed(g.ruler.cells, name)) == 0 }))]
	return nil, fmt.Errorf("the template field %s names no column: the header on line %d has %s; use one of those, or a number, as in {1}",
		quote(missing), g.ruler.line, quoteAll(g.ruler.cells[:g.ruler.width()]))
}

// numberedGrid tells titles and a header from rows by their looks, and in doubt keeps a line as a row.
func numberedGrid(lines []line, layouts []layout, want request, columns []int) grid {
	l := chooseLayout(lines, layouts, columns)
	g := grid{layout: l, want: want, columns: columns, source: -1}
	records := l.split(lines)
	first := slices.IndexFunc(records, func(r record) bool { return isFullRow(r, columns, l) })
	if first < 0 {
		first = slices.IndexFunc(records, func(r record) bool { return mayBeRow(r, l) })
	}
	if first < 0 {
		first = len(records)
	}
	g.ruler = typicalRecord(records[first:], l, columns)
	if at := guessHeader(records[:first], g.ruler.width(), l); at >= 0 {
		g.setHeader(records[at])
		g.records = keepBefore(records, at, func(r record) bool { return mayBeRow(r, l) })
		return g
	}
	titles := 0
	for titles < first && !mayBeRow(records[titles], l) {
		titles++
	}
	g.records = records[titles:]
	return g
}

// guessHeader returns the first line without values that is as wide as the
// rows, unless it reads like a title and a better one follows. It returns -1 for none.
func guessHeader(records []record, width int, l layout) int {
	at := -1
	for i, r := range records {
		if r.markedHeader {
			return i
		}
		if mayBeRow(r, l) || r.width() < width || l.usesSpaces() && width > 0 && r.width() > width {
			continue
		}
		if at < 0 || readsLikeTitle(records[at], l, r.line > records[at].line+1) {
			at = i
		}
	}
	return at
}

// readsLikeTitle asks less of a line that is set off from the next.
func readsLikeTitle(r record, l layout, setOff bool) bool {
	if l.singleSpaces {
		return isProse(r.text) || isCaption(r.text)
	}
	return slices.ContainsFunc(r.cells, func(cell string) bool {
		words := len(strings.Fields(cell))
		return isCaption(cell) || words > 2 || setOff && words > 1
	})
}

// typicalRecord stands in for a header. An unquoted comma only ever adds a
// cell, so for commas it is the narrowest full row; otherwise it has the commonest width.
func typicalRecord(records []record, l layout, columns []int) record {
	var typical record
	counts, needed := map[int]int{}, slices.Max(columns)+1
	for _, r := range records[:min(len(records), sampleLines)] {
		width := r.width()
		if l.separator == ',' {
			width = len(r.cells)
		}
		counts[width]++
		current := len(typical.cells)
		better := counts[width] > counts[current] || counts[width] == counts[current] && width < current
		if l.separator == ',' {
			better = width < current && allValues(r, columns)
		}
		if current < needed && width > current || width >= needed && better {
			typical = r
			typical.cells = r.cells[:width]
		}
	}
	return typical
}
