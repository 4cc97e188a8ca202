package table

import (
	"strings"

	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/read/table/looks"
	"github.com/fusecert/fusecert/internal/read/table/plain"
)

const (
	// valueSign is a piece of a value, which has no letters but w and commands.
	valueSign = `(?:[-−+*·×/^~∼⊕(){}\[\] \pN⁻ω]|[.,]\d|w\b|\\(?:[a-z]*frac|omega|cdot|times|sim|left|right|,))`
	relation  = `\s*&?(?:[<>]=?|[=≤≥]|\\[lg]eq?)\s*`
)

var (
	// frame is what a list or a table of one column puts around a line.
	frame        = looks.Pattern(`^\s*(?:[-*+•>]\s+|\d+[.)]\s+|\\item\b\s*|\|)+|\s*(?:\||\\\\\s*(?:\\hline)?)\s*$`)
	unclosedCall = looks.Pattern(`^\pL[\pL.]+\([^()\pL]*=[^()\pL]*$`)
	// claimInText captures the name, the arguments and the relation of a call, or else a fuse with its value.
	claimInText = looks.Pattern(`((?:\bnot\s+)?\pL[\pL._']*)\}?((?:\\left)?\((?:` + valueSign + `|,)+\))(` + relation + valueSign + `+)?|` +
		`(\pN[\pN/.]*\s*[~∼⊕]\s*\pN[\pN/.]*` + relation + valueSign + `+)`)
)

// claimsIn returns the claims in a line of text: all of it, or each assertion about definite values in a sentence.
// One with a mistake in it counts too, if it has a relation.
func claimsIn(text string) (claims []string) {
	whole := plain.StripMarkup(frame().ReplaceAllString(listedClaim(text), ""))
	parsed, err := claim.Parse(whole)
	if err == nil && !looks.IsWord(whole) && (!parsed.Asked || strings.HasSuffix(whole, ")")) || unclosedCall().MatchString(whole) {
		return []string{whole}
	}
	for _, match := range claimInText().FindAllStringSubmatch(looks.CutComment(text), -1) {
		name, asserts := match[1], match[3]+match[4] != ""
		found := plain.Balanced(name + match[2] + strings.Replace(match[3], "&", "", 1) + match[4])
		found = strings.TrimRight(found, " ([{*")
		// A function with one letter for a name is someone else's, unless it is known.
		if parsed, err := claim.Parse(found); err == nil && !parsed.Asked || err != nil && asserts && len(name) != 1 {
			claims = append(claims, found)
		}
	}
	return claims
}
