package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/read/table/looks"
	"github.com/fusecert/fusecert/internal/read/table/plain"
)

const (
	claimColumn  = "claim"
	sourceColumn = "source"
)

// A request says which columns make a claim: the template's, or else the claim column.
type request struct {
	template *claim.Template
	fields   []string
	// numbered holds the column of each field, counted from 0, or -1 for a name.
	numbered []int
	// names holds the fields that a header must supply.
	names []string
}

func newRequest(template *claim.Template) request {
	want := request{template: template, fields: []string{claimColumn}}
	if template != nil {
		want.fields = template.Fields()
	}
	for _, field := range want.fields {
		number, err := strconv.Atoi(field)
		if err != nil {
			want.names = append(want.names, field)
			number = 0
		}
		want.numbered = append(want.numbered, number-1)
	}
	return want
}

// columnsIn returns the column of each field, if the cells supply every name.
func (want request) columnsIn(header []string) ([]int, bool) {
	for _, name := range want.names {
		if len(columnsNamed(header, name)) == 0 {
			return nil, false
		}
	}
	columns := slices.Clone(want.numbered)
	for i, field := range want.fields {
		if columns[i] < 0 {
			columns[i] = columnsNamed(header, field)[0]
		}
	}
	return columns, true
}

// repeatedIn returns a wanted name that several cells have.
func (want request) repeatedIn(header []string) (string, bool) {
	for _, name := range want.names {
		if len(columnsNamed(header, name)) > 1 {
			return name, true
		}
	}
	return "", false
}

// oeisColumns names the two columns of a list of terms or a b-file.
var oeisColumns = map[string]int{"n": 0, "index": 0, "term": 1, "a(n)": 1}

// indexAndTerm returns the column of each field in a table from the OEIS.
func (want request) indexAndTerm() ([]int, bool) {
	columns := slices.Clone(want.numbered)
	for i, field := range want.fields {
		if column, known := oeisColumns[strings.ToLower(field)]; known {
			columns[i] = column
		}
		if columns[i] != 0 && columns[i] != 1 {
			return nil, false
		}
	}
	return columns, true
}

// columnsNamed ignores case, unless that would confuse two columns such as m and M.
func columnsNamed(header []string, name string) []int {
	var exact, loose []int
	for i, cell := range header {
		if looks.StartsWithDigit(cell) && !looks.StartsWithDigit(name) {
			continue
		}
		cell = plain.StripMarkup(strings.TrimPrefix(looks.CutComment(cell), "#"))
		if cell == name {
			exact = append(exact, i)
		} else if strings.EqualFold(spacedName(cell), spacedName(name)) {
			loose = append(loose, i)
		}
	}
	if len(exact) > 0 {
		return exact
	}
	return loose
}

var nameSpaces = strings.NewReplacer(`\_`, " ", "_", " ", "-", " ")

func spacedName(name string) string {
	return strings.Join(strings.Fields(nameSpaces.Replace(strings.TrimSuffix(name, ":"))), " ")
}
