package claim

import (
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/ordinal"
)

// elementary returns f as one statement, if a certificate has a kind for it.
func (f *Formula) elementary() (Claim, bool) {
	switch len(f.Sides) {
	case 1:
		c, ok := f.Sides[0].question()
		switch {
		case f.List != nil:
			c.Asked, c.Statement.Value = false, *f.List
			return c, ok && !f.Negated
		case !c.Asked:
			c.Statement.Value.Truth = !f.Negated
		}
		return c, ok
	case 2:
		if c, ok := f.assertedValue(); ok {
			return c, true
		}
		s, ok := f.comparison()
		s.Value.Truth = f.Negated == (f.Relations[0] == NotEqual)
		return Claim{Statement: s}, ok
	}
	return Claim{}, false
}

// question returns what e asks, if it is a call on known values, or one step on normal forms.
func (e Expr) question() (Claim, bool) {
	if e.Kind == "" {
		return Claim{}, false
	}
	for _, arg := range e.Args {
		if !arg.IsConstant() && (e.Op != OpCall || !arg.folded) {
			return Claim{}, false
		}
	}
	return e.asked(e.Args), e.Op == OpCall || len(e.Args) == 2
}

// asked returns the question of e, for arguments that are known and have the types that it wants.
func (e Expr) asked(args []Expr) Claim {
	if e.tree != nil {
		return *e.tree
	}
	signature, _ := e.Kind.Signature()
	s := cert.Statement{Kind: e.Kind}
	for i, arg := range args {
		if i < signature.Ordinals {
			s.Ordinals = append(s.Ordinals, ordinal.As[cert.Ordinal](arg.Ordinal))
		} else {
			s.Numbers = append(s.Numbers, arg.Number)
		}
	}
	if signature.Result == cert.ResultTruth {
		s.Value.Truth = true
	}
	return Claim{Statement: s, Asked: signature.Result != cert.ResultTruth}
}

// assertedValue returns f as f(args) = value.
func (f *Formula) assertedValue() (Claim, bool) {
	left, right := f.Sides[0], f.Sides[1]
	if f.Negated || f.Relations[0] != Equal || left.Result() != right.Result() ||
		!right.IsConstant() && (left.Op != OpCall || !right.folded) {
		return Claim{}, false
	}
	c, ok := left.question()
	c.Asked, c.Statement.Value = false, cert.Value{Number: right.Number, Ordinal: ordinal.As[cert.Ordinal](right.Ordinal)}
	return c, ok
}

// comparison returns the yes/no question that f, or its negation, asserts.
func (f *Formula) comparison() (cert.Statement, bool) {
	left, right := f.Sides[0], f.Sides[1]
	switch f.Relations[0] {
	case LessEqual:
		bound, bounded := boundKinds[left.Kind]
		if bounded && len(left.Args) == 1 && left.Args[0].Op == OpNumber && right.Op == OpNumber {
			return cert.Statement{Kind: bound, Numbers: []exact.Number{left.Args[0].Number, right.Number}}, true
		}
	case Equal, NotEqual:
		if left.IsConstant() && left.Op == right.Op {
			return compared(cert.KindEqual, cert.KindNumberEqual, left, right), true
		}
	case Greater:
		left, right = right, left
		fallthrough
	case Less:
		if a, b := asFiniteOrdinal(left), asFiniteOrdinal(right); a.Op != OpNumber && b.Op != OpNumber {
			left, right = a, b
		}
		if left.known() && right.known() && left.Result() == right.Result() {
			return compared(cert.KindLess, cert.KindNumberLess, left, right), true
		}
	}
	return cert.Statement{}, false
}

var boundKinds = map[cert.Kind]cert.Kind{cert.KindGap: cert.KindGapBound, cert.KindMaxGap: cert.KindMaxGapBound}

func compared(ofOrdinals, ofNumbers cert.Kind, left, right Expr) cert.Statement {
	kind := ofOrdinals
	if left.Op == OpNumber {
		kind = ofNumbers
	}
	return Expr{Kind: kind}.asked([]Expr{left, right}).Statement
}

// asFiniteOrdinal returns a constant natural number as an ordinal, and any other expression as it is.
func asFiniteOrdinal(e Expr) Expr {
	if e.Op == OpNumber {
		if a, err := e.AsOrdinal(); err == nil {
			return Ordinal(a)
		}
	}
	return e
}
