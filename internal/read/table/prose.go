package table

import (
	"strings"

	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/read/table/cut"
	"github.com/fusecert/fusecert/internal/read/table/looks"
	"github.com/fusecert/fusecert/internal/read/table/plain"
)

const (
	// valueSign is a piece of a value, which has no letters but those of constants and commands.
	valueSign = `[-−+*·×/^↑~∼⊕(){}\[\] \pN⁻ω]|[.,]\d|\b(?:w|omega|eps_?0|graham)\b|ε|\\(?:[a-z]*frac|omega|(?:var)?epsilon_|cdot|times|sim|left|right|uparrow|,)`
	relation  = `&?(?:!=|[<>=≤≥≠]|\\(?:[lg]eq?|neq?)\b)`
	call      = `(?:\bnot\s+)?\pL[\pL._']*(?:\\left)?\(`
)

var (
	unclosedCall = looks.Pattern(`^\pL[\pL.]+\([^()\pL]*=[^()\pL]*$`)
	fontOfName   = looks.Pattern(`\\[a-z]+\{(\pL[\pL._]*)\}((?:\\left)?\()`)
	// formula is a stretch of a sentence with no word and no variable in it.
	formula     = looks.Pattern(`(?:` + call + `|` + valueSign + `|` + relation + `|,)+`)
	hasRelation = looks.Pattern(relation)
	// leadIn captures what stands before a call or a fuse, and the name of the call.
	leadIn = looks.Pattern(`^(.*?)(?:(` + call + `)|\pN[\pN/.]*\s*[~∼⊕])`)
	// otherName is a function that is someone else's, unless the parser knows it.
	otherName  = looks.Pattern(`^(\pL|max|min|log|ln|exp|gcd|lcm|len|abs|floor|ceil)\W`)
	openEnd    = looks.Pattern(`[-+*/^<=>≤≥{]$`)
	nextClause = looks.Pattern(`,(\pL)`)
	// predicate is a sentence such as "17/16 is not fusible", with any word that makes it a supposition.
	predicate = looks.Pattern(`(?i:\b(if|whether|unless|when|suppose|assume|were)(?: that)? )?\$?((?:[-−(]|\d)[-−+*/^.()\d]*(?: [-+~] [-/^.()\d]+| \d+/\d+)*|\\frac\{\d+\}\{\d+\})\$? is (not )?(?:an? )?(fusible|tame|wild|meek)\b`)
)

// claimsIn returns the claims in a line of text: all of it, or each assertion about definite values in a sentence.
func claimsIn(text string) (claims []string) {
	whole := plain.StripMarkup(cut.Unframed(cut.ListedClaim(text)))
	parsed, err := claim.Parse(whole)
	if err == nil && !looks.IsWord(whole) && (!parsed.Asked || strings.HasSuffix(whole, ")")) || unclosedCall().MatchString(whole) {
		return []string{whole}
	}
	text = fontOfName().ReplaceAllString(nextClause().ReplaceAllString(looks.CutComment(text), ", $1"), "$1$2")
	for _, at := range formula().FindAllStringIndex(text, -1) {
		clauses := cut.SplitClauses(strings.TrimLeft(text[at[0]:at[1]], " ([{"))
		if n := len(clauses); n > 0 && openEnd().MatchString(clauses[n-1]) && looks.HasVariable(text[at[1]:min(len(text), at[1]+2)]) {
			clauses = clauses[:n-1]
		}
		for _, clause := range clauses {
			if asserted := assertion(clause); asserted != "" {
				claims = append(claims, asserted)
			}
		}
	}
	for _, match := range predicate().FindAllStringSubmatch(text, -1) {
		if match[1] == "" {
			claims = append(claims, match[3]+match[4]+"("+match[2]+")")
		}
	}
	return claims
}

// assertion returns what a formula asserts, if anything. One with a mistake in it counts too, if it has a relation.
func assertion(text string) string {
	match := leadIn().FindStringSubmatch(text)
	if match == nil {
		return ""
	}
	if before := strings.TrimRight(match[1], " ([{"); !strings.ContainsAny(before[max(0, len(before)-1):], "<=>+*/^") || hasRelation().FindString(before) == looks.Trim(before) {
		text = text[len(match[1]):]
	}
	text = plain.Balanced(strings.ReplaceAll(text, "&", ""))
	text = strings.Trim(strings.TrimRight(text, " ([{"), " *")
	parsed, err := claim.Parse(text)
	if err == nil && !parsed.Asked || err != nil && hasRelation().MatchString(text) && !otherName().MatchString(match[2]) && looks.LikeClaim(text) {
		return text
	}
	return ""
}
