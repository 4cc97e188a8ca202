package explain

import (
	"fmt"
	"strconv"

	"github.com/fusecert/fusecert/exact"
)

// longestValue is the most characters of a number or an ordinal that a sentence spells out.
const longestValue = 72

// short writes a number or an ordinal, and leaves out the middle of a long one.
func short(x fmt.Stringer) string {
	text := x.String()
	if len(text) <= longestValue {
		return text
	}
	const kept = longestValue / 3
	return fmt.Sprintf("%s[%d more characters]%s", text[:kept], len(text)-2*kept, text[len(text)-kept:])
}

// unit writes 2^-e(x).
func unit(x exact.Number) string {
	if x.Exponent().Sign() == 0 {
		return "1"
	}
	return "2^-" + short(x.Exponent())
}

// grouped writes a count with commas between its thousands.
func grouped(n int) string {
	text := strconv.Itoa(n)
	for i := len(text) - 3; i > 0; i -= 3 {
		text = text[:i] + "," + text[i:]
	}
	return text
}

// counted writes a count with its noun, whose plural must end in a plain s.
func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return grouped(n) + " " + noun + "s"
}

// is writes the verb of a yes/no fact.
func is(holds bool) string {
	if holds {
		return "is"
	}
	return "is not"
}
