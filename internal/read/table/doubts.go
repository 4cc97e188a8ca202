package table

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/read/table/looks"
	"github.com/fusecert/fusecert/internal/read/table/plain"
)

// doubts records what the first rows say about the column after the last one used, which may hold the end of a number.
type doubts struct {
	standsAlone bool // Some row shows that its numbers are its own.
	seldomUsed  bool // It is for remarks, and most are no numbers.
	mayBeList   bool // The table has no header, and its unused values may be further terms or rows.
}

// splitNumber matches an integer at the end of a cell, a line break, and the digits at the start of the next.
var splitNumber = looks.Pattern(`(?:^|[=\s])-?(\d+)\n(\d+)(\s|;|$)`)

func (g *grid) survey() doubts {
	next := slices.Max(g.columns) + 1
	name := g.headerOf(next)
	d := doubts{standsAlone: g.want.template != nil && name != "" && !remarkHeader().MatchString(name) && !placeHeader().MatchString(name)}
	var rows []record
	numbers := 0
	for _, r := range g.sample {
		if g.hasHeader && r.index <= g.ruler.index || !g.hasHeader && !g.isFullRow(r) {
			continue
		}
		if rows = append(rows, r); looks.IsDigits(r.cell(next)) && r.width() <= len(g.ruler.cells) {
			numbers++
			d.standsAlone = d.standsAlone || g.splitDigits(r) == ""
		}
	}
	d.seldomUsed = remarkHeader().MatchString(name) && 2*numbers <= len(rows)
	if !g.hasHeader && g.want.template != nil && len(rows) > 0 {
		isWide := len(rows) == 1 && next <= 2 || next == 1 && g.separator == 0
		isTurned := len(rows) == len(g.columns) && countsUp(rows[0].cells[next-len(g.columns):])
		d.mayBeList = isWide || isTurned || continuesSideways(rows, g.columns[0], next)
	}
	return d
}

// countsUp recognises the indexes that head a table which lies on its side.
func countsUp(cells []string) bool {
	first, err := strconv.Atoi(cells[0])
	for i, cell := range cells {
		if cell != strconv.Itoa(first+i) {
			return false
		}
	}
	return err == nil && len(cells) > 2
}

// continuesSideways recognises a long table that is set in blocks side by side:
// the values in one column of each block rise almost throughout, read across or down.
func continuesSideways(rows []record, column, blockWidth int) bool {
	const mostBlocks = 32
	var across []exact.Number
	var blocks [mostBlocks][]exact.Number
	for _, r := range rows {
		for block := range min(r.width()/blockWidth, mostBlocks) {
			if x, err := claim.ParseNumber(plain.Cell(r.cell(block*blockWidth + column))); err == nil {
				across, blocks[block] = append(across, x), append(blocks[block], x)
			}
		}
	}
	first, down := blocks[0], slices.Concat(blocks[:]...)
	if len(first) == 0 || len(down) == len(first) || hasFraction(first) && !hasFraction(down[len(first):]) {
		return false
	}
	last := first[len(first)-1]
	step := down[len(first)].Sub(last)
	return rises(across) || rises(down) && step.Sign() > 0 && !last.Sub(first[0]).Less(step)
}

func hasFraction(values []exact.Number) bool {
	return slices.ContainsFunc(values, func(x exact.Number) bool { return x.Exponent().Sign() > 0 })
}

// rises allows one value in eight to be out of order.
func rises(values []exact.Number) bool {
	falls := 0
	for i := 1; i < len(values); i++ {
		if !values[i-1].Less(values[i]) {
			falls++
		}
	}
	return falls <= len(values)/8
}

// splitDigits returns the digits after the last used cell, if they look like its decimals or thousands.
func (g *grid) splitDigits(r record) string {
	last := slices.Max(g.columns)
	if !looks.StartsWithDigit(r.cell(last+1)) || r.quoted || g.separator != ',' && !g.singleSpaces {
		return ""
	}
	match := splitNumber().FindStringSubmatch(r.cell(last) + "\n" + r.cell(last+1))
	if match == nil || !strings.Contains(r.text, match[1]+string(g.separator)+match[2]) {
		return ""
	}
	if g.singleSpaces && len(match[1]) <= 3 && len(match[2]) == 3 || g.separator == ',' && (plain.IsDyadic(match[2], len(match[2])) || last == 0 && !g.hasHeader) {
		return match[2]
	}
	return ""
}

// fit makes sure that each cell of a record stands in its own column, and that no unused cell is part of a used one.
func (a *account) fit(r record) (cells []string, err error) {
	switch width := len(a.ruler.cells); {
	case r.err != nil:
		return nil, r.err
	case a.usesSpaces():
		r.cells, err = a.fitColumns(r)
	case r.width() > width && !a.endsInRemark(r):
		err = tooManyCells(r.width(), width, a.layout)
	}
	next := slices.Max(a.columns) + 1
	if err != nil || r.width() <= next {
		return r.cells, err
	}
	before, after, digits := r.cell(next-1), r.cell(next), a.splitDigits(r)
	isSlipped := a.doubts.seldomUsed && a.separator == ',' && !r.quoted && looks.IsDigits(after) && !looks.LikeYear(after) &&
		before != "" && looks.IsDigits(before[len(before)-1:]) && strings.Contains(r.text, before+","+after)
	isSplit := digits != "" && (!a.doubts.standsAlone || digits[0] == '0')
	isList := next == 1 && (a.separator == ',' || a.separator == ';') && a.allValues(r) &&
		(strings.Contains(r.text, string(a.separator)+" ") || !looks.IsDigits(after))
	switch {
	case isSplit && a.singleSpaces:
		err = fmt.Errorf("%s may be one number with spaces in it: remove them, or put two spaces or more between cells", plain.Quote(before+" "+after))
	case isSplit || isSlipped:
		err = fmt.Errorf("%s may be one number, or may end in %s: put the cells in quotes, and write a decimal point", plain.Quote(before+","+after), a.columnName(next))
	case a.hasHeader || a.want.template == nil:
	case a.singleSpaces && hasMixedNumber(r.cells[:next+1]):
		err = fmt.Errorf("%s may hold a mixed number: add a header, or put two spaces or more between cells", plain.Quote(looks.Trim(r.text)))
	case a.usesSpaces() && strings.ContainsAny(before[max(0, len(before)-1):], ".]") && looks.CouldBeValue(after):
		err = fmt.Errorf("%s may only number the line: remove it, or add a header", plain.Quote(before))
	case isList || a.doubts.mayBeList && slices.ContainsFunc(r.cells[next:], func(cell string) bool { return looks.CouldBeValue(cell) && !looks.LikeYear(cell) }):
		err = errors.New("the line may be a row or a list of terms: add a header, or write the terms as in [1, 3, 10]")
	}
	return r.cells, err
}

func (g *grid) allValues(r record) bool {
	return !slices.ContainsFunc(r.cells[:r.width()], func(cell string) bool { return !looks.CouldBeValue(cell) })
}

// endsInRemark reports whether the cells past the last column are a comment or, if no header forbids it, a note.
func (g *grid) endsInRemark(r record) bool {
	width := len(g.ruler.cells)
	if looks.LikeComment(r.cell(width)) || looks.CutComment(r.cell(width-1)) != r.cell(width-1) {
		return true
	}
	values := 0
	for _, cell := range r.cells[width:] {
		if looks.CouldBeValue(cell) && !looks.LikeYear(cell) || looks.LikeClaim(cell) {
			values++
		}
	}
	isNote := g.separator == '\t' || !looks.LikeValue(r.cell(width)) && (g.separator != ',' || width == slices.Max(g.columns)+1)
	return values < len(g.columns) && (looks.HasHash(r.cell(width)) || !g.hasHeader && isNote)
}

func tooManyCells(found, wanted int, l layout) error {
	fix := "remove the extra cells, or give them a header"
	if l.separator == ',' || l.separator == ';' {
		fix = fmt.Sprintf("put quotes around any cell that contains %q", string(l.separator))
	}
	return fmt.Errorf("the row has %d cells, but the table ends at column %d: %s", found, wanted, fix)
}
