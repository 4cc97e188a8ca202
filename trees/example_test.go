package trees_test

import (
	"context"
	"fmt"
	"log"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/trees"
)

// Two fuses of an hour each measure 45 minutes.
func ExampleFuse() {
	half, err := trees.Fuse(trees.Zero(), trees.Zero())
	if err != nil {
		log.Fatal(err)
	}
	t, err := trees.Fuse(trees.Zero(), half)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(t, "=", t.Value())
	// Output: 0~(0~0) = 3/4
}

func ExampleParse() {
	for _, text := range []string{"(0 ~ 0) ~ (0 ~ 0)", "0~0~0", "0~((0~0)~(0~0))"} {
		t, err := trees.Parse(text)
		if err != nil {
			fmt.Println(err)
			continue
		}
		fmt.Println("value", t.Value(), "height", t.Height(), "leaves", t.Leaves(), "nodes", len(t.Nodes()))
	}
	// Output:
	// value 1 height 2 leaves 4 nodes 3
	// at byte 3: x~y~z is ambiguous: write (x~y)~z or x~(y~z)
	// cannot fuse 0 with 1: they are 1 apart, and must be less than 1 apart
}

// The first fusible numbers are each the successor of the last.
func ExampleForward() {
	for t := trees.Zero(); t.Height() < 4; t = trees.Forward(t) {
		fmt.Println(t, "=", t.Value())
	}
	// Output:
	// 0 = 0
	// 0~0 = 1/2
	// 0~(0~0) = 3/4
	// 0~(0~(0~0)) = 7/8
}

func ExampleWithHeight() {
	// This source knows every fusible number with a tree of height at most 5.
	known := map[string]*trees.Tree{"0": trees.Zero()}
	for all := []*trees.Tree{trees.Zero()}; all[len(all)-1].Height() < 5; {
		lower := all
		for _, x := range lower {
			for _, y := range lower {
				if t, err := trees.Fuse(x, y); err == nil && known[t.Value().String()] == nil {
					known[t.Value().String()], all = t, append(all, t)
				}
			}
		}
	}
	source := func(z exact.Number) (*trees.Tree, bool) {
		t, ok := known[z.String()]
		return t, ok
	}
	for n := 2; n <= 4; n++ {
		_, found := trees.WithHeight(context.Background(), n, exact.Int(11).Shift(-3), source)
		fmt.Println("11/8 with height", n, found)
	}
	// Output:
	// 11/8 with height 2 false
	// 11/8 with height 3 true
	// 11/8 with height 4 true
}

func ExampleZero() {
	x, y := trees.Forward(trees.Zero()).Children()
	fmt.Println(x == trees.Zero(), y == trees.Zero())
	// Output: true true
}

// A tree of height 2 for 3/4 shows that 3/4 - 1/4 is fusible too.
func ExampleBack() {
	t, err := trees.Parse("0~(0~0)")
	if err != nil {
		log.Fatal(err)
	}
	tall, _, err := trees.Back(t)
	fmt.Println(tall, "=", tall.Value(), err)
	// Output: 0~0 = 1/2 <nil>
}
