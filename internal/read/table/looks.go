package table

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// The tests in this file judge text by its looks, so they also pass a value or
// claim with a mistake in it. They never decide what a cell means.

var (
	symbolicValue = pattern(`^(?i:(w|omega|\\omega)([^\pL\s_]|\s*$|\s*[-+*·\\])|ω|ε|eps(ilon)?_?0|\\(var)?epsilon|\\[dt]?frac)`)
	claimShape    = pattern(`^[\s"]*(not\s+)?[\pL.]+\([^)]*[\dwω]|[\d)]\s*[=<~∼⊕]\s*\S`)
	captionStart  = pattern(`^\s*(?i:(table|tabelle|tableau|tabla|tab\.|sheet|figure|fig\.|appendix|page)\s*[\dA-Z]|[\pL ]{3,}:(\s|$)|oeis\b|A\d{6}\b)`)
	gapInCell     = pattern(`[;|&\t]|^,|,$|[\d)] +[\pL\d]`)
	spacedValue   = pattern(`\d +(\d+/\d|[wω])|^\d{1,3}( \d{3}){2,}$`)
	commaNumber   = pattern(`^[^,]*\d(,\d+|(,\d{3})+)([.Ee^)}][^,]*)?$`)
)

func startsWithDigit(text string) bool { return text != "" && '0' <= text[0] && text[0] <= '9' }

func isDigits(text string) bool {
	for i := range len(text) {
		if !startsWithDigit(text[i:]) {
			return false
		}
	}
	return text != ""
}

func isProperFraction(text string) bool {
	top, bottom, _ := strings.Cut(text, "/")
	if isDigits(top) && isDigits(bottom) {
		return len(top) < len(bottom) || len(top) == len(bottom) && top < bottom
	}
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.Is(unicode.No, first)
}

// looksLikeValue passes numbers, ordinals, trees and lists, and what a spreadsheet makes of them.
func looksLikeValue(cell string) bool {
	if startsWithDigit(cell) {
		return true
	}
	cell = strings.TrimLeft(cell, "+-−–.([{$`*'=\" ")
	first, _ := utf8.DecodeRuneInString(cell)
	if unicode.IsNumber(first) {
		return true
	}
	return symbolicValue().MatchString(cell) || spreadsheetError().MatchString(cell) || isDate(cell)
}

func looksLikeClaim(text string) bool { return claimShape().MatchString(text) }

func isCaption(text string) bool { return captionStart().MatchString(text) }

// isProse looks for two words that are not the names of commands or functions.
func isProse(text string) bool {
	words := 0
	for word := range strings.FieldsSeq(text) {
		word = strings.Trim(word, `.,:;()"*`)
		if len(word) >= 3 && word != "omega" && strings.TrimFunc(word, unicode.IsLetter) == "" {
			words++
		}
	}
	return words >= 2
}

// holdsSeveralCells reports whether a cell shows that the wrong separator was tried.
func holdsSeveralCells(cell string) bool {
	if isDate(cell) {
		return false
	}
	if end, _ := endOfBrackets(cell); end < len(cell) && strings.Contains(cell, ",") && !commaNumber().MatchString(cell) {
		return true
	}
	return gapInCell().MatchString(spacedValue().ReplaceAllString(cell, "0"))
}
