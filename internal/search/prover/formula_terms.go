package prover

import (
	"slices"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/bounds"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/ordinal"
)

// mostNesting is how deep the operands of a term nest. It leaves the rules room to unfold them.
const mostNesting = cert.MaxExpressionDepth / 2

// lazy returns the value of x. It leaves a number unwritten if that has no short proof, and the rules can bound it.
func (e *evaluation) lazy(x claim.Expr) value {
	var v value
	switch {
	case x.IsConstant() || x.Result() != cert.ResultNumber:
		return e.value(x)
	case x.Op == claim.OpCall:
		v = e.lazyCall(x)
	default:
		v = e.lazyArithmetic(x)
	}
	switch {
	case v.unwritten == nil:
		return v
	case v.unwritten.term == nil:
		return numberValue(v.unwritten.offset)
	case nesting(v.unwritten.term) > mostNesting:
		effort.GiveUp("functions of huge numbers are nested more than %d deep", mostNesting)
	}
	return value{x, v.unwritten}
}

func nesting(term *cert.Expression) (depth int) {
	for _, operand := range term.Operands {
		depth = max(depth, 1+nesting(operand))
	}
	return depth
}

func (e *evaluation) lazyCall(x claim.Expr) value {
	if x.Kind != cert.KindHardy && x.Kind != cert.KindFGH {
		return e.lazyAnswer(e.question(x, e.values(x.Args)))
	}
	a, n := e.value(x.Args[0]), e.lazy(x.Args[1])
	if n.unwritten != nil {
		index, err := a.AsOrdinal()
		require(x, err)
		if whole := n.unwritten.whole(); whole != nil {
			term := cert.Hardy(ordinal.As[cert.Ordinal](index), whole)
			term.Form = cert.Form(x.Kind)
			return value{unwritten: bare(term)}
		}
	}
	return e.lazyAnswer(e.question(x, []value{a, e.written(n)}))
}

func (e *evaluation) lazyAnswer(c claim.Claim) (v value) {
	answer := func() { v = valueOf(e.certify(c)) }
	if _, bounded := termOf(c.Statement); !bounded {
		answer()
	} else if e.literal || !e.quickly(answer) {
		v = e.unanswered(c.Statement)
	}
	return v
}

// gapKinds names, for each question whose answer follows from a gap, the kind of that gap.
var gapKinds = map[cert.Kind]cert.Kind{
	cert.KindSucc: cert.KindGap, cert.KindWeakSucc: cert.KindGap, cert.KindHmax: cert.KindGap,
	cert.KindTameSucc: cert.KindTameGap, cert.KindMeekSucc: cert.KindMeekGap,
}

// termOf returns the term that the answer to a question follows from, if the rules can bound one.
func termOf(q cert.Statement) (*cert.Expression, bool) {
	if kind, ok := gapKinds[q.Kind]; ok {
		q.Kind = kind
	}
	return bounds.Of(q)
}

// unanswered returns the value of a question that has a term. It certifies the membership that this depends on.
func (e *evaluation) unanswered(q cert.Statement) value {
	term, _ := termOf(q)
	x := bare(term)
	if gapKinds[q.Kind] != "" {
		x.offset = q.Numbers[0]
	}
	if q.Kind != cert.KindHmax && q.Kind != cert.KindWeakSucc {
		return value{unwritten: x}
	}
	z := q.Numbers[0]
	switch member := e.certify(claim.Claim{Statement: question(cert.KindFusible, z)}).Value.Truth; {
	case q.Kind == cert.KindWeakSucc && member:
		return numberValue(z)
	case q.Kind == cert.KindHmax && member:
		// The gap after z is 2^-(hmax(z)+1).
		x = &symbolic{term, true, one.Neg(), one.Neg()}
	case q.Kind == cert.KindHmax:
		refute(short(z) + " is not fusible")
	}
	return value{unwritten: x}
}

func (e *evaluation) lazyArithmetic(x claim.Expr) value {
	args := make([]value, len(x.Args))
	for i, arg := range x.Args {
		args[i] = e.lazy(arg)
	}
	if slices.ContainsFunc(args, value.isUnwritten) || x.Op == claim.OpRaise || x.Op == claim.OpArrows || x.Op == claim.OpGraham {
		// Where a scale or an offset passes the limits, the value itself may not.
		var result *symbolic
		var ignored error
		if e.reach(&ignored, func() { result = e.combine(x, args) }) && result != nil {
			return value{unwritten: result}
		}
	}
	for i, arg := range args {
		args[i] = e.written(arg)
	}
	return e.arithmetic(x, args)
}

// combine applies the operation of x without writing out any term, or returns nil.
func (e *evaluation) combine(x claim.Expr, args []value) *symbolic {
	operands := make([]*symbolic, 3)
	for i, arg := range args {
		operands[i] = arg.symbolic(x)
	}
	switch a, b := operands[0], operands[1]; x.Op {
	case claim.OpAdd:
		return a.plus(b)
	case claim.OpSubtract:
		return a.plus(b.negated())
	case claim.OpMultiply:
		return a.product(b)
	case claim.OpDivide:
		if b.term == nil && b.offset.Sign() == 0 {
			require(x, claim.NoValueError("division by zero"))
		}
		return a.product(b.inverse())
	case claim.OpNegate:
		return a.negated()
	case claim.OpLog2:
		return a.log2()
	case claim.OpRaise:
		if a.term == nil {
			return power(a.offset, b)
		} else if b.term == nil && b.offset.Equal(one.Neg()) {
			return a.inverse()
		}
	case claim.OpGraham:
		return bare(&cert.Expression{Form: cert.FormGraham})
	case claim.OpArrows:
		for i, operand := range operands {
			if operand.term == nil {
				require(x, claim.CheckArrowOperand(i, operand.offset))
			}
		}
		if k, n := b.whole(), operands[2].whole(); a.term == nil && k != nil && n != nil {
			return bare(cert.Arrows(a.offset, k, n))
		}
	}
	return nil
}

// writtenArrows returns the value of Knuth's arrows on constants, or of Graham's number, if it can be written.
func (e *evaluation) writtenArrows(x claim.Expr, args []value) value {
	term := e.combine(x, args).term
	n, proofs, ok := e.bounds().Value(term)
	if !ok {
		effort.Unwritable(term)
	}
	e.keep(proofs...)
	return numberValue(n)
}
