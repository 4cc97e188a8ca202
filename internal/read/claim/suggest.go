package claim

import (
	"strings"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/notation"
)

// advice says what to write for each name that people try, and that is not just a misspelling.
// A name that ends in a bracket has its advice only where it is called.
var advice = func() map[string]string {
	all := map[string]string{}
	for names, text := range map[string]string{
		"tree trees representation":                    "certify draw tree z shows a tree for z, and value(T) asks for the value of one",
		"fuses burn plan recipe":                       "certify draw burn z shows how to measure z with fuses",
		"list enumerate range between fusibles":        "certify list FROM TO prints the fusible numbers in a range, and count(D, r) counts them",
		"draw plot show explain verify prove":          "that is a command of certify or a program, and not a function",
		"fuse":                                         "write x ~ y for the fuse of x and y",
		"g_ grahams":                                   "Graham's number is graham",
		"e_":                                           "epsilon_0 is eps0",
		"ff ff' ff'' ffcap ff'cap ff''cap":             "the set F stands only in z in F: succ(r) is its least member above r, and ord(z) its order type below z",
		"min":                                          "succ(r) is the least fusible number above r, and weaksucc(r) the least from r on",
		"next after":                                   "did you mean succ?",
		"prev previous before":                         "did you mean pred?",
		"rank index ordinal ordertype":                 "did you mean ord?",
		"unrank nth":                                   "did you mean fus?",
		"margin distance":                              "did you mean gap?",
		"member ismember":                              "did you mean fusible?",
		"h depth heights minheight maxheight":          "hmin(z) and hmax(z) ask for heights, height(z, n) asserts one, h(T) is that of a tree, and H_a(n) is hardy(a, n)",
		"f fastgrowing wainer":                         "write F_a(n) or fgh(a, n) for the fast-growing hierarchy, and z in F for membership",
		"a( ack ackermann":                             "Ackermann's function grows like fgh(w, n), and its values are 2↑^(m-2) (n+3) - 3",
		"arrow arrows knuth tower tetration hyper":     "write Knuth's arrows as 2^^5, 2^^^5 or 2↑^9 16, and a tower of omegas as w^^n",
		"ln logarithm":                                 "only log2(x) is exact here",
		"denominator den":                              "the denominator of a dyadic z is 2^e(z)",
		"fundamental fs canonical":                     "did you mean seq?",
		"cnf normal normalform":                        "an ordinal by itself, such as (w+1)^2, asks for its normal form",
		"less lt le leq greater gt ge geq":             "compare with <, <=, > or >=",
		"abs max floor ceil lceil lfloor sqrt exp mod": "arithmetic has only +, -, *, /, ^, Knuth's arrows and log2",
		"a b c i j k n p q r x y z alpha beta gamma delta": "a claim has no variables, so put a value in its place",
		"pi infty inf infinity":                            "a number must be rational, and the least infinite ordinal is w",
		"cdots ldots dots":                                 "dots leave out part of a value, so write all of it",
	} {
		for name := range strings.FieldsSeq(names) {
			all[name] = text
		}
	}
	return all
}()

// unknown fails at a name that is not that of a function, and says what may have been meant.
func (p *parser) unknown(n name) {
	first := p.Peek()
	text, advised := advice[n.letters]
	if p.Ahead(n.tokens).Kind == notation.Open {
		if ofCall, ok := advice[n.letters+"("]; ok {
			text, advised = ofCall, true
		}
	} else if !advised {
		text, advised = advice[first.Text]
	}
	if !advised {
		text = "a claim looks like fusible(3/4) or succ(2) = 2049/1024"
		if nearest, ok := nearestFunction(n.letters); ok {
			text = "did you mean " + string(nearest) + "?"
		}
	}
	p.Fail(first, "unknown name %s: %s", p.Quote(first, p.Ahead(n.tokens-1)), text)
}

// nearestFunction returns the function whose name is closest to letters, unless all are far from it.
func nearestFunction(letters string) (nearest cert.Kind, ok bool) {
	letters = withFamily(letters[:min(len(letters), 32)])
	least := len(letters)/3 + 2
	for _, kind := range functions {
		name := key(kind)
		distance := editDistance(letters, name)
		if len(name) >= 3 && strings.HasPrefix(letters, name) || len(letters) >= 3 && strings.HasPrefix(name, letters) {
			// A longer or shorter form of a name is a good guess, as successor is for succ.
			distance = min(distance, 2)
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
