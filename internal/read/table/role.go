package table

import (
	"errors"
	"slices"
	"strings"

	"github.com/fusecert/fusecert/internal/read/table/cut"
	"github.com/fusecert/fusecert/internal/read/table/looks"
	"github.com/fusecert/fusecert/internal/read/table/plain"
)

// The tests in this file tell rows from the text around them. In doubt, a line is a row.

var (
	// markShape is what an error mark has in any language.
	markShape          = looks.Pattern(`^#([^\s\p{Ll}\d#][^\s\p{Ll}1-9]+|#?)$`)
	startsWithFraction = looks.Pattern(`^\W*\d+[/.,]\d`)
	anySeparator       = looks.Pattern(`[,;\t|&=]|":`)
	numberedItem       = looks.Pattern(`^\s*#\d+[.:)]?\s+\pL[\pL. ]*\(`)
	looseFraction      = looks.Pattern(`(^|[\s$])(\d{1,3}/\d+|\d\.\d\d+5|\\frac\{\d+\}\{\d+\})([\s,;.$]|$)`)
	rangeWord          = looks.Pattern(`(?i)\b(below|under|above|over|to|between|than|from|near|around|after|before|multiples|page|step|grid)\b|[<>≤≥\[(]`)
	assignment         = looks.Pattern(`(\pL\w*)\$? *= *\$?\d`)
	termInText         = looks.Pattern(`\ba\(\d+\) *= *\d`)
	label              = looks.Pattern(`^\W*\pL{3}`)
)

func (g *grid) allUsed(r cut.Record, test func(cell string) bool) bool {
	return !slices.ContainsFunc(g.columns, func(column int) bool { return !test(r.Cell(column)) })
}

func (g *grid) anyUsed(r cut.Record, test func(cell string) bool) bool {
	return !g.allUsed(r, func(cell string) bool { return !test(cell) })
}

// isFullRow reports whether every wanted column could hold a value. A single value may be the number of a title.
func (g *grid) isFullRow(r cut.Record) bool {
	if g.want.Template == nil {
		return g.allUsed(r, looks.LikeClaim) || g.reads(r) && !looks.IsWord(r.Cell(g.columns[0]))
	}
	cell := r.Cell(g.columns[0])
	if len(g.columns) == 1 && (looks.LikeYear(cell) || looks.LikeDate(cell) || looks.LikeNumberedCaption(r.Text) || looks.LikeNumberedTitle(r.Text)) && g.isTitle(r) {
		return false
	}
	return g.allUsed(r, looks.CouldBeValue) || g.reads(r)
}

// couldBeRow judges a record that stands above the rows or outside the table.
func (g *grid) couldBeRow(r cut.Record) bool {
	values := 0
	for _, cell := range r.Cells {
		if looks.CouldBeValue(cell) && (len(g.want.Names) == 0 || !looks.LikeDate(cell)) {
			values++
		}
	}
	switch {
	case r.Err != nil && !errors.Is(r.Err, cut.ErrOpenQuote):
		return true
	case g.want.Template != nil && g.spellsOutRow(r):
		return true
	case r.Standing == cut.Aside && len(r.Cells) == 1:
		return g.want.Template != nil && g.isRowInAnyLayout(r)
	case g.want.Template == nil:
		return g.isFullRow(r) && (len(r.Cells) > 1 || len(claimsIn(r.Text)) == 0)
	case g.isFullRow(r), g.SingleSpaces && len(g.columns) == 1 && looks.CouldBeValue(r.Text) && !g.isTitle(r) && !looks.LikeDate(r.Text):
		return true
	case r.Standing == cut.Aside:
		return looks.LikeValue(r.Cell(0)) && !looks.LikeProse(r.Cell(0)) && g.anyUsed(r, looks.StartsWithDigit)
	case g.isTitle(r):
		return len(g.columns) > 1 && g.isRowInAnyLayout(r)
	case len(g.want.Names) == 0:
		return values > 0 || g.isRowInAnyLayout(r)
	}
	// Above a header that is known by its names, a line such as "Year,2012" describes the table.
	isRow := r.Width() > slices.Max(g.columns) && g.anyUsed(r, looks.CouldBeValue) && (!label().MatchString(r.Cell(0)) || g.columns[0] > 0)
	return isRow || values > 1 && !looks.LikeProse(r.Cell(0)) || g.isRowInAnyLayout(r)
}

// spellsOutRow finds a row in a sentence: a value for each name, a term such as a(2) = 10, or,
// above a single column, a fraction that is no end of a range.
func (g *grid) spellsOutRow(r cut.Record) bool {
	if len(g.columns) == 1 {
		isTitle := r.Standing != cut.Aside || g.FixedColumns != nil
		return isTitle && looseFraction().MatchString(r.Text) && !rangeWord().MatchString(r.Text) && len(claimsIn(r.Text)) == 0
	}
	var names []string
	for _, match := range assignment().FindAllStringSubmatch(r.Text, -1) {
		names = append(names, match[1])
	}
	_, isNamed := g.want.ColumnsIn(names)
	isUnassigned := func(column int) bool {
		return !slices.ContainsFunc(names, func(name string) bool { return strings.EqualFold(name, plain.Cell(g.headerOf(column))) })
	}
	return isNamed && len(g.want.Names) > 1 || !slices.ContainsFunc(g.columns, isUnassigned) || len(g.columns) == 2 && termInText().MatchString(r.Text)
}

// isRowInAnyLayout finds a row that lacks the separators of its table.
func (g *grid) isRowInAnyLayout(r cut.Record) bool {
	text := looks.CutComment(cut.Unframed(looks.Trim(r.Text)))
	if looks.IsSilent(text) || looks.LikePrompt(text) || len(g.columns) == 1 && (looks.LikeProse(text) && !startsWithFraction().MatchString(text) || looks.LikeCaption(text)) {
		return false
	}
	isValue := func(cell string) bool {
		isSetting := strings.HasPrefix(cell, `\`) && !strings.HasPrefix(cell, `\textcolor`) && !looks.LikeValue(cell)
		return looks.CouldBeValue(cell) && !isSetting && !looks.LikeProse(cell) && !looks.HasVariable(cell) && !looks.LikeDate(cell) && !looks.LikeYear(strings.Trim(cell, "()[].,"))
	}
	if len(g.columns) > 1 && !looks.HasHash(text) && !looks.LikeProse(text) && !strings.ContainsAny(text, `$\`) {
		// The row of another table may have its columns in another order.
		cells := anySeparator().Split(text, -1)
		values := slices.DeleteFunc(slices.Clone(cells), func(cell string) bool { return !isValue(looks.Trim(cell)) })
		if len(values) >= len(g.columns) || len(values) > 0 && len(cells) == len(g.columns) && looks.LikeYear(cells[0]) {
			return true
		}
	}
	return slices.ContainsFunc(cut.Unannounced, func(l cut.Layout) bool { return g.allUsed(l.CutAlone(text, r.Line), isValue) })
}

// isTitle recognises text that may hold a number and still be no row.
func (g *grid) isTitle(r cut.Record) bool {
	first := r.Cell(0)
	switch {
	case looks.CouldBeValue(first) && !looks.LikeNumberedTitle(r.Text):
		return false
	case g.SingleSpaces:
		startsWithValues := looks.LikeValue(first) && looks.LikeValue(r.Cell(1))
		return (looks.LikeProse(r.Text) || looks.LikeNumberedTitle(r.Text)) && !startsWithValues || looks.LikeCaption(r.Text) && !looks.LikeValue(r.Cell(2))
	}
	return (looks.LikeProse(first) || looks.LikeCaption(first)) && !slices.ContainsFunc(r.Cells[1:], looks.CouldBeValue)
}

// isComment tells a comment from a row whose first cell starts with #: a reference, or an error mark.
func (g *grid) isComment(r cut.Record) bool {
	first := r.Cell(0)
	switch {
	case !looks.HasHash(r.Text) || g.Names != nil && r.Standing != cut.Aside:
		return g.Comment != "" && r.Standing == cut.Aside && strings.HasPrefix(looks.Trim(r.Text), g.Comment)
	case looks.LikeComment(r.Text) && (g.source != 0 || g.UsesSpaces() || !looks.StartsWithDigit(strings.TrimLeft(first, "# ")) || !g.isFullRow(r)):
		return true
	case strings.Trim(r.Text, "#,; \t") == "" && r.Width() == 1:
		// A line of # alone is a value that was too wide for its cell, unless it frames a comment.
		around := g.lines[min(len(g.lines), max(0, r.Line-2)):min(len(g.lines), r.Line+1)]
		return len(g.ruler.Cells) > 1 || g.want.Template == nil || slices.ContainsFunc(around, looks.LikeComment)
	case g.want.Template == nil:
		isMark := looks.LikeErrorMark(first) || r.Width() > 1 && markShape().MatchString(first)
		return !isMark && !numberedItem().MatchString(r.Text) && (g.columns[0] == 0 || !g.isFullRow(r))
	}
	isValue := func(cell string) bool {
		return looks.CouldBeValue(cell) || r.Width() > 1 && markShape().MatchString(cell)
	}
	return !looks.LikeErrorMark(first) && !g.allUsed(r, isValue) && !g.isRowInAnyLayout(r)
}

// swallowsRow reports whether stray quotes, such as ditto marks, have joined lines that are rows by themselves.
func (g *grid) swallowsRow(r cut.Record) bool {
	if !r.Quoted {
		return false
	}
	isValue := func(cell string) bool {
		return looks.LikeClaim(cell) || g.want.Template != nil && looks.CouldBeValue(cell) && !looks.LikeProse(cell) && !looks.LikeYear(cell)
	}
	rows := 0
	for line := r.Line; line <= r.Last; line++ {
		if alone := g.CutAlone(g.lines[line-1], line); len(alone.Cells) > 1 && g.allUsed(alone, isValue) {
			rows++
		}
	}
	return rows > 1 || rows == 1 && !g.allUsed(r, isValue)
}
