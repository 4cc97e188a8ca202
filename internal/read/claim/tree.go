package claim

import (
	"errors"
	"sort"
	"strings"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/read/notation"
	"github.com/fusecert/fusecert/trees"
)

// treeValue reads a representation, as the question of its value.
func (p *parser) treeValue() Expr {
	text, invalid := p.tree()
	e := call(cert.KindValue)
	e.tree = &Claim{Statement: cert.Statement{Kind: cert.KindValue, Tree: text}, Invalid: invalid, Asked: true}
	return e
}

// treeHeight reads the argument of the paper's h(T). An invalid tree has no height, and its value refutes the claim.
func (p *parser) treeHeight() Expr {
	value := p.treeValue()
	e := operation(OpHeight, value)
	if t, err := trees.Parse(value.tree.Statement.Tree); err == nil {
		e.Number = exact.Int(int64(t.Height()))
	}
	return e
}

// atTree reports whether the side that comes next is a tree with two fuses or more.
func (p *parser) atTree() bool {
	fuses := 0
	for _, t := range p.Rest() {
		switch {
		case t.Kind == notation.Fuse:
			fuses++
		case t.Kind != notation.Open && t.Kind != notation.Close && !t.Is(notation.Numeral, "0"):
			return fuses > 1 && endsSide(t)
		}
	}
	return false
}

// tree reads a representation, and returns its canonical text and any invalid fuse in it.
func (p *parser) tree() (string, *trees.FuseError) {
	tokens := p.Rest()
	text, ends := p.plainTree()
	if p.Failed() {
		return "", nil
	}
	_, err := trees.Parse(text)
	if syntax, ok := errors.AsType[*trees.SyntaxError](err); ok {
		p.Fail(tokens[sort.SearchInts(ends, syntax.Offset+1)], "%s", syntax.Cause)
		return "", nil
	}
	invalid, _ := errors.AsType[*trees.FuseError](err)
	return withoutSpareParentheses(text), invalid
}

// plainTree spells the tokens of a representation with 0, ~ and parentheses. It also returns where each one ends.
func (p *parser) plainTree() (text string, ends []int) {
	var plain strings.Builder
	var open []notation.Token
	for leaves := 0; !p.Failed(); ends = append(ends, plain.Len()) {
		t, piece := p.Peek(), ""
		switch {
		case t.Kind == notation.Cell:
			piece = "(" + readCell(p, "0", (*parser).treeText) + ")"
		case t.Is(notation.Numeral, "0"):
			piece = p.Next().Text
		case t.Kind == notation.Fuse:
			p.Next()
			piece = "~"
		case t.Kind == notation.Open:
			piece, open = "(", append(open, p.Next())
		case len(open) > 0 && endsSide(t):
			p.Close(open[len(open)-1])
			piece, open = ")", open[:len(open)-1]
		case endsSide(t):
			return plain.String(), ends
		default:
			p.Fail(t, "a tree holds only 0, ~ and parentheses, but found %s: to fuse two numbers, claim x ~ y", p.Quote(t, t))
		}
		if leaves += strings.Count(piece, "0"); leaves > cert.MaxTreeLeaves {
			p.Exceed(t, "a tree has more than %d leaves", cert.MaxTreeLeaves)
		}
		plain.WriteString(piece)
	}
	return "", nil
}

func (p *parser) treeText() string {
	text, _ := p.tree()
	return text
}

// withoutSpareParentheses rewrites a well-formed tree as [trees.Tree.String] would, even if it has an invalid fuse.
// A pair of parentheses stays if it holds a fuse of its own, other than the root.
func withoutSpareParentheses(text string) string {
	kept := make([]bool, len(text))
	var open []int
	rootDepth, depth := len(text), 0
	for _, c := range text {
		switch c {
		case '(':
			depth++
		case ')':
			depth--
		case '~':
			rootDepth = min(rootDepth, depth)
		}
	}
	for i, c := range text {
		switch last := len(open) - 1; {
		case c == '(':
			open = append(open, i)
		case c == ')':
			kept[i], open = kept[open[last]], open[:last]
		case c == '~' && len(open) > rootDepth:
			kept[i], kept[open[last]] = true, true
		default:
			kept[i] = true
		}
	}
	var canonical strings.Builder
	for i, keep := range kept {
		if keep {
			canonical.WriteByte(text[i])
		}
	}
	return canonical.String()
}
