package claim

import (
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/ordinal"
)

// maxSteps is the most calls, operations and comparisons in a formula. So it also bounds every recursion on one.
const maxSteps = 1 << 10

// A Formula is a claim that no single statement makes. With one side, it asks for the value of that side,
// or asserts it if that is yes or no. With more, it asserts that each side has its relation to the next.
type Formula struct {
	Negated   bool
	Sides     []Expr
	Relations []Relation
	List      *cert.Value // what is asserted of a side whose value is a list
}

// A Relation compares two numbers or two ordinals.
type Relation string

// The relations.
const (
	Equal        Relation = "="
	NotEqual     Relation = "!="
	Less         Relation = "<"
	LessEqual    Relation = "<="
	Greater      Relation = ">"
	GreaterEqual Relation = ">="
)

// An Expr is a constant, or an operation on other expressions. The zero value is the number 0.
type Expr struct {
	Op      Op
	Kind    cert.Kind // of a call or a step
	Number  exact.Number
	Ordinal ordinal.Ordinal
	Args    []Expr

	tree      *Claim // the question value(T)
	steps     int    // how many operations there are in all
	folded    bool   // reading has worked out this ordinal arithmetic, and Ordinal is its value
	ranked    bool   // an operand is written as an ordinal, and not just as a natural number
	bracketed bool
}

// An Op is the outermost operation of an expression.
type Op uint8

// The operations.
const (
	OpNumber  Op = iota
	OpOrdinal    // written in normal form
	OpCall       // the function that a kind of statement is about
	OpStep       // a sum, product or power of ordinals, written with its sign
	OpAdd
	OpSubtract
	OpMultiply
	OpDivide
	OpRaise
	OpNegate
	OpLog2
	OpExponent // the paper's e
	OpHeight   // the paper's h, of the tree in a call of value; Number is that height
	OpArrows   // the base, the number of Knuth's arrows, and what follows them
	OpGraham
	OpEpsilon // epsilon_0, as a whole side
)

// Number returns the constant x.
func Number(x exact.Number) Expr { return Expr{Number: x} }

// Ordinal returns the constant a.
func Ordinal(a ordinal.Ordinal) Expr { return Expr{Op: OpOrdinal, Ordinal: a} }

// IsConstant reports whether e is a number, or an ordinal in normal form.
func (e Expr) IsConstant() bool { return e.Op == OpNumber || e.Op == OpOrdinal }

// known reports whether reading alone gives the value of e.
func (e Expr) known() bool { return e.IsConstant() || e.folded }

// Result returns the type of the value of e.
func (e Expr) Result() cert.Result {
	switch e.Op {
	case OpOrdinal, OpEpsilon:
		return cert.ResultOrdinal
	case OpCall, OpStep:
		signature, _ := e.Kind.Signature()
		return signature.Result
	}
	return cert.ResultNumber
}

// operation returns op on the operands. Past the limit of a formula it forgets them, unless it is a call.
func operation(op Op, args ...Expr) Expr {
	e := Expr{Op: op, Args: args, steps: 1}
	for _, arg := range args {
		e.steps, e.ranked = e.steps+arg.steps, e.ranked || arg.ranked
	}
	if e.steps > maxSteps && op != OpCall {
		e.Args, e.steps = nil, maxSteps+1
	}
	return e
}

func call(kind cert.Kind, args ...Expr) Expr {
	e := operation(OpCall, args...)
	e.Kind = kind
	e.ranked = e.Result() == cert.ResultOrdinal
	return e
}

func (f *Formula) steps() int {
	steps := len(f.Relations)
	for _, side := range f.Sides {
		steps += side.steps
	}
	return steps
}

func (f *Formula) ranked() bool {
	for _, side := range f.Sides {
		if side.ranked {
			return true
		}
	}
	return false
}
