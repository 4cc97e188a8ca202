package prover

import (
	"errors"
	"fmt"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/fusible"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/effort"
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

// tree returns a tree for z if z is fusible and short enough to have one built.
func (w *worker) tree(z number) (*trees.Tree, bool) {
	if !fusible.Fits(z) {
		return nil, false
	}
	t, err := w.forest.Tree(w.meter, z)
	if !errors.Is(err, fusible.ErrNotMember) {
		effort.Stop(err)
	}
	return t, t != nil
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
		if z := c.Statement.Value.Number; !c.Asked && z.Less(two) && fusible.Fits(z) {
			if result := w.fusible(z); !holds(result) {
				proofs = append(proofs, result)
			}
		}
		refute(invalidFuse(x, y), proofs...)
	}
	return answered(c.Statement, amount(x.Add(y).Add(one).Shift(-1)), "fuse", w.member(x), w.member(y))
}
