package exact_test

import (
	"encoding/json"
	"fmt"
	"log"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/fusecert/fusecert/exact"
)

func ExampleParse() {
	z, err := exact.Parse("3 + 2^-1541023937")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(z.Exponent())
	// Output: 1541023937
}

func ExampleNumber_UnmarshalText() {
	var gap struct{ From, To exact.Number }
	if err := json.Unmarshal([]byte(`{"From": "33/16", "To": "8449/4096"}`), &gap); err != nil {
		log.Fatal(err)
	}
	fmt.Println(gap.To.Sub(gap.From))
	// Output: 1/4096
}

func TestParseReadsWhatStringWrites(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 3))
	signed := func(bits int) *big.Int { return big.NewInt(r.Int64N(2<<bits) - 1<<bits) }
	for range 3000 {
		terms := make([]exact.Term, r.IntN(4))
		for i := range terms {
			terms[i] = exact.Term{Coefficient: signed(r.IntN(60)), Exponent: signed(r.IntN(40))}
		}
		x := exact.FromTerms(terms, big.NewInt(1+r.Int64N(2)*r.Int64N(1000)))
		if got, err := exact.Parse(x.String()); err != nil || !got.Equal(x) {
			t.Fatalf("Parse(%q) = %v, %v", x, got, err)
		}
	}
}

func TestUnmarshalRefusesOtherTextAndKeepsTheNumber(t *testing.T) {
	var manyDenominators strings.Builder
	for n := range 20000 {
		fmt.Fprintf(&manyDenominators, "+2^-%d000/%d", n, n+1)
	}
	for _, text := range []string{
		"", " ", "-", "1/0", "1/", "1 2", "2 1/2", "1/2/3", "3^2", "12^2", "2^", "2^2^2", "1/2^3", "2*3", "--1", "1 +", "0x10", "1_0",
		strings.Repeat("1", 1<<20+1), manyDenominators.String(),
	} {
		x := exact.Int(7)
		if err := x.UnmarshalText([]byte(text)); err == nil || !x.Equal(exact.Int(7)) {
			t.Errorf("%.40q gives %v, %v", text, x, err)
		}
	}
}
