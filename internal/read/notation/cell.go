package notation

// ReadCell takes the placeholder that comes next, and reads all of its cell, alone, with read.
// If there is no row yet, it reads the text guess instead.
func ReadCell[T any](p *Parser, guess string, read func(*Parser) T) T {
	placeholder := p.Next()
	text, ok := p.options.Cells(placeholder.Text)
	if !ok {
		text, p.guessing = guess, true
	}
	cell := p.cellParser(text)
	if cell.Peek().Kind == End {
		cell.Fail(cell.Peek(), "the cell is empty")
	}
	value := read(cell)
	cell.Expect(End, "one value and nothing more")
	if cell.err != nil && p.err == nil {
		cell.err.Field, p.reach = placeholder.Text, cell.reach
		p.stop(cell.err)
	}
	p.work = cell.work
	p.spend(placeholder, 8*int64(len(text)))
	return value
}

// PeekCell returns the first token in the cell of the placeholder that comes next.
func (p *Parser) PeekCell() Token {
	text, _ := p.options.Cells(p.Peek().Text)
	return p.cellParser(text).Peek()
}

// cellParser returns a parser for a cell, which has no comment and no placeholders of its own.
func (p *Parser) cellParser(text string) *Parser {
	options := p.options
	options.Comments, options.Cells = false, nil
	cell := NewParser(text, options)
	cell.work = p.work
	return cell
}
