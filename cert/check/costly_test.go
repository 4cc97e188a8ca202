package check_test

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"math/big"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/fxamacker/cbor/v2"
	"github.com/klauspost/compress/zstd"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/proof"
)

var costlyFolder = flag.String("write-costly", "", "write the costly files to this `folder` and do not time them")

// BenchmarkCostlyFiles reads, checks and prints small files that ask for much work.
// Each must be accepted or stopped by a limit, as its row says.
func BenchmarkCostlyFiles(b *testing.B) {
	for _, file := range costlyFiles {
		b.Run(file.name, func(b *testing.B) {
			encoder := must(zstd.NewWriter(nil))
			data := encoder.EncodeAll(file.build(), nil)
			if *costlyFolder != "" {
				if err := os.WriteFile(filepath.Join(*costlyFolder, file.name+".cert"), data, 0o644); err != nil {
					b.Fatal(err)
				}
				b.SkipNow()
			}
			printed := 0
			for b.Loop() {
				statements, err := fusecert.Verify(bytes.NewReader(data), cert.Limits{})
				if !errors.Is(err, cert.ErrLimit) && !errors.Is(err, file.otherwise) {
					b.Fatalf("got %v, want a limit or %v", err, file.otherwise)
				}
				printed = 0
				for _, s := range statements {
					printed += len(s.String())
				}
			}
			b.ReportMetric(float64(len(data)), "file-bytes")
			b.ReportMetric(float64(printed), "printed-bytes")
		})
	}
}

// A costly file may be stopped by a limit. Otherwise it gives the error named, where nil means that it is accepted.
var costlyFiles = []struct {
	name      string
	otherwise error
	build     func() []byte
}{
	{"zstd-bomb", cert.ErrLimit, func() []byte { return make([]byte, 1<<29) }},
	{"empty-maps", cert.ErrLimit, func() []byte { return rawFile([]byte{0xa0}, 1<<24) }},
	{"empty-maps-within-limit", cert.ErrMalformed, func() []byte { return rawFile([]byte{0xa0}, 1<<21) }},
	{"tiny-lines", nil, func() []byte { return repeated(by("zero", ""), 1<<21-1) }},
	{"tiny-trees", cert.ErrLimit, func() []byte { return repeated(by("tree", "", treeOf("0"), treeOf("0~0")), 1<<21-9) }},
	{"tiny-numbers", check.ErrProof, func() []byte {
		return rawFile(encode(rawLine{"valid", slices.Repeat([][]*big.Int{{big.NewInt(1)}}, 1<<20)}), 7)
	}},
	{"tiny-fractions", nil, func() []byte { return repeated(by("valid", "1/3, 1/5"), 1<<20) }},
	{"tiny-terms", nil, func() []byte { return repeated(onOrdinals("less", polynomial(1<<19, 1), nil), 7) }},
	{"numbers-of-many-terms", cert.ErrLimit, func() []byte {
		x := exact.FromInt(comb(40, 200))
		return repeated(&proof.Line{Rule: "valid", Numbers: []exact.Number{x, x.Shift(1)}}, 95000)
	}},
	{"numbers-to-gather", nil, func() []byte {
		number := []*big.Int{big.NewInt(1)}
		for i := range int64(1200) {
			number = append(number, big.NewInt(1), big.NewInt(190*i))
		}
		return rawFile(encode(rawLine{"valid", [][]*big.Int{number, number}}), 3400)
	}},
	{"numbers-to-split", nil, func() []byte {
		number := []*big.Int{big.NewInt(1), comb(1200, 200), new(big.Int)}
		return rawFile(encode(rawLine{"valid", [][]*big.Int{number, number}}), 2200)
	}},
	{"numbers-to-reduce", nil, func() []byte {
		number := []*big.Int{noise(4096), noise(4095), new(big.Int)}
		return rawFile(encode(rawLine{"valid", [][]*big.Int{number, number}}), 64000)
	}},
	{"chain-of-sparse-trees", nil, func() []byte {
		zero := by("zero", "")
		last := zero
		for range 1 << 20 {
			last = by("tree", "", zero, last)
		}
		return encoded(last)
	}},
	{"chain-of-dense-trees", cert.ErrLimit, func() []byte {
		// Each tree fuses the two before it, so its value has one more binary digit.
		x, y := treeOf("0"), treeOf("0~0")
		for range 1 << 19 {
			x, y = y, by("tree", "", x, y)
		}
		return encoded(y)
	}},
	{"atlas-of-many-states", nil, func() []byte { return encoded(scattered(30<<20, 0).line(2)) }},
	{"atlas-of-scattered-states", nil, func() []byte { return encoded(scattered(2<<20, 1<<20+7).line(900)) }},
	{"atlas-on-grid-4096", nil, func() []byte { return encoded(scattered(500000, 300007).line(4096)) }},
	{"atlas-of-many-lemmas", cert.ErrLimit, func() []byte { return encoded(manyLemmas()) }},
	{"atlas-of-many-citations", check.ErrProof, func() []byte { return encoded(manyCitations()) }},
	{"wide-inclusions", cert.ErrLimit, func() []byte { return encoded(wideInclusions()) }},
	{"census-on-grid-4096", check.ErrProof, func() []byte {
		return encoded(by("count", "4096, 3", smallAtlas(firstUnit, everything, everything).honestLine(4096)))
	}},
	{"repeated-census", cert.ErrLimit, func() []byte { return repeated(proved("count(64, 3)"), 1<<18) }},
	{"wide-product", cert.ErrLimit, func() []byte {
		return encoded(onOrdinals("nprod", polynomial(4000, 4000), polynomial(4000, 1)))
	}},
	{"products-that-share", cert.ErrLimit, func() []byte {
		// Every term of the product holds the one large exponent.
		large := cert.Ordinal{term(cert.Ordinal{term(polynomial(1<<12, 1), 1)}, 1)}
		return repeated(onOrdinals("nprod", large, polynomial(1<<12, 1)), 100)
	}},
	{"product-that-absorbs", nil, func() []byte {
		// Each exponent of the second factor absorbs the whole of the first one's.
		var large cert.Ordinal
		for _, t := range polynomial(1<<17, 1) {
			large = append(large, term(cert.Ordinal{{Exponent: finite(1 << 20), Coefficient: t.Exponent[0].Coefficient}}, 1))
		}
		return encoded(onOrdinals("product", cert.Ordinal{term(polynomial(1<<17, 1), 1)}, large))
	}},
	{"power-of-many-terms", cert.ErrLimit, func() []byte { return encoded(by("power", "w + 1, 1000000000000")) }},
	{"deep-ordinals", cert.ErrLimit, func() []byte {
		deep := tower(cert.MaxOrdinalDepth, big.NewInt(2))
		return repeated(onOrdinals("descent", deep, tower(cert.MaxOrdinalDepth-1, big.NewInt(3))), 15000)
	}},
	{"long-runs", cert.ErrLimit, func() []byte { return repeated(onOrdinals("descent", tower(4, noise(1<<18)), nil), 1000) }},
	{"huge-shifts", cert.ErrLimit, func() []byte { return repeated(by("fusible.low", "2^-262000"), 1<<20) }},
	{"huge-shifts-over-three", cert.ErrLimit, func() []byte { return repeated(by("fusible.low", "(2^262000 + 1)/3"), 1<<20) }},
	{"square-of-many-terms", check.ErrProof, func() []byte {
		exponent := cert.Ordinal{{Exponent: finite(1), Coefficient: comb(1300, 194)}}
		line := onOrdinals("meek.d", cert.Ordinal{term(exponent, 1)})
		line.Premises = []*proof.Line{proved("meek.chi(w*2)"), proved("meek.d(w^w)")}
		return encoded(line)
	}},
	{"run-without-a-period", cert.ErrLimit, func() []byte { return encoded(by("meek.run", "1 - 2^-(2^45) + 2^-(2^46)")) }},
	{"count-on-grid-4096", cert.ErrLimit, func() []byte { return encoded(by("agree.count", "4096, 100")) }},
	{"unfolded-grahams", cert.ErrLimit, func() []byte { return repeated(by("order.unfold", "0", by("term.graham", "")), 1<<16) }},
	{"compared-exponents", cert.ErrLimit, func() []byte {
		x := combAt(260000)
		return repeated(&proof.Line{Rule: "term.number", Numbers: []exact.Number{x, x}}, 1000)
	}},
	{"walk-with-a-huge-product", cert.ErrLimit, func() []byte {
		// Each of the 500 terms of the product has an exponent of 260,000 bits.
		line := by("walk.lower", "9/4 - 2^-(2^260000), 0, 0")
		for i := range 500 {
			line.Numbers[2] = line.Numbers[2].Add(exact.FromInt(comb(8, 40)).Shift(2000 * i))
		}
		return encoded(line)
	}},
	{"printed-trees", nil, func() []byte {
		text, line := "0~0", treeOf("0~0")
		for range 15 {
			text, line = fmt.Sprintf("(%s)~(%[1]s)", text), by("tree", "", line, line)
		}
		return printed(statement("value("+text+") = 8"), by("value", "", line), 60)
	}},
	{"printed-digits", nil, func() []byte { return printedNegative(exact.FromInt(noise(260000)), 800) }},
	{"printed-combs", nil, func() []byte { return printedNegative(exact.FromInt(comb(26000, 10)), 800) }},
	{"printed-exponents", nil, func() []byte { return printedNegative(combAt(24000), 40000) }},
	{"printed-terms", nil, func() []byte {
		var x exact.Number
		for i := range 20 {
			x = x.Add(exact.FromRat(new(big.Rat).SetFrac(comb(8, 40), big.NewInt(3))).Shift(2000*i + 100))
		}
		return printedNegative(x, 100000)
	}},
	{"printed-powers-of-two", nil, func() []byte {
		return printed(statement("number.less(2^262000, 2^262001)"), by("number.less", "2^262000, 2^262001"), 800000)
	}},
	{"printed-claims", nil, func() []byte { return printed(statement("not fusible(1/4)"), proved("not fusible(1/4)"), 1<<20) }},
}

func encoded(last *proof.Line) []byte { return must(cert.Marshal(endingIn(last))) }

// repeated returns a file that ends in many copies of a line.
func repeated(line *proof.Line, copies int) []byte {
	c := endingIn(line)
	c.Lines = append(c.Lines, slices.Repeat(c.Lines[len(c.Lines)-1:], copies-1)...)
	return must(cert.Marshal(c))
}

// printed returns a file that makes one claim many times.
func printed(s cert.Statement, line *proof.Line, copies int) []byte {
	c := claiming(s, line)
	c.Claims = slices.Repeat(c.Claims, copies)
	return must(cert.Marshal(c))
}

func printedNegative(size exact.Number, copies int) []byte {
	s := cert.Statement{Kind: cert.KindFusible, Numbers: []exact.Number{size.Neg()}}
	return printed(s, proof.By("fusible.low", s), copies)
}

// A rawLine can hold numbers that are not in normal form.
type rawLine struct {
	Rule    string       `cbor:"0,keyasint"`
	Numbers [][]*big.Int `cbor:"2,keyasint"`
}

func encode(line rawLine) []byte { return must(cbor.Marshal(line)) }

// rawFile proves that 0 is fusible, and then has copies of one encoded line.
func rawFile(line []byte, copies int) []byte {
	zero := []byte("\xa1\x00\x64zero")
	head := must(cbor.Marshal(copies))
	head[0] |= 0x80
	before, after, _ := bytes.Cut(encoded(by("zero", "")), slices.Concat([]byte{0x81}, zero))
	return slices.Concat(before, head, zero, bytes.Repeat(line, copies-1), after)
}

// comb returns an integer with evenly spaced binary ones.
func comb(ones, spacing int) *big.Int {
	n := new(big.Int)
	for i := ones - 1; i >= 0; i-- {
		n.SetBit(n, i*spacing, 1)
	}
	return n
}

// combAt returns a short comb times a power of two, whose exponent has this many bits.
func combAt(bits int) exact.Number { return exact.FromInt(comb(8, 40)).ShiftBig(noise(bits)) }

// noise returns a fixed odd integer of this length with no pattern.
func noise(bits int) *big.Int {
	n, random := comb(2, bits-1), rand.New(rand.NewPCG(1, uint64(bits)))
	for i := 1; i < bits-1; i++ {
		n.SetBit(n, i, random.UintN(2))
	}
	return n
}

// polynomial returns a sum of powers of w whose finite exponents are evenly spaced.
func polynomial(terms, spacing int64) (a cert.Ordinal) {
	for i := terms; i > 0; i-- {
		a = append(a, term(finite(i*spacing), 1))
	}
	return a
}

// tower returns an ordinal of this depth with one term at each level.
func tower(depth int, coefficient *big.Int) (a cert.Ordinal) {
	for range depth {
		a = cert.Ordinal{{Exponent: a, Coefficient: coefficient}}
	}
	return a
}

// scattered returns an automaton of full states whose children lie a stride apart.
func scattered(size, stride int) automaton {
	a := automaton{make([][2]int, size), [3]int{1, 1, 1}}
	for q := 1; q < size; q++ {
		a.states[q] = [2]int{1 + q*stride%(size-1), 1 + 3*q*stride%(size-1)}
	}
	return a
}

// slowlyEmptied returns an automaton whose top state has a hole 40 heights down, under each of its cells.
// Far above that height no case about it is trivial, so each lemma has four cases.
func slowlyEmptied() (a automaton, top int) {
	a.states = [][2]int{{0, 0}, {1, 1}, {1, 0}}
	for q := 3; q <= 40; q++ {
		a.states = append(a.states, [2]int{q - 1, q - 1})
	}
	return a, len(a.states) - 1
}

// manyLemmas keeps seven of the nine goals and all their cases, so that the last height it can pay for is widest.
func manyLemmas() *proof.Line {
	a, top := slowlyEmptied()
	a.units = [3]int{top, top, top}
	line := a.line(80, lemma, lemma, lemma, cite(6), lemma, cite(6))
	line.Hints = append(line.Hints, make([]byte, 1<<26)...)
	return line
}

// manyCitations keeps every case for 12 heights, and then cites a lemma of the right carry for each.
func manyCitations() *proof.Line {
	a, top := slowlyEmptied()
	a.units = [3]int{top, 1, 1}
	line, zero, one := a.line(80), byte(cite(0)), byte(cite(2))
	cases := []byte{zero}
	for range 12 {
		line.Hints = append(line.Hints, make([]byte, len(cases))...)
		var next []byte
		for _, k := range cases {
			next = append(next, k, one, zero, k)
		}
		cases = next
	}
	line.Hints = append(line.Hints, cases...)
	return line
}

// wideInclusions returns an atlas whose few citations fan out into millions of pairs of states.
func wideInclusions() *proof.Line {
	const width, layers = 1500, 50
	random := rand.New(rand.NewPCG(1, 1))
	a := automaton{states: append([][2]int{{0, 0}}, slices.Repeat([][2]int{{1, 0}}, width)...)}
	for layer := range layers {
		for range width {
			below := 1 + layer*width
			a.states = append(a.states, [2]int{below + random.IntN(width), below + random.IntN(width)})
		}
	}
	top := len(a.states) - 1
	a.units = [3]int{top, top, top}
	// There is one lemma for each carry, and all other cases cite those two.
	line := a.line(2*layers, 0, 3, 0, 3, 1, 3, 1, 3, 1, 3, 1, 3, 3, 1, 1, 3, 1)
	line.Hints = append(line.Hints, make([]byte, 1<<25)...)
	return line
}
