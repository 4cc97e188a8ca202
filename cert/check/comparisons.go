package check

import "github.com/fusecert/fusecert/cert"

// Every rule listed here yields a comparison, and docs/bounds.md explains them.
// An expression e is built as the comparison e <= e, and a rule that needs one takes the left side of a premise.

type expression = *cert.Expression

func init() {
	for name, r := range map[string]rule{
		"term.number":     {cert.KindCompare, 0, 2, risingNumbers(cert.FormNumber)},
		"term.hardy":      {cert.KindCompare, 1, 0, rising(cert.FormHardy)},
		"term.fgh":        {cert.KindCompare, 1, 0, rising(cert.FormFGH)},
		"term.arrows":     {cert.KindCompare, 0, 2, risingArrows},
		"term.reciprocal": {cert.KindCompare, 0, 0, fallingReciprocal},
		"term.graham":     {cert.KindCompare, 0, 0, itself(cert.FormGraham)},
		"term.fgh.eps0":   {cert.KindCompare, 0, 2, risingNumbers(cert.FormFGHEps0)},
		"term.tame.d":     {cert.KindCompare, 1, 0, itself(cert.FormTameD)},
		"term.meek.d":     {cert.KindCompare, 1, 0, itself(cert.FormMeekD)},
		"term.gap":        {cert.KindCompare, 0, 1, itself(cert.FormGap)},
		"term.tame.gap":   {cert.KindCompare, 0, 1, itself(cert.FormTameGap)},
		"term.meek.gap":   {cert.KindCompare, 0, 1, itself(cert.FormMeekGap)},
		"term.maxgap":     {cert.KindCompare, 0, 1, itself(cert.FormMaxGap)},

		"order.chain":   {cert.KindCompare, 0, 0, chain},
		"order.weaken":  {cert.KindCompare, 0, 0, weaken},
		"order.cancel":  {cert.KindCompare, 0, 0, cancelPowers},
		"order.least":   {cert.KindCompare, 0, 0, leastValue},
		"order.operand": {cert.KindCompare, 0, 0, aboveOperand},
		"order.inverse": {cert.KindCompare, 0, 3, compareInverse},
		"order.value":   {cert.KindCompare, 0, 1, exactValue},
		"order.unfold":  {cert.KindCompare, 0, 1, unfoldOnce},

		"hardy.descent":         {cert.KindCompare, 0, 0, hardyByDescent},
		"hardy.absorb":          {cert.KindCompare, 1, 1, hardyAbsorbs},
		"arrows.upper":          {cert.KindCompare, 0, 2, arrowsBelowHardy},
		"arrows.upper.repeated": {cert.KindCompare, 0, 2, repeatedArrowsBelowHardy},
		"arrows.upper.diagonal": {cert.KindCompare, 0, 1, arrowsBelowDiagonal},
		"arrows.lower":          {cert.KindCompare, 0, 1, arrowsAboveHardy},
		"arrows.lower.repeated": {cert.KindCompare, 0, 1, repeatedArrowsAboveHardy},
		"arrows.lower.diagonal": {cert.KindCompare, 0, 0, arrowsAboveDiagonal},
		"tame.descent":          {cert.KindCompare, 2, 0, tame.dByDescent},
		"meek.descent":          {cert.KindCompare, 2, 0, meek.dByDescent},
		"tame.hardy":            {cert.KindCompare, 1, 0, tameAboveHardy},
		"tame.nested":           {cert.KindCompare, 1, 0, tameAboveNested},
		"meek.hardy":            {cert.KindCompare, 1, 0, meekAboveHardy},

		"tame.rank":    {cert.KindCompare, 0, 1, tame.gapAtRank},
		"meek.rank":    {cert.KindCompare, 0, 1, meek.gapAtRank},
		"tame.later":   {cert.KindCompare, 0, 2, laterTameGap},
		"gap.tame":     {cert.KindCompare, 0, 1, gapBelowTame},
		"gap.later":    {cert.KindCompare, 0, 2, laterGap},
		"maxgap.lower": {cert.KindCompare, 0, 1, maxGapAboveGap},
		"maxgap.upper": {cert.KindCompare, 0, 1, maxGapByCells},
		"walk.upper":   {cert.KindCompare, 0, 3, gapBelowWalk},
		"walk.lower":   {cert.KindCompare, 0, 3, gapAboveWalk},
	} {
		rules[name] = r
	}
}

// orders makes a comparison the fact of this line. The line's arguments are no part of that.
func (s *step) orders(left, right expression, strict bool) value {
	s.admit(left, 0)
	s.admit(right, 0)
	s.comparison = cert.Comparison{Left: left, Right: right, Strict: strict}
	s.Ordinals, s.Numbers, s.Tree = nil, nil, s.comparison.String()
	return value{Truth: true}
}

// reversed reads the line's last number, which is 1 to put two sides the other way round, and else 0.
func (s *step) reversed() bool {
	flag := s.Numbers[len(s.Numbers)-1]
	require(flag.Sign() == 0 || flag.Equal(one), "wanted a direction of 0 or 1, found %.200s", flag)
	return flag.Sign() > 0
}

// equates yields one half of an equation.
func (s *step) equates(left, right expression) value {
	if s.reversed() {
		return s.orders(right, left, false)
	}
	return s.orders(left, right, false)
}

// admit requires e to have a value, and pays for its parts. Every value but a plain number is positive.
func (s *step) admit(e expression, depth int) {
	within(depth < cert.MaxExpressionDepth, "an expression is nested too deep")
	s.spend(s.weighNumber(e.Number) + s.weighOrdinal(e.Ordinal, 0))
	switch e.Form {
	case cert.FormArrows:
		s.whole(e.Number, 2)
	case cert.FormFGHEps0:
		s.whole(e.Number, 1)
	case cert.FormTameD, cert.FormMeekD:
		require(len(e.Ordinal) > 0, "wanted a positive ordinal, found 0")
	}
	for _, x := range e.Operands {
		switch s.admit(x, depth+1); {
		case e.Form == cert.FormReciprocal:
			require(x.Form != cert.FormNumber || x.Number.Sign() > 0, "wanted a positive operand, found %.200s", x)
		case x.Form == cert.FormNumber:
			s.whole(x.Number, 1)
		default:
			require(x.Whole(), "wanted a whole operand, found %.200s", x)
		}
	}
}

// compared returns the next premise, which must be a comparison.
func (s *step) compared() (left, right expression, strict bool) {
	c := s.next(cert.KindCompare).comparison
	return c.Left, c.Right, c.Strict
}

func shaped(e expression, form cert.Form) expression {
	require(e.Form == form, "wanted an expression of the form %s, found %.200s", form, e)
	return e
}

func requireSame(wanted, found expression) {
	require(wanted.Equal(found), "wanted %.200s, found %.200s", wanted, found)
}

func written(e expression) number { return shaped(e, cert.FormNumber).Number }

func call(form cert.Form, a ordinal, x number, operands ...expression) expression {
	return &cert.Expression{Form: form, Ordinal: a, Number: x, Operands: operands}
}

// asking returns the expression that has this form and the arguments of a statement.
func asking(form cert.Form, t *cert.Statement) expression {
	e := call(form, nil, zero)
	if len(t.Ordinals) > 0 {
		e.Ordinal = t.Ordinals[0]
	} else if len(t.Numbers) > 0 {
		e.Number = t.Numbers[0]
	}
	return e
}

// itself: an expression is at most itself.
func itself(form cert.Form) func(*step) value {
	return func(s *step) value { return s.orders(asking(form, &s.Statement), asking(form, &s.Statement), false) }
}

// risingNumbers: a plain number and F_eps0 of one are strictly increasing.
func risingNumbers(form cert.Form) func(*step) value {
	return func(s *step) value {
		x, y := s.Numbers[0], s.Numbers[1]
		require(!y.Less(x), "wanted a number from %.200s on, found %.200s", x, y)
		return s.orders(call(form, nil, x), call(form, nil, y), x.Less(y))
	}
}

// rising: H_a and F_a are strictly increasing.
func rising(form cert.Form) func(*step) value {
	return func(s *step) value {
		x, y, strict := s.compared()
		return s.orders(call(form, s.Ordinals[0], zero, x), call(form, s.Ordinals[0], zero, y), strict)
	}
}

// risingArrows: arrows rise with their number, and strictly with their base and their last operand.
func risingArrows(s *step) value {
	b, c := s.Numbers[0], s.Numbers[1]
	require(!c.Less(b), "wanted a base from %.200s on, found %.200s", b, c)
	j, k, _ := s.compared()
	x, y, strict := s.compared()
	return s.orders(cert.Arrows(b, j, x), cert.Arrows(c, k, y), strict || b.Less(c))
}

func fallingReciprocal(s *step) value {
	x, y, strict := s.compared()
	return s.orders(cert.Reciprocal(y), cert.Reciprocal(x), strict)
}

func chain(s *step) value {
	x, y, first := s.compared()
	middle, z, second := s.compared()
	requireSame(y, middle)
	return s.orders(x, z, first || second)
}

func weaken(s *step) value {
	x, y, _ := s.compared()
	return s.orders(x, y, false)
}

// cancelPowers: the last operands of otherwise equal arrows are in the order of the values.
func cancelPowers(s *step) value {
	x, y, strict := s.compared()
	k, n := shaped(x, cert.FormArrows).Operands[0], shaped(y, cert.FormArrows).Operands[1]
	requireSame(cert.Arrows(x.Number, k, n), y)
	return s.orders(x.Operands[1], n, strict)
}

// leastValue: a whole value is at least 1, and any other that is not plain is above 0.
func leastValue(s *step) value {
	x, _, _ := s.compared()
	require(x.Form != cert.FormNumber, "wanted no plain number, found %.200s", x)
	if x.Whole() {
		return s.orders(cert.Plain(one), x, false)
	}
	return s.orders(cert.Plain(zero), x, true)
}

// aboveOperand: arrows exceed their last operand, and so does H_a unless a is 0.
func aboveOperand(s *step) value {
	x, _, _ := s.compared()
	if x.Form == cert.FormArrows {
		return s.orders(x.Operands[1], x, true)
	}
	return s.orders(shaped(x, cert.FormHardy).Operands[0], x, len(x.Ordinal) > 0)
}

// compareInverse: the product of x and y places y against 1/x.
func compareInverse(s *step) value {
	x, y := s.Numbers[0], s.Numbers[1]
	left, right, order := cert.Reciprocal(cert.Plain(x)), cert.Plain(y), one.Cmp(s.times(x, y))
	if s.reversed() {
		left, right, order = right, left, -order
	}
	require(order <= 0, "wanted the smaller side first, found %.200s", left)
	return s.orders(left, right, order < 0)
}

// exactValue: an expression equals the value that a premise gives it.
func exactValue(s *step) value {
	require(len(s.premises) > 0, "wanted a premise that gives a value, found none")
	p := s.next(s.earlier(s.premises[0]).Kind)
	switch p.Kind {
	case cert.KindHardy:
		return s.equates(cert.Hardy(p.Ordinals[0], cert.Plain(p.Numbers[0])), cert.Plain(p.Value.Number))
	case cert.KindTameD, cert.KindMeekD, cert.KindTameGap, cert.KindMeekGap:
	default:
		require(p.Kind == cert.KindMaxGap, "wanted a premise that gives a value, found %.200s", p)
	}
	return s.equates(asking(cert.Form(p.Kind), &p.Statement), cert.Plain(p.Value.Number))
}
