package table

import (
	"fmt"
	"slices"
	"strings"

	"github.com/fusecert/fusecert/internal/read/table/cut"
	"github.com/fusecert/fusecert/internal/read/table/looks"
	"github.com/fusecert/fusecert/internal/read/table/plain"
	"github.com/fusecert/fusecert/internal/read/table/xlsx"
)

// readWorkbook reads every sheet as a table of its own. One that has no table is judged as text.
func readWorkbook(data []byte, want cut.Request) (*Table, error) {
	sheets, err := xlsx.Read(data, MaxLines)
	if err != nil {
		return nil, err
	}
	var all Table
	var firstErr error
	hasTable := false
	for _, s := range sheets {
		records := make([]cut.Record, len(s.Rows))
		for i, row := range s.Rows {
			records[i] = cut.Record{Line: row.Number, Last: row.Number, Text: strings.Join(row.Cells, ", "), Cells: row.Cells}
		}
		g, err := findGrid(nil, []cut.Layout{cut.Fixed(records)}, want)
		if err != nil {
			err = fmt.Errorf("sheet %s: %w", plain.Quote(s.Name), err)
			g = &grid{Layout: cut.Fixed(withoutTable(records, err)), want: want, columns: make([]int, len(want.Fields)), source: -1}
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
func withoutTable(records []cut.Record, err error) []cut.Record {
	for i, r := range records {
		if records[i].Standing = cut.Aside; slices.ContainsFunc(r.Cells, func(cell string) bool {
			return looks.CouldBeValue(cell) && !looks.LikeYear(cell) && !looks.LikeDate(cell)
		}) {
			records[i].Err = err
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
