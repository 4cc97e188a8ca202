package cut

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
	unsigned, signed []Record
	offset           Record
}

// oeisLayout cuts entries in the internal format of the OEIS. The fields that hold no terms count as comments.
func oeisLayout(lines []string, want Request) (Layout, error) {
	if !slices.ContainsFunc(lines[:min(len(lines), SampleSize)], oeisTerms().MatchString) {
		return Layout{}, nil
	}
	if want.Template == nil {
		return Layout{}, errors.New("an OEIS entry needs a template that says what its terms mean, as in --template 'gap({index}) = 2^-{term}'")
	}
	columns, ok := want.IndexAndTerm()
	if !ok {
		return Layout{}, fmt.Errorf("the template has the fields %s, but an OEIS entry has only {1} or {index} or {n}, and {2} or {term}", plain.QuoteAll(want.Fields))
	}
	entries, records, err := splitEntries(lines)
	for i := 0; i < len(entries) && err == nil; i++ {
		records, err = entries[i].appendTerms(records)
	}
	slices.SortStableFunc(records, func(a, b Record) int { return cmp.Compare(a.Line, b.Line) })
	l := termLayout(records, columns)
	l.Comment = "%"
	return l, err
}

// splitEntries also returns the lines that hold terms under a wrong tag.
func splitEntries(lines []string) (entries []*oeisEntry, strays []Record, err error) {
	entry, count := new(oeisEntry), 0
	var terms *[]Record // where a line without a tag belongs
	for i, text := range lines {
		text = looks.Trim(text)
		r, tag := Record{Line: i + 1, Last: i + 1, Text: text}, ""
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
			terms, entry.offset = nil, Record{Line: r.Line, Text: text}
		case onlyTerms().MatchString(r.Text) && isStray(tag, terms != nil):
			r.Err = errors.New("the line holds terms, but its tag is none of %S, %T and %U")
			terms, strays = nil, append(strays, r)
		case strings.HasPrefix(r.Text, "%") || looks.LikeProse(text):
			terms = nil
		}
		if terms == nil || text == "" || looks.HasHash(text) || looks.IsBare(text) {
			continue
		}
		for term := range strings.SplitSeq(strings.TrimSuffix(text, ","), ",") {
			if count++; count > MaxRecords {
				return nil, nil, errTooMany
			}
			*terms = append(*terms, Record{Line: r.Line, Last: r.Line, Text: looks.Trim(term)})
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

func (e *oeisEntry) appendTerms(records []Record) ([]Record, error) {
	all := slices.Concat(e.unsigned, e.signed)
	if len(all) == 0 {
		return records, nil
	}
	if e.offset.Line == 0 {
		return nil, fmt.Errorf("the OEIS entry at line %d has no %%O line, so its first index is unknown: add one, such as \"%%O 0\"", all[0].Line)
	}
	first, _, _ := strings.Cut(e.offset.Text, ",")
	offset, err := strconv.ParseInt(looks.Trim(first), 10, 63)
	if err != nil {
		return nil, fmt.Errorf("line %d: the offset %s is not an index: start it with the index of the first term", e.offset.Line, plain.Quote(e.offset.Text))
	}
	for i, r := range e.unsigned {
		if i < len(e.signed) {
			if size := strings.TrimPrefix(e.signed[i].Text, "-"); size == r.Text || !looks.IsDigits(size) {
				r.Standing = Twin
			}
		}
		records = append(records, r.asTerm(offset+int64(i)))
	}
	for i, r := range e.signed {
		records = append(records, r.asTerm(offset+int64(i)))
	}
	return records, nil
}
