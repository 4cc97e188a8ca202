package prover

import (
	"fmt"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/deep"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/internal/search/proof"
	"github.com/fusecert/fusecert/trees"
)

// treeLine returns the last line of the proof that t is a valid representation.
func (w *worker) treeLine(root *trees.Tree) *proof.Line {
	for stack := []*trees.Tree{root}; len(stack) > 0; {
		t := stack[len(stack)-1]
		switch x, y := t.Children(); {
		case w.treeLines[t] != nil:
			stack = stack[:len(stack)-1]
		case x == nil:
			w.treeLines[t] = &proof.Line{Rule: "zero"}
		case w.treeLines[x] == nil || w.treeLines[y] == nil:
			stack = append(stack, x, y)
		default:
			w.treeLines[t] = &proof.Line{Rule: "tree", Premises: []*proof.Line{w.treeLines[x], w.treeLines[y]}}
		}
	}
	return w.treeLines[root]
}

// tree returns a tree for z if z is meek and short enough to have one built.
func (w *worker) tree(z number) (*trees.Tree, bool) {
	if !deep.Fits(z) {
		return nil, false
	}
	t := w.forest.Tree(w.meter, z)
	return t, t != nil
}

// fusible decides whether z is fusible.
func (w *worker) fusible(z number) proof.Claim {
	q := question(cert.KindFusible, z)
	if dyadic, known := z.Dyadic(); z.Sign() < 0 || known && !dyadic {
		return answered(q, truth(false), "fusible.low")
	}
	if end, inside := w.gapAround(z); inside {
		if z.Less(two) && deep.Fits(z) {
			return answered(q, truth(false), "fusible.low")
		}
		hole := w.hole(justBelow(end))
		if z.Equal(justBelow(end)) {
			return stated(q, truth(false), hole)
		}
		return answered(q, truth(false), "fusible.hole", hole)
	}
	var t *trees.Tree
	if w.meter.Try(w.meter.Lines()/2, func() { t, _ = w.tree(z) }) == nil && t != nil {
		return stated(q, truth(true), w.treeLine(t))
	}
	// A member too long for a tree is still fusible if it is tame or meek.
	for _, tame := range []bool{true, false} {
		if member := w.family(tame).Member(z); member.Truth {
			return answered(q, truth(true), family.Name(tame)+".fusible", member.Line)
		}
	}
	effort.GiveUp("%s is not meek, but it lies in a gap too fine to prove for the fusible numbers", short(z))
	return proof.Claim{}
}

// gapAround returns the end of the meek gap that a dyadic z >= 0 lies inside, if a hole could prove that gap.
func (w *worker) gapAround(z number) (end number, inside bool) {
	if z.Less(three) && deep.Fits(z) {
		return deep.GapAround(w.meter, z)
	}
	end, found := deep.Succ(w.meter, z)
	return end, found && end.Sub(end.Unit()).Less(z)
}

func justBelow(z number) number { return z.Sub(z.Unit().Shift(-1)) }

// hole returns the proof that a dyadic u in (0, 3) that is not meek is not fusible.
func (w *worker) hole(u number) *proof.Line {
	if u.Less(two) {
		return proof.At("fusible.low", u)
	}
	gridOf(exact.FromInt(u.Exponent()))
	return w.await(proof.At("fusible.atlas", u))
}

// member returns the proof that z is fusible, and refutes the claim in hand if it is not.
func (w *worker) member(z number) *proof.Line {
	p := w.fusible(z)
	if !holds(p) {
		refute(short(z)+" is not fusible", p)
	}
	return p.Line
}

func (w *worker) wild(z number) proof.Claim {
	q, fusible := question(cert.KindWild, z), w.fusible(z)
	if !holds(fusible) {
		return answered(q, truth(false), "wild", fusible.Line)
	}
	tame := w.family(true).Member(z)
	return answered(q, truth(!tame.Truth), "wild", fusible.Line, tame.Line)
}

func valid(x, y number) proof.Claim {
	return answered(question(cert.KindValid, x, y), truth(x.Sub(y).Less(one) && y.Sub(x).Less(one)), "valid")
}

func invalidFuse(x, y number) string {
	if y.Less(x) {
		x, y = y, x
	}
	return fmt.Sprintf("not a valid fuse: %s and %s are %s apart, which is not less than 1", short(x), short(y), short(y.Sub(x)))
}

func (w *worker) value(c claim.Claim) proof.Claim {
	if c.Invalid != nil {
		refute(invalidFuse(c.Invalid.X, c.Invalid.Y), valid(c.Invalid.X, c.Invalid.Y))
	}
	t, err := trees.Parse(c.Statement.Tree)
	effort.Stop(err)
	return answered(c.Statement, amount(t.Value()), "value", w.treeLine(t))
}

func (w *worker) fuse(c claim.Claim) proof.Claim {
	x, y := c.Statement.Numbers[0], c.Statement.Numbers[1]
	if apart := valid(x, y); !holds(apart) {
		proofs := []proof.Claim{apart}
		// Below 2 it costs nothing to say also that the claimed result is not fusible.
		if z := c.Statement.Value.Number; !c.Asked && z.Less(two) && deep.Fits(z) {
			if result := w.fusible(z); !holds(result) {
				proofs = append(proofs, result)
			}
		}
		refute(invalidFuse(x, y), proofs...)
	}
	return answered(c.Statement, amount(x.Add(y).Add(one).Shift(-1)), "fuse", w.member(x), w.member(y))
}

func (w *worker) height(q cert.Statement) proof.Claim {
	z, n := q.Numbers[0], q.Numbers[1]
	if n.Less(exact.FromInt(z.Exponent())) || n.Less(z.Shift(1)) {
		return answered(q, truth(false), "height.low")
	}
	if member := w.fusible(z); !holds(member) {
		return answered(q, truth(false), "height.none", member.Line)
	}
	// A tree of height n for z would make z + 2^-(n+1) fusible.
	if n.Less(exact.Int(deep.MaxExponent)) {
		height := int(family.Expand(n).Int64())
		if _, inside := w.gapAround(z.Add(exact.Pow2(-height - 1))); !inside {
			t, found := trees.WithHeight(w.ctx, height, z, w.tree)
			if w.meter.Poll(); !found {
				effort.GiveUp("no tree of height %d was found, and no rule excludes one", height)
			}
			return answered(q, truth(true), "height.tree", w.treeLine(t))
		}
	}
	greatest := w.hmax(z)
	if !numberOf(greatest).Less(n) {
		effort.GiveUp("a tree of height %s is too large to build", short(n))
	}
	return answered(q, truth(false), "height.high", greatest.Line)
}
