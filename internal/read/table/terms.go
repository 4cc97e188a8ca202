package table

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
	prompt     = looks.Pattern(`^(In ?\[\d+\]:=?|>>>|sage:|julia>|\?) +\pL[\w.]*[(\[][^=]*$`)
	tightComma = looks.Pattern(`\d,\d`)
)

// termLayout is the layout of terms, each with its index in the first cell.
func termLayout(terms []record, columns []int) layout {
	l := alreadyCut(terms)
	l.names, l.columns = []string{"index", "term"}, columns
	return l
}

func (r record) asTerm(index int64) record {
	n := strconv.FormatInt(index, 10)
	r.cells, r.text = []string{n, r.text}, "a("+n+") = "+r.text
	return r
}

// termColumns is like indexAndTerm, but the only field of a template is the term.
func (want request) termColumns() ([]int, bool) {
	if want.template != nil && len(want.fields) == 1 && want.numbered[0] < 2 {
		return []int{1}, true
	}
	return want.indexAndTerm()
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
func (d *document) listLayoutOf(list piece, want request) (layout, error) {
	separator := listSeparator(list.text)
	if separator == ", " {
		list.text = strings.ReplaceAll(list.text, ",\n", ", ")
	}
	items := list.split(separator, MaxLines+1)
	if len(items) > MaxLines {
		return layout{}, errTooMany
	}
	if last := len(items) - 1; last > 0 && (items[last].text == "..." || items[last].text == "…" || items[last].text == `\ldots`) {
		items = items[:last]
	}
	columns, ok := want.termColumns()
	if want.template != nil && !ok {
		return layout{}, fmt.Errorf("the template has the fields %s, but a list of terms has only {1} or {index} or {n}, and {2} or {term}", plain.QuoteAll(want.fields))
	}
	for i, item := range items {
		r := d.record(item)
		r.text = scalar(item.text)
		if r.cells = []string{r.text}; want.template != nil {
			if looks.IsDigits(r.text) && len(r.text) > 1 && r.text[0] == '0' {
				r.err = errors.New("the term starts with 0, so it may be the end of the number before it: write a decimal point, and no commas in a number")
			}
			r = r.asTerm(int64(i))
		}
		d.records = append(d.records, r)
	}
	l := termLayout(d.records, columns)
	if want.template == nil {
		l.names, l.columns, l.isList = []string{claimColumn}, []int{0}, true
	}
	l.semicolons = separator == ";"
	return l, nil
}

// termsLayout recognises a list without brackets: one line with more values than a row
// has, or lines that each end in a separator but the last, and do not line up as rows do.
func termsLayout(lines []string, want request) (layout, error) {
	first := firstDataLine(lines)
	if _, ok := want.termColumns(); !ok || first < 0 || want.takesList() {
		return layout{}, nil
	}
	needed, isOpen := min(len(want.fields), 2), true
	var widths, cells []int
	for _, text := range lines[first:] {
		if text = looks.Trim(looks.CutComment(text)); text == "" || looks.LikeComment(text) || strings.HasPrefix(text, "```") {
			continue
		}
		if len(widths) == 0 {
			text = listName().ReplaceAllString(text, "")
		}
		terms := piece{text: text}.split(listSeparator(text), MaxLines+1)
		isOther := func(term piece) bool {
			return !strings.HasPrefix(term.text, "..") && term.text != "…" && (!looks.CouldBeValue(term.text) || strings.ContainsAny(term.text, "\t|&\""))
		}
		if !isOpen || len(terms) == 0 || slices.ContainsFunc(terms, isOther) {
			return layout{}, nil
		}
		isOpen = strings.HasSuffix(text, ",") || strings.HasSuffix(text, ";")
		widths, cells = append(widths, len(terms)), append(cells, strings.Count(text, ",")+strings.Count(text, ";"))
	}
	if len(widths) == 0 {
		return layout{}, nil
	}
	start := looks.Trim(looks.CutComment(lines[first]))
	isSpaced := strings.Contains(start, ", ") || strings.Contains(start, "; ")
	narrowest, widest := slices.Min(widths), slices.Max(widths)
	isTable := narrowest == needed && widest == needed && (!isSpaced || isOpen || len(widths) == 1) || widest < needed && len(widths) == 1 ||
		len(widths) > 1 && needed > 1 && narrowest > 1 && !isSpaced && slices.Min(cells) == slices.Max(cells)
	if isTable || plain.IsMarkedNumber(start) || slices.Max(want.numbered) >= needed || len(widths) == 1 && !isSpaced && strings.Contains(start, " ") {
		return layout{}, nil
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
		return !looks.IsBare(text) && !looks.HasHash(text) && !prompt().MatchString(text) && (strings.ContainsAny(text, ",;|&\t[{") || looks.CouldBeValue(looks.Trim(text)) || looks.LikeClaim(text))
	})
}

// takesList reports whether the template has one field, whose value is itself a list.
func (want request) takesList() bool {
	if want.template == nil || len(want.fields) > 1 {
		return false
	}
	_, err := want.template.Fill(func(string) string { return "[1, 1]" })
	return err == nil
}
