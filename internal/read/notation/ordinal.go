package notation

import "math/big"

const (
	maxOrdinalSize = 1 << 20 // of a sum; products and powers have the tighter limits of their type
	workPerSize    = 4
)

// An Ordinal has the arithmetic that the grammar of ordinals needs. It lets package ordinal use that grammar.
type Ordinal[T any] interface {
	Add(T) T
	LeftSub(T) (T, bool)
	Mul(T) (T, error)
	Pow(T) (T, error)
	Equal(T) bool
	Integer() (*big.Int, bool)
	Size() int
}

// ReadOrdinal reads an expression in omega and the natural numbers, which finite makes.
func ReadOrdinal[T Ordinal[T]](p *Parser, omega T, finite func(*big.Int) T) T {
	return ordinalReader[T]{p, omega, finite}.sum()
}

type ordinalReader[T Ordinal[T]] struct {
	*Parser
	omega  T
	finite func(*big.Int) T
}

func (r ordinalReader[T]) sum() T {
	r.refuseDate()
	start, terms := r.Peek(), []T{r.product()}
	for {
		switch operator := r.Peek(); operator.Kind {
		case Plus:
			r.Next()
			terms = append(terms, r.product())
		case Minus:
			r.Next()
			terms = []T{r.difference(operator, r.total(terms), r.product())}
		case Slash:
			r.Fail(operator, "an ordinal cannot be divided")
		case Fuse:
			r.Fail(operator, "%s fuses numbers: for the natural sum of ordinals, write nsum(a, b)", r.Quote(operator, operator))
		default:
			sum := r.total(terms)
			if sum.Size() > maxOrdinalSize {
				r.Exceed(start, "this ordinal is too large: it has more than %d terms and words of digits", maxOrdinalSize)
			}
			return sum
		}
	}
}

// total adds by halves, so that a long sum does not take quadratic time.
func (r ordinalReader[T]) total(terms []T) T {
	if len(terms) == 1 || r.Failed() {
		return terms[0]
	}
	half := len(terms) / 2
	return r.total(terms[:half]).Add(r.total(terms[half:]))
}

// difference subtracts integers, as a template may need to.
func (r ordinalReader[T]) difference(operator Token, a, b T) T {
	r.spend(operator, workPerSize*int64(a.Size()))
	_, finite := a.Integer()
	difference, ok := a.LeftSub(b)
	switch {
	case !finite:
		r.Refuse(operator, "only a finite ordinal can be subtracted from: for -b + a, write lsub(b, a)")
	case !ok:
		r.Refuse(operator, "an ordinal cannot be negative")
	}
	return difference
}

func (r ordinalReader[T]) product() T {
	product := r.power()
	for {
		operator := r.Peek()
		if !r.Accept(Times) && !r.isCoefficient() {
			return product
		}
		product = r.apply(operator, product.Mul, r.power())
	}
}

// isCoefficient reports whether a factor comes next with no sign before it, as in w2.
func (r ordinalReader[T]) isCoefficient() bool {
	last, next := r.previous(), r.Peek()
	afterPower := r.at >= 2 && (r.tokens[r.at-2].Kind == Power || r.tokens[r.at-2].Kind == Tower)
	switch {
	case next.IsOmega() && last.Kind == Numeral:
		r.Fail(next, "a number before w is ambiguous, since 2*w is w: write w*2 for two copies of w")
	case next.Kind == Numeral && last.IsOmega() && afterPower && next.space == tight:
		r.Fail(next, "a number straight after an exponent is ambiguous: write w^(w*2) or w^w*2")
	case next.Kind == Numeral && (last.Kind != Numeral || afterPower) && last.Kind != Cell:
		return true
	case next.IsOmega() || next.Kind == Numeral || next.Kind == Open || next.Kind == Cell:
		r.Fail(next, "two ordinals side by side are ambiguous: write +, * or ^ between them")
	}
	return false
}

// power reads an atom with its exponent, or a tower. Both group to the right.
func (r ordinalReader[T]) power() T {
	defer r.leave()
	if !r.enter() {
		return r.omega
	}
	base, operator := r.atom(), r.Peek()
	switch {
	case r.Accept(Power):
		return r.apply(operator, base.Pow, r.power())
	case r.Accept(Tower):
		return r.tower(operator, base, r.power())
	}
	return base
}

func (r ordinalReader[T]) tower(operator Token, base, height T) T {
	n, finite := height.Integer()
	if !finite || !base.Equal(r.omega) {
		r.Refuse(operator, "a tower must be w^^n with a finite n")
		return r.omega
	}
	// The limit on depth ends a tower that is too high.
	tower := r.finite(bigOne)
	for ; n.Sign() > 0 && !r.Failed(); n.Sub(n, bigOne) {
		tower = r.apply(operator, r.omega.Pow, tower)
	}
	return tower
}

func (r ordinalReader[T]) apply(operator Token, operation func(T) (T, error), operand T) T {
	if r.Failed() {
		return r.omega
	}
	result, err := operation(operand)
	if err != nil {
		r.Exceed(operator, "%v", err)
	}
	r.spend(operator, workPerSize*int64(result.Size()))
	return result
}

func (r ordinalReader[T]) atom() T {
	switch t := r.Peek(); {
	case t.IsOmega():
		r.Next()
	case t.Kind == Numeral:
		return r.natural()
	case t.Kind == Cell:
		return ReadCell(r.Parser, "1", func(cell *Parser) T { return ReadOrdinal(cell, r.omega, r.finite) })
	case t.Kind == Open:
		open, inner := r.Next(), r.sum()
		r.Close(open)
		return inner
	case t.Kind == Minus:
		r.Fail(t, "an ordinal cannot be negative")
	case t.IsEpsilon():
		r.Fail(t, "an ordinal must be below epsilon_0")
	default:
		r.Unexpected("an ordinal")
	}
	return r.omega
}

func (r ordinalReader[T]) natural() T {
	if next := r.Ahead(1); r.previous().Kind == Power && next.isGroup() && next.space == thinSpace {
		r.Fail(next, "these digits could be a coefficient or part of the exponent: write * or drop the space")
	}
	// A text that opens with 1,024 may come from a column of decimals.
	start, outer := r.Peek(), r.whole
	r.whole = r.at > 0
	x := r.decimal(start, r.numeral())
	r.whole = outer
	n, ok := x.Integer()
	if !ok {
		r.Fail(start, "a number in an ordinal must be an integer")
		return r.omega
	}
	return r.finite(n)
}
