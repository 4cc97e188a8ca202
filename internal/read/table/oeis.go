package table

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/fusecert/fusecert/internal/read/table/looks"
	"github.com/fusecert/fusecert/internal/read/table/plain"
)

var (
	oeisField = looks.Pattern(`^%\s?([A-Za-z])(?:\s+|([-\d])|$)(A\d{6,7}\b)?\s*(.*)$`)
	oeisTerms = looks.Pattern(`^\s*%[SV]\s+(A\d{6,7}\b|-?\d+\s*(,|$))`)
	onlyTerms = looks.Pattern(`^(%\S*\s+)?(A\d{6,7}\s+)?-?\d\w*(\s*,\s*-?\d\w*)*,?$`)
)

// An oeisEntry holds the terms of one sequence, which have no indexes yet.
type oeisEntry struct {
	unsigned, signed []record
	offset           record
}

// oeisLayout cuts entries in the internal format of the OEIS. The fields that hold no terms count as comments.
func oeisLayout(lines []string, want request) (layout, error) {
	if !slices.ContainsFunc(lines[:min(len(lines), sampleSize)], oeisTerms().MatchString) {
		return layout{}, nil
	}
	if want.template == nil {
		return layout{}, errors.New("an OEIS entry needs a template that says what its terms mean, as in --template 'gap({index}) = 2^-{term}'")
	}
	columns, ok := want.indexAndTerm()
	if !ok {
		return layout{}, fmt.Errorf("the template has the fields %s, but an OEIS entry has only {1} or {index} or {n}, and {2} or {term}", plain.QuoteAll(want.fields))
	}
	entries, records, err := splitEntries(lines)
	for i := 0; i < len(entries) && err == nil; i++ {
		records, err = entries[i].appendTerms(records)
	}
	slices.SortStableFunc(records, func(a, b record) int { return cmp.Compare(a.line, b.line) })
	l := termLayout(records, columns)
	l.comment = "%"
	return l, err
}

// splitEntries also returns the lines that hold terms under a wrong tag.
func splitEntries(lines []string) (entries []*oeisEntry, strays []record, err error) {
	entry, count := new(oeisEntry), 0
	var terms *[]record // where a line without a tag belongs
	for i, text := range lines {
		text = looks.Trim(text)
		r, tag := record{line: i + 1, last: i + 1, text: text}, ""
		if match := oeisField().FindStringSubmatch(text); match != nil {
			tag, text = match[1], match[2]+match[4]
		}
		if len(entry.unsigned)+len(entry.signed) > 0 && (tag == "I" || tag == "S") {
			entries, entry = append(entries, entry), new(oeisEntry)
		}
		switch {
		case tag == "S" || tag == "T" || tag == "U":
			terms = &entry.unsigned
		case tag == "V" || tag == "W" || tag == "X":
			terms = &entry.signed
		case tag == "O":
			terms, entry.offset = nil, record{line: r.line, text: text}
		case onlyTerms().MatchString(r.text) && isStray(tag, terms != nil):
			r.err = errors.New("the line holds terms, but its tag is none of %S, %T and %U")
			terms, strays = nil, append(strays, r)
		case strings.HasPrefix(r.text, "%") || looks.LikeProse(text):
			terms = nil
		}
		if terms == nil || text == "" || looks.HasHash(text) || looks.IsBare(text) {
			continue
		}
		for term := range strings.SplitSeq(strings.TrimSuffix(text, ","), ",") {
			if count++; count > MaxLines {
				return nil, nil, errTooMany
			}
			*terms = append(*terms, record{line: r.line, last: r.line, text: looks.Trim(term)})
		}
	}
	return append(entries, entry), strays, nil
}

// isStray reports whether a line of terms is out of place. Examples, comments and programs may hold terms of their own.
func isStray(tag string, followsTerms bool) bool {
	if tag == "" {
		return !followsTerms
	}
	return tag != "e" && (followsTerms || !strings.Contains("CDFHopt", tag))
}

func (e *oeisEntry) appendTerms(records []record) ([]record, error) {
	all := slices.Concat(e.unsigned, e.signed)
	if len(all) == 0 {
		return records, nil
	}
	if e.offset.line == 0 {
		return nil, fmt.Errorf("the OEIS entry at line %d has no %%O line, so its first index is unknown: add one, such as \"%%O 0\"", all[0].line)
	}
	first, _, _ := strings.Cut(e.offset.text, ",")
	offset, err := strconv.ParseInt(looks.Trim(first), 10, 63)
	if err != nil {
		return nil, fmt.Errorf("line %d: the offset %s is not an index: start it with the index of the first term", e.offset.line, plain.Quote(e.offset.text))
	}
	for i, r := range e.unsigned {
		if i < len(e.signed) {
			if size := strings.TrimPrefix(e.signed[i].text, "-"); size == r.text || !looks.IsDigits(size) {
				r.standing = twin
			}
		}
		records = append(records, r.asTerm(offset+int64(i)))
	}
	for i, r := range e.signed {
		records = append(records, r.asTerm(offset+int64(i)))
	}
	return records, nil
}
