package table

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/fusecert/fusecert/internal/read/table/cut"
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
	d := doubts{standsAlone: g.want.Template != nil && name != "" && !remarkHeader().MatchString(name) && !placeHeader().MatchString(name)}
	var rows []cut.Record
	numbers := 0
	for _, r := range g.sample {
		if g.hasHeader && r.Index <= g.ruler.Index || !g.hasHeader && !g.isFullRow(r) {
			continue
		}
		if rows = append(rows, r); looks.IsDigits(r.Cell(next)) && r.Width() <= len(g.ruler.Cells) {
			numbers++
			d.standsAlone = d.standsAlone || g.splitDigits(r) == ""
		}
	}
	d.seldomUsed = remarkHeader().MatchString(name) && 2*numbers <= len(rows)
	if !g.hasHeader && g.want.Template != nil && len(rows) > 0 {
		isWide := len(rows) == 1 && next <= 2 || next == 1 && g.Separator == 0
		isTurned := len(rows) == len(g.columns) && countsUp(rows[0].Cells[slices.Min(g.columns):])
		// A ruled or an empty column, or a note, may stand between two blocks.
		d.mayBeList = isWide || isTurned ||
			slices.ContainsFunc([]int{next, next + 1}, func(width int) bool { return continuesSideways(rows, g.columns, width) })
	}
	return d
}

// splitDigits returns the digits after the last used cell, if they look like its decimals or thousands.
func (g *grid) splitDigits(r cut.Record) string {
	last := slices.Max(g.columns)
	if !looks.StartsWithDigit(r.Cell(last+1)) || r.Quoted || g.Separator != ',' && !g.SingleSpaces {
		return ""
	}
	match := splitNumber().FindStringSubmatch(r.Cell(last) + "\n" + r.Cell(last+1))
	if match == nil || !strings.Contains(r.Text, match[1]+string(g.Separator)+match[2]) {
		return ""
	}
	if g.SingleSpaces && len(match[1]) <= 3 && len(match[2]) == 3 || g.Separator == ',' && (plain.IsDyadic(match[2], len(match[2])) || last == 0 && !g.hasHeader) {
		return match[2]
	}
	return ""
}

// fit makes sure that each cell of a record stands in its own column, and that no unused cell is part of a used one.
func (a *account) fit(r cut.Record) (cells []string, err error) {
	switch width := len(a.ruler.Cells); {
	case r.Err != nil:
		return nil, r.Err
	case a.UsesSpaces():
		r.Cells, err = a.FitColumns(r, a.ruler)
	case r.Width() > width && !a.endsInRemark(r):
		err = a.TooManyCells(r.Width(), width)
	}
	next := slices.Max(a.columns) + 1
	if err != nil || r.Width() <= next {
		return r.Cells, err
	}
	before, after, digits := r.Cell(next-1), r.Cell(next), a.splitDigits(r)
	isSlipped := a.doubts.seldomUsed && a.Separator == ',' && !r.Quoted && looks.IsDigits(after) && !looks.LikeYear(after) &&
		before != "" && looks.IsDigits(before[len(before)-1:]) && strings.Contains(r.Text, before+","+after)
	isSplit := digits != "" && (!a.doubts.standsAlone || digits[0] == '0')
	isList := next == 1 && (a.Separator == ',' || a.Separator == ';') && a.allValues(r) &&
		(strings.Contains(r.Text, string(a.Separator)+" ") || !looks.IsDigits(after))
	switch {
	case isSplit && a.SingleSpaces:
		err = fmt.Errorf("%s may be one number with spaces in it: remove them, or put two spaces or more between cells", plain.Quote(before+" "+after))
	case isSplit || isSlipped:
		err = fmt.Errorf("%s may be one number, or may end in %s: put the cells in quotes, and write a decimal point", plain.Quote(before+","+after), a.columnName(next))
	case a.hasHeader || a.want.Template == nil:
	case a.SingleSpaces && cut.HasMixedNumber(r.Cells[:next+1]):
		err = fmt.Errorf("%s may hold a mixed number: add a header, or put two spaces or more between cells", plain.Quote(looks.Trim(r.Text)))
	case a.UsesSpaces() && strings.ContainsAny(before[max(0, len(before)-1):], ".]") && looks.CouldBeValue(after):
		err = fmt.Errorf("%s may only number the line: remove it, or add a header", plain.Quote(before))
	case isList || a.doubts.mayBeList && slices.ContainsFunc(r.Cells[next:], func(cell string) bool { return looks.CouldBeValue(cell) && !looks.LikeYear(cell) }):
		err = errors.New("the line may be a row or a list of terms: add a header, or write the terms as in [1, 3, 10]")
	}
	return r.Cells, err
}

func (g *grid) allValues(r cut.Record) bool {
	return !slices.ContainsFunc(r.Cells[:r.Width()], func(cell string) bool { return !looks.CouldBeValue(cell) })
}

// endsInRemark reports whether the cells past the last column are a comment or, if no header forbids it, a note.
func (g *grid) endsInRemark(r cut.Record) bool {
	width := len(g.ruler.Cells)
	if looks.LikeComment(r.Cell(width)) || looks.CutComment(r.Cell(width-1)) != r.Cell(width-1) {
		return true
	}
	values := 0
	for _, cell := range r.Cells[width:] {
		if looks.CouldBeValue(cell) && !looks.LikeYear(cell) || looks.LikeClaim(cell) {
			values++
		}
	}
	isNote := g.Separator == '\t' || !looks.LikeValue(r.Cell(width)) && (g.Separator != ',' || width == slices.Max(g.columns)+1)
	return values < len(g.columns) && (looks.HasHash(r.Cell(width)) || !g.hasHeader && isNote)
}
