package cut

import (
	"fmt"
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/fusecert/fusecert/internal/read/table/looks"
	"github.com/fusecert/fusecert/internal/read/table/plain"
)

// A span is a run of text in a line, by bytes and by the columns of a screen.
type span struct {
	start, end  int
	left, right int
	// apart is set if a tab or several spaces come before it.
	apart bool
}

const tabWidth = 8

// wordSpans splits at white space outside quotes. A no-break space groups digits, and so does not split.
func wordSpans(text string) []span {
	words := make([]span, 0, 4)
	column, gap, inWord, inQuotes := 0, 2, false, false
	for i, r := range text {
		if !inQuotes && (r == ' ' || r == '\t') {
			if inWord {
				words[len(words)-1].end, gap, inWord = i, 0, false
			}
			gap++
			column++
			if r == '\t' {
				gap++
				column += (tabWidth - column%tabWidth) % tabWidth
			}
			continue
		}
		if r == '"' && (inQuotes || !inWord) {
			inQuotes = !inQuotes
		}
		if !inWord {
			words, inWord = append(words, span{start: i, end: len(text), left: column, apart: gap > 1}), true
		}
		column++
		words[len(words)-1].right = column
	}
	return words
}

// joinWords merges each word into the one before, unless it starts a cell.
func joinWords(words []span, startsCell func(span) bool) []span {
	cells := make([]span, 0, len(words))
	for i, word := range words {
		if i == 0 || startsCell(word) {
			cells = append(cells, word)
			continue
		}
		last := &cells[len(cells)-1]
		last.end, last.right = word.end, word.right
	}
	return cells
}

func isApart(word span) bool { return word.apart }

func spanTexts(text string, spans []span) []string {
	texts := make([]string, len(spans))
	for i, s := range spans {
		texts[i] = plain.Unquote(looks.Trim(text[s.start:s.end]))
	}
	return texts
}

// cellSpans cuts at every space, or only where words stand apart.
func cellSpans(text string, singleSpaces bool) []span {
	if singleSpaces {
		return wordSpans(text)
	}
	return joinWords(wordSpans(text), isApart)
}

func cutAtSpaces(singleSpaces bool) func([]string) iter.Seq[Record] {
	return byLine(func(text string) []string {
		text = looks.CutComment(text)
		return spanTexts(text, cellSpans(text, singleSpaces))
	})
}

// FitColumns cuts a row into as many cells as a header or a typical row has. Values contain
// single spaces and cells may be empty, so counting words is not enough.
func (l Layout) FitColumns(r, header Record) ([]string, error) {
	width, singleSpaces := len(header.Cells), l.SingleSpaces
	if len(r.Cells) == width && (!singleSpaces || eachStandsAlone(r.Cells) && !HasMixedNumber(r.Cells)) {
		return r.Cells, nil
	}
	if width == 1 && !singleSpaces {
		return nil, l.TooManyCells(len(r.Cells), 1)
	}
	text, ruler := looks.CutComment(r.Text), cellSpans(header.Text, singleSpaces)[:width]
	words := wordSpans(text)
	// Under columns that stand well apart, a single space may be inside a mixed number.
	if above := ruler[:min(width, len(words))]; len(above) > 1 && HasMixedNumber(r.Cells) && len(joinWords(above, isApart)) == len(above) {
		singleSpaces = false
	}
	apart := joinWords(words, isApart)
	if len(apart) == width {
		return spanTexts(text, apart), nil
	}
	cells := spanTexts(text, words)
	if last := width - 1; last > 0 && len(words) > width && startsNote(cells[last]) {
		cells = append(cells[:last], looks.Trim(text[words[last].start:]))
	}
	if len(cells) == width && eachStandsAlone(cells) && (singleSpaces && len(apart) == 1 || !HasMixedNumber(cells)) {
		return cells, nil
	}
	if placed, ok := placeUnderRuler(text, words, ruler); ok && (!singleSpaces || len(words) <= width) {
		return placed, nil
	}
	return nil, fmt.Errorf("cannot tell how %s falls into %d columns: put two spaces or more between cells, and at most one inside a cell", plain.Quote(looks.Trim(text)), width)
}

// placeUnderRuler gives each piece of a row to the one column that it stands under.
func placeUnderRuler(text string, words, ruler []span) ([]string, bool) {
	cells := make([]string, 0, len(words))
	pieces := joinWords(words, func(word span) bool {
		_, atColumn := slices.BinarySearchFunc(ruler, word.left, func(column span, left int) int { return column.left - left })
		return word.apart || atColumn
	})
	for _, piece := range pieces {
		for len(cells) < len(ruler) && ruler[len(cells)].right <= piece.left {
			cells = append(cells, "")
		}
		column := len(cells)
		if column == len(ruler) || piece.right <= ruler[column].left || column+1 < len(ruler) && piece.right > ruler[column+1].left {
			return nil, false
		}
		cells = append(cells, plain.Unquote(text[piece.start:piece.end]))
	}
	return cells, true
}

// eachStandsAlone reports whether no word is a fragment of a longer expression.
func eachStandsAlone(words []string) bool {
	const operators = "+*/^=<>~·×∼⊕"
	for _, word := range words {
		if strings.Trim(word, operators) != word || word == `\cdot` || word == `\times` || strings.TrimRight(word, "-−") != word {
			return false
		}
	}
	return true
}

// HasMixedNumber reports whether two neighbours could be one number, as in 2 1/1024.
func HasMixedNumber(words []string) bool {
	for i := 1; i < len(words); i++ {
		if looks.IsDigits(strings.TrimPrefix(words[i-1], "-")) && isProperFraction(words[i]) {
			return true
		}
	}
	return false
}

func startsNote(word string) bool {
	return strings.IndexFunc(word, unicode.IsLetter) == 0 && !looks.LikeValue(word)
}

func isProperFraction(text string) bool {
	top, bottom, _ := strings.Cut(text, "/")
	if looks.IsDigits(top) && looks.IsDigits(bottom) {
		return len(top) < len(bottom) || len(top) == len(bottom) && top < bottom
	}
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.Is(unicode.No, first) || strings.HasPrefix(text, `\`) && strings.Contains(text, "frac")
}
