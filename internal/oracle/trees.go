package oracle

import (
	"maps"
	"math/big"
	"strings"
	"sync"
)

// EnumeratedHeight is the greatest height for which [Decide] lists the values of all trees.
const EnumeratedHeight = 10

// valuesByHeight says, for each height, which multiples of 2^-EnumeratedHeight have a tree of just that height.
var valuesByHeight = sync.OnceValue(func() (exactly [EnumeratedHeight + 1]map[int]bool) {
	const unit = 1 << EnumeratedHeight
	exactly[0] = map[int]bool{0: true}
	var lower [EnumeratedHeight * unit]bool
	for h := 1; h <= EnumeratedHeight; h++ {
		for x := range exactly[h-1] {
			lower[x] = true
		}
		exactly[h] = map[int]bool{}
		for x := range exactly[h-1] {
			for y := max(0, x-unit+1); y < x+unit; y++ {
				if lower[y] {
					exactly[h][(x+y+unit)/2] = true
				}
			}
		}
	}
	return exactly
})

// hasHeight reports whether z has a tree of height n.
func (o *Oracle) hasHeight(z *big.Rat, n *big.Int) bool {
	if n.Cmp(big.NewInt(EnumeratedHeight)) <= 0 {
		point := times(z, powerOfTwo(EnumeratedHeight))
		return point.IsInt() && point.Num().BitLen() < 30 && valuesByHeight()[n.Int64()][int(point.Num().Int64())]
	}
	if n.Cmp(big.NewInt(int64(exponent(z)))) < 0 || !o.isFusible(z) {
		return false
	}
	order := n.Cmp(big.NewInt(int64(o.greatestHeight(z))))
	knownOnlyIf(order >= 0)
	return order == 0
}

func (o *Oracle) leastHeight(z *big.Rat) *big.Int {
	definedOnlyIf(o.isFusible(z))
	n := new(big.Int)
	for !o.hasHeight(z, n) {
		n = offset(n, 1)
		knownOnlyIf(n.Int64() <= EnumeratedHeight)
	}
	return n
}

func countUpToHeight(n *big.Int) *big.Int {
	knownOnlyIf(atMost(n, EnumeratedHeight+1) <= EnumeratedHeight)
	values := map[int]bool{}
	for h := range n.Int64() + 1 {
		maps.Copy(values, valuesByHeight()[h])
	}
	return big.NewInt(int64(len(values)))
}

// treeValue returns the value of a tree such as 0~(0~0).
func (o *Oracle) treeValue(text string) *big.Rat {
	z, rest := o.readTree(text)
	knownOnlyIf(rest == "")
	return z
}

func (o *Oracle) readTree(text string) (z *big.Rat, rest string) {
	x, rest := o.readOperand(text)
	rest, fused := strings.CutPrefix(rest, "~")
	if !fused {
		return x, rest
	}
	y, rest := o.readOperand(rest)
	o.spend(stepsFor(x) + stepsFor(y))
	definedOnlyIf(lessThanOneApart(x, y))
	return fuse(x, y), rest
}

func (o *Oracle) readOperand(text string) (z *big.Rat, rest string) {
	o.spend(1)
	if rest, leaf := strings.CutPrefix(text, "0"); leaf {
		return new(big.Rat), rest
	}
	knownOnlyIf(strings.HasPrefix(text, "("))
	z, rest = o.readTree(text[1:])
	knownOnlyIf(strings.HasPrefix(rest, ")"))
	return z, rest[1:]
}
