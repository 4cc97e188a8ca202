package notation

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"
)

// These are the most bytes of text that a message shows.
const (
	shownBefore = 60 // before the caret
	shownAfter  = 40 // from the caret on
	shownQuoted = 40 // inside a cause
)

// An Error says where a text cannot be read, and why.
type Error struct {
	Text  string // the whole text, or the cell if Field is set
	Pos   int    // the byte offset of the cause in Text
	Cause string // one line that is safe to print
	Field string // the placeholder whose cell is at fault, if any
	limit error  // what the error wraps if the cause is a limit
}

// Unwrap returns the [Options.ErrTooLarge] of the parser if the cause is a limit, and otherwise nil.
func (e *Error) Unwrap() error { return e.limit }

// Error returns the cause in one line.
func (e *Error) Error() string {
	if e.Field != "" {
		return "cell {" + escape(e.Field) + "}, " + Quote(e.Text) + ": " + e.Cause
	}
	return e.Cause
}

// Caret returns two lines, with no final newline: the text, and a caret under the cause.
func (e *Error) Caret() string {
	pos := runeStart(e.Text, min(max(e.Pos, 0), len(e.Text)))
	before := e.Text[:pos]
	if len(before) > shownBefore {
		before = "..." + before[runeStart(before, pos-shownBefore):]
	}
	before = escape(before)
	return before + escape(clip(e.Text[pos:], shownAfter)) + "\n" + strings.Repeat(" ", uniseg.StringWidth(before)) + "^"
}

// Quote returns text in quotation marks, cut short and safe to print.
func Quote(text string) string { return `"` + escape(clip(text, shownQuoted)) + `"` }

func clip(text string, most int) string {
	if len(text) <= most {
		return text
	}
	return text[:runeStart(text, most)] + "..."
}

// runeStart moves an offset back to the start of its character.
func runeStart(text string, pos int) int {
	for back := 1; back < utf8.UTFMax && 0 < pos && pos < len(text) && !utf8.RuneStart(text[pos]); back++ {
		pos--
	}
	return pos
}

// escape spells out the characters that a terminal would obey or hide.
func escape(text string) string {
	var out strings.Builder
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		if unicode.IsGraphic(r) && (r != utf8.RuneError || size > 1) {
			out.WriteRune(r)
		} else {
			out.WriteString(strings.Trim(strconv.Quote(text[:size]), `"`))
		}
		text = text[size:]
	}
	return out.String()
}
