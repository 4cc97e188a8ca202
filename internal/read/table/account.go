package table

import (
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/fusecert/fusecert/internal/read/table/cut"
	"github.com/fusecert/fusecert/internal/read/table/looks"
	"github.com/fusecert/fusecert/internal/read/table/plain"
)

// An account is the state of one walk through a file.
type account struct {
	*grid
	table    Table
	headerAt int  // the index of the first header, or 0
	started  bool // The rows have begun.
	judged   int  // the last line that has a fate
	marks    func() plain.Marks
	doubts   doubts
	unused   map[Column]bool
}

// account gives every line of the file its fate, whether or not the layout made a record of it.
func (g *grid) account() *Table {
	a := account{grid: g, started: g.Names != nil || g.IsList && !g.hasHeader, doubts: g.survey(), unused: map[Column]bool{}}
	if g.hasHeader {
		a.headerAt = g.ruler.Index
	}
	a.table.Rows = make([]Row, 0, len(g.lines))
	first := *g
	a.marks = sync.OnceValue(first.surveyMarks)
	for r := range g.records() {
		a.judgeLeftOvers(r.Line-1, r.Index)
		if r.Last == r.Line || !a.swallowsRow(r) {
			a.judge(r)
			continue
		}
		for line := r.Line; line <= r.Last; line++ {
			a.judge(g.CutAlone(g.lines[line-1], line).At(r.Index))
		}
	}
	a.judgeLeftOvers(len(g.lines), a.headerAt+1)
	return &a.table
}

func (a *account) judgeLeftOvers(last, nextIndex int) {
	for line := a.judged + 1; line <= min(last, len(a.lines)); line++ {
		text := a.lines[line-1]
		a.judge(cut.Record{Line: line, Last: line, Index: nextIndex - 1, Text: text, Cells: []string{looks.Trim(text)}, Standing: cut.Aside})
	}
}

// judge is the one place that skips anything.
func (a *account) judge(r cut.Record) {
	isHeader := a.headerAt > 0 && r.Index == a.headerAt && r.Line == a.ruler.Line
	switch {
	case looks.Trim(r.Text) == "" && r.Err == nil:
		a.skip(r, Empty)
	case r.Err == nil && (looks.IsBare(r.Text) || r.Width() == 0 || a.FixedColumns == nil && looks.IsDots(r.Text)):
		a.skip(r, Markup)
	case r.Standing == cut.Twin:
		a.skip(r, Repeated)
	case isHeader:
		a.started = true
		a.skipUnlessClaims(r, Header)
	case a.isComment(r):
		a.skip(r, Comment)
	case a.started && r.Standing != cut.Aside && a.isFurtherHeader(r):
		a.setHeader(r)
		a.doubts = doubts{}
		a.skipUnlessClaims(r, Header)
	case a.started && r.Standing != cut.Aside:
		a.audit(r)
	case !a.couldBeRow(r):
		a.skipUnlessClaims(r, Text)
	case a.headerAt > 0 && !a.started:
		a.add(r, Row{Err: fmt.Errorf("the row stands above the header on line %d: move it below, or make it a comment", a.ruler.Line)})
	case r.Standing == cut.Aside && r.Err == nil && !a.reads(r):
		a.add(r, Row{Err: errors.New("the line stands outside the table, but could be a row: move it in, or make it a comment")})
	default:
		a.started = a.started || r.Standing != cut.Aside
		a.audit(r)
	}
}

// skipUnlessClaims audits the claims that stand in a line of text.
func (a *account) skipUnlessClaims(r cut.Record, reason Reason) {
	texts := claimsIn(r.Text)
	if reason == Text && len(texts) == 0 && looks.IsSilent(r.Text) {
		reason = Markup
	}
	if len(texts) == 0 {
		a.skip(r, reason)
	}
	for _, text := range texts {
		parsed, err := plain.Claim(text)
		a.add(r, Row{Claim: parsed, Err: err})
	}
}

func (a *account) audit(r cut.Record) {
	cells, err := a.fit(r)
	if err != nil {
		a.add(r, Row{Err: err})
		return
	}
	r.Cells = cells
	used := a.auditBlock(r, a.columns, []int{a.source})
	for _, shift := range a.shifts {
		columns := slices.Clone(a.columns)
		for i := range columns {
			columns[i] += shift
		}
		if slices.ContainsFunc(columns, func(column int) bool { return r.Cell(column) != "" }) {
			used = a.auditBlock(r, columns, used)
		}
	}
	for i, cell := range r.Cells {
		if cell == "" || slices.Contains(used, i) || a.FixedColumns != nil {
			continue
		}
		if column := (Column{Number: i + 1, Name: a.headerOf(i)}); !a.unused[column] {
			a.unused[column], a.table.Unused = true, append(a.table.Unused, column)
		}
	}
}

// auditBlock makes a row of some columns, and adds those that it read to used.
func (a *account) auditBlock(r cut.Record, columns, used []int) []int {
	row, answer := Row{Source: r.Cell(a.source)}, -1
	if a.want.Template != nil {
		if row.Claim, row.Err = a.fill(r, columns, a.marks); row.Claim.Asked {
			row.Err = a.ignoredAnswer(r, columns)
		}
	} else {
		row.Claim, answer, row.Err = a.claimAndAnswer(r, columns[0])
	}
	a.add(r, row)
	return append(append(used, answer), columns...)
}

func (a *account) add(r cut.Record, row Row) {
	a.unskip(r.Line)
	row.Line, row.Text = r.Line, looks.Trim(r.Text)
	a.table.Rows, a.judged = append(a.table.Rows, row), max(a.judged, r.Last)
}

// skip passes over a line that has a fate already, as several records may share one.
func (a *account) skip(r cut.Record, reason Reason) {
	first, skips := max(r.Line, a.judged+1), &a.table.Skipped
	if reason == Header && a.unskip(r.Line) {
		first = r.Line
	}
	if n := len(*skips); n > 0 && (*skips)[n-1].Reason == reason && (*skips)[n-1].Last == first-1 {
		(*skips)[n-1].Last = max(r.Last, first-1)
	} else if first <= r.Last {
		*skips = append(*skips, Skip{First: first, Last: r.Last, Reason: reason})
	}
	a.judged = max(a.judged, r.Last)
}

// unskip takes back the skip of a line on which more has turned up.
func (a *account) unskip(line int) bool {
	skips := a.table.Skipped
	n := len(skips) - 1
	if n < 0 || skips[n].Last != line {
		return false
	}
	if skips[n].Last--; skips[n].Last < skips[n].First {
		a.table.Skipped = skips[:n]
	}
	return true
}
