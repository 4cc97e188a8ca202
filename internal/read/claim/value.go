package claim

import (
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/read/notation"
	"github.com/fusecert/fusecert/internal/search/convert"
)

// value reads what follows the equals sign.
func (p parser) value(kind cert.Kind) cert.Value {
	switch kind {
	case cert.KindHmin, cert.KindCountHeight, cert.KindHmax, cert.KindCount, cert.KindTameD, cert.KindTameChi, cert.KindMeekD, cert.KindMeekChi,
		cert.KindHardy, cert.KindFGH, cert.KindFGHEps0:
		return cert.Value{Number: p.Whole()}
	}
	switch signature, _ := kind.Signature(); signature.Result {
	case cert.ResultNumber:
		return cert.Value{Number: p.Number()}
	case cert.ResultOrdinal:
		return cert.Value{Ordinal: convert.ToCert(p.ordinal())}
	case cert.ResultRuns:
		return cert.Value{Runs: p.parameters()}
	default:
		return cert.Value{Truth: p.truth()}
	}
}

// readCell reads the cell of the next placeholder. The guess stands for it while a template has no row.
func readCell[T any](p parser, guess string, read func(parser) T) T {
	return notation.ReadCell(p.Parser, guess, func(cell *notation.Parser) T { return read(parser{cell}) })
}

func (p parser) truth() bool {
	switch t := p.Peek(); {
	case t.Kind == notation.Cell:
		return readCell(p, "true", parser.truth)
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
func (p parser) parameters() []cert.Run {
	switch t := p.Peek(); t.Kind {
	case notation.Cell:
		return readCell(p, "[]", func(cell parser) []cert.Run {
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
func (p parser) runs() []cert.Run {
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

func (p parser) run() cert.Run {
	parameter := p.expand(p.Peek(), p.IntegerPower(1, "a parameter of a descent"))
	count := big.NewInt(1)
	switch next := p.Peek(); {
	case next.IsCross():
		p.Next()
		count = p.expand(p.Peek(), p.Integer(1, "the length of a run"))
	case next.Kind == notation.Times:
		p.Fail(next, "%s in a list is ambiguous: write 1 x 1000 for a run, or (2*3) for a product", p.Quote(next, next))
	}
	return cert.Run{Parameter: parameter, Count: count}
}

// expand returns the integer x with all its digits.
func (p parser) expand(at notation.Token, x exact.Number) *big.Int {
	n, ok := x.Integer()
	if ok && int64(n.BitLen()) <= valueOptions.NumberBits {
		return n
	}
	if x.Sign() > 0 && x.CeilLog2().Cmp(big.NewInt(valueOptions.NumberBits)) >= 0 {
		p.Exceed(at, "a number in a list has more than %d bits", valueOptions.NumberBits)
	}
	// Any other value has been refused already, or comes from a template that has no row yet.
	return new(big.Int)
}
