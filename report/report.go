// Package report holds the verdicts of an audit, and writes them for people and programs. Package fusecert makes them.
package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/fusecert/fusecert/cert"
)

// A Verdict says what became of a claim.
type Verdict string

// The verdicts.
const (
	Proved     Verdict = "proved"
	False      Verdict = "false"
	Undecided  Verdict = "undecided"
	Unreadable Verdict = "unreadable" // the text is not a claim
)

// A Report is the verdicts of one run. Its JSON is part of the interface.
type Report struct {
	Results []Row    `json:"results"`
	Summary Summary  `json:"summary"`
	Output  string   `json:"certificate,omitempty"` // where the caller wrote the certificate
	Skipped []Skip   `json:"skipped,omitempty"`
	Unused  []Column `json:"unused_columns,omitempty"`

	Certificate *cert.Certificate `json:"-"` // of every certified statement, already checked; nil if there is none, or if TooLarge is set
	TooLarge    error             `json:"-"` // each proof passed its check, but together they exceed a limit
}

// A Row is the verdict on one claim.
type Row struct {
	Place
	Line      int      `json:"line,omitempty"`
	Source    string   `json:"source,omitempty"`
	Claim     string   `json:"claim"` // in its printed form, or as written if it is unreadable
	Verdict   Verdict  `json:"verdict"`
	Value     string   `json:"value,omitempty"` // the true answer to the claim's question, if it has one
	Certified []string `json:"certified"`       // the statements that the certificate holds for it
	Reason    string   `json:"reason,omitempty"`
	Instead   []string `json:"instead,omitempty"`
	Notes     []string `json:"notes,omitempty"` // the other reading of each spelling that has two
	Statement string   `json:"-"`               // what a proved row says: its claim, with the value if that was asked for
}

// A Summary counts the verdicts.
type Summary struct {
	Proved     int `json:"proved"`
	False      int `json:"false"`
	Undecided  int `json:"undecided"`
	Unreadable int `json:"unreadable"`
}

func (s Summary) String() string {
	total := s.Proved + s.False + s.Undecided + s.Unreadable
	rows := "rows"
	if total == 1 {
		rows = "row"
	}
	return fmt.Sprintf("%d %s: %d proved, %d false, %d undecided, %d unreadable", total, rows, s.Proved, s.False, s.Undecided, s.Unreadable)
}

// offer says what can be proved in place of an undecided claim, unless just that is certified.
func (r *Row) offer() string {
	if len(r.Instead) == 0 || slices.Equal(r.Instead, r.Certified) {
		return ""
	}
	return "can be proved instead: " + strings.Join(r.Instead, ", or ")
}
