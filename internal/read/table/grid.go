package table

import (
	"fmt"
	"iter"
	"slices"

	"github.com/fusecert/fusecert/internal/read/table/cut"
	"github.com/fusecert/fusecert/internal/read/table/looks"
	"github.com/fusecert/fusecert/internal/read/table/plain"
)

// A grid is a file whose layout, header and columns are known. These are guesses, but no guess can hide a line.
type grid struct {
	cut.Layout
	want   cut.Request
	lines  []string
	sample []cut.Record // the first records of the table
	above  cut.Record   // the last comment above them
	// ruler is the header, or else a typical row. It gives the number and places of the columns.
	ruler     cut.Record
	hasHeader bool
	columns   []int // the column of each field
	shifts    []int // how far to the right the header has the same columns again
	source    int   // the column of notes, or -1
}

func newGrid(lines []string, l cut.Layout, want cut.Request) *grid {
	g := &grid{Layout: l, want: want, lines: lines, columns: want.Numbered, source: -1}
	rows, size := 0, 0
	for r := range g.records() {
		switch {
		case r.Standing == cut.Aside || r.Width() == 0:
		case !looks.LikeComment(r.Text):
			if g.sample, size = append(g.sample, r), size+len(r.Text); !looks.HasHash(r.Text) {
				rows++
			}
		case rows == 0:
			g.above = r
		}
		if rows == cut.SampleSize || size > cut.MaxLineBytes {
			break
		}
	}
	return g
}

// records cuts the file anew, so that they are never all in memory.
func (g *grid) records() iter.Seq[cut.Record] {
	return func(yield func(cut.Record) bool) {
		index := 0
		for r := range g.Cut(g.lines) {
			if index++; !yield(r.At(index)) {
				return
			}
		}
	}
}

// findGrid takes the first layout with a header that has every wanted name, or else the one that reads most rows.
func findGrid(lines []string, layouts []cut.Layout, want cut.Request) (*grid, error) {
	if l := layouts[0]; l.FixedColumns != nil || l.IsList {
		return &grid{Layout: l, want: want, lines: lines, columns: l.FixedColumns, source: -1, ruler: cut.Record{Cells: l.Names}}, nil
	}
	var grids []*grid
	for _, l := range layouts {
		if want.Template == nil && l.SingleSpaces {
			l = cut.List
		}
		grids = append(grids, newGrid(lines, l, want))
	}
	for _, find := range []func(*grid, bool) bool{(*grid).findHeader, (*grid).findCommentedHeader} {
		for _, g := range grids {
			if find(g, len(grids) == 1 || g.IsList || g.UsesSpaces() && want.Template != nil) {
				return g, g.checkColumns()
			}
		}
	}
	if want.Template == nil && lines != nil && layouts[0].Separator != 0 {
		return &grid{Layout: cut.List, want: want, lines: lines, columns: []int{0}, source: -1, ruler: cut.Record{Cells: []string{""}}}, nil
	}
	if want.Template == nil {
		return grids[0].asList()
	}
	columns, isBFile := want.IndexAndTerm()
	if len(want.Names) == 0 {
		columns = want.Numbered
	} else if !isBFile {
		columns = make([]int, len(want.Fields))
	}
	g := bestGrid(grids, columns)
	g.guessHeader()
	isBFile = isBFile && g.Separator != ',' && g.ruler.Width() == 2 && (!g.hasHeader || g.ruler.Cell(1) == "a(n)")
	if len(want.Names) > 0 && !isBFile && len(g.sample) > 0 {
		return g, g.missingName()
	}
	return g, g.checkColumns()
}

// asList reads cells that have no claim header, which must then be one column of claims.
func (g *grid) asList() (*grid, error) {
	g.columns, g.ruler = []int{0}, cut.Record{Cells: []string{""}}
	if g.IsList = slices.ContainsFunc(g.sample, func(r cut.Record) bool { return looks.LikeClaim(r.Cell(0)) }); !g.IsList || g.Names != nil {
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
		read, parted := 0, 0
		for _, r := range g.sample {
			if len(r.Cells) > 1 && !looks.HasHash(r.Text) {
				parted++
			}
			isOneCell := g.UsesSpaces() && (r.Quoted || !cut.HasBareComma(r.Cell(0)))
			if read < enough && (len(r.Cells) > 1 || isOneCell) && g.reads(r) {
				read++
			}
		}
		if read > mostRead || mostRead == 0 && parted > mostCut {
			best, mostRead, mostCut = g, read, parted
		}
	}
	return best
}

func (g *grid) checkColumns() error {
	for i, column := range g.columns {
		if len(g.sample) > 0 && column >= len(g.ruler.Cells) && !slices.ContainsFunc(g.sample, func(r cut.Record) bool { return column < r.Width() }) {
			return fmt.Errorf("the template field %s names no column: the table ends at column %d; use a lower number, or check the separators",
				plain.Quote(g.want.Fields[i]), len(g.ruler.Cells))
		}
	}
	if name, found := g.want.RepeatedIn(g.ruler.Cells); found && g.hasHeader && len(g.shifts) == 0 {
		return fmt.Errorf("line %d: more than one column is named %s: rename the others", max(1, g.ruler.Line), plain.Quote(name))
	}
	return nil
}

func (g *grid) missingName() error {
	if !g.hasHeader {
		return fmt.Errorf("the template field %s names no column, as the table has no header: add one, or number the columns, as in {1}", plain.Quote(g.want.Names[0]))
	}
	missing := slices.IndexFunc(g.want.Names, func(name string) bool { return len(cut.ColumnsNamed(g.ruler.Cells, name)) == 0 })
	return fmt.Errorf("the template field %s names no column: the header on line %d has %s; use one of those, or a number, as in {1}",
		plain.Quote(g.want.Names[max(0, missing)]), max(1, g.ruler.Line), plain.QuoteAll(g.ruler.Cells))
}
