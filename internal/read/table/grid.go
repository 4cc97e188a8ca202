package table

import (
	"fmt"
	"slices"
	"strings"

	"github.com/fusecert/fusecert/internal/read/claim"
)

// A grid is a table whose layout and columns are known.
type grid struct {
	layout  layout
	want    request
	records []record
	// ruler is the header, or else a typical row. It gives the number and places of the columns.
	ruler     record
	hasHeader bool
	// columns holds the column of each field, and source is -1 if there is no such column.
	columns []int
	source  int
	marks   decimalMarks
	// notes is a column of text that a stray comma could push a number into, or 0.
	notes int
}

func (g *grid) setHeader(header record) {
	g.ruler, g.hasHeader, g.source = header, true, -1
	g.ruler.cells = header.cells[:header.width()]
	if named := columnsNamed(header.cells, sourceColumn); len(named) > 0 {
		g.source = named[0]
	}
}

func (g grid) rows() ([]Row, error) {
	if len(g.records) == 0 {
		return nil, errNoRows
	}
	if err := g.checkColumns(); err != nil {
		return nil, err
	}
	g.marks = surveyMarks(g.records, g.columns, g.layout)
	g.notes = g.findNotes()
	rows := make([]Row, 0, len(g.records))
	for _, r := range g.records {
		if !g.takeHeader(r) {
			rows = append(rows, g.row(r))
		}
	}
	return rows, nil
}

func (g *grid) checkColumns() error {
	for i, column := range g.columns {
		if column >= len(g.ruler.cells) && !slices.ContainsFunc(g.records, func(r record) bool { return column < r.width() }) {
			return fmt.Errorf("the template field %s names no column: the table ends at column %d; use a lower number, or check the separators",
				quote(g.want.fields[i]), len(g.ruler.cells))
		}
	}
	for _, name := range g.want.names {
		if g.hasHeader && len(columnsNamed(g.ruler.cells, name)) > 1 {
			return fmt.Errorf("line %d: more than one column is named %s: rename the others", g.ruler.line, quote(name))
		}
	}
	return nil
}

// takeHeader follows the header of a further table, or the same one repeated.
func (g *grid) takeHeader(r record) bool {
	if !g.hasHeader || looksLikeValue(r.cell(g.columns[0])) {
		return false
	}
	if len(g.want.names) == 0 {
		return slices.EqualFunc(r.cells[:r.width()], g.ruler.cells, strings.EqualFold)
	}
	columns, named := g.want.columnsIn(r.cells)
	isRepeated := func(name string) bool { return len(columnsNamed(r.cells, name)) > 1 }
	if !named || holdsData(r) || slices.ContainsFunc(g.want.names, isRepeated) {
		return false
	}
	g.columns, g.notes = columns, 0
	g.setHeader(r)
	return true
}

func (g *grid) row(r record) Row {
	row := Row{Line: r.line, Text: trim(r.text)}
	if r.cells, row.Err = g.cellsOf(r); row.Err != nil {
		return row
	}
	row.Source = r.cell(g.source)
	row.Claim, row.Err = g.claimOf(r)
	return row
}

// cellsOf makes sure that each cell of a record stands in its own column.
func (g *grid) cellsOf(r record) ([]string, error) {
	width := len(g.ruler.cells)
	switch {
	case r.err != nil:
		return nil, r.err
	case g.layout.usesSpaces():
		return g.spacedCells(r)
	case g.notes > 0 && !r.quoted && isSplitOffDigits(r, g.notes):
		return nil, fmt.Errorf("%s may be one number, or may end with the %s cell: put the cells in quotes, and write a decimal point",
			quote(r.cell(g.notes-1)+","+r.cell(g.notes)), quote(g.ruler.cell(g.notes)))
	case r.width() <= width:
		return r.cells, nil
	}
	extra := r.cell(width)
	startsComment := strings.HasPrefix(extra, "#") || cutComment(r.cell(width-1)) != r.cell(width-1)
	isNote := !g.hasHeader && !looksLikeValue(extra) && (g.layout.separator != ',' || width == slices.Max(g.columns)+1)
	if startsComment || isNote || !g.hasHeader && g.layout.separator == '\t' {
		return r.cells, nil
	}
	return nil, tooManyCells(r.width(), width, g.layout)
}

func (g *grid) spacedCells(r record) ([]string, error) {
	ruler, l := g.ruler.spans[:len(g.ruler.cells)], g.layout
	// Under columns that stand well apart, a single space may be inside a mixed number.
	above := ruler[:min(len(ruler), len(r.cells))]
	if l.singleSpaces && len(above) > 1 && hasMixedNumber(r.cells) && len(joinWords(above, isApart)) == len(above) {
		l, r.cells = alignedLayout, nil
	}
	cells, err := fitColumns(r, ruler, l)
	used := slices.Max(g.columns) + 1
	if err == nil && l.singleSpaces && !g.hasHeader && len(cells) > used && hasMixedNumber(cells[:used+1]) {
		return nil, fmt.Errorf("%s may hold a mixed number: add a header, or put two spaces or more between cells", quote(trim(r.text)))
	}
	return cells, err
}

func tooManyCells(found, wanted int, l layout) error {
	fix := "remove the extra cells, or give them a header"
	if l.separator == ',' || l.separator == ';' {
		fix = fmt.Sprintf("put quotes around any cell that contains %q", string(l.separator))
	}
	return fmt.Errorf("the row has %d cells, but the table ends at column %d: %s", found, wanted, fix)
}

// findNotes looks for a column of remarks that follows a value in a CSV file and seldom holds a bare number.
func (g *grid) findNotes() int {
	column := slices.Max(g.columns) + 1
	remarks := []string{sourceColumn, "note", "notes", "comment", "comments", "remark", "remarks"}
	if g.layout.separator != ',' || !slices.Contains(remarks, strings.ToLower(g.ruler.cell(column))) {
		return 0
	}
	numbers := 0
	for _, r := range g.records {
		if isDigits(r.cell(column)) && r.width() <= len(g.ruler.cells) {
			numbers++
		}
	}
	if 2*numbers > len(g.records) {
		return 0
	}
	return column
}

// isSplitOffDigits reports whether a cell could be the end of the number before it. A year is not.
func isSplitOffDigits(r record, column int) bool {
	before, digits := r.cell(column-1), r.cell(column)
	isYear := len(digits) == 4 && "1800" <= digits && digits < "2100"
	return isDigits(digits) && !isYear && before != "" && isDigits(before[len(before)-1:]) && strings.Contains(r.text, before+","+digits)
}

func (g *grid) claimOf(r record) (claim.Claim, error) {
	var none claim.Claim
	values := make([]string, len(g.columns))
	for i, column := range g.columns {
		value := plainCell(r.cell(column))
		if value == "" {
			return none, fmt.Errorf("%s is empty: fill it in, or remove the row", g.columnName(column))
		}
		if g.want.template == nil {
			return parseClaim(value)
		}
		value = expandScientific(value)
		err := checkValueDamage(value)
		if err == nil {
			values[i], err = g.marks.normalize(value)
		}
		if err != nil {
			return none, fmt.Errorf("%s: %w", g.columnName(column), err)
		}
	}
	return g.want.template.Fill(func(field string) string { return values[slices.Index(g.want.fields, field)] })
}

func (g *grid) columnName(column int) string {
	if name := g.ruler.cell(column); g.hasHeader && name != "" {
		return "column " + quote(name)
	}
	return fmt.Sprintf("column %d", column+1)
}

// plainCell removes a comment, markup, and the guards that keep a spreadsheet from changing a cell.
func plainCell(cell string) string {
	cell = strings.Trim(cutComment(cell), "'")
	if strings.HasPrefix(cell, `="`) {
		cell = unquote(cell[1:])
	}
	return stripMarkup(cell)
}
