package notation

// Atom reads as much as can stand in a subscript: one symbol, one numeral, or what is in brackets.
func (r OrdinalReader[T]) Atom() T {
	switch t := r.Peek(); {
	case t.IsOmega():
		r.Next()
	case t.IsTau():
		return r.tau()
	case t.Kind == Numeral:
		return r.natural()
	case t.Kind == Cell:
		return r.bracketed(ReadCell(r.Parser, "1", func(cell *Parser) T {
			return OrdinalReader[T]{Parser: cell, Omega: r.Omega, Finite: r.Finite}.Sum()
		}))
	case t.Kind == Open:
		open, inner := r.Next(), r.Sum()
		if r.Close(open); open.Text == "[" && r.Peek().Kind == Underscore && r.Calls != nil {
			return r.Calls.Index(open, inner)
		}
		return r.bracketed(inner)
	case t.Kind == Minus:
		r.Fail(t, "an ordinal cannot be negative")
	case t.IsEpsilon():
		r.Fail(t, "an ordinal must be below epsilon_0")
	case t.Kind == Word && r.Calls != nil:
		return r.Calls.Call()
	default:
		r.Unexpected("an ordinal")
	}
	return r.Omega
}

// tau reads the paper's tau_n, a tower of n omegas.
func (r OrdinalReader[T]) tau() T {
	name := r.Next()
	r.Accept(Underscore)
	if next := r.Peek(); next.Kind != Numeral && next.Kind != Open && next.Kind != Cell {
		r.Unexpected("the height of the tower, as in tau_3")
	}
	return r.tower(name, r.Atom())
}

func (r OrdinalReader[T]) bracketed(a T) T {
	if r.Calls == nil {
		return a
	}
	return r.Calls.Bracketed(a)
}

func (r OrdinalReader[T]) natural() T {
	if next := r.Ahead(1); r.Previous().Kind == Power && next.isGroup() && next.space == thinSpace {
		r.Fail(next, "these digits could be a coefficient or part of the exponent: write * or drop the space")
	}
	// A text that opens with 1,024 may come from a column of decimals.
	start := r.Peek()
	n, ok := AsWhole(r.Parser, r.at > 0, r.Numeral).Integer()
	if !ok {
		r.Fail(start, "a number in an ordinal must be an integer")
		return r.Omega
	}
	return r.Finite(n)
}
