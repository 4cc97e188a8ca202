package claim

import (
	"slices"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/notation"
)

const someClaims = "a claim such as fusible(3/4), succ(2), 1/2 ~ 1 or w < w^2"

func (p *parser) claim() Claim {
	start := p.Peek()
	negated := start.Is(notation.Word, "not")
	if negated {
		p.Next()
	}
	var f Formula
	if first := p.Peek(); first.Kind == notation.End {
		p.Unexpected(someClaims)
	} else if p.isBracketed() {
		p.Next()
		f = p.formula()
		p.Close(first)
	} else {
		f = p.formula()
	}
	if p.Failed() {
		return Claim{}
	}
	asked := len(f.Sides) == 1 && f.List == nil && f.Sides[0].Result() != cert.ResultTruth
	if asked {
		p.checkQuestion(start, negated, f.Sides[0])
	}
	f.Negated = f.Negated != negated
	c, elementary := f.elementary()
	if !elementary {
		if f.steps() > maxSteps {
			p.Exceed(start, "a claim has more than %d calls, operations and comparisons", maxSteps)
		}
		c = Claim{Formula: new(f), Asked: asked}
	}
	c.spellings = p.spellings
	return c
}

// checkQuestion fails unless it makes sense to ask for the value of e.
func (p *parser) checkQuestion(start notation.Token, negated bool, e Expr) {
	switch {
	case e.Op == OpNumber || e.Op == OpEpsilon:
		p.Fail(start, "expected %s, but this is only a value", someClaims)
	case negated && e.Kind == cert.KindFuse:
		p.Fail(start, `"not" needs a yes/no claim, but a fuse has a value: for an invalid fuse, write not valid(x ~ y)`)
	case negated:
		p.Fail(start, `"not" needs a yes/no claim, but this has a value: ask for it, or compare it`)
	}
}

// isBracketed reports whether one pair of brackets holds all the rest of the text.
func (p *parser) isBracketed() bool {
	rest, depth := p.Rest(), 0
	for i, t := range rest {
		switch t.Kind {
		case notation.Open:
			depth++
		case notation.Close:
			depth--
		}
		if depth <= 0 {
			return i > 0 && i == len(rest)-2
		}
	}
	return false
}

// formula reads a claim without its not. All the sides of a comparison are numbers, unless one needs ordinals.
func (p *parser) formula() Formula {
	if name := p.peekName(); name.kind != "" && !isComparable(name.kind) {
		return p.assertion()
	}
	start := p.mark()
	numbers := p.chain(false)
	if !p.Failed() && !numbers.ranked() {
		return numbers
	}
	asNumbers := p.mark()
	p.rewind(start)
	ordinals := p.chain(true)
	switch {
	case numbers.ranked():
	case p.Failed() && p.Reach() > asNumbers.position.Reach():
	case !p.Failed() && (ordinals.ranked() || ordinals.ordersConstants()):
	default:
		p.rewind(asNumbers)
	}
	return ordinals
}

// ordersConstants reports whether f is a < b or a > b with no call. That may hold finite ordinals such as (1+1)3.
func (f *Formula) ordersConstants() bool {
	return len(f.Sides) == 2 && f.Sides[0].known() && f.Sides[1].known() && (f.Relations[0] == Less || f.Relations[0] == Greater)
}

// assertion reads a call whose value is yes or no, or a list, and that value if it is given.
func (p *parser) assertion() Formula {
	f := Formula{Sides: []Expr{p.named()}}
	switch {
	case !p.Accept(notation.Equal):
	case f.Sides[0].Result() == cert.ResultTruth:
		f.Negated = !p.truth()
	default:
		f.List = &cert.Value{Runs: p.parameters()}
	}
	return f
}

var relations = map[notation.Kind]Relation{
	notation.Equal: Equal, notation.NotEqual: NotEqual, notation.Less: Less, notation.LessEqual: LessEqual,
	notation.Greater: Greater, notation.GreaterEqual: GreaterEqual,
}

func isMembership(t notation.Token) bool {
	return t.Is(notation.Word, "in") || t.Is(notation.Word, "notin") || t.Is(notation.Word, "not")
}

func endsSide(t notation.Token) bool {
	return t.Kind == notation.End || t.Kind == notation.Close || relations[t.Kind] != "" || isMembership(t)
}

// chain reads sides with relations between them. It reads no further as numbers once a side needs ordinals.
func (p *parser) chain(ordinals bool) Formula {
	f := Formula{Sides: append(make([]Expr, 0, 2), p.side(ordinals, false))}
	switch next := p.Peek(); {
	case isMembership(next) && !ordinals:
		return p.membership(f.Sides[0])
	case next.Is(notation.Word, "to") || next.Is(notation.Word, "tok"):
		if ordinals && f.Sides[0].Op != OpEpsilon {
			return p.descent(f.Sides[0])
		}
	}
	for last := f.Sides[0]; relations[p.Peek().Kind] != "" && (ordinals || !last.ranked); f.Sides = append(f.Sides, last) {
		sign := p.Next()
		relation, side := relations[sign.Kind], p.side(ordinals, last.isWhole())
		switch {
		case relation == NotEqual && slices.Contains(f.Relations, NotEqual):
			p.Fail(sign, "a != b != c is ambiguous, since it may or may not mean a != c: claim each by itself")
		case last.Op == OpEpsilon && side.Op == OpEpsilon:
			p.Fail(sign, "epsilon_0 can be compared only with an ordinal below it")
		case len(f.Relations) == maxSteps:
			p.Exceed(sign, "a claim has more than %d comparisons", maxSteps)
		}
		f.Relations, last = append(f.Relations, relation), side
	}
	if next := p.Peek(); next.Kind != notation.End && next.Kind != notation.Close {
		p.failAfterSide()
	}
	return f
}

func (p *parser) failAfterSide() {
	if next := p.Peek(); next.Is(notation.Word, "and") || next.Is(notation.Word, "or") || next.Kind == notation.Comma {
		p.Fail(next, "expected the end, but found %s: give each claim by itself, or chain them as in a < b < c", p.Quote(next, next))
	}
	if next := p.Peek(); isMembership(next) && next.Text != "not" {
		p.Fail(next, "membership is a whole claim about one number: give it and the comparison each by itself")
	}
	p.Unexpected(`"=", another comparison or the end`)
}

// side reads one side of a comparison. It is likely to be whole if the side before it is.
func (p *parser) side(ordinals, whole bool) Expr {
	start := p.Peek()
	switch {
	case !ordinals && p.atTree():
		return p.treeValue()
	case !ordinals:
		return p.within(anything, whole, p.number)
	case start.IsEpsilon() && p.epsilonZero():
		if !endsSide(p.Peek()) {
			p.Fail(start, "epsilon_0 stands only by itself: every other ordinal must be below epsilon_0")
		}
		return Expr{Op: OpEpsilon, ranked: true}
	}
	return p.ordinal()
}

// membership reads what follows z in z ∈ F. One prime on F means the tame numbers, and two the meek ones.
func (p *parser) membership(z Expr) Formula {
	sign := p.Next()
	if sign.Text == "not" && !p.Next().Is(notation.Word, "in") {
		p.Fail(sign, `"not" stands before a whole claim, or in z not in F`)
	}
	set := p.peekName()
	kind, known := sets[set.letters]
	if !known {
		p.Unexpected("F for the fusible numbers, F' for the tame ones or F'' for the meek ones")
	}
	p.skip(set)
	return Formula{Negated: sign.Text != "in", Sides: []Expr{call(kind, z)}}
}

var sets = map[string]cert.Kind{
	"f": cert.KindFusible, "f'": cert.KindTame, "f''": cert.KindMeek,
	"ff": cert.KindFusible, "ff'": cert.KindTame, "ff''": cert.KindMeek,
}

// descent reads what follows a in the paper's a →_k b.
func (p *parser) descent(a Expr) Formula {
	p.Next()
	p.Accept(notation.Underscore)
	k := p.argument(cert.KindDescends, 2, p.subscript)
	e := call(cert.KindDescends, a, p.ordinal(), k)
	e.ranked = true
	return Formula{Sides: []Expr{e}}
}
