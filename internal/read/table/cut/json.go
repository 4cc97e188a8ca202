package cut

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/fusecert/fusecert/internal/read/table/looks"
	"github.com/fusecert/fusecert/internal/read/table/plain"
)

// maxCells bounds the cells of a row in brackets, and the keys of all objects.
const maxCells = 256

var (
	objectStart  = looks.Pattern(`^\{\s*("(?:[^"\\]|\\.)*"|'[^']*'|[\w/.]+)\s*:`)
	bracketStart = looks.Pattern(`^[\s\p{Zs}\p{Cf}]*(\[|\{([^|]|$)|\([^()]+,)`)
	jsonStart    = looks.Pattern(`^(\[\s*)?\{\s*"`)
)

// bracketLayout recognises JSON, JSON Lines, and lists in brackets: of terms, or of rows.
func bracketLayout(lines []string, want Request) (Layout, error) {
	first := firstDataLine(lines)
	if first < 0 {
		return Layout{}, nil
	}
	name := listName().FindString(lines[first])
	if !bracketStart().MatchString(lines[first][len(name):]) {
		return Layout{}, nil
	}
	d := newDocument(lines)
	all := piece{d.text, 0}.from(min(len(d.text), d.starts[first]+len(name))).trimmed()
	values := all.values()
	isLoose := func(p piece) bool { _, isGroup := p.inside(); return !isGroup }
	if len(values) == 0 || !jsonStart().MatchString(all.text) && (slices.ContainsFunc(values, isLoose) || want.takesList()) {
		return Layout{}, nil
	}
	if content, isGroup := values[0].inside(); isGroup && len(values) == 1 {
		var err error
		if objectStart().MatchString(values[0].text) {
			err = d.addObject(values[0], want)
		} else if items := content.split(",", MaxRecords+1); slices.ContainsFunc(items, isRowInBrackets) {
			err = d.addRows(items)
		} else {
			return d.listLayoutOf(content, want)
		}
		return d.layout(), err
	}
	err := d.addRows(values)
	return d.layout(), err
}

func (d *document) layout() Layout {
	l := Fixed(d.records)
	l.Names = d.keys
	return l
}

// isRowInBrackets tells a row from a term such as (1/2).
func isRowInBrackets(p piece) bool {
	content, isGroup := p.inside()
	return isGroup && (p.text[0] != '(' || len(content.split(",", 2)) > 1)
}

// A member is a key of an object and its value.
type member struct {
	key          string
	value, whole piece
}

func membersOf(object piece, most int) (members []member, err error) {
	content, isGroup := object.inside()
	if !isGroup || strings.Contains(object.text, `":`) && !json.Valid([]byte(object.text)) {
		return nil, errors.New("the object is not valid JSON: check its commas and quotes, and put a fraction in quotes")
	}
	for _, whole := range content.split(",", most+1) {
		parts := append(whole.split(":", 2), piece{at: whole.at}, piece{at: whole.at})
		members = append(members, member{strings.Trim(scalar(parts[0].text), "'"), parts[1], whole})
	}
	if len(members) > most {
		return nil, fmt.Errorf("the object has more than the limit of %d keys", most)
	}
	return members, nil
}

func (d *document) addRows(rows []piece) error {
	if len(d.records)+len(rows) > MaxRecords {
		return errTooMany
	}
	for _, p := range rows {
		r := d.record(p)
		if content, isGroup := p.inside(); objectStart().MatchString(p.text) {
			r.Cells, r.Err = d.cellsOfObject(p)
		} else if isGroup && d.keys == nil {
			for _, cell := range content.split(",", maxCells) {
				r.Cells = append(r.Cells, scalar(cell.text))
			}
		} else {
			r.Err = errors.New("the text is not a row like the others: check its brackets and commas")
		}
		d.records = append(d.records, r)
	}
	return nil
}

func (d *document) cellsOfObject(object piece) (cells []string, err error) {
	members, err := membersOf(object, maxCells)
	for i, m := range members {
		column := slices.Index(d.keys, m.key)
		switch {
		case slices.ContainsFunc(members[:i], func(earlier member) bool { return earlier.key == m.key }):
			return nil, fmt.Errorf("the key %s stands twice in one object: rename one", plain.Quote(m.key))
		case column < 0 && len(d.keys) == maxCells:
			return nil, fmt.Errorf("the objects have more than the limit of %d keys", maxCells)
		case column < 0:
			column, d.keys = len(d.keys), append(d.keys, m.key)
		}
		if !strings.HasPrefix(m.value.text, `"`) && strings.Contains(m.value.text, `"`+members[0].key+`"`) {
			err = fmt.Errorf("%s may hold further rows: put them in one array with the others", plain.Quote(m.key))
		}
		cells = append(cells, make([]string, max(0, column+1-len(cells)))...)
		cells[column] = scalar(m.value.text)
	}
	return cells, err
}

// addObject reads a file that is one object: a map from values to values, a set of columns, a wrapper of rows, or one row.
func (d *document) addObject(object piece, want Request) error {
	members, err := membersOf(object, MaxRecords)
	if err != nil {
		return err
	}
	keys, items := make([]string, len(members)), make([][]piece, len(members))
	arrays, valueKeys, holdsRows := 0, 0, false
	for i, m := range members {
		if content, isGroup := m.value.inside(); isGroup && m.value.text[0] == '[' {
			items[i], arrays = content.split(",", MaxRecords+1), arrays+1
			holdsRows = holdsRows || slices.ContainsFunc(items[i], isRowInBrackets)
		}
		if keys[i] = m.key; looks.StartsWithDigit(strings.TrimPrefix(m.key, "-")) {
			valueKeys++
		}
	}
	_, isNamed := want.ColumnsIn(keys)
	switch {
	case 2*valueKeys > len(members):
		for _, m := range members {
			r := d.record(m.whole)
			r.Cells = []string{m.key, scalar(m.value.text)}
			d.records = append(d.records, r)
		}
	case holdsRows && (!isNamed || len(want.Names) == 0):
		return d.addWrapped(members, items)
	case arrays == len(members) && arrays <= maxCells:
		return d.addColumns(object, keys, items)
	case arrays > 0 && len(want.Names) == 0:
		return errors.New("the object mixes arrays with other values: save it as an array of objects, one for each row")
	default:
		return d.addRows([]piece{object})
	}
	return nil
}

// addWrapped reads the arrays of rows in an object. Its other members are text, unless they could be rows too.
func (d *document) addWrapped(members []member, items [][]piece) error {
	var others []int
	for i, m := range members {
		rows := items[i]
		if m.key == "columns" && rows != nil && !slices.ContainsFunc(rows, isRowInBrackets) {
			rows = []piece{m.value}
		}
		if !slices.ContainsFunc(rows, isRowInBrackets) {
			r := d.record(m.whole)
			r.Cells, r.Standing = []string{r.Text}, Aside
			d.records, others = append(d.records, r), append(others, i, len(d.records))
		} else if err := d.addRows(rows); err != nil {
			return err
		}
	}
	for pair := range slices.Chunk(others, 2) {
		m := members[pair[0]]
		hasKey := len(d.keys) > 0 && (m.key == d.keys[0] || strings.Contains(m.value.text, `"`+d.keys[0]+`"`))
		if hasKey || slices.ContainsFunc(items[pair[0]], func(item piece) bool { return looks.LikeValue(item.text) }) {
			r := &d.records[pair[1]]
			r.Standing, r.Err = InTable, fmt.Errorf("%s stands beside the rows, but could be one: move it in, or remove it", plain.Quote(m.key))
		}
	}
	return nil
}

// addColumns reads an object with an array for each column. Its rows have no lines of their own.
func (d *document) addColumns(object piece, keys []string, columns [][]piece) error {
	d.keys = keys
	height := len(slices.MaxFunc(columns, func(a, b []piece) int { return len(a) - len(b) }))
	if height > MaxRecords {
		return errTooMany
	}
	for i := range height {
		r := d.record(object)
		for _, column := range columns {
			if r.Cells = append(r.Cells, ""); i < len(column) {
				r.Cells[len(r.Cells)-1] = scalar(column[i].text)
			}
		}
		r.Text = strings.Join(r.Cells, ", ")
		d.records = append(d.records, r)
	}
	return nil
}
