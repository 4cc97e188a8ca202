package notation

import "math/big"

const (
	maxOrdinalSize = 1 << 20 // of a sum; products and powers have the tighter limits of their type
	workPerSize    = 4
	shortSum       = 64 // a longer one is added by halves, so that it does not take quadratic time
)

// An Ordinal has the arithmetic that the grammar of ordinals needs. It lets package ordinal use that grammar.
type Ordinal[T any] interface {
	Add(T) T
	LeftSub(T) (T, bool)
	Mul(T) (T, error)
	Pow(T) (T, error)
	NaturalSum(T) T
	NaturalProduct(T) (T, error)
	Equal(T) bool
	Integer() (*big.Int, bool)
	Size() int
}

// Calls reads the parts of an ordinal that only a claim can have.
type Calls[T any] interface {
	Call() T                  // a function with its arguments
	Index(start Token, a T) T // the n of [a]_n or a[n]
	Bracketed(a T) T          // is told that a stood in brackets
}

// An OrdinalReader reads expressions in omega and the natural numbers.
type OrdinalReader[T Ordinal[T]] struct {
	*Parser
	Omega  T
	Finite func(*big.Int) T
	Calls  Calls[T] // nil if the expression must be a constant
}

// Sum reads a whole expression.
func (r OrdinalReader[T]) Sum() T {
	r.RefuseDate()
	start := r.Peek()
	if !r.Accept(Minus) {
		return r.terms()
	}
	lower := r.product()
	if !r.Accept(Plus) {
		r.Fail(start, "an ordinal cannot be negative")
	}
	return r.leftDifference(start, r.terms(), lower)
}

func (r OrdinalReader[T]) terms() T {
	start, terms := r.Peek(), []T{r.product()}
	if r.Peek().IsCircledPlus() {
		return r.naturalSum(terms[0])
	}
	for {
		switch operator := r.Peek(); {
		case r.Accept(Plus):
			terms = append(terms, r.product())
		case r.Accept(Minus):
			sum := r.total(terms)
			if _, finite := sum.Integer(); !finite {
				r.Refuse(operator, "only a finite constant can be subtracted from: write -b + a, or lsub(b, a)")
			}
			terms = []T{r.leftDifference(operator, sum, r.product())}
		case operator.Kind == Slash:
			r.Fail(operator, "an ordinal cannot be divided")
		case operator.IsCircledPlus():
			r.refuseMixture("sum")
		case operator.Kind == Fuse:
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

func (r OrdinalReader[T]) total(terms []T) T {
	if len(terms) == 1 || r.Failed() {
		return terms[0]
	}
	split := len(terms) - 1
	if len(terms) > shortSum {
		split = len(terms) / 2
	}
	return r.total(terms[:split]).Add(r.total(terms[split:]))
}

// leftDifference returns -b + a.
func (r OrdinalReader[T]) leftDifference(operator Token, a, b T) T {
	r.spend(operator, workPerSize*int64(a.Size()))
	difference, ok := a.LeftSub(b)
	if !ok {
		r.Refuse(operator, "an ordinal cannot be negative")
	}
	return difference
}

func (r OrdinalReader[T]) naturalSum(sum T) T {
	for r.Peek().IsCircledPlus() {
		operator := r.Next()
		sum = r.apply(operator, func(b T) (T, error) { return sum.NaturalSum(b), nil }, r.product())
	}
	if next := r.Peek(); next.Kind == Plus || next.Kind == Minus {
		r.refuseMixture("sum")
	}
	return sum
}

func (r OrdinalReader[T]) refuseMixture(operation string) {
	r.Fail(r.Peek(), "a natural %s beside a plain one is ambiguous: add parentheses", operation)
}

// product reads factors, and then any index, which applies to them all: w*2[3] is w + 3.
func (r OrdinalReader[T]) product() T {
	start, product := r.Peek(), r.power()
	for natural := r.Peek().Kind == NaturalTimes; ; {
		switch operator := r.Peek(); {
		case operator.Is(Open, "[") && r.Calls != nil:
			product = r.Calls.Index(start, product)
		case operator.Kind != NaturalTimes && operator.Kind != Times && !r.isFactor():
			return product
		case natural != (operator.Kind == NaturalTimes):
			r.refuseMixture("product")
		case r.Accept(NaturalTimes):
			product = r.apply(operator, product.NaturalProduct, r.power())
		default:
			r.Accept(Times)
			product = r.apply(operator, product.Mul, r.power())
		}
	}
}

// isFactor reports whether a factor comes next with no sign before it, as in w2 and w(w+1).
func (r OrdinalReader[T]) isFactor() bool {
	last, next := r.Previous(), r.Peek()
	raised := false // the last token is an exponent or an index
	if r.at >= 2 {
		before := r.tokens[r.at-2].Kind
		raised = before == Power || before == Arrows || before == Underscore
	}
	closed := last.Kind == Close || last.Kind == Numeral && raised
	switch {
	case next.IsOmega() && last.Kind == Numeral && !raised:
		r.Fail(r.Next(), "a number before w is ambiguous, since 2*w is w: write w*2 for two copies of w")
	case next.Kind == Numeral && last.IsOmega() && raised && next.space == tight:
		r.Fail(next, "a number straight after an exponent is ambiguous: write w^(w*2) or w^w*2")
	case next.IsOmega() && closed, (next.Kind == Numeral || next.Is(Open, "(")) && (closed || last.IsOmega()):
		return true
	case next.IsOmega() || next.Kind == Numeral || next.Kind == Open || next.Kind == Cell:
		r.Fail(next, "two ordinals side by side are ambiguous: write +, * or ^ between them")
	}
	return false
}

// power reads an atom with its exponent, or a tower. Both group to the right.
func (r OrdinalReader[T]) power() T {
	defer r.Leave()
	if !r.Enter() {
		return r.Omega
	}
	start, base, operator := r.Peek(), r.Atom(), r.Peek()
	switch {
	case start.Is(Open, "{") && operator.Is(Open, "("):
		r.Fail(operator, "{a}(n) is ambiguous: write a[n] for the canonical sequence, or a*n")
	case r.Accept(Power):
		return r.apply(operator, base.Pow, r.power())
	case r.Accept(Arrows) || r.Accept(CountedArrows):
		if operator.Text != "^^" || !base.Equal(r.Omega) {
			r.Refuse(operator, "a tower of ordinals must be w^^n")
		}
		return r.tower(operator, r.power())
	}
	return base
}

func (r OrdinalReader[T]) tower(operator Token, height T) T {
	n, finite := height.Integer()
	if !finite {
		r.Refuse(operator, "the height of a tower must be a finite constant")
		return r.Omega
	}
	if n.Sign() == 0 {
		// As w^0, it is still written as an ordinal.
		return r.apply(operator, r.Omega.Pow, height)
	}
	// The limit on depth ends a tower that is too high.
	tower := r.Finite(bigOne)
	for ; n.Sign() > 0 && !r.Failed(); n.Sub(n, bigOne) {
		tower = r.apply(operator, r.Omega.Pow, tower)
	}
	return tower
}

func (r OrdinalReader[T]) apply(operator Token, operation func(T) (T, error), operand T) T {
	if r.Failed() {
		return r.Omega
	}
	result, err := operation(operand)
	if err != nil {
		r.Exceed(operator, "%v", err)
	}
	r.spend(operator, workPerSize*int64(result.Size()))
	return result
}
