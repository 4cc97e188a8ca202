package table

import (
	"fmt"
	"iter"
	"slices"

	"github.com/fusecert/fusecert/internal/read/table/looks"
	"github.com/fusecert/fusecert/internal/read/table/plain"
)

// sampleSize is how many records decide the layout and may hold the header.
const sampleSize = 200

// A grid is a file whose layout, header and columns are known. These are guesses, but no guess can hide a line.
type grid struct {
	layout
	want   request
	lines  []string
	sample []record // the first records of the table
	above  record   // the last comment above them
	// ruler is the header, or else a typical row. It gives the number and places of the columns.
	ruler     record
	hasHeader bool
	columns   []int // the column of each field
	shifts    []int // how far to the right the header has the same columns again
	source    int   // the column of notes, or -1
}

func newGrid(lines []string, l layout, want request) *grid {
	g := &grid{layout: l, want: want, lines: lines, columns: want.numbered, source: -1}
	rows, size := 0, 0
	for r := range g.records() {
		switch {
		case r.standing == aside || r.width() == 0:
		case !looks.LikeComment(r.text):
			if g.sample, size = append(g.sample, r), size+len(r.text); !looks.HasHash(r.text) {
				rows++
			}
		case rows == 0:
			g.above = r
		}
		if rows == sampleSize || size > maxLineBytes {
			break
		}
	}
	return g
}

// records cuts the file anew, so that they are never all in memory.
func (g *grid) records() iter.Seq[record] {
	return func(yield func(record) bool) {
		index := 0
		for r := range g.cut(g.lines) {
			if index++; !yield(r.at(index)) {
				return
			}
		}
	}
}

func (r record) at(index int) record {
	r.index = index
	return r
}

// findGrid takes the first layout with a header that has every wanted name, or else the one that reads most rows.
func findGrid(lines []string, layouts []layout, want request) (*grid, error) {
	if l := layouts[0]; l.columns != nil || l.isList {
		return &grid{layout: l, want: want, lines: lines, columns: l.columns, source: -1, ruler: record{cells: l.names}}, nil
	}
	var grids []*grid
	for _, l := range layouts {
		if want.template == nil && l.singleSpaces {
			l = listLayout
		}
		grids = append(grids, newGrid(lines, l, want))
	}
	for _, find := range []func(*grid, bool) bool{(*grid).findHeader, (*grid).findCommentedHeader} {
		for _, g := range grids {
			if find(g, len(grids) == 1 || g.isList || g.usesSpaces() && want.template != nil) {
				return g, g.checkColumns()
			}
		}
	}
	if want.template == nil && lines != nil && layouts[0].separator != 0 {
		return &grid{layout: listLayout, want: want, lines: lines, columns: []int{0}, source: -1, ruler: record{cells: []string{""}}}, nil
	}
	if want.template == nil {
		return grids[0].asList()
	}
	columns, isBFile := want.indexAndTerm()
	if len(want.names) == 0 {
		columns = want.numbered
	} else if !isBFile {
		columns = make([]int, len(want.fields))
	}
	g := bestGrid(grids, columns)
	g.guessHeader()
	isBFile = isBFile && g.separator != ',' && g.ruler.width() == 2 && (!g.hasHeader || g.ruler.cell(1) == "a(n)")
	if len(want.names) > 0 && !isBFile && len(g.sample) > 0 {
		return g, g.missingName()
	}
	return g, g.checkColumns()
}

// asList reads cells that have no claim header, which must then be one column of claims.
func (g *grid) asList() (*grid, error) {
	g.columns, g.ruler = []int{0}, record{cells: []string{""}}
	if g.isList = slices.ContainsFunc(g.sample, func(r record) bool { return looks.LikeClaim(r.cell(0)) }); !g.isList || g.names != nil {
		return g, errNoTemplate
	}
	return g, nil
}

// bestGrid picks the layout in which the template reads most rows or, if it reads none, that cuts most.
func bestGrid(grids []*grid, columns []int) *grid {
	const enough = 40
	best, mostRead, mostCut := grids[max(0, len(grids)-2)], 0, 0
	for _, g := range grids {
		g.columns = columns
		read, cut := 0, 0
		for _, r := range g.sample {
			if len(r.cells) > 1 && !looks.HasHash(r.text) {
				cut++
			}
			isOneCell := g.usesSpaces() && (r.quoted || !hasBareComma(r.cell(0)))
			if read < enough && (len(r.cells) > 1 || isOneCell) && g.reads(r) {
				read++
			}
		}
		if read > mostRead || mostRead == 0 && cut > mostCut {
			best, mostRead, mostCut = g, read, cut
		}
	}
	return best
}

func (g *grid) checkColumns() error {
	for i, column := range g.columns {
		if len(g.sample) > 0 && column >= len(g.ruler.cells) && !slices.ContainsFunc(g.sample, func(r record) bool { return column < r.width() }) {
			return fmt.Errorf("the template field %s names no column: the table ends at column %d; use a lower number, or check the separators",
				plain.Quote(g.want.fields[i]), len(g.ruler.cells))
		}
	}
	if name, found := g.want.repeatedIn(g.ruler.cells); found && g.hasHeader && len(g.shifts) == 0 {
		return fmt.Errorf("line %d: more than one column is named %s: rename the others", max(1, g.ruler.line), plain.Quote(name))
	}
	return nil
}

func (g *grid) missingName() error {
	if !g.hasHeader {
		return fmt.Errorf("the template field %s names no column, as the table has no header: add one, or number the columns, as in {1}", plain.Quote(g.want.names[0]))
	}
	missing := slices.IndexFunc(g.want.names, func(name string) bool { return len(columnsNamed(g.ruler.cells, name)) == 0 })
	return fmt.Errorf("the template field %s names no column: the header on line %d has %s; use one of those, or a number, as in {1}",
		plain.Quote(g.want.names[max(0, missing)]), max(1, g.ruler.line), plain.QuoteAll(g.ruler.cells))
}
