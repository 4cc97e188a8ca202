package fusible_test

import (
	"context"
	"fmt"
	"log"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/fusible"
	"github.com/fusecert/fusecert/ordinal"
)

func ExampleSucc() {
	fmt.Println(fusible.Succ(context.Background(), exact.Int(5).Shift(-1)))
	// Output: 5/2 + 2^-51 <nil>
}

func ExampleTree() {
	tree, err := fusible.Tree(context.Background(), exact.Int(3).Shift(-2))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(tree, tree.Height())
	// Output: 0~(0~0) 2
}

func ExampleFamily_Gap() {
	fmt.Println(fusible.Tame.Gap(context.Background(), exact.Int(3)))
	// Output: 2^-1541023937 <nil>
}

func ExampleFamily_Fus() {
	fmt.Println(fusible.Meek.Fus(context.Background(), ordinal.Omega().Add(ordinal.Int(1))))
	// Output: 9/8 <nil>
}
