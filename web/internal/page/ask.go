package page

import (
	"bytes"
	"cmp"
	"context"
	"slices"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/report"
)

// A Question is a claim as it was typed.
type Question struct {
	Claim string `json:"claim"`
}

// An Answer is the verdict on a claim, or else the slip that keeps it from being read.
type Answer struct {
	Slip     *Slip     `json:"slip,omitempty"`
	Row      *Row      `json:"row,omitempty"`
	Pictures []Picture `json:"pictures,omitempty"` // to try in turn, as one may be out of reach
	Point    string    `json:"point,omitempty"`    // the place on the number line that the claim is about
}

// Ask decides a claim, and returns its certificate as the file.
func (p *Page) Ask(q Question, _ []byte) (Answer, []byte, error) {
	if _, err := fusecert.Normalize(q.Claim); err != nil {
		slip, err := slipOf(err)
		return Answer{Slip: slip}, nil, err
	}
	decided, err := fusecert.Decide(context.Background(), p.Options, q.Claim)
	if err != nil {
		return Answer{}, nil, err
	}
	answer := Answer{Row: new(rowOf(decided.Results[0]))}
	file, err := fileOf(decided.Certificate)
	if err = cmp.Or(err, decided.TooLarge); err != nil || file == nil {
		return answer, nil, err
	}
	answer.Pictures, answer.Point = illustrateAny(decided.Certificate, p.Options.Limits)
	return answer, file, nil
}

// Explain gives the reasons for each statement of a certificate. A sentence that starts with a space is a step
// under the last one that does not.
func (p *Page) Explain(_ struct{}, file []byte) (*fusecert.Explanation, []byte, error) {
	explanation, err := fusecert.Explain(bytes.NewReader(file), p.Options.Limits)
	return explanation, nil, err
}

// A Row is the verdict on one claim.
type Row struct {
	Place     string           `json:"place"` // its line, with the sheet if there is one
	Source    string           `json:"source"`
	Verdict   fusecert.Verdict `json:"verdict"`
	Claim     string           `json:"claim"` // with the value, if that was asked for and proved
	Reason    string           `json:"reason"`
	Certified []string         `json:"certified,omitempty"` // apart from the claim itself
	Instead   []string         `json:"instead,omitempty"`   // what could be proved, and is not certified here
	Notes     []string         `json:"notes,omitempty"`
}

func rowOf(r report.Row) Row {
	row := Row{Source: visible(r.Source), Verdict: r.Verdict, Claim: visible(cmp.Or(r.Statement, r.Claim)), Reason: visible(r.Reason), Notes: r.Notes}
	if r.Line > 0 {
		row.Place = lines(r.Place, r.Line, r.Line)
	}
	row.Certified, row.Instead = without(r.Certified, r.Statement), without(r.Instead, r.Certified...)
	return row
}

func without(texts []string, unwanted ...string) []string {
	return slices.DeleteFunc(slices.Clone(texts), func(text string) bool { return slices.Contains(unwanted, text) })
}
