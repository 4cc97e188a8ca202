package table

import (
	"fmt"
	"slices"
	"strings"

	"github.com/fusecert/fusecert/internal/read/table/looks"
	"github.com/fusecert/fusecert/internal/read/table/plain"
	"github.com/fusecert/fusecert/internal/read/table/xlsx"
)

// readWorkbook reads every sheet as a table of its own. One that has no table is judged as text.
func readWorkbook(data []byte, want request) (*Table, error) {
	sheets, err := xlsx.Read(data, MaxLines)
	if err != nil {
		return nil, err
	}
	var all Table
	var firstErr error
	hasTable := false
	for _, s := range sheets {
		records := make([]record, len(s.Rows))
		for i, row := range s.Rows {
			records[i] = record{line: row.Number, last: row.Number, text: strings.Join(row.Cells, ", "), cells: row.Cells}
		}
		g, err := findGrid(nil, []layout{alreadyCut(records)}, want)
		if err != nil {
			err = fmt.Errorf("sheet %s: %w", plain.Quote(s.Name), err)
			g = &grid{layout: alreadyCut(withoutTable(records, err)), want: want, columns: make([]int, len(want.fields)), source: -1}
		}
		if firstErr == nil && len(records) > 0 {
			firstErr = err
		}
		t := g.account()
		hasTable = hasTable || err == nil && len(t.Rows) > 0
		all.addSheet(s.Name, t)
	}
	if !hasTable && firstErr != nil {
		return nil, firstErr
	}
	return &all, nil
}

// withoutTable makes each record text, or gives it the sheet's error if it holds a value.
func withoutTable(records []record, err error) []record {
	for i, r := range records {
		if records[i].standing = aside; slices.ContainsFunc(r.cells, func(cell string) bool {
			return looks.CouldBeValue(cell) && !looks.LikeYear(cell) && !looks.LikeDate(cell)
		}) {
			records[i].err = err
		}
	}
	return records
}

func (t *Table) addSheet(name string, sheet *Table) {
	for _, row := range sheet.Rows {
		row.Sheet = name
		t.Rows = append(t.Rows, row)
	}
	for _, skip := range sheet.Skipped {
		skip.Sheet = name
		t.Skipped = append(t.Skipped, skip)
	}
	for _, column := range sheet.Unused {
		column.Sheet = name
		t.Unused = append(t.Unused, column)
	}
}
