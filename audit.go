package fusecert

import (
	"context"
	"io"
	"slices"
	"strings"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/read/table"
	"github.com/fusecert/fusecert/internal/search/prover"
	"github.com/fusecert/fusecert/report"
)

// A Table is a file for [Audit] to read. Its name goes into the report, and into the notes of the certificate.
type Table struct {
	Name    string
	Content io.Reader
}

// MaxTableBytes is the size of the largest table.
const MaxTableBytes = table.MaxBytes

// Audit gives a verdict on every row of some tables, and accounts for all their other lines and columns.
//
// The template, such as "gap({r}) = 2^-{2}", makes a claim of each row. If it is empty, the rows must be claims.
// A row that cannot be read has the verdict [Unreadable]. So has a table that cannot be read as a whole, as one row
// with no line. Rows that are left when ctx ends are undecided. A template that cannot be read is a [*SyntaxError].
func Audit(ctx context.Context, options Options, template string, tables ...Table) (*report.Report, error) {
	var pattern *claim.Template
	if template != "" {
		var err error
		if pattern, err = claim.ParseTemplate(template); err != nil {
			return nil, err
		}
	}
	var b batch
	for _, file := range tables {
		if t, err := table.Read(file.Content, pattern); err != nil {
			b.add(file.Name, table.Row{Err: err})
		} else {
			b.addTable(file.Name, t)
		}
	}
	return b.decide(ctx, options)
}

// Decide is [Audit] for claims that stand in no file. It gives the verdicts of [Prove] as text.
func Decide(ctx context.Context, options Options, claims ...string) (*report.Report, error) {
	var b batch
	for _, text := range claims {
		c, err := claim.Parse(text)
		b.add("", table.Row{Text: text, Claim: c, Err: err})
	}
	return b.decide(ctx, options)
}

// A Forecaster is a [Progress] that wants to know early if the certificate of an [Audit] or a [Decide] is likely to
// exceed the limits. The forecast comes from a sample of at most one row in 32, before any other row is proved.
// Every row still gets its verdict, unless the context ends.
type Forecaster interface {
	Progress
	// TooLarge is told a scale of the limits that is likely to be enough.
	TooLarge(scale int)
}

// A batch gathers the rows of one report.
type batch struct {
	requests []*prover.Request // one for each result, and nil if that is unreadable or decided
	report   report.Report
}

func (b *batch) addTable(file string, t *table.Table) {
	b.add(file, t.Rows...)
	for _, skip := range t.Skipped {
		place := report.Place{File: file, Sheet: skip.Sheet}
		b.report.Skipped = append(b.report.Skipped, report.Skip{Place: place, First: skip.First, Last: skip.Last, Reason: string(skip.Reason)})
	}
	for _, column := range t.Unused {
		place := report.Place{File: file, Sheet: column.Sheet}
		b.report.Unused = append(b.report.Unused, report.Column{Place: place, Number: column.Number, Name: column.Name})
	}
}

func (b *batch) add(file string, rows ...table.Row) {
	b.requests, b.report.Results = slices.Grow(b.requests, len(rows)), slices.Grow(b.report.Results, len(rows))
	for i := range rows {
		row := &rows[i]
		entry := report.Row{Place: report.Place{File: file, Sheet: row.Sheet}, Line: row.Line, Source: row.Source, Certified: []string{}}
		var request *prover.Request
		if row.Err != nil {
			entry.Claim, entry.Verdict, entry.Reason = row.Text, Unreadable, row.Err.Error()
		} else {
			request = &prover.Request{Claim: row.Claim, Note: note(&entry)}
		}
		b.requests, b.report.Results = append(b.requests, request), append(b.report.Results, entry)
	}
}

// note is the row's source column, or else its file and line.
func note(r *report.Row) string {
	text := r.Source
	if text == "" && r.File != "" {
		text = r.At(r.Line)
	}
	return strings.ToValidUTF8(text[:min(len(text), cert.MaxNoteBytes)], "")
}

func (b *batch) decide(ctx context.Context, options Options) (*report.Report, error) {
	if forecaster, wanted := options.Progress.(Forecaster); wanted {
		if scale := prover.Forecast(ctx, b.requests, options.budget()); scale > 0 {
			forecaster.TooLarge(scale)
		}
	}
	r := b.report
	draft := prover.Search(ctx, b.requests, func(i int, outcome prover.Outcome) {
		fill(&r.Results[i], b.requests[i].Claim, outcome)
		b.requests[i] = nil
	}, options.budget())
	result, err := draft.Check(func(i int, outcome prover.Outcome) {
		row := &r.Results[i]
		row.Verdict, row.Reason, row.Instead = Verdict(outcome.Verdict), outcome.Reason, nil
		row.Value, row.Statement, row.Certified = "", "", []string{}
	})
	if err != nil {
		return nil, err
	}
	r.Certificate, r.TooLarge = result.Certificate, result.TooLarge
	counts := map[Verdict]*int{
		Proved: &r.Summary.Proved, False: &r.Summary.False, Undecided: &r.Summary.Undecided, Unreadable: &r.Summary.Unreadable,
	}
	for i := range r.Results {
		*counts[r.Results[i].Verdict]++
	}
	return &r, nil
}

// fill writes the outcome of a claim into its row.
func fill(r *report.Row, c claim.Claim, outcome prover.Outcome) {
	r.Claim, r.Verdict, r.Reason, r.Instead = c.String(), Verdict(outcome.Verdict), outcome.Reason, outcome.Instead
	r.Value, r.Notes = value(c, outcome), c.Notes(r.Verdict == False)
	for _, p := range outcome.Proofs {
		r.Certified = append(r.Certified, p.Statement.String())
	}
	switch {
	case r.Verdict != Proved:
	case c.Formula == nil:
		r.Statement = r.Certified[0]
	case c.Asked:
		r.Statement = r.Claim + " = " + r.Value
	default:
		r.Statement = r.Claim
	}
}
