package table

import (
	"fmt"
	"strings"

	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/read/table/cut"
	"github.com/fusecert/fusecert/internal/read/table/looks"
	"github.com/fusecert/fusecert/internal/read/table/plain"
)

var (
	// These headers say that a column holds the answer to the claim, whether it holds, a remark, or its place in a source.
	answerHeader = looks.Pattern(`^(?i)(value|answer|result|expected)$`)
	truthHeader  = looks.Pattern(`^(?i)(holds|true|truth|verdict)\??$`)
	remarkHeader = looks.Pattern(`^(?i)(source|notes?|comments?|remarks?)$`)
	placeHeader  = looks.Pattern(`^(?i)(pages?|pp?\.?|year|date|id|no\.?|#|line|row|section|table|figure|ref\.?|reference|author|citation)$`)

	denial = looks.Pattern(`^(?i)(false|no|not .*|wrong|incorrect|refuted|falsch|faux|falso|nein|non|[fn0✗✘❌])$`)
)

// claimAndAnswer reads the claim in a column, and returns the column that answers or denies it, or -1.
func (g *grid) claimAndAnswer(r cut.Record, column int) (claim.Claim, int, error) {
	text, err := g.usedCell(r, column)
	if err != nil {
		return claim.Claim{}, -1, err
	}
	parsed, err := plain.Claim(text)
	if err != nil || len(r.Cells) == 1 {
		return parsed, -1, err
	}
	var answer int
	if parsed.Asked {
		if answer, err = g.findAnswer(r, column, text); err == nil && answer >= 0 {
			parsed, err = plain.Claim(text + " = " + strings.TrimPrefix(plain.Cell(r.Cells[answer]), "="))
		}
	} else if answer = g.findDenial(r, text); answer >= 0 {
		parsed, err = plain.Claim(strings.TrimPrefix("not "+text, "not not "))
	}
	return parsed, answer, err
}

// answers reports whether the header of a column makes it the answer to a claim. The claim's function is such a header.
func (g *grid) answers(column int, text string) bool {
	name := g.headerOf(column)
	return answerHeader().MatchString(name) || truthHeader().MatchString(name) || name != "" && strings.HasPrefix(text, strings.TrimSuffix(name, "?")+"(")
}

// findAnswer fails if a question has two answers, or none but a value beside it.
func (g *grid) findAnswer(r cut.Record, column int, text string) (answer int, stray error) {
	answer = -1
	for i, cell := range r.Cells {
		name, cell := g.headerOf(i), plain.Cell(cell)
		isNote := remarkHeader().MatchString(name) || placeHeader().MatchString(name) || i < column && looks.IsDigits(cell)
		switch isAnswer := g.answers(i, text); {
		case i == column || cell == "":
		case isAnswer && answer >= 0 && cell != plain.Cell(r.Cells[answer]):
			return -1, fmt.Errorf("%s and %s give different answers: keep one", g.columnName(answer), g.columnName(i))
		case isAnswer:
			answer, stray = i, nil
		case answer < 0 && stray == nil && looks.CouldBeValue(cell) && (!isNote || cell[0] == '='):
			stray = fmt.Errorf(`the claim is a question, and %s may be its answer: head %s "value" if so, and "note" if not`, plain.Quote(cell), g.columnName(i))
		}
	}
	return answer, stray
}

// findDenial takes a 0 beside a relation for a value, unless its header asks whether the claim holds.
func (g *grid) findDenial(r cut.Record, text string) int {
	for i, cell := range r.Cells {
		isValue := cell == "0" && strings.ContainsAny(text, "=<>≤≥≠") && !truthHeader().MatchString(g.headerOf(i))
		if !isValue && denial().MatchString(plain.Cell(cell)) && g.answers(i, text) {
			return i
		}
	}
	return -1
}
