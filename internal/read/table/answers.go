package table

import (
	"errors"
	"fmt"
	"slices"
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

	assent = looks.Pattern(`^(?i)(true|yes|ok|proved|wahr|vrai|ja|oui|[ty1✓✔✅]|\\checkmark)\.?$`)
	denial = looks.Pattern(`^(?i)(false|no|wrong|incorrect|refuted|falsch|faux|nein|non|[fn0✗✘❌])\.?$`)
	hedge  = looks.Pattern(`^(?i)(false|not?)\b`)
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
	find := g.findDenial
	if parsed.Asked {
		find = g.findAnswer
	}
	answer, err := find(r, column, text)
	switch {
	case answer < 0:
	case len(g.shifts) > 0:
		err = errors.New("claims and answers stand side by side: put them in one pair of columns")
	case parsed.Asked:
		parsed, err = plain.Claim(text + " = " + strings.TrimPrefix(plain.Cell(r.Cells[answer]), "="))
	default:
		parsed, err = plain.Claim(strings.TrimPrefix("not "+text, "not not "))
	}
	return parsed, answer, err
}

// isFunctionOf reports whether a header such as "fusible?" names the function of a claim.
func isFunctionOf(header, text string) bool {
	name, _, isCall := strings.Cut(text, "(")
	return isCall && name != "" && strings.EqualFold(name, strings.TrimSuffix(header, "?"))
}

// findAnswer fails if a question has two answers, or none but a value beside it.
func (g *grid) findAnswer(r cut.Record, column int, text string) (answer int, stray error) {
	answer = -1
	for i, cell := range r.Cells {
		name, cell := g.headerOf(i), plain.Cell(cell)
		isNote := remarkHeader().MatchString(name) || placeHeader().MatchString(name) || i < column && looks.IsDigits(cell)
		switch isAnswer := answerHeader().MatchString(name) || truthHeader().MatchString(name) || isFunctionOf(name, text); {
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

// findDenial fails at a cell that may deny a claim, and does not plainly.
func (g *grid) findDenial(r cut.Record, column int, text string) (int, error) {
	isRelation := strings.ContainsAny(text, "=<>≤≥≠")
	for i, cell := range r.Cells {
		name, cell := g.headerOf(i), plain.Cell(cell)
		wantsTruth := truthHeader().MatchString(name) || !isRelation && isFunctionOf(name, text)
		switch {
		case i == column || cell == "" || !wantsTruth && (!answerHeader().MatchString(name) || isRelation && cell == "0"):
		case denial().MatchString(cell):
			return i, nil
		case wantsTruth && !assent().MatchString(cell) || hedge().MatchString(cell):
			return -1, fmt.Errorf(`%s may deny the claim: write yes or no, or rename %s to "note"`, plain.Quote(cell), g.columnName(i))
		}
	}
	return -1, nil
}

// ignoredAnswer fails if a template only asks for a value that the row gives.
func (g *grid) ignoredAnswer(r cut.Record, used []int) error {
	for i, cell := range r.Cells {
		if name := g.headerOf(i); answerHeader().MatchString(name) && !slices.Contains(used, i) && looks.CouldBeValue(cell) {
			return fmt.Errorf("the template is a question, so %s is not checked: end the template in = {%s}, or rename the column", g.columnName(i), name)
		}
	}
	return nil
}
