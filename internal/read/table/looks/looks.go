// Package looks judges text by its looks, so it also passes a value or claim with a mistake in it.
// It never decides what a cell means.
package looks

import (
	"regexp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/fusecert/fusecert/internal/read/claim"
)

// Pattern compiles an expression on first use, so that a run that reads no table pays nothing.
func Pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

var (
	symbolicValue = Pattern(`^(?i:(w|omega|\\omega)([^\pL\s_]|\s*$|\s*[-+*·\\])|ω|ε|eps(ilon)?_?0|\\(var)?epsilon|\\[a-z]*frac)`)
	// dressedValue is a number behind symbols, commands, tags, a hedge or a letter that looks like a digit.
	dressedValue = Pattern(`^(?i:[^\pL\pN\\#_]|\\[a-z]+(\{[a-z!]+\d*\})?|<\w+>|(about|approx|around|ca|circa|roughly)\b)+\pN|^[lIO][\d./]*\d$|` +
		`^(?i:zero|one|two|three)$|^\\?sqrt\W|^\pL *= *(-|\d+[/.,])\d|: +\d+/\d+$`)
	fractionInText  = Pattern(`(^|[^v\d./])(\d+/\d+($|[^/\d])|\d{1,3}[.,]\d)|[¼-¾⅐-⅞]`)
	claimShape      = Pattern(`^[\s"$` + "`" + `]*(not\s+)?[\pL.]+\([^)]*[\dwω]|[\d)]\s*[=<~∼⊕]\s*\S`)
	numberedCaption = Pattern(`^\s*(?i:(table|tabelle|tableau|tabla|tab\.|sheet|figure|fig\.|appendix|page|section|version)\s*[\dA-Z])`)
	// numberedTitle is the one way in which a title may start with a number: a year, or "1. ".
	numberedTitle = Pattern(`^\W*((19|20)\d\d|\d+\.) \pL`)
	captionStart  = Pattern(`^\s*([\pL ]{3,}:(\s|$)|(?i:oeis)\b|A\d{6}\b)`)
	prompt        = Pattern(`^(In ?\[\d+\]:=?|>>>|sage:|julia>|\?) +\pL[\w.]*[(\[][^=]*$`)
	variable      = Pattern(`(^|[^\pL\\#/])[a-km-vx-zA-HJ-NP-Z]($|[^\pL\d(])`)
)

// StartsWithDigit reports whether the first byte is an ASCII digit.
func StartsWithDigit(text string) bool { return text != "" && '0' <= text[0] && text[0] <= '9' }

// IsDigits reports whether a text is one or more ASCII digits.
func IsDigits(text string) bool { return text != "" && strings.TrimLeft(text, "0123456789") == "" }

// LikeYear passes the years in which a source may have been written.
func LikeYear(text string) bool {
	return len(text) == 4 && IsDigits(text) && "1800" <= text && text < "2100"
}

// IsSilent reports whether a text has no letter and no number.
func IsSilent(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsNumber(r) })
}

// IsWord reports whether a text has only letters.
func IsWord(text string) bool { return strings.TrimFunc(text, unicode.IsLetter) == "" }

// LikeValue passes numbers, ordinals, trees and lists, and what a spreadsheet makes of them.
func LikeValue(cell string) bool {
	start := strings.TrimLeft(cell, "+-−–.([{$`*'=\" ")
	if first, _ := utf8.DecodeRuneInString(start); unicode.IsNumber(first) {
		return true
	}
	if symbolicValue().MatchString(start) || LikeErrorMark(start) || LikeDate(start) {
		return true
	}
	if !strings.ContainsFunc(cell, unicode.IsNumber) {
		return false
	}
	_, err := claim.ParseNumber(cell)
	return err == nil
}

// CouldBeValue also passes a number with something before it, unless that makes it a name or a sentence.
func CouldBeValue(cell string) bool {
	return LikeValue(cell) || dressedValue().MatchString(cell) && !numberedTitle().MatchString(cell) && !HasVariable(strings.TrimLeftFunc(cell, unicode.IsLetter)) ||
		fractionInText().MatchString(cell) && !LikeProse(cell) && !numberedCaption().MatchString(cell) && !HasVariable(cell) && !HasHash(cell)
}

// LikeClaim passes a call with a value in it, and a relation after a number or a bracket.
func LikeClaim(text string) bool { return claimShape().MatchString(text) }

// LikeCaption passes a text that starts like "Table 1" or "Source:".
func LikeCaption(text string) bool {
	return numberedCaption().MatchString(text) || captionStart().MatchString(text)
}

// HasVariable looks for a letter by itself, other than w and those that pass for digits.
func HasVariable(text string) bool { return variable().MatchString(text) }

// LikeProse looks for two words that are not the names of commands or functions.
func LikeProse(text string) bool {
	words := 0
	for word := range strings.FieldsSeq(text) {
		if word = strings.Trim(word, `.,:;()"*`); len(word) >= 3 && word != "omega" && IsWord(word) {
			words++
		}
	}
	return words >= 2
}

// LikeNumberedCaption passes a text that starts like "Table 1".
func LikeNumberedCaption(text string) bool { return numberedCaption().MatchString(text) }

// LikeNumberedTitle passes a text that starts like "2012 survey" or "1. Results".
func LikeNumberedTitle(text string) bool { return numberedTitle().MatchString(text) }

// LikePrompt passes a call that was typed at the prompt of a program.
func LikePrompt(text string) bool { return prompt().MatchString(text) }
