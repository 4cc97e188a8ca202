package table

import (
	"slices"
)

// The tests in this file tell the rows of a table from the text above them.

// numberedTitle is the one way in which a title may start with a number: a year, or "1. ".
var numberedTitle = pattern(`^((19|20)\d\d|\d+\.) `)

func allValues(r record, columns []int) bool {
	return !slices.ContainsFunc(columns, func(column int) bool { return !looksLikeValue(r.cell(column)) })
}

func holdsData(r record) bool {
	return slices.ContainsFunc(r.cells, looksLikeValue) || slices.ContainsFunc(r.cells, looksLikeClaim)
}

// isFullRow reports whether a record has a value in every wanted column. One value may be a title's number.
func isFullRow(r record, columns []int, l layout) bool {
	return allValues(r, columns) && (len(columns) > 1 || !isTitle(r, l))
}

func mayBeRow(r record, l layout) bool {
	return slices.ContainsFunc(r.cells, looksLikeValue) && !isTitle(r, l)
}

// isTitle recognises text that may hold a number and still be no row.
func isTitle(r record, l layout) bool {
	first := r.cell(0)
	if looksLikeValue(first) && !numberedTitle().MatchString(r.text) {
		return false
	}
	if l.singleSpaces {
		bothValues := looksLikeValue(first) && looksLikeValue(r.cell(1))
		return isProse(r.text) && !bothValues || isCaption(r.text) && !looksLikeValue(r.cell(2))
	}
	hasMoreValues := len(r.cells) > 1 && slices.ContainsFunc(r.cells[1:], looksLikeValue)
	return (isProse(first) || isCaption(first)) && !hasMoreValues
}
