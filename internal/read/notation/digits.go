package notation

import (
	"strings"

	"github.com/fusecert/fusecert/exact"
)

// isGroup reports whether t can follow a thousands separator: three digits, and perhaps decimals.
func (t Token) isGroup() bool { return t.Kind == Numeral && digitsAt(t.Text, 0) == 3 }

// startsGroups reports whether t can come before the first thousands separator.
func (t Token) startsGroups() bool { return t.IsDigits() && len(t.Text) <= 3 && t.Text[0] != '0' }

// Numeral reads a number in digits, such as 2.0625 or 1,541,023,937.
func (p *Parser) Numeral() exact.Number { return p.Decimal(p.Peek(), p.numeral()) }

// AsWhole reads a value at a place where only an integer is likely, so that 2,786 is not ambiguous.
// It reads one at any other place if whole is false.
func AsWhole[T any](p *Parser, whole bool, read func() T) T {
	outer := p.whole
	p.whole = whole
	value := read()
	p.whole = outer
	return value
}

// numeral reads a numeral with its groups of thousands, and returns it without the separators.
func (p *Parser) numeral() string {
	afterSlash := p.Previous().Kind == Slash
	first := p.Next()
	switch next := p.Peek(); {
	case next.Kind == DigitComma:
		return p.commaGroups(first, afterSlash)
	case next.isGroup() && next.space != tight && first.startsGroups():
		return p.spaceGroups(first)
	}
	return first.Text
}

func (p *Parser) commaGroups(first Token, afterSlash bool) string {
	groups, thousands := []string{first.Text}, first.startsGroups()
	for last := first; p.Accept(DigitComma); {
		thousands = thousands && last.IsDigits() && p.Peek().isGroup()
		last = p.Next()
		groups = append(groups, last.Text)
	}
	written, joined := p.Quote(first, p.Previous()), strings.Join(groups, "")
	pair := len(groups) == 2 && first.IsDigits() && p.Previous().IsDigits()
	switch {
	case pair && !thousands:
		p.Fail(first, "the comma in %s is not a thousands separator: for a decimal comma, write %s",
			written, Quote(strings.Join(groups, ".")))
	case !thousands:
		p.Fail(first, "the commas in %s do not group thousands", written)
	case pair && !p.whole && !afterSlash && p.Peek().Kind != Slash:
		p.Fail(first, "%s is ambiguous: write %s if the comma groups thousands, or %s if it is a decimal comma",
			written, joined, strings.Join(groups, "."))
	}
	return joined
}

// spaceGroups reads 1 541 023 937. One group after a plain space is left for a mixed number.
func (p *Parser) spaceGroups(first Token) string {
	count := 1
	for p.Ahead(count-1).IsDigits() && p.Ahead(count).isGroup() && p.Ahead(count).space != tight {
		count++
	}
	last, beforeSlash := p.Ahead(count-1), p.Ahead(count).Kind == Slash
	switch {
	case count == 1 && last.space == wideSpace:
		return first.Text
	case beforeSlash && (count == 1 || last.space == wideSpace):
		p.Fail(first, "%s is ambiguous before a slash: write + for a mixed number, or no space for thousands",
			p.Quote(first, last))
	}
	groups := []string{first.Text}
	for range count {
		groups = append(groups, p.Next().Text)
	}
	return strings.Join(groups, "")
}

// outerCommas returns the indexes of the commas before the next unmatched bracket, but not inside other brackets.
func (p *Parser) outerCommas() (commas []int) {
	depth := 0
	for i := p.at; i < len(p.tokens) && depth >= 0; i++ {
		switch t := p.tokens[i]; {
		case t.Kind == Open:
			depth++
		case t.Kind == Close:
			depth--
		case depth == 0 && (t.Kind == Comma || t.Is(DigitComma, ",")):
			commas = append(commas, i)
		}
	}
	return commas
}

// mayGroup reports whether the comma at an index may be a thousands separator.
func (p *Parser) mayGroup(comma int) bool {
	return p.tokens[comma].Kind == DigitComma && p.tokens[comma+1].isGroup() && len(p.tokens[comma-1].Text) <= 3
}

// mustGroup reports whether the comma at an index is followed by digits such as 024, which start no number.
func (p *Parser) mustGroup(comma int) bool {
	return p.mayGroup(comma) && p.tokens[comma+1].Text[0] == '0'
}

// SplitArguments decides which commas before the closing bracket part the given number of arguments.
// Those become tokens of kind [Comma], and the others stay inside their numbers.
func (p *Parser) SplitArguments(arguments int) {
	if arguments == 1 {
		return
	}
	var spaced, ungrouped, possible []int
	for _, comma := range p.outerCommas() {
		if p.tokens[comma].Kind == Comma {
			spaced = append(spaced, comma)
		}
		if !p.mayGroup(comma) {
			ungrouped = append(ungrouped, comma)
		}
		if !p.mustGroup(comma) {
			possible = append(possible, comma)
		}
	}
	separators := possible
	switch {
	case len(spaced) >= arguments-1:
		return
	case len(ungrouped) >= arguments-1:
		separators = ungrouped
	case len(possible) >= arguments:
		p.Fail(p.tokens[possible[0]], "these commas are ambiguous: put a space after each one that parts two arguments")
		return
	}
	for _, comma := range separators {
		p.tokens[comma].Kind = Comma
	}
}

// SplitList decides which commas before the closing bracket part the items of a list of integers.
// A comma before three digits does so only in a list such as [2,100,3], where nothing suggests thousands.
func (p *Parser) SplitList() {
	commas, compact := p.outerCommas(), true
	for _, comma := range commas {
		afterCross := comma >= 2 && p.tokens[comma-2].IsCross()
		compact = compact && p.tokens[comma].Kind == DigitComma && !p.mustGroup(comma) && (!afterCross || !p.mayGroup(comma))
	}
	for _, comma := range commas {
		switch {
		case compact || !p.mayGroup(comma):
			p.tokens[comma].Kind = Comma
		case !p.mustGroup(comma) && (comma < 2 || p.tokens[comma-2].Kind != DigitComma) && !p.isGroupingComma(comma+2):
			p.Fail(p.tokens[comma], "this comma is ambiguous: put a space after it, or drop it if it groups thousands")
		}
	}
}

func (p *Parser) isGroupingComma(index int) bool {
	return p.tokens[index].Kind == DigitComma && p.mayGroup(index)
}
