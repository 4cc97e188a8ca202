package ordinal_test

import (
	"context"
	"encoding/json"
	"fmt"
	"log"
	"math/big"

	"github.com/fusecert/fusecert/cert"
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

func ExampleParse() {
	fmt.Println(ordinal.Parse(`(\omega+1)^2`))
	fmt.Println(ordinal.Parse("1 + ω²·3"))
	// Output:
	// w^2 + w + 1 <nil>
	// w^2*3 <nil>
}

func ExampleInt() {
	fmt.Println(ordinal.Int(3).Integer())
	fmt.Println(ordinal.Int(0).IsZero())
	// Output:
	// 3 true
	// true
}

func ExampleFromInt() {
	fmt.Println(ordinal.FromInt(new(big.Int).Lsh(big.NewInt(1), 70)))
	// Output: 1180591620717411303424
}

func ExampleOmega() {
	w := ordinal.Omega()
	fmt.Println(w.IsLimit(), w.IsSuccessor(), w.Cmp(ordinal.Int(1000)), w.Equal(ordinal.Int(1).Add(w)))
	// Output: true false 1 true
}

func ExampleOmegaPow() {
	fmt.Println(ordinal.OmegaPow(ordinal.Omega().Add(ordinal.Int(1))))
	// Output: w^(w+1)
}

func ExampleMonomial() {
	fmt.Println(ordinal.Monomial(ordinal.Int(2), big.NewInt(5)))
	// Output: w^2*5
}

func ExampleTower() {
	a := ordinal.Tower(3)
	fmt.Println(a, a.Depth())
	// Output: w^w^w 4
}

// A term absorbs the lower ones before it.
func ExampleFromTerms() {
	term := func(exponent, coefficient int64) ordinal.Term {
		return ordinal.Term{Exponent: ordinal.Int(exponent), Coefficient: big.NewInt(coefficient)}
	}
	a := ordinal.FromTerms(term(1, 9), term(2, 3), term(0, 7))
	first, _ := a.SplitFirst()
	_, last := a.SplitLast()
	fmt.Println(a, "has", len(a.Terms()), "terms, from", first, "to", last)
	// Output: w^2*3 + 7 has 2 terms, from {2 3} to {0 7}
}

func ExampleOrdinal_Mul() {
	w, two := ordinal.Omega(), ordinal.Int(2)
	fmt.Println(two.Mul(w))
	fmt.Println(w.Mul(two))
	fmt.Println(two.NaturalProduct(w))
	// Output:
	// w <nil>
	// w*2 <nil>
	// w*2 <nil>
}

func ExampleOrdinal_LeftSub() {
	fmt.Println(ordinal.Omega().Add(ordinal.Int(3)).LeftSub(ordinal.Omega()))
	fmt.Println(ordinal.Omega().LeftSub(ordinal.Int(5)))
	// Output:
	// 3 true
	// w true
}

func ExampleDescendsWithin() {
	for k := range int64(2) {
		fmt.Println(ordinal.DescendsWithin(ordinal.Tower(2), ordinal.OmegaPow(ordinal.Int(2)), big.NewInt(k+1)))
	}
	// Output:
	// false
	// true
}

func ExampleHardy() {
	fmt.Println(ordinal.Hardy(context.Background(), ordinal.OmegaPow(ordinal.Int(2)), big.NewInt(3)))
	// Output: 24 <nil>
}

// The value of a certified statement becomes an ordinal to compute with.
func ExampleFrom() {
	certified := cert.Ordinal{{Exponent: cert.Ordinal{{Coefficient: big.NewInt(2)}}, Coefficient: big.NewInt(3)}}
	fmt.Println(ordinal.From(certified).Add(ordinal.Omega()))
	// Output: w^2*3 + w
}

func ExampleAs() {
	question := cert.Statement{Kind: cert.KindFus, Ordinals: []cert.Ordinal{ordinal.As[cert.Ordinal](ordinal.Tower(2))}}
	fmt.Println(question.Question())
	// Output: fus(w^w)
}
