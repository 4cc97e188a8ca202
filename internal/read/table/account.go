package table

import (
	"errors"
	"fmt"
	"slices"
	"sync"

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
	a := account{grid: g, started: g.names != nil || g.isList && !g.hasHeader, doubts: g.survey(), unused: map[Column]bool{}}
	if g.hasHeader {
		a.headerAt = g.ruler.index
	}
	a.table.Rows = make([]Row, 0, len(g.lines))
	first := *g
	a.marks = sync.OnceValue(first.surveyMarks)
	for r := range g.records() {
		a.judgeLeftOvers(r.line-1, r.index)
		if r.last == r.line || !a.swallowsRow(r) {
			a.judge(r)
			continue
		}
		for line := r.line; line <= r.last; line++ {
			a.judge(g.cutAlone(g.lines[line-1], line).at(r.index))
		}
	}
	a.judgeLeftOvers(len(g.lines), a.headerAt+1)
	return &a.table
}

func (a *account) judgeLeftOvers(last, nextIndex int) {
	for line := a.judged + 1; line <= min(last, len(a.lines)); line++ {
		text := a.lines[line-1]
		a.judge(record{line: line, last: line, index: nextIndex - 1, text: text, cells: []string{looks.Trim(text)}, standing: aside})
	}
}

// judge is the one place that skips anything.
func (a *account) judge(r record) {
	isHeader := a.headerAt > 0 && r.index == a.headerAt && r.line == a.ruler.line
	switch {
	case looks.Trim(r.text) == "" && r.err == nil:
		a.skip(r, Empty)
	case r.err == nil && (looks.IsBare(r.text) || r.width() == 0 || a.layout.columns == nil && looks.IsDots(r.text)):
		a.skip(r, Markup)
	case r.standing == twin:
		a.skip(r, Repeated)
	case isHeader:
		a.started = true
		a.skipUnlessClaims(r, Header)
	case a.isComment(r):
		a.skip(r, Comment)
	case a.started && r.standing != aside && a.isFurtherHeader(r):
		a.setHeader(r)
		a.doubts = doubts{}
		a.skipUnlessClaims(r, Header)
	case a.started && r.standing != aside:
		a.audit(r)
	case !a.couldBeRow(r):
		a.skipUnlessClaims(r, Text)
	case a.headerAt > 0 && !a.started:
		a.add(r, Row{Err: fmt.Errorf("the row stands above the header on line %d: move it below, or make it a comment", a.ruler.line)})
	case r.standing == aside && r.err == nil && !a.reads(r):
		a.add(r, Row{Err: errors.New("the line stands outside the table, but could be a row: move it in, or make it a comment")})
	default:
		a.started = a.started || r.standing != aside
		a.audit(r)
	}
}

// skipUnlessClaims audits the claims that stand in a line of text.
func (a *account) skipUnlessClaims(r record, reason Reason) {
	texts := claimsIn(r.text)
	if reason == Text && len(texts) == 0 && looks.IsSilent(r.text) {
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

func (a *account) audit(r record) {
	cells, err := a.fit(r)
	if err != nil {
		a.add(r, Row{Err: err})
		return
	}
	r.cells = cells
	used := a.auditBlock(r, a.columns, []int{a.source})
	for _, shift := range a.shifts {
		columns := slices.Clone(a.columns)
		for i := range columns {
			columns[i] += shift
		}
		if slices.ContainsFunc(columns, func(column int) bool { return r.cell(column) != "" }) {
			used = a.auditBlock(r, columns, used)
		}
	}
	for i, cell := range r.cells {
		if cell == "" || slices.Contains(used, i) || a.layout.columns != nil {
			continue
		}
		if column := (Column{Number: i + 1, Name: a.headerOf(i)}); !a.unused[column] {
			a.unused[column], a.table.Unused = true, append(a.table.Unused, column)
		}
	}
}

// auditBlock makes a row of some columns, and adds those that it read to used.
func (a *account) auditBlock(r record, columns, used []int) []int {
	row, answer := Row{Source: r.cell(a.source)}, -1
	if a.want.template != nil {
		row.Claim, row.Err = a.fill(r, columns, a.marks)
	} else {
		row.Claim, answer, row.Err = a.claimAndAnswer(r, columns[0])
	}
	a.add(r, row)
	return append(append(used, answer), columns...)
}

func (a *account) add(r record, row Row) {
	a.unskip(r.line)
	row.Line, row.Text = r.line, looks.Trim(r.text)
	a.table.Rows, a.judged = append(a.table.Rows, row), max(a.judged, r.last)
}

// skip passes over a line that has a fate already, as several records may share one.
func (a *account) skip(r record, reason Reason) {
	first, skips := max(r.line, a.judged+1), &a.table.Skipped
	if reason == Header && a.unskip(r.line) {
		first = r.line
	}
	if n := len(*skips); n > 0 && (*skips)[n-1].Reason == reason && (*skips)[n-1].Last == first-1 {
		(*skips)[n-1].Last = max(r.last, first-1)
	} else if first <= r.last {
		*skips = append(*skips, Skip{First: first, Last: r.last, Reason: reason})
	}
	a.judged = max(a.judged, r.last)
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
