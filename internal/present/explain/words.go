package explain

import (
	"fmt"
	"strconv"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/effort"
)

// short writes a number, an ordinal or a statement, and leaves out the middle of a long one.
func short(x fmt.Stringer) string { return effort.Short(x) }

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

// shortStatement writes a statement, and cuts its question and its value apart.
func shortStatement(s *cert.Statement) string {
	if signature, _ := s.Kind.Signature(); signature.Result == cert.ResultTruth {
		return short(s)
	}
	return effort.Cut(s.Question()) + " = " + effort.Cut(s.Answer())
}
