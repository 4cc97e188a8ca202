package report

import (
	"slices"
	"strconv"
	"strings"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/read/table"
	"github.com/fusecert/fusecert/internal/search/prover"
)

// A Batch gathers the claims of one run, and then makes the report on them.
type Batch struct {
	Requests []prover.Request // one for each row that is readable
	report   Report
}

// AddClaim adds a claim that stands in no file.
func (b *Batch) AddClaim(c claim.Claim) { b.add("", table.Row{Claim: c}) }

// AddUnreadable adds a file that could not be read, as one row.
func (b *Batch) AddUnreadable(file string, err error) { b.add(file, table.Row{Err: err}) }

// AddTable adds the rows of a file, and the account of its other lines and columns.
func (b *Batch) AddTable(file string, t *table.Table) {
	b.Requests, b.report.Results = slices.Grow(b.Requests, len(t.Rows)), slices.Grow(b.report.Results, len(t.Rows))
	for _, row := range t.Rows {
		b.add(file, row)
	}
	for _, skip := range t.Skipped {
		b.report.Skipped = append(b.report.Skipped, Skip{Place{file, skip.Sheet}, skip.First, skip.Last, skip.Reason})
	}
	for _, column := range t.Unused {
		b.report.Unused = append(b.report.Unused, Column{Place{file, column.Sheet}, column.Number, column.Name})
	}
}

func (b *Batch) add(file string, row table.Row) {
	entry := Row{Place: Place{file, row.Sheet}, Line: row.Line, Source: row.Source, Certified: []string{}}
	if row.Err != nil {
		entry.Claim, entry.Verdict, entry.Reason = row.Text, Unreadable, row.Err.Error()
	} else {
		b.Requests = append(b.Requests, prover.Request{Claim: row.Claim, Note: entry.note()})
	}
	b.report.Results = append(b.report.Results, entry)
}

// note is the row's source column, or else its file and line.
func (r *Row) note() string {
	text := r.Source
	if text == "" && r.File != "" {
		text = r.prefix(true) + strconv.Itoa(r.Line)
	}
	return strings.ToValidUTF8(text[:min(len(text), cert.MaxNoteBytes)], "")
}

// Report takes the outcome of each request, and uses up the batch.
func (b *Batch) Report(outcomes []prover.Outcome) *Report {
	r, next := b.report, 0
	counts := map[prover.Verdict]*int{
		prover.Proved: &r.Summary.Proved, prover.False: &r.Summary.False,
		prover.Undecided: &r.Summary.Undecided, Unreadable: &r.Summary.Unreadable,
	}
	for i := range r.Results {
		row := &r.Results[i]
		if row.Verdict != Unreadable {
			row.decide(b.Requests[next], outcomes[next])
			next++
		}
		*counts[row.Verdict]++
	}
	*b = Batch{}
	return &r
}
