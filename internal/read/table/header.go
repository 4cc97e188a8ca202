package table

import (
	"slices"
	"strings"

	"github.com/fusecert/fusecert/internal/read/table/cut"
	"github.com/fusecert/fusecert/internal/read/table/looks"
)

// copyNumber is what tells a repeated header from the first, as in "r.1" or "claim 2".
var copyNumber = looks.Pattern(`[ .]\d$`)

func (g *grid) setHeader(header cut.Record) {
	g.ruler, g.hasHeader, g.source = header, true, -1
	g.ruler.Cells = header.Cells[:header.Width()]
	if columns, named := g.want.ColumnsIn(header.Cells); named {
		g.columns = columns
	}
	if named := cut.ColumnsNamed(header.Cells, "source"); len(named) > 0 {
		g.source = named[0]
	}
	g.findShifts()
}

// findShifts finds the blocks of a table that is set side by side under one header.
func (g *grid) findShifts() {
	stems := make([]string, len(g.ruler.Cells))
	for i, name := range g.ruler.Cells {
		if stems[i] = name; len(g.columns) > 1 || g.want.Template == nil {
			stems[i] = copyNumber().ReplaceAllString(name, "")
		}
	}
	const widest = 256
	g.shifts = nil
	for shift := slices.Max(g.columns) - slices.Min(g.columns) + 1; slices.Max(g.columns)+shift < min(len(stems), widest); shift++ {
		if !slices.ContainsFunc(g.columns, func(c int) bool { return c < 0 || stems[c] == "" || !strings.EqualFold(stems[c], stems[c+shift]) }) {
			g.shifts = append(g.shifts, shift)
		}
	}
}

// isNamedHeader reports whether a record has every wanted name. If the layout is in doubt, it needs several cells.
func (g *grid) isNamedHeader(r cut.Record, oneCellWillDo bool) bool {
	_, named := g.want.ColumnsIn(r.Cells)
	return named && len(g.want.Names) > 0 && (len(r.Cells) > 1 || oneCellWillDo)
}

// findHeader takes the last line with the wanted names before the rows begin, as a title may have them too.
func (g *grid) findHeader(oneCellWillDo bool) bool {
	if keys := (cut.Record{Cells: g.Names}); g.isNamedHeader(keys, true) {
		g.setHeader(keys)
	}
	for _, r := range g.sample {
		if g.Names == nil && g.isNamedHeader(r, oneCellWillDo) && (!g.hasHeader || !holdsData(r)) {
			g.setHeader(r)
		} else if g.hasHeader && !looks.HasHash(r.Text) && !g.isTitle(r) {
			break
		}
	}
	return g.hasHeader
}

// findCommentedHeader tries the last comment above the rows, whose # may head a column.
func (g *grid) findCommentedHeader(bool) bool {
	if g.above.Line == 0 || len(g.sample) == 0 {
		return false
	}
	uncommented := g.above
	if g.Separator != 0 {
		uncommented = g.CutAlone(strings.Replace(g.above.Text, "#", " ", 1), g.above.Line).At(g.above.Index)
	}
	for _, r := range []cut.Record{uncommented, g.above} {
		if g.isNamedHeader(r, false) && r.Width() == g.sample[0].Width() {
			g.setHeader(r)
			break
		}
	}
	return g.hasHeader
}

// guessHeader takes the first line above the rows that is as wide as they are and could be none of them,
// unless it reads like a title and a better one follows.
func (g *grid) guessHeader() {
	if g.Names != nil {
		g.setHeader(cut.Record{Cells: g.Names})
		return
	}
	first := slices.IndexFunc(g.sample, g.isFullRow)
	if first < 0 {
		first = slices.IndexFunc(g.sample, func(r cut.Record) bool { return !looks.HasHash(r.Text) && r.Standing != cut.Heading && g.couldBeRow(r) })
	}
	if first < 0 {
		first = len(g.sample)
	}
	g.ruler = g.typicalRecord(g.sample[first:])
	width, header := g.ruler.Width(), cut.Record{}
	for _, r := range g.sample[:first] {
		if r.Standing == cut.Heading {
			header = r
			break
		}
		fits := r.Width() == width || r.Width() > width && (width == 0 || !g.UsesSpaces())
		if fits && !looks.HasHash(r.Text) && !g.couldBeRow(r) && (header.Line == 0 || g.readsLikeTitle(header, r.Line > header.Line+1)) {
			header = r
		}
	}
	if header.Line > 0 {
		g.setHeader(header)
	}
}

// readsLikeTitle asks less of a line that is set off from the next.
func (g *grid) readsLikeTitle(r cut.Record, setOff bool) bool {
	if g.SingleSpaces {
		return looks.LikeProse(r.Text) || looks.LikeCaption(r.Text)
	}
	return slices.ContainsFunc(r.Cells, func(cell string) bool {
		words := len(strings.Fields(cell))
		return looks.LikeCaption(cell) || words > 2 || setOff && words > 1
	})
}

// typicalRecord stands in for a header. An unquoted comma only ever adds a
// cell, so for commas it is the narrowest full row; otherwise it has the commonest width.
func (g *grid) typicalRecord(records []cut.Record) (typical cut.Record) {
	counts, needed := map[int]int{}, slices.Max(g.columns)+1
	for _, r := range records {
		if looks.HasHash(r.Text) && !g.isFullRow(r) {
			continue
		}
		width, current := r.Width(), len(typical.Cells)
		counts[width]++
		better := counts[width] > counts[current] || counts[width] == counts[current] && width < current
		if g.Separator == ',' {
			width = len(r.Cells)
			better = width < current && g.isFullRow(r)
		}
		if current < needed && width > current || width >= needed && better {
			typical = r
			typical.Cells = r.Cells[:width]
		}
	}
	return typical
}

// isFurtherHeader recognises the header of a further table, or the same one repeated.
func (g *grid) isFurtherHeader(r cut.Record) bool {
	if first := r.Cell(g.columns[0]); g.Names != nil || looks.StartsWithDigit(first) || g.want.Template == nil && strings.ContainsAny(first, "(=") {
		return false
	}
	if len(g.want.Names) == 0 {
		return g.hasHeader && slices.EqualFunc(r.Cells[:r.Width()], g.ruler.Cells, strings.EqualFold)
	}
	if !g.isNamedHeader(r, true) {
		return false
	}
	_, repeats := g.want.RepeatedIn(r.Cells)
	return !repeats && !holdsData(r)
}

func holdsData(r cut.Record) bool {
	return slices.ContainsFunc(r.Cells, looks.LikeValue) || slices.ContainsFunc(r.Cells, looks.LikeClaim)
}
