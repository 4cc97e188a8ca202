package report

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"github.com/fusecert/fusecert/internal/present/terminal"
)

// WriteList writes a few lines for each claim, the first of which starts with its verdict.
func (r *Report) WriteList(w io.Writer) error {
	out := bufio.NewWriter(w)
	for _, row := range r.Results {
		heading, each := row.Claim, "in its place, proved:"
		if row.Verdict == Proved {
			heading, each = row.Statement, "since"
		}
		_, _ = fmt.Fprintf(out, "%s: %s\n", row.Verdict, terminal.Escape(heading))
		for _, detail := range []string{row.Reason, row.offer()} {
			if detail != "" {
				_, _ = fmt.Fprintf(out, "  %s\n", terminal.Escape(detail))
			}
		}
		for _, statement := range row.Certified {
			if statement != heading {
				_, _ = fmt.Fprintf(out, "  %s %s\n", each, statement)
			}
		}
		for _, note := range row.Notes {
			_, _ = fmt.Fprintf(out, "  note: %s\n", note)
		}
	}
	return out.Flush()
}

// widestColumn keeps one long cell from pushing every row aside.
const widestColumn = 48

// WriteTable writes one aligned line for each row, and then the summary.
func (r *Report) WriteTable(w io.Writer) error {
	severalFiles := slices.ContainsFunc(r.Results, func(row Row) bool { return row.File != r.Results[0].File })
	// The cells are made twice, so that they are never all in memory.
	lines := func(yield func(int, [4]string) bool) {
		more := yield(0, [4]string{"line", "verdict", "claim", "finding"})
		for i := 0; more && i < len(r.Results); i++ {
			more = yield(i+1, r.Results[i].cells(severalFiles))
		}
	}
	var widths [3]int
	for _, cells := range lines {
		for i := range widths {
			if width := screenWidth(cells[i]); width <= widestColumn || i == 0 {
				widths[i] = max(widths[i], width)
			}
		}
	}
	colour := terminal.Is(w) && os.Getenv("NO_COLOR") == ""
	out := bufio.NewWriter(w)
	for n, cells := range lines {
		for i, width := range widths {
			cells[i] += strings.Repeat(" ", max(0, width-screenWidth(cells[i])))
		}
		text := strings.TrimRight(strings.Join(cells[:], "  "), " ")
		if n > 0 && colour && colours[r.Results[n-1].Verdict] != "" {
			text = colours[r.Results[n-1].Verdict] + text + "\x1b[0m"
		}
		_, _ = fmt.Fprintln(out, text)
	}
	_, _ = fmt.Fprintln(out)
	for _, note := range r.notes() {
		_, _ = fmt.Fprintf(out, "note: %s\n", note)
	}
	for _, line := range r.account(severalFiles) {
		_, _ = fmt.Fprintln(out, terminal.Escape(line))
	}
	_, _ = fmt.Fprintln(out, r.Summary)
	return out.Flush()
}

func screenWidth(text string) int {
	if utf8.RuneCountInString(text) == len(text) {
		return len(text)
	}
	return uniseg.StringWidth(text)
}

// notes returns each note once, since a template gives the same one to every row.
func (r *Report) notes() (notes []string) {
	for _, row := range r.Results {
		for _, note := range row.Notes {
			if !slices.Contains(notes, note) {
				notes = append(notes, note)
			}
		}
	}
	return notes
}

var colours = map[Verdict]string{False: "\x1b[1;31m", Undecided: "\x1b[33m", Unreadable: "\x1b[35m"}

func (r *Row) cells(withFile bool) [4]string {
	place, verdict, claim := r.prefix(withFile)+strconv.Itoa(r.Line), string(r.Verdict), r.Claim
	if r.Line == 0 {
		place = r.File
	}
	var findings []string
	if r.Verdict == Proved {
		claim = r.Statement
	} else {
		findings = slices.Concat(r.Certified, []string{r.Reason, r.offer()})
	}
	if r.Verdict == False {
		verdict = "FALSE"
	}
	if r.Verdict == Unreadable && len(claim) > 2*widestColumn {
		claim = fmt.Sprintf("%.*s...", widestColumn-3, claim)
	}
	findings = slices.DeleteFunc(findings, func(finding string) bool { return finding == "" })
	return [4]string{terminal.Escape(place), verdict, terminal.Escape(claim), terminal.Escape(strings.Join(findings, "; "))}
}
