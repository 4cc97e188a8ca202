// Package report tells people and programs the verdict on each claim.
package report

import (
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/fusecert/fusecert/internal/search/prover"
)

// Unreadable is the verdict on a row that is not a claim.
const Unreadable prover.Verdict = "unreadable"

// A Report is the verdicts of one run. Its JSON is part of the interface.
type Report struct {
	Results     []Row   `json:"results"`
	Summary     Summary `json:"summary"`
	Certificate string  `json:"certificate,omitempty"` // the file that was written
}

// A Row is the verdict on one claim.
type Row struct {
	File      string         `json:"file,omitempty"`
	Line      int            `json:"line,omitempty"`
	Source    string         `json:"source,omitempty"`
	Claim     string         `json:"claim"` // in its printed form, or as written if it is unreadable
	Verdict   prover.Verdict `json:"verdict"`
	Value     string         `json:"value,omitempty"` // the true answer to the claim's question, if it has one
	Certified []string       `json:"certified"`       // the statements that the certificate holds for it
	Reason    string         `json:"reason,omitempty"`
	Instead   []string       `json:"instead,omitempty"`
	Notes     []string       `json:"notes,omitempty"` // the other reading of each spelling that has two

	formula, asked bool
}

// A Summary counts the verdicts.
type Summary struct {
	Proved     int `json:"proved"`
	False      int `json:"false"`
	Undecided  int `json:"undecided"`
	Unreadable int `json:"unreadable"`
}

// Decide fills in the row from the outcome of its request.
func (r *Row) Decide(request prover.Request, outcome prover.Outcome) {
	r.Claim, r.Verdict, r.Reason, r.Instead = request.Claim.String(), outcome.Verdict, outcome.Reason, outcome.Instead
	r.formula, r.asked, r.Value = request.Claim.Formula != nil, request.Claim.Asked, outcome.Value
	r.Notes = request.Claim.Notes(outcome.Verdict == prover.False)
	for i, p := range outcome.Proofs {
		r.Certified = append(r.Certified, p.Statement.String())
		if i == 0 && outcome.Reason == "" && !r.formula {
			r.Value = p.Statement.Answer()
		}
	}
}

// proved returns what a proved row says: its claim, with the value if that was asked for.
func (r *Row) proved() string {
	switch {
	case !r.formula:
		return r.Certified[0]
	case r.asked:
		return r.Claim + " = " + r.Value
	}
	return r.Claim
}

// New returns the report of these rows.
func New(rows []Row) *Report {
	r := &Report{Results: rows}
	counts := map[prover.Verdict]*int{
		prover.Proved: &r.Summary.Proved, prover.False: &r.Summary.False,
		prover.Undecided: &r.Summary.Undecided, Unreadable: &r.Summary.Unreadable,
	}
	for i := range rows {
		if *counts[rows[i].Verdict]++; rows[i].Certified == nil {
			rows[i].Certified = []string{}
		}
	}
	return r
}

func (s Summary) String() string {
	total := s.Proved + s.False + s.Undecided + s.Unreadable
	rows := "rows"
	if total == 1 {
		rows = "row"
	}
	return fmt.Sprintf("%d %s: %d proved, %d false, %d undecided, %d unreadable", total, rows, s.Proved, s.False, s.Undecided, s.Unreadable)
}

// WriteJSON writes the report for programs.
func (r *Report) WriteJSON(w io.Writer) error { return NewEncoder(w).Encode(r) }

// NewEncoder returns the encoder of all the JSON that certify prints.
func NewEncoder(w io.Writer) *json.Encoder {
	encoder := json.NewEncoder(inertJSON{w})
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder
}

// inertJSON escapes the characters above ASCII that a terminal would act on. The encoder writes whole values.
type inertJSON struct{ io.Writer }

func (w inertJSON) Write(text []byte) (int, error) {
	safe := make([]byte, 0, len(text))
	for _, r := range string(text) {
		if r == '\n' || strconv.IsGraphic(r) {
			safe = utf8.AppendRune(safe, r)
			continue
		}
		for _, unit := range utf16.AppendRune(nil, r) {
			safe = fmt.Appendf(safe, `\u%04x`, unit)
		}
	}
	_, err := w.Writer.Write(safe)
	return len(text), err
}

// offer says what can be proved in place of an undecided claim.
func (r *Row) offer() string {
	if len(r.Instead) == 0 {
		return ""
	}
	return "can be proved instead: " + strings.Join(r.Instead, ", or ")
}
