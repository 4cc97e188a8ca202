// Package report tells people and programs the verdict on each claim.
package report

import (
	"fmt"
	"strings"

	"github.com/fusecert/fusecert/internal/search/prover"
)

// Unreadable is the verdict on a row that is not a claim.
const Unreadable prover.Verdict = "unreadable"

// A Report is the verdicts of one run. Its JSON is part of the interface.
type Report struct {
	Results     []Row    `json:"results"`
	Summary     Summary  `json:"summary"`
	Certificate string   `json:"certificate,omitempty"` // the file that was written
	Skipped     []Skip   `json:"skipped,omitempty"`
	Unused      []Column `json:"unused_columns,omitempty"`
}

// A Row is the verdict on one claim.
type Row struct {
	Place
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

// decide fills in the row from the outcome of its request.
func (r *Row) decide(request prover.Request, outcome prover.Outcome) {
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

func (s Summary) String() string {
	total := s.Proved + s.False + s.Undecided + s.Unreadable
	rows := "rows"
	if total == 1 {
		rows = "row"
	}
	return fmt.Sprintf("%d %s: %d proved, %d false, %d undecided, %d unreadable", total, rows, s.Proved, s.False, s.Undecided, s.Unreadable)
}

// offer says what can be proved in place of an undecided claim.
func (r *Row) offer() string {
	if len(r.Instead) == 0 {
		return ""
	}
	return "can be proved instead: " + strings.Join(r.Instead, ", or ")
}
