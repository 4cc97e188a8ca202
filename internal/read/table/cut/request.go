package cut

import (
	"slices"
	"strconv"
	"strings"

	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/read/table/looks"
	"github.com/fusecert/fusecert/internal/read/table/plain"
)

const claimColumn = "claim"

// A Request says which columns make a claim: the template's, or else the claim column.
type Request struct {
	Template *claim.Template
	Fields   []string
	// Numbered holds the column of each field, counted from 0, or -1 for a name.
	Numbered []int
	// Names holds the fields that a header must supply.
	Names []string
}

// NewRequest returns the request of a template, which may be nil.
func NewRequest(template *claim.Template) Request {
	want := Request{Template: template, Fields: []string{claimColumn}}
	if template != nil {
		want.Fields = template.Fields()
	}
	for _, field := range want.Fields {
		number, err := strconv.Atoi(field)
		if err != nil {
			want.Names = append(want.Names, field)
			number = 0
		}
		want.Numbered = append(want.Numbered, number-1)
	}
	return want
}

// ColumnsIn returns the column of each field, if the cells supply every name.
func (want Request) ColumnsIn(header []string) ([]int, bool) {
	for _, name := range want.Names {
		if len(ColumnsNamed(header, name)) == 0 {
			return nil, false
		}
	}
	columns := slices.Clone(want.Numbered)
	for i, field := range want.Fields {
		if columns[i] < 0 {
			columns[i] = ColumnsNamed(header, field)[0]
		}
	}
	return columns, true
}

// RepeatedIn returns a wanted name that several cells have.
func (want Request) RepeatedIn(header []string) (string, bool) {
	for _, name := range want.Names {
		if len(ColumnsNamed(header, name)) > 1 {
			return name, true
		}
	}
	return "", false
}

// oeisColumns names the two columns of a list of terms or a b-file.
var oeisColumns = map[string]int{"n": 0, "index": 0, "term": 1, "a(n)": 1}

// IndexAndTerm returns the column of each field in a table from the OEIS.
func (want Request) IndexAndTerm() ([]int, bool) {
	columns := slices.Clone(want.Numbered)
	for i, field := range want.Fields {
		if column, known := oeisColumns[strings.ToLower(field)]; known {
			columns[i] = column
		}
		if columns[i] != 0 && columns[i] != 1 {
			return nil, false
		}
	}
	return columns, true
}

// ColumnsNamed returns the columns with a name. It ignores case, unless that would confuse two columns such as m and M.
func ColumnsNamed(header []string, name string) []int {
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
