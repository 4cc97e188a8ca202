package fusible_test

import (
	"context"
	"fmt"
	"log"
	"math/big"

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

func ExampleContains() {
	fmt.Println(fusible.Contains(context.Background(), exact.Int(17).Shift(-4)))
	// Output: false <nil>
}

func ExampleGapAround() {
	fmt.Println(fusible.GapAround(context.Background(), exact.Int(17).Shift(-4)))
	// Output: 9/8 true <nil>
}

func ExampleSuccWithin() {
	_, found, _ := fusible.SuccWithin(context.Background(), exact.Int(2), 9)
	fmt.Println(found)
	fmt.Println(fusible.SuccWithin(context.Background(), exact.Int(2), 10))
	// Output:
	// false
	// 2049/1024 true <nil>
}

func ExampleFits() {
	fmt.Println(fusible.Fits(exact.Pow2(-1000)), fusible.Fits(exact.Pow2(-1000000)))
	// Output: true false
}

func ExampleBetween() {
	fmt.Println(fusible.Between(context.Background(), 4, exact.Int(1), exact.Int(3).Shift(-1), 100))
	// Output: [1 9/8 19/16 5/4 21/16 11/8 23/16 3/2] <nil>
}

func ExampleCount() {
	fmt.Println(fusible.Count(context.Background(), 14, exact.Int(35).Shift(-4)))
	// Output: 5506 <nil>
}

func ExampleForest_Tree() {
	var forest fusible.Forest
	half, _ := forest.Tree(context.Background(), exact.Pow2(-1))
	larger, _ := forest.Tree(context.Background(), exact.Int(3).Shift(-2))
	_, right := larger.Children()
	fmt.Println(larger, right == half)
	// Output: 0~(0~0) true
}

// The least wild number is meek and not tame.
func ExampleFamily_Contains() {
	for _, family := range []fusible.Family{fusible.Tame, fusible.Meek} {
		member, err := family.Contains(context.Background(), exact.Int(8449).Shift(-12))
		fmt.Println(family, member, err)
	}
	// Output:
	// tame false <nil>
	// meek true <nil>
}

func ExampleFamily_Succ() {
	fmt.Println(fusible.Tame.Succ(context.Background(), exact.Int(33).Shift(-4)))
	// Output: 4225/2048 <nil>
}

func ExampleFamily_Ord() {
	fmt.Println(fusible.Tame.Ord(context.Background(), exact.Int(3)))
	// Output: w^w^w <nil>
}

func ExampleFamily_D() {
	fmt.Println(fusible.Tame.D(context.Background(), ordinal.Tower(3)))
	// Output: 1541023937 <nil>
}

func ExampleFamily_Chi() {
	fmt.Println(fusible.Tame.Chi(context.Background(), ordinal.Tower(2)))
	// Output: 11 <nil>
}

func ExampleReference() {
	var plain fusible.Reference
	ctx, one := context.Background(), big.NewRat(1, 1)
	fmt.Println(plain.IsFusible(ctx, one))
	for _, algorithm := range []func(context.Context, *big.Rat) (*big.Rat, error){plain.WeakSucc, plain.Succ, plain.TameSucc, plain.MeekSucc, plain.M} {
		fmt.Println(algorithm(ctx, one))
	}
	// Output:
	// true <nil>
	// 1/1 <nil>
	// 9/8 <nil>
	// 9/8 <nil>
	// 9/8 <nil>
	// 1/8 <nil>
}
