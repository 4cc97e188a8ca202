package claim

import (
	"strings"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/notation"
)

// longestName is the most tokens in the name of a function, as in h_{max}.
const longestName = 13

// functions lists the kinds that are written as a name with arguments.
var functions = func() (kinds []cert.Kind) {
	for _, kind := range cert.Kinds() {
		switch kind {
		case cert.KindFuse, cert.KindGapBound, cert.KindMaxGapBound, cert.KindLess, cert.KindFGHEps0, cert.KindConjectureAll, cert.KindCompare:
		default:
			kinds = append(kinds, kind)
		}
	}
	return kinds
}()

// kindByKey finds a function by its key. It also knows the paper's names, and the LaTeX commands for them.
var kindByKey = func() map[string]cert.Kind {
	all := map[string]cert.Kind{}
	for kind, names := range map[cert.Kind]string{
		cert.KindFusible: "isfusible isf", cert.KindSucc: "s succe", cert.KindMaxGap: "g", cert.KindValue: "v",
		cert.KindTameSucc: "t ts tss", cert.KindM: "mt", cert.KindMeekGap: "meekm",
		cert.KindTameD: "d", cert.KindTameChi: "chi exc tameexc", cert.KindMeekChi: "meekexc",
	} {
		for name := range strings.FieldsSeq(names) {
			all[name] = kind
		}
	}
	for _, kind := range functions {
		all[key(kind)] = kind
	}
	return all
}()

// key returns the letters of a name in lower case, so that TameSucc and tame.succ are the same.
func key(kind cert.Kind) string { return strings.ToLower(strings.ReplaceAll(string(kind), ".", "")) }

// withFamily spells out the paper's primes: one means the tame numbers, and two the meek ones.
func withFamily(letters string) string {
	if stem, ok := strings.CutSuffix(letters, "''"); ok {
		return "meek" + stem
	}
	if stem, ok := strings.CutSuffix(letters, "'"); ok {
		return "tame" + stem
	}
	return letters
}

// A name is a run of tokens that may name a function.
type name struct {
	letters     string
	tokens      int
	kind        cert.Kind // of the statement that gives its values, if there is one
	op          Op        // of a function that has no kind
	subscripted bool      // as F_a and H_a are
}

func (n name) isFunction() bool { return n.kind != "" || n.op != OpNumber }

// peekName returns the name that comes next.
func (p *parser) peekName() name {
	first := p.Peek()
	switch {
	case first.Kind != notation.Word:
		return name{}
	case first.Text == "graham":
		return name{tokens: 1, op: OpGraham}
	case first.Text == "log" || first.Text == "lg":
		return name{tokens: 1, op: OpLog2}
	}
	n := p.spelledName()
	if (n.letters == "g" || n.letters == "e") && n.tokens > 1 {
		// With a subscript, these are not the paper's functions.
		return name{letters: n.letters + "_", tokens: n.tokens}
	}
	if n.kind = kindByKey[withFamily(n.letters)]; n.kind != "" {
		return n
	}
	switch subscripted := p.Ahead(1).Kind == notation.Underscore; {
	case n.letters == "e" || n.letters == "exponent":
		n.op = OpExponent
	case n.letters == "h" && n.tokens == 1 && p.Ahead(1).Kind == notation.Open &&
		(p.Ahead(2).Kind == notation.Open || p.Ahead(2).Is(notation.Numeral, "0")):
		n.op = OpHeight
	case subscripted && first.Text == "f":
		return name{tokens: 2, kind: cert.KindFGH, subscripted: true}
	case subscripted && first.Text == "h" && !strings.HasPrefix(n.letters, "hm"):
		return name{tokens: 2, kind: cert.KindHardy, subscripted: true}
	}
	return n
}

// spelledName gathers the letters and primes that come next, through dots, underscores and the braces of a subscript.
func (p *parser) spelledName() name {
	n, braces := name{letters: p.Peek().Text, tokens: 1}, 0
	for ; n.tokens < longestName; n.tokens++ {
		switch t, before := p.Ahead(n.tokens), p.Ahead(n.tokens-1).Kind; {
		case t.Kind == notation.Dot || t.Kind == notation.Underscore:
		case t.Kind == notation.Power && (p.Ahead(n.tokens+1).Kind == notation.Prime || p.Ahead(n.tokens+2).Kind == notation.Prime):
		case t.Kind == notation.Word && !t.IsOmega() && !isMembership(t) || t.Kind == notation.Prime:
			n.letters += t.Text
		case t.Is(notation.Open, "{") && (before == notation.Underscore || before == notation.Power):
			braces++
		case t.Is(notation.Close, "}") && braces > 0:
			braces--
		default:
			return n
		}
	}
	return n
}

func (p *parser) skip(n name) {
	for range n.tokens {
		p.Next()
	}
}
