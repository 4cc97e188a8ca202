package fusecert

import (
	"context"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/survey"
	"github.com/fusecert/fusecert/ordinal"
)

// MaxListed is the most numbers that [List] returns.
const MaxListed = survey.MaxListed

// A TooLongError is the refusal of a list of more than [MaxListed] numbers. Its field Count, a *big.Int,
// is their proved number, or nil if the grid is too fine to count on.
type TooLongError = survey.TooLongError

// A Listing is all the fusible multiples of 2^-Grid from From to To, both included. It marshals to the JSON of certify list.
type Listing struct {
	Grid        int               `json:"grid"`
	From        exact.Number      `json:"from"`
	To          exact.Number      `json:"to"`
	Members     []Member          `json:"members"`
	Certificate *cert.Certificate `json:"-"`                     // of every field, and that no number is missing; already checked
	Output      string            `json:"certificate,omitempty"` // where the caller wrote the certificate
}

// A Member is a fusible number, and what is proved about it. A field is nil if it has no short proof.
type Member struct {
	Number exact.Number     `json:"number"`
	Rank   *ordinal.Ordinal `json:"rank,omitempty"` // counted from 0
	Hmin   *exact.Number    `json:"hmin,omitempty"` // the number has trees of all heights from Hmin to Hmax
	Hmax   *exact.Number    `json:"hmax,omitempty"`
	Wild   *bool            `json:"wild,omitempty"`
}

// List returns the fusible multiples of 2^-grid in a range, and certifies that none is missing.
func List(ctx context.Context, options Options, grid int, from, to exact.Number) (*Listing, error) {
	members, c, err := survey.List(ctx, grid, from, to, options.budget())
	if err != nil {
		return nil, err
	}
	listing := &Listing{Grid: grid, From: from, To: to, Members: make([]Member, len(members)), Certificate: c}
	for i, m := range members {
		listing.Members[i] = Member(m)
	}
	return listing, nil
}

// WriteText writes a row for each member: the number, its rank, its heights, and whether it is tame or wild.
// A value has no space in it, and a ? stands for one that is not known.
func (l *Listing) WriteText(w io.Writer) error {
	rows := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	for _, m := range l.Members {
		kind := "?"
		if m.Wild != nil {
			kind = map[bool]string{false: "tame", true: "wild"}[*m.Wild]
		}
		_, _ = fmt.Fprintf(rows, "%s\trank %s\theights %s to %s\t%s\n", word(&m.Number), word(m.Rank), word(m.Hmin), word(m.Hmax), kind)
	}
	return rows.Flush()
}

func word[T fmt.Stringer](value *T) string {
	if value == nil {
		return "?"
	}
	return strings.ReplaceAll((*value).String(), " ", "")
}
