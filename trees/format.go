package trees

import (
	"fmt"
	"strings"

	"github.com/fusecert/fusecert/cert"
)

// String writes t in the notation that [Parse] reads, such as 0~(0~0).
// A tree of more than [cert.MaxTreeLeaves] leaves gets a summary instead: <tree of value 40 and height 80>.
func (t *Tree) String() string {
	if t.leaves > cert.MaxTreeLeaves {
		return fmt.Sprintf("<tree of value %v and height %d>", t.value, t.height)
	}
	// A piece is a tree to write, or else one mark.
	type piece struct {
		tree *Tree
		mark byte
	}
	var text strings.Builder
	for pending := []piece{{tree: t}}; len(pending) > 0; {
		next := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		switch node := next.tree; {
		case node == nil:
			text.WriteByte(next.mark)
		case node.isLeaf():
			text.WriteByte('0')
		default:
			if node != t {
				text.WriteByte('(')
				pending = append(pending, piece{mark: ')'})
			}
			pending = append(pending, piece{tree: node.right}, piece{mark: '~'}, piece{tree: node.left})
		}
	}
	return text.String()
}
