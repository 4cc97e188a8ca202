package page

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/report"
)

// A Table is what goes with a file to audit.
type Table struct {
	Name     string `json:"name"`
	Template string `json:"template"`
}

// An Account sums up an audit, or else gives the slip in its template.
type Account struct {
	Slip     *Slip          `json:"slip,omitempty"`
	Summary  report.Summary `json:"summary"`
	Omitted  []Omission     `json:"omitted,omitempty"`
	TooLarge string         `json:"tooLarge,omitempty"` // why there is no certificate, although rows are certified
}

// An Omission lists the lines that were skipped for one reason, or the columns that nothing used.
type Omission struct {
	What  string   `json:"what"`
	Unit  string   `json:"unit"` // line or column
	Items []string `json:"items"`
	More  int      `json:"more"` // how many items are left out
}

const mostItems = 40

// Audit gives a verdict on each row of the file, and returns the certificate. [Page.Rows] has the verdicts.
func (p *Page) Audit(t Table, file []byte) (Account, []byte, error) {
	p.audited = nil
	r, err := fusecert.Audit(context.Background(), p.Options, t.Template, fusecert.Table{Name: t.Name, Content: bytes.NewReader(file)})
	if err != nil {
		slip, err := slipOf(err)
		return Account{Slip: slip}, nil, err
	}
	account := Account{Summary: r.Summary}
	for _, skip := range r.Skipped {
		account.omit("Skipped as "+skip.Reason, "line", lines(skip.Place, skip.First, skip.Last))
	}
	for _, column := range r.Unused {
		item := lines(column.Place, column.Number, column.Number)
		if column.Name != "" {
			item += " (" + visible(fmt.Sprintf("%.40s", column.Name)) + ")"
		}
		account.omit("Not used", "column", item)
	}
	if r.TooLarge != nil {
		account.TooLarge = r.TooLarge.Error()
	}
	certificate, err := fileOf(r.Certificate)
	p.audited, r.Certificate = r, nil
	return account, certificate, err
}

func (a *Account) omit(what, unit, item string) {
	i := slices.IndexFunc(a.Omitted, func(o Omission) bool { return o.What == what })
	switch {
	case i < 0:
		a.Omitted = append(a.Omitted, Omission{What: what, Unit: unit, Items: []string{item}})
	case len(a.Omitted[i].Items) < mostItems:
		a.Omitted[i].Items = append(a.Omitted[i].Items, item)
	default:
		a.Omitted[i].More++
	}
}

// lines names a run of lines or columns: 7, 4–5 or Sheet1:7.
func lines(place report.Place, first, last int) string {
	text := strconv.Itoa(first)
	if last > first {
		text += "–" + strconv.Itoa(last)
	}
	if place.Sheet != "" {
		text = visible(place.Sheet) + ":" + text
	}
	return text
}

// A Window picks some rows of the last audit.
type Window struct {
	Verdict fusecert.Verdict `json:"verdict"` // empty for all
	Skip    int              `json:"skip"`
	Count   int              `json:"count"`
}

var errNoAudit = errors.New("the audit is no longer held; run it again")

// Rows returns the rows in a window.
func (p *Page) Rows(w Window, _ []byte) ([]Row, []byte, error) {
	if p.audited == nil {
		return nil, nil, errNoAudit
	}
	rows := []Row{}
	for i := 0; i < len(p.audited.Results) && len(rows) < w.Count; i++ {
		if r := &p.audited.Results[i]; w.Verdict == "" || r.Verdict == w.Verdict {
			if w.Skip--; w.Skip < 0 {
				rows = append(rows, rowOf(*r))
			}
		}
	}
	return rows, nil, nil
}

// Report returns the last audit as a file, in the JSON of certify audit.
func (p *Page) Report(none struct{}, _ []byte) (struct{}, []byte, error) {
	if p.audited == nil {
		return none, nil, errNoAudit
	}
	var file bytes.Buffer
	err := p.audited.WriteJSON(&file)
	return none, file.Bytes(), err
}
