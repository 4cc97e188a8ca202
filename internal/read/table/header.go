package table

import (
	"slices"
	"strings"

	"github.com/fusecert/fusecert/internal/read/table/looks"
)

// copyNumber is what tells a repeated header from the first, as in "r.1" or "claim 2".
var copyNumber = looks.Pattern(`[ .]\d$`)

func (g *grid) setHeader(header record) {
	g.ruler, g.hasHeader, g.source = header, true, -1
	g.ruler.cells = header.cells[:header.width()]
	if columns, named := g.want.columnsIn(header.cells); named {
		g.columns = columns
	}
	if named := columnsNamed(header.cells, sourceColumn); len(named) > 0 {
		g.source = named[0]
	}
	stems := make([]string, len(g.ruler.cells))
	for i, name := range g.ruler.cells {
		if stems[i] = name; len(g.columns) > 1 || g.want.template == nil {
			stems[i] = copyNumber().ReplaceAllString(name, "")
		}
	}
	g.shifts = nil
	for shift := slices.Max(g.columns) - slices.Min(g.columns) + 1; slices.Max(g.columns)+shift < min(len(stems), maxCells); shift++ {
		if !slices.ContainsFunc(g.columns, func(c int) bool { return c < 0 || stems[c] == "" || !strings.EqualFold(stems[c], stems[c+shift]) }) {
			g.shifts = append(g.shifts, shift)
		}
	}
}

// isNamedHeader reports whether a record has every wanted name. If the layout is in doubt, it needs several cells.
func (g *grid) isNamedHeader(r record, oneCellWillDo bool) bool {
	_, named := g.want.columnsIn(r.cells)
	return named && len(g.want.names) > 0 && (len(r.cells) > 1 || oneCellWillDo)
}

// findHeader takes the last line with the wanted names before the rows begin, as a title may have them too.
func (g *grid) findHeader(oneCellWillDo bool) bool {
	if keys := (record{cells: g.names}); g.isNamedHeader(keys, true) {
		g.setHeader(keys)
	}
	for _, r := range g.sample {
		if g.names == nil && g.isNamedHeader(r, oneCellWillDo) && (!g.hasHeader || !holdsData(r)) {
			g.setHeader(r)
		} else if g.hasHeader && !looks.HasHash(r.text) && !g.isTitle(r) {
			break
		}
	}
	return g.hasHeader
}

// findCommentedHeader tries the last comment above the rows, whose # may head a column.
func (g *grid) findCommentedHeader(bool) bool {
	if g.above.line == 0 || len(g.sample) == 0 {
		return false
	}
	uncommented := g.above
	if g.separator != 0 {
		uncommented = g.cutAlone(strings.Replace(g.above.text, "#", " ", 1), g.above.line).at(g.above.index)
	}
	for _, r := range []record{uncommented, g.above} {
		if g.isNamedHeader(r, false) && r.width() == g.sample[0].width() {
			g.setHeader(r)
			break
		}
	}
	return g.hasHeader
}

// guessHeader takes the first line above the rows that is as wide as they are and could be none of them,
// unless it reads like a title and a better one follows.
func (g *grid) guessHeader() {
	if g.names != nil {
		g.setHeader(record{cells: g.names})
		return
	}
	first := slices.IndexFunc(g.sample, g.isFullRow)
	if first < 0 {
		first = slices.IndexFunc(g.sample, func(r record) bool { return !looks.HasHash(r.text) && r.standing != heading && g.couldBeRow(r) })
	}
	if first < 0 {
		first = len(g.sample)
	}
	g.ruler = g.typicalRecord(g.sample[first:])
	width, header := g.ruler.width(), record{}
	for _, r := range g.sample[:first] {
		if r.standing == heading {
			header = r
			break
		}
		fits := r.width() == width || r.width() > width && (width == 0 || !g.usesSpaces())
		if fits && !looks.HasHash(r.text) && !g.couldBeRow(r) && (header.line == 0 || g.readsLikeTitle(header, r.line > header.line+1)) {
			header = r
		}
	}
	if header.line > 0 {
		g.setHeader(header)
	}
}

// readsLikeTitle asks less of a line that is set off from the next.
func (g *grid) readsLikeTitle(r record, setOff bool) bool {
	if g.singleSpaces {
		return looks.LikeProse(r.text) || looks.LikeCaption(r.text)
	}
	return slices.ContainsFunc(r.cells, func(cell string) bool {
		words := len(strings.Fields(cell))
		return looks.LikeCaption(cell) || words > 2 || setOff && words > 1
	})
}

// typicalRecord stands in for a header. An unquoted comma only ever adds a
// cell, so for commas it is the narrowest full row; otherwise it has the commonest width.
func (g *grid) typicalRecord(records []record) (typical record) {
	counts, needed := map[int]int{}, slices.Max(g.columns)+1
	for _, r := range records {
		if looks.HasHash(r.text) && !g.isFullRow(r) {
			continue
		}
		width, current := r.width(), len(typical.cells)
		counts[width]++
		better := counts[width] > counts[current] || counts[width] == counts[current] && width < current
		if g.separator == ',' {
			width = len(r.cells)
			better = width < current && g.isFullRow(r)
		}
		if current < needed && width > current || width >= needed && better {
			typical = r
			typical.cells = r.cells[:width]
		}
	}
	return typical
}

// isFurtherHeader recognises the header of a further table, or the same one repeated.
func (g *grid) isFurtherHeader(r record) bool {
	if first := r.cell(g.columns[0]); g.names != nil || looks.StartsWithDigit(first) || strings.Contains(first, "=") && looks.LikeClaim(first) {
		return false
	}
	if len(g.want.names) == 0 {
		return g.hasHeader && slices.EqualFunc(r.cells[:r.width()], g.ruler.cells, strings.EqualFold)
	}
	if !g.isNamedHeader(r, true) {
		return false
	}
	_, repeats := g.want.repeatedIn(r.cells)
	return !repeats && !holdsData(r)
}

func holdsData(r record) bool {
	return slices.ContainsFunc(r.cells, looks.LikeValue) || slices.ContainsFunc(r.cells, looks.LikeClaim)
}
