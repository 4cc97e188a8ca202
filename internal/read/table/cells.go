package table

import (
	"fmt"
	"slices"
	"strings"

	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/read/table/cut"
	"github.com/fusecert/fusecert/internal/read/table/looks"
	"github.com/fusecert/fusecert/internal/read/table/plain"
)

var brokenNumber = looks.Pattern(`\d\s*\n\s*\d`)

// reads reports whether a record gives a claim, whichever mark its decimals have.
func (g *grid) reads(r cut.Record) bool {
	if g.want.Template == nil {
		_, err := plain.Claim(plain.Cell(r.Cell(g.columns[0])))
		return err == nil
	}
	_, err := g.fill(r, g.columns, func() plain.Marks { return plain.Marks{Point: true} })
	return err == nil
}

func (g *grid) fill(r cut.Record, columns []int, marks func() plain.Marks) (claim.Claim, error) {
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
	return g.want.Template.Fill(func(field string) string { return values[slices.Index(g.want.Fields, field)] })
}

func (g *grid) usedCell(r cut.Record, column int) (string, error) {
	switch cell := plain.Cell(r.Cell(column)); {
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
	return g.ruler.Cell(column)
}

func (g *grid) columnName(column int) string {
	if name := g.headerOf(column); name != "" {
		return "column " + plain.Quote(name)
	}
	return fmt.Sprintf("column %d", column+1)
}

// surveyMarks reads the whole file, which only a number such as 1,125 makes necessary.
func (g *grid) surveyMarks() plain.Marks {
	marks := plain.Marks{Semicolons: g.Semicolons}
	for r := range g.records() {
		for _, column := range g.columns {
			if !looks.LikeComment(r.Text) {
				marks.Observe(r.Cell(column))
			}
		}
	}
	return marks
}
