package ordinal_test

import (
	"context"
	"encoding/json"
	"fmt"
	"log"
	"math/big"

	"github.com/fusecert/fusecert/ordinal"
)

// A sum depends on the order of its operands, and a natural sum does not.
func Example() {
	one, w := ordinal.Int(1), ordinal.Omega()
	fmt.Println(one.Add(w))
	fmt.Println(w.Add(one))
	fmt.Println(one.NaturalSum(w))
	// Output:
	// w
	// w + 1
	// w + 1
}

func ExampleOrdinal_Pow() {
	a := ordinal.Omega().Add(ordinal.Int(1))
	for _, b := range []ordinal.Ordinal{ordinal.Int(2), a, ordinal.Int(1_000_000_000)} {
		power, err := a.Pow(b)
		if err != nil {
			fmt.Println(err)
			continue
		}
		fmt.Println(power)
	}
	// Output:
	// w^2 + w + 1
	// w^(w+1) + w^w
	// too large: the normal form would be too long
}

func ExampleOrdinal_Seq() {
	a := ordinal.Monomial(ordinal.Omega().Add(ordinal.Int(2)), big.NewInt(7))
	fifth, err := a.Seq(big.NewInt(5))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(a)
	fmt.Println(fifth)
	// Output:
	// w^(w+2)*7
	// w^(w+2)*6 + w^(w+1)*5
}

func ExampleDescent() {
	runs, err := ordinal.Descent(ordinal.Monomial(ordinal.Int(1), big.NewInt(1e18)), ordinal.Int(5))
	if err != nil {
		log.Fatal(err)
	}
	for _, run := range runs {
		fmt.Println(run.Count, "with parameter", run.Parameter)
	}
	// Output:
	// 999999999999999999 with parameter 1
	// 1 with parameter 5
}

func ExampleSteps() {
	for n, reached := range ordinal.Steps(ordinal.Tower(2), ordinal.Omega().Add(ordinal.Int(3))) {
		fmt.Printf("parameter %v reaches %v\n", n, reached)
	}
	// Output:
	// parameter 2 reaches w^2
	// parameter 2 reaches w*2
	// parameter 3 reaches w + 3
}

func ExampleFastGrowing() {
	for level := range int64(5) {
		value, err := ordinal.FastGrowing(context.Background(), ordinal.Int(level), big.NewInt(3))
		if err != nil {
			fmt.Println(err)
			continue
		}
		fmt.Println(value)
	}
	// Output:
	// 4
	// 6
	// 24
	// 3*2^402653211
	// too large: the value is above 2^2^262144
}

func ExampleOrdinal_MarshalText() {
	text, err := json.Marshal([]ordinal.Ordinal{{}, ordinal.Tower(2).Add(ordinal.Int(1))})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(string(text))
	// Output: ["0","w^w + 1"]
}

func ExampleOrdinal_UnmarshalText() {
	var member struct{ Rank ordinal.Ordinal }
	if err := json.Unmarshal([]byte(`{"Rank": "ω²·3 + 1"}`), &member); err != nil {
		log.Fatal(err)
	}
	fmt.Println(member.Rank, member.Rank.IsSuccessor())
	// Output: w^2*3 + 1 true
}
