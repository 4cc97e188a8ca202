package claim

import (
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/notation"
)

func (p *parser) truth() bool {
	switch t := p.Peek(); {
	case t.Kind == notation.Cell:
		return readCell(p, "true", (*parser).truth)
	case t.Is(notation.Word, "true") || t.Is(notation.Word, "yes"):
		p.Next()
		return true
	case t.Is(notation.Word, "false") || t.Is(notation.Word, "no"):
		p.Next()
	default:
		p.Unexpected("true or false for a yes/no claim")
	}
	return false
}

// parameters reads the parameters of a descent: [2, 1 x 1000]. A cell may leave out the brackets.
func (p *parser) parameters() []cert.Run {
	switch t := p.Peek(); t.Kind {
	case notation.Cell:
		return readCell(p, "[]", func(cell *parser) []cert.Run {
			if cell.Peek().Kind == notation.Open {
				return cell.parameters()
			}
			return cell.runs()
		})
	case notation.Open:
		p.Next()
		var runs []cert.Run
		if p.Peek().Kind != notation.Close {
			runs = p.runs()
		}
		p.Close(t)
		return runs
	}
	p.Unexpected("a list of parameters such as [2, 1, 3]")
	return nil
}

// runs reads the items of a list, and merges equal neighbours.
func (p *parser) runs() []cert.Run {
	var runs []cert.Run
	var bits int
	p.SplitList()
	for more := true; more; more = p.Accept(notation.Comma) {
		start, run := p.Peek(), p.run()
		if bits += run.Parameter.BitLen() + run.Count.BitLen(); bits > 8*notation.MaxTextBytes {
			p.Exceed(start, "the numbers in this list need more than %d bytes", notation.MaxTextBytes)
		}
		if last := len(runs) - 1; last >= 0 && runs[last].Parameter.Cmp(run.Parameter) == 0 {
			runs[last].Count.Add(runs[last].Count, run.Count)
		} else {
			runs = append(runs, run)
		}
	}
	return runs
}

func (p *parser) run() cert.Run {
	parameter := p.positive("a parameter of a descent", p.signedPower)
	count := big.NewInt(1)
	switch next := p.Peek(); {
	case next.IsCross():
		p.Next()
		count = p.positive("the length of a run", p.sum)
	case next.Kind == notation.Times:
		p.Fail(next, "%s in a list is ambiguous: write 1 x 1000 for a run, or (2*3) for a product", p.Quote(next, next))
	}
	return cert.Run{Parameter: parameter, Count: count}
}

// positive reads a constant integer from 1 on, and returns it with all its digits. A message calls it what.
func (p *parser) positive(what string, read func() Expr) *big.Int {
	start := p.Peek()
	x := p.within(constants, true, read).Number
	p.refuse(start, integerPlace{least: 1, name: what}.check(x))
	n, ok := x.Integer()
	if ok && int64(n.BitLen()) <= valueOptions.NumberBits {
		return n
	}
	if x.Sign() > 0 && x.CeilLog2().Cmp(big.NewInt(valueOptions.NumberBits)) >= 0 {
		p.Exceed(start, "a number in a list has more than %d bits", valueOptions.NumberBits)
	}
	// Any other value has been refused already, or comes from a template that has no row yet.
	return new(big.Int)
}
