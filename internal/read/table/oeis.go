package table

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

var (
	oeisField    = pattern(`^%([A-Za-z])\s+(A\d{6,7}\b)?\s*(.*)$`)
	oeisTerms    = pattern(`^\s*%[SV]\s+(A\d{6,7}\b|-?\d+\s*(,|$))`)
	wrappedTerms = pattern(`^[-\d][-\d,\s]*$`)

	// oeisColumns names the two columns of an entry or a b-file.
	oeisColumns = map[string]int{"n": 0, "index": 0, "term": 1, "a(n)": 1}
)

// maxTerms keeps a few long lines from making more rows than a file may have lines.
const maxTerms = MaxLines

// An oeisEntry holds the lines of one sequence that give its terms.
type oeisEntry struct {
	unsigned, signed []line
	offset           line
}

func isOEISEntry(lines []line) bool {
	return slices.ContainsFunc(sample(lines), func(l line) bool { return oeisTerms().MatchString(l.text) })
}

func readOEIS(lines []line, want request) ([]Row, error) {
	if want.template == nil {
		return nil, errors.New("an OEIS entry needs a template that says what its terms mean, as in --template 'gap({index}) = 2^-{term}'")
	}
	columns, ok := want.indexAndTerm()
	if !ok {
		return nil, fmt.Errorf("the template has the fields %s, but an OEIS entry has only {1} or {index} or {n}, and {2} or {term}", quoteAll(want.fields))
	}
	terms := grid{want: want, columns: columns, ruler: record{cells: []string{"index", "term"}}, source: -1}
	for _, entry := range splitEntries(lines) {
		var err error
		if terms.records, err = entry.appendTerms(terms.records); err != nil {
			return nil, err
		}
	}
	return terms.rows()
}

func splitEntries(lines []line) []oeisEntry {
	entries := []oeisEntry{{}}
	var wrapsInto *[]line
	for _, l := range lines {
		l.text = trim(l.text)
		match := oeisField().FindStringSubmatch(l.text)
		if match == nil {
			if wrapsInto != nil && wrappedTerms().MatchString(l.text) {
				*wrapsInto = append(*wrapsInto, l)
			}
			continue
		}
		last := entries[len(entries)-1]
		if len(last.unsigned) > 0 && (match[1] == "I" || match[1] == "S") {
			entries = append(entries, oeisEntry{})
		}
		entry := &entries[len(entries)-1]
		l.text, wrapsInto = match[3], nil
		switch match[1] {
		case "S", "T", "U":
			wrapsInto = &entry.unsigned
		case "V", "W", "X":
			wrapsInto = &entry.signed
		case "O":
			entry.offset = l
		}
		if wrapsInto != nil {
			*wrapsInto = append(*wrapsInto, l)
		}
	}
	return entries
}

func (e oeisEntry) appendTerms(records []record) ([]record, error) {
	lines := e.unsigned
	if len(e.signed) > 0 {
		lines = e.signed
	}
	if len(lines) == 0 {
		return records, nil
	}
	if e.offset.number == 0 {
		return nil, fmt.Errorf("the OEIS entry at line %d has no %%O line, so its first index is unknown: add one, such as \"%%O 0\"", lines[0].number)
	}
	first, _, _ := strings.Cut(e.offset.text, ",")
	index, err := strconv.ParseInt(trim(first), 10, 63)
	if err != nil {
		return nil, fmt.Errorf("line %d: the offset %s is not an index: start it with the index of the first term", e.offset.number, quote(e.offset.text))
	}
	for _, l := range lines {
		if l.text == "" {
			continue
		}
		for term := range strings.SplitSeq(strings.TrimSuffix(l.text, ","), ",") {
			if len(records) == maxTerms {
				return nil, fmt.Errorf("the file has more than the limit of %d terms: split it", maxTerms)
			}
			n := strconv.FormatInt(index, 10)
			records = append(records, record{line: l.number, text: "a(" + n + ") = " + trim(term), cells: []string{n, trim(term)}})
			index++
		}
	}
	return records, nil
}
