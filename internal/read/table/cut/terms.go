package cut

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/fusecert/fusecert/internal/read/table/looks"
	"github.com/fusecert/fusecert/internal/read/table/plain"
)

var (
	// listName is what a program or a person writes before a list.
	listName   = looks.Pattern(`^\s*(Out\[\d+\]|%\d+|\pL[\pL\d_ ]*(\(n\))?)\s*(:?=|:)\s*`)
	tightComma = looks.Pattern(`\d,\d`)
)

// termLayout is the layout of terms, each with its index in the first cell.
func termLayout(terms []Record, columns []int) Layout {
	l := Fixed(terms)
	l.Names, l.FixedColumns = []string{"index", "term"}, columns
	return l
}

func (r Record) asTerm(index int64) Record {
	n := strconv.FormatInt(index, 10)
	r.Cells, r.Text = []string{n, r.Text}, "a("+n+") = "+r.Text
	return r
}

// termColumns is like indexAndTerm, but the only field of a template is the term.
func (want Request) termColumns() ([]int, bool) {
	if want.Template != nil && len(want.Fields) == 1 && want.Numbered[0] < 2 {
		return []int{1}, true
	}
	return want.IndexAndTerm()
}

// listSeparator picks what parts the terms of a list, which may have decimal commas.
func listSeparator(text string) string {
	switch {
	case len(piece{text: strings.TrimRight(text, "; \n")}.split(";", 2)) > 1:
		return ";"
	case tightComma().MatchString(text) && strings.Contains(text, ", "):
		return ", "
	}
	return ","
}

// listLayoutOf cuts a list into terms, which count from 0. Without a template they are claims.
func (d *document) listLayoutOf(list piece, want Request) (Layout, error) {
	separator := listSeparator(list.text)
	if separator == ", " {
		list.text = strings.ReplaceAll(list.text, ",\n", ", ")
	}
	items := list.split(separator, MaxRecords+1)
	if len(items) > MaxRecords {
		return Layout{}, errTooMany
	}
	if last := len(items) - 1; last > 0 && (items[last].text == "..." || items[last].text == "…" || items[last].text == `\ldots`) {
		items = items[:last]
	}
	columns, ok := want.termColumns()
	if want.Template != nil && !ok {
		return Layout{}, fmt.Errorf("the template has the fields %s, but a list of terms has only {1} or {index} or {n}, and {2} or {term}", plain.QuoteAll(want.Fields))
	}
	for i, item := range items {
		r := d.record(item)
		r.Text = scalar(item.text)
		if r.Cells = []string{r.Text}; want.Template != nil {
			if looks.IsDigits(r.Text) && len(r.Text) > 1 && r.Text[0] == '0' {
				r.Err = errors.New("the term starts with 0, so it may be the end of the number before it: write a decimal point, and no commas in a number")
			}
			r = r.asTerm(int64(i))
		}
		d.records = append(d.records, r)
	}
	l := termLayout(d.records, columns)
	if want.Template == nil {
		l.Names, l.FixedColumns, l.IsList = []string{claimColumn}, []int{0}, true
	}
	l.Semicolons = separator == ";"
	return l, nil
}

// termsLayout recognises a list without brackets: one line with more values than a row
// has, or lines that each end in a separator but the last, and do not line up as rows do.
func termsLayout(lines []string, want Request) (Layout, error) {
	first := firstDataLine(lines)
	if _, ok := want.termColumns(); !ok || first < 0 || want.takesList() {
		return Layout{}, nil
	}
	needed, isOpen := min(len(want.Fields), 2), true
	var widths, cells []int
	for _, text := range lines[first:] {
		if text = looks.Trim(looks.CutComment(text)); text == "" || looks.LikeComment(text) || strings.HasPrefix(text, "```") {
			continue
		}
		if len(widths) == 0 {
			text = listName().ReplaceAllString(text, "")
		}
		terms := piece{text: text}.split(listSeparator(text), MaxRecords+1)
		isOther := func(term piece) bool {
			return !strings.HasPrefix(term.text, "..") && term.text != "…" && (!looks.CouldBeValue(term.text) || strings.ContainsAny(term.text, "\t|&\""))
		}
		if !isOpen || len(terms) == 0 || slices.ContainsFunc(terms, isOther) {
			return Layout{}, nil
		}
		isOpen = strings.HasSuffix(text, ",") || strings.HasSuffix(text, ";")
		widths, cells = append(widths, len(terms)), append(cells, strings.Count(text, ",")+strings.Count(text, ";"))
	}
	if len(widths) == 0 {
		return Layout{}, nil
	}
	start := looks.Trim(looks.CutComment(lines[first]))
	isSpaced := strings.Contains(start, ", ") || strings.Contains(start, "; ")
	narrowest, widest := slices.Min(widths), slices.Max(widths)
	isTable := narrowest == needed && widest == needed && (!isSpaced || isOpen || len(widths) == 1) || widest < needed && len(widths) == 1 ||
		len(widths) > 1 && needed > 1 && narrowest > 1 && !isSpaced && slices.Min(cells) == slices.Max(cells)
	if isTable || plain.IsMarkedNumber(start) || slices.Max(want.Numbered) >= needed || len(widths) == 1 && !isSpaced && strings.Contains(start, " ") {
		return Layout{}, nil
	}
	d := newDocument(lines)
	list := piece{d.text[d.starts[first]:], d.starts[first]}
	return d.listLayoutOf(list.from(len(listName().FindString(list.text))).withoutFullStop(), want)
}

func (p piece) withoutFullStop() piece {
	if p = p.trimmed(); !strings.HasSuffix(p.text, "..") {
		p.text = strings.TrimSuffix(p.text, ".")
	}
	return p
}

// firstDataLine passes over comments, what was typed at a prompt, and titles that are too plain to be the header of a table. It returns -1 for none.
func firstDataLine(lines []string) int {
	return slices.IndexFunc(lines, func(text string) bool {
		return !looks.IsBare(text) && !looks.HasHash(text) && !looks.LikePrompt(text) && (strings.ContainsAny(text, ",;|&\t[{") || looks.CouldBeValue(looks.Trim(text)) || looks.LikeClaim(text))
	})
}

// takesList reports whether the template has one field, whose value is itself a list.
func (want Request) takesList() bool {
	if want.Template == nil || len(want.Fields) > 1 {
		return false
	}
	_, err := want.Template.Fill(func(string) string { return "[1, 1]" })
	return err == nil
}
