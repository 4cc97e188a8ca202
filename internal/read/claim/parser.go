package claim

import "github.com/fusecert/fusecert/internal/read/notation"

// A parser reads the grammar of claims. Package notation reads the numerals and the ordinal arithmetic in them.
type parser struct {
	*notation.Parser
	place     place
	spellings spellings
}

// A place says what a number may be made of.
type place uint8

const (
	anything  place = iota
	writable        // a constant must be small enough to write out
	constants       // and there is no call, as in a cell or a list
)

// within reads a number at a place. If it is likely to be whole, a comma in it is not a decimal comma.
func (p *parser) within(place place, whole bool, read func() Expr) Expr {
	outer := p.place
	if outer != constants {
		p.place = place
	}
	e := notation.AsWhole(p.Parser, whole, read)
	p.place = outer
	return e
}

// readCell reads the cell of the next placeholder. The guess stands for it while a template has no row.
func readCell[T any](p *parser, guess string, read func(*parser) T) T {
	return notation.ReadCell(p.Parser, guess, func(cell *notation.Parser) T {
		return read(&parser{Parser: cell, place: constants})
	})
}

// since returns the tokens that have been read since rest was all that was left.
func (p *parser) since(rest []notation.Token) []notation.Token { return rest[:len(rest)-len(p.Rest())] }

// refuse records the error, if there is one, in the value that starts at a token.
func (p *parser) refuse(at notation.Token, err error) {
	if err != nil {
		p.Refuse(at, "%v", err)
	}
}

// A bookmark is the state of a parser, to which it can go back.
type bookmark struct {
	position  notation.Parser
	spellings spellings
}

func (p *parser) mark() bookmark    { return bookmark{*p.Parser, p.spellings} }
func (p *parser) rewind(b bookmark) { *p.Parser, p.spellings = b.position, b.spellings }
