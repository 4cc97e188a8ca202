package table

import (
	"fmt"
	"slices"
	"strings"

	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/read/table/looks"
	"github.com/fusecert/fusecert/internal/read/table/plain"
)

var (
	// These headers say that a column holds the answer to the claim, or a remark on it.
	answerHeader = looks.Pattern(`^(?i)(value|answer|result|expected)$`)
	truthHeader  = looks.Pattern(`^(?i)(holds|true|truth|verdict)\??$`)
	remarkHeader = looks.Pattern(`^(?i)(source|notes?|comments?|remarks?)$`)
	placeHeader  = looks.Pattern(`^(?i)(pages?|pp?\.?|year|date|id|no\.?|#|line|row|section|table|figure|ref\.?|reference|author|citation)$`)

	denial       = looks.Pattern(`^(?i)(false|no|not .*|wrong|incorrect|refuted|falsch|faux|falso|nein|non|[fn0✗✘❌])$`)
	brokenNumber = looks.Pattern(`\d\s*\n\s*\d`)
)

// reads reports whether a record gives a claim, whichever mark its decimals have.
func (g *grid) reads(r record) bool {
	if g.want.template == nil {
		_, err := plain.Claim(plain.Cell(r.cell(g.columns[0])))
		return err == nil
	}
	_, err := g.fill(r, g.columns, func() plain.Marks { return plain.Marks{Point: true} })
	return err == nil
}

func (g *grid) fill(r record, columns []int, marks func() plain.Marks) (claim.Claim, error) {
	values := make([]string, len(columns))
	for i, column := range columns {
		value, err := g.usedCell(r, column)
		if err != nil {
			return claim.Claim{}, err
		}
		if values[i], err = plain.Value(value, marks); err != nil {
			return claim.Claim{}, fmt.Errorf("%s: %w", g.columnName(column), err)
		}
	}
	return g.want.template.Fill(func(field string) string { return values[slices.Index(g.want.fields, field)] })
}

// claimAndAnswer reads the claim in a column, and returns the column that answers it, or -1.
func (g *grid) claimAndAnswer(r record, column int) (claim.Claim, int, error) {
	text, err := g.usedCell(r, column)
	if err != nil {
		return claim.Claim{}, -1, err
	}
	parsed, err := plain.Claim(text)
	if err != nil || len(r.cells) == 1 {
		return parsed, -1, err
	}
	answer, stray := -1, -1
	for i, cell := range r.cells {
		name, cell := g.headerOf(i), plain.Cell(cell)
		isAnswer := answerHeader().MatchString(name) || truthHeader().MatchString(name) || name != "" && strings.HasPrefix(text, strings.TrimSuffix(name, "?")+"(")
		isNote := remarkHeader().MatchString(name) || placeHeader().MatchString(name) || i < column && looks.IsDigits(cell)
		switch {
		case i == column || cell == "":
		case isAnswer && answer >= 0 && cell != plain.Cell(r.cells[answer]) && parsed.Asked:
			return parsed, -1, fmt.Errorf("%s and %s give different answers: keep one", g.columnName(answer), g.columnName(i))
		case isAnswer && (answer < 0 || denial().MatchString(cell)):
			answer = i
		case parsed.Asked && looks.CouldBeValue(cell) && (!isNote || cell[0] == '='):
			stray = i
		}
	}
	switch cell := plain.Cell(r.cell(answer)); {
	case answer < 0 && stray >= 0:
		err = fmt.Errorf(`the claim is a question, and %s may be its answer: head %s "value" if so, and "note" if not`, plain.Quote(r.cells[stray]), g.columnName(stray))
	case answer < 0:
	case parsed.Asked:
		parsed, err = plain.Claim(text + " = " + strings.TrimPrefix(cell, "="))
	case !denial().MatchString(cell) || cell == "0" && !truthHeader().MatchString(g.headerOf(answer)) && strings.ContainsAny(text, "=<>≤≥≠"):
		answer = -1
	default:
		parsed, err = plain.Claim(strings.TrimPrefix("not "+text, "not not "))
	}
	return parsed, answer, err
}

func (g *grid) usedCell(r record, column int) (string, error) {
	switch cell := plain.Cell(r.cell(column)); {
	case cell == "":
		return "", fmt.Errorf("%s is empty: fill it in, or remove the row", g.columnName(column))
	case strings.Contains(cell, "\n") && brokenNumber().MatchString(cell):
		return "", fmt.Errorf("%s has numbers on several lines: part them, or join them", plain.Quote(cell))
	default:
		return cell, nil
	}
}

func (g *grid) headerOf(column int) string {
	if !g.hasHeader {
		return ""
	}
	return g.ruler.cell(column)
}

func (g *grid) columnName(column int) string {
	if name := g.headerOf(column); name != "" {
		return "column " + plain.Quote(name)
	}
	return fmt.Sprintf("column %d", column+1)
}

// surveyMarks reads the whole file, which only a number such as 1,125 makes necessary.
func (g *grid) surveyMarks() plain.Marks {
	marks := plain.Marks{Semicolons: g.semicolons}
	for r := range g.records() {
		for _, column := range g.columns {
			if !looks.LikeComment(r.text) {
				marks.Observe(r.cell(column))
			}
		}
	}
	return marks
}
