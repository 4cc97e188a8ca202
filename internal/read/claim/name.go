package claim

import (
	"strings"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/notation"
)

// longestName is the most tokens in the name of a function, as in h_{max}.
const longestName = 12

// functions lists the kinds that are written as a name with arguments.
var functions = func() (kinds []cert.Kind) {
	for _, kind := range cert.Kinds() {
		if kind != cert.KindFuse && kind != cert.KindGapBound && kind != cert.KindLess && kind != cert.KindFGHEps0 &&
			kind != cert.KindMaxGapBound && kind != cert.KindConjectureAll {
			kinds = append(kinds, kind)
		}
	}
	return kinds
}()

// kindByKey finds a function by its key. It also knows the names that the paper uses.
var kindByKey = func() map[string]cert.Kind {
	all := map[string]cert.Kind{
		"isfusible": cert.KindFusible,
		"ord'":      cert.KindTameOrd,
		"fus'":      cert.KindTameFus,
		"d":         cert.KindTameD,
		"chi":       cert.KindTameChi,
	}
	for _, kind := range functions {
		all[key(kind)] = kind
	}
	return all
}()

// key returns the letters of a name in lower case, so that TameSucc and tame.succ are the same.
func key(kind cert.Kind) string { return strings.ToLower(strings.ReplaceAll(string(kind), ".", "")) }

// name reads the name of a function.
func (p parser) name() cert.Kind {
	first := p.Next()
	last, letters, braces := first, first.Text, 0
	for range longestName {
		switch t := p.Peek(); {
		case t.Kind == notation.Dot || t.Kind == notation.Underscore:
		case t.Kind == notation.Word && !t.IsOmega() || t.Kind == notation.Prime:
			letters += t.Text
		case t.Is(notation.Open, "{") && last.Kind == notation.Underscore:
			braces++
		case t.Is(notation.Close, "}") && braces > 0:
			braces--
		default:
			return p.lookUp(first, last, letters)
		}
		last = p.Next()
	}
	return p.lookUp(first, last, letters)
}

func (p parser) lookUp(first, last notation.Token, letters string) cert.Kind {
	kind, ok := kindByKey[letters]
	if ok {
		return kind
	}
	if nearest, ok := nearestFunction(letters); ok {
		p.Fail(first, "unknown name %s: did you mean %s?", p.Quote(first, last), nearest)
	} else {
		p.Fail(first, "unknown name %s: a claim looks like fusible(3/4) or succ(2) = 2049/1024", p.Quote(first, last))
	}
	return ""
}

// nearestFunction returns the function whose name is closest to letters, unless all are far from it.
func nearestFunction(letters string) (nearest cert.Kind, ok bool) {
	letters = letters[:min(len(letters), 32)]
	least := len(letters)/2 + 2
	for _, kind := range functions {
		name := key(kind)
		distance := editDistance(letters, name)
		if len(name) >= 3 && strings.HasPrefix(letters, name) || len(letters) >= 3 && strings.HasPrefix(name, letters) {
			// A longer or shorter form of a name is a good guess, as successor is for succ.
			distance = min(distance, 3)
		}
		if distance < least && distance < max(len(name), len(letters)) {
			nearest, least = kind, distance
		}
	}
	return nearest, nearest != ""
}

// editDistance counts the fewest insertions, deletions, changes and swaps of neighbours that turn a into b.
func editDistance(a, b string) int {
	cost := make([][]int, len(a)+1)
	for i := range cost {
		cost[i] = make([]int, len(b)+1)
		for j := range cost[i] {
			if i == 0 || j == 0 {
				cost[i][j] = i + j
				continue
			}
			cost[i][j] = 1 + min(cost[i-1][j], cost[i][j-1], cost[i-1][j-1])
			if a[i-1] == b[j-1] {
				cost[i][j] = cost[i-1][j-1]
			} else if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				cost[i][j] = min(cost[i][j], 1+cost[i-2][j-2])
			}
		}
	}
	return cost[len(a)][len(b)]
}
