package exact_test

import (
	"encoding/json"
	"fmt"
	"math/big"

	"github.com/fusecert/fusecert/exact"
)

func ExampleNumber() {
	z := exact.Int(3).Add(exact.Pow2(-1541023937))
	fmt.Println(z)
	fmt.Println(exact.Int(3).Less(z), z.Exponent())
	// Output:
	// 3 + 2^-1541023937
	// true 1541023937
}

func ExampleNumber_Rat() {
	x := exact.FromRat(big.NewRat(33, 16)).Add(exact.Pow2(-12))
	fmt.Println(x.Rat())
	_, fits := x.Shift(-1 << 30).Rat()
	fmt.Println(fits)
	// Output:
	// 8449/4096 true
	// false
}

func ExampleNumber_Floor() {
	fmt.Println(exact.Int(3).Sub(exact.Pow2(-1 << 30)).Floor())
	// Output: 2 true
}

func ExampleInt() {
	fmt.Println(exact.Int(3).Sub(exact.Int(5)).Mul(exact.Int(7)).Neg().Integer())
	// Output: 14 true
}

func ExampleFromInt() {
	n := exact.FromInt(big.NewInt(1000))
	fmt.Println(n.Sign(), n.CeilLog2(), n.Cmp(exact.Pow2(10)))
	// Output: 1 10 -1
}

func ExampleFromRat() {
	fmt.Println(exact.FromRat(big.NewRat(1, 3)).Dyadic())
	fmt.Println(exact.FromRat(big.NewRat(11, 8)).Unit())
	// Output:
	// false true
	// 1/8
}

func ExamplePow2() {
	fmt.Println(exact.Pow2(-10), exact.Pow2(-10).ShiftBig(big.NewInt(10)).Equal(exact.Int(1)))
	// Output: 1/1024 true
}

func ExampleFromTerms() {
	x := exact.FromTerms([]exact.Term{{Coefficient: big.NewInt(21), Exponent: big.NewInt(-1949534)}}, big.NewInt(25))
	terms, denominator := x.Terms()
	fmt.Println(x, len(terms), denominator)
	// Output: 21*2^-1949534/25 1 25
}

func ExampleNumber_MarshalText() {
	text, err := json.Marshal(exact.Int(3).Add(exact.Pow2(-1000)))
	fmt.Println(string(text), err)
	// Output: "3 + 2^-1000" <nil>
}
