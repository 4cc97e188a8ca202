package exact_test

import (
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
