package export

import (
	"fmt"
	"strings"

	"github.com/fusecert/fusecert/cert"
)

// constructors has the constructor of each form in Checker/Quantities.v, without the operands.
var constructors = map[cert.Form]string{
	cert.FormNumber:     "Plain NUMBER",
	cert.FormHardy:      "Hardy_of ORDINAL",
	cert.FormFGH:        "Fgh_of ORDINAL",
	cert.FormFGHEps0:    "Fgh_eps0_of NUMBER",
	cert.FormArrows:     "Arrows_of NUMBER",
	cert.FormGraham:     "Grahams_number",
	cert.FormTameD:      "D_of Tame ORDINAL",
	cert.FormMeekD:      "D_of Meek ORDINAL",
	cert.FormGap:        "Gap_at NUMBER",
	cert.FormTameGap:    "Family_gap_at Tame NUMBER",
	cert.FormMeekGap:    "Family_gap_at Meek NUMBER",
	cert.FormMaxGap:     "Max_gap_at NUMBER",
	cert.FormReciprocal: "One_over",
}

// comparisonFact returns a comparison as a term of the type fact.
func comparisonFact(c cert.Comparison) string {
	return fmt.Sprintf("Compare %s %s %t", quantity(c.Left), quantity(c.Right), c.Strict)
}

func quantity(e *cert.Expression) string {
	parts := []string{strings.NewReplacer("ORDINAL", ordinal(e.Ordinal), "NUMBER", number(e.Number)).Replace(constructors[e.Form])}
	for _, x := range e.Operands {
		parts = append(parts, quantity(x))
	}
	return "(" + strings.Join(parts, " ") + ")"
}

// comparisonProposition returns a comparison as verify prints it, but with square brackets around each plain number
// that is not digits alone. So Coq can tell the number 2^-51 from one over a power.
func comparisonProposition(c cert.Comparison) string {
	sign := "<="
	if c.Strict {
		sign = "<"
	}
	return fmt.Sprintf("<| %s %s %s |>", side(c.Left), sign, side(c.Right))
}

func side(e *cert.Expression) string {
	switch e.Form {
	case cert.FormNumber:
		return enclosed("[", e.String(), "]")
	case cert.FormHardy, cert.FormFGH:
		return fmt.Sprintf("%s(%s, %s)", e.Form, e.Ordinal, side(e.Operands[0]))
	case cert.FormArrows:
		base, k, n := operand(cert.Plain(e.Number)), operand(e.Operands[0]), operand(e.Operands[1])
		if carets := strings.Index(" 1234", k); len(k) == 1 && carets > 0 {
			return base + strings.Repeat("^", carets) + n
		}
		return base + "↑^" + k + " " + n
	case cert.FormReciprocal:
		if x := e.Operands[0]; x.Form == cert.FormArrows && e.Equal(cert.PowerOfHalf(x.Operands[1])) {
			return "2^-" + operand(x.Operands[1])
		}
		return "1/" + operand(e.Operands[0])
	case cert.FormTameD, cert.FormMeekD:
		return e.String()
	}
	return marked(e.String())
}

func operand(e *cert.Expression) string {
	if e.Form == cert.FormArrows || e.Form == cert.FormReciprocal {
		return "(" + side(e) + ")"
	}
	return side(e)
}
