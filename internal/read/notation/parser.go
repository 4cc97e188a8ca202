// Package notation reads signs, numerals and ordinals as people write and paste them.
//
// A [Parser] keeps the first error that it meets, and from then on sees only the end of the text.
// So a grammar reads straight through, and asks for the error once.
package notation

import (
	"fmt"
	"strings"

	"github.com/fusecert/fusecert/exact"
)

// These limits bound the time, the memory and the recursion that one text can ask for.
const (
	MaxTextBytes = 1 << 20
	MaxNesting   = 1 << 10 // of brackets, fractions and powers
	maxWork      = 1 << 26 // about the bits in all products together
)

// Options says what a text may hold.
type Options struct {
	NumberBits  int64                    // the most bits in a number
	Admit       func(exact.Number) error // refuses a number that is too large; nil admits all within NumberBits
	ErrTooLarge error                    // what an error wraps if its cause is a limit
	Comments    bool                     // whether the text is a sentence: # starts a comment, and a comma or semicolon may end it

	// Cells makes the text a template. It returns the cell for a placeholder, or false if there is no row yet.
	// Without a row, only the form of the text is checked from the first placeholder on.
	Cells func(field string) (cell string, ok bool)
}

// A Parser is a position in the tokens of a text. A copy of it can read on from there in another way.
type Parser struct {
	options  Options
	text     string
	tokens   []Token
	at       int
	depth    int
	work     int64
	whole    bool // only an integer fits here, so a comma is not a decimal comma
	guessing bool // a made-up value stands for a cell
	err      *Error
	reach    int // how many tokens were read before the error
}

// NewParser returns a parser at the start of text.
func NewParser(text string, options Options) *Parser {
	p := &Parser{options: options, text: text}
	p.tokens, p.err = lex(text, options)
	return p
}

// Finish returns the first error as an [*Error]. Text that is left over is one.
func (p *Parser) Finish() error {
	p.Expect(End, "the end")
	if p.err == nil {
		return nil
	}
	return p.err
}

// Failed reports whether there has been an error.
func (p *Parser) Failed() bool { return p.err != nil }

// Reach returns how many tokens were read before the error. Of two readings that fail, it tells the likelier.
func (p *Parser) Reach() int { return p.reach }

// Rest returns the tokens that are still to be read. The last has kind [End].
func (p *Parser) Rest() []Token { return p.tokens[p.at:] }

// Peek returns the next token.
func (p *Parser) Peek() Token { return p.tokens[p.at] }

// Ahead returns the token n places after the next one.
func (p *Parser) Ahead(n int) Token { return p.tokens[min(p.at+n, len(p.tokens)-1)] }

// Previous returns the last token that was read.
func (p *Parser) Previous() Token {
	if p.at == 0 {
		return Token{}
	}
	return p.tokens[p.at-1]
}

// Next reads one token.
func (p *Parser) Next() Token {
	t := p.Peek()
	if t.Kind != End {
		p.at++
	}
	return t
}

// Accept reads the next token if it has the given kind.
func (p *Parser) Accept(kind Kind) bool {
	if p.Peek().Kind != kind {
		return false
	}
	p.Next()
	return true
}

// Expect reads a token of the given kind, which a message would call wanted.
func (p *Parser) Expect(kind Kind, wanted string) {
	if !p.Accept(kind) {
		p.Unexpected(wanted)
	}
}

// Close reads the bracket that matches open.
func (p *Parser) Close(open Token) {
	closing := ")"
	switch open.Text {
	case "[":
		closing = "]"
	case "{":
		closing = "}"
	}
	switch next := p.Peek(); {
	case next.Is(Close, closing):
		p.Next()
	case next.Kind == End:
		p.Fail(open, "this %s is never closed", Quote(open.Text))
	default:
		p.Unexpected(Quote(closing))
	}
}

// Unexpected fails at the next token, which is not what was wanted.
func (p *Parser) Unexpected(wanted string) {
	if t := p.Peek(); t.Kind == End {
		p.Fail(t, "expected %s, but the text ends", wanted)
	} else {
		p.Fail(t, "expected %s, but found %s", wanted, p.Quote(t, t))
	}
}

// Quote returns the text from first to last as it was given, in quotation marks.
func (p *Parser) Quote(first, last Token) string {
	if text := p.text[first.Pos:max(first.Pos, last.End)]; text != "" {
		return Quote(strings.TrimSpace(text))
	}
	return Quote(first.Text)
}

// Fail records an error in the form of the text.
func (p *Parser) Fail(at Token, format string, args ...any) {
	if p.err == nil {
		p.stop(&Error{Text: p.text, Pos: at.Pos, Cause: fmt.Sprintf(format, args...)})
	}
}

// Refuse records an error in the value that starts at a token. If that is a placeholder, the error names its cell.
func (p *Parser) Refuse(at Token, format string, args ...any) {
	if p.err != nil || p.guessing {
		return
	}
	if at.Kind != Cell || p.Previous() != at {
		p.Fail(at, format, args...)
		return
	}
	cell, _ := p.options.Cells(at.Text)
	p.stop(&Error{Text: cell, Field: at.Text, Cause: fmt.Sprintf(format, args...)})
}

// Exceed records that the text is past a limit.
func (p *Parser) Exceed(at Token, format string, args ...any) {
	if p.err == nil {
		p.Fail(at, format, args...)
		p.err.limit = p.options.ErrTooLarge
	}
}

func (p *Parser) stop(err *Error) {
	if p.err == nil {
		p.err, p.reach, p.at = err, p.reach+p.at, len(p.tokens)-1
	}
}

// Enter goes one level deeper, and reports whether reading may go on. Each call needs one of [Parser.Leave].
func (p *Parser) Enter() bool {
	if p.depth++; p.depth > MaxNesting {
		p.Exceed(p.Peek(), "brackets and powers nest more than %d deep", MaxNesting)
	}
	return p.err == nil
}

// Leave goes back up one level.
func (p *Parser) Leave() { p.depth-- }

// spend counts work, and reports whether reading may go on.
func (p *Parser) spend(at Token, work int64) bool {
	if p.work += work; p.work > maxWork {
		p.Exceed(at, "there is too much arithmetic on large values in one text")
	}
	return p.err == nil
}
