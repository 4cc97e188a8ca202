package table

import (
	"errors"
	"strings"
)

var errOpenQuote = errors.New(`a quoted cell is not closed where it should be: end it with a quote, and double any quote inside it`)

// delimitedLayout reads CSV and its kin. It cannot use encoding/csv, which
// refuses padding after a quoted cell and lets one stray quote swallow the
// rows below it.
func delimitedLayout(separator rune) layout {
	return layout{separator: separator, split: func(lines []line) []record {
		records := make([]record, 0, len(lines))
		for i := 0; i < len(lines); i++ {
			if lines[i].kind != contentLine {
				continue
			}
			scanner := cellScanner{separator: string(separator), lines: lines[i:], rest: lines[i].text}
			if r := scanner.record(); r.width() > 0 || r.err != nil {
				records = append(records, r)
			}
			i += scanner.extraLines
		}
		return records
	}}
}

// A cellScanner reads the record that starts at its first line.
type cellScanner struct {
	separator  string
	lines      []line
	rest       string
	extraLines int
}

func (s *cellScanner) record() record {
	r := record{line: s.lines[0].number, text: trim(s.lines[0].text)}
	r.cells = make([]string, 0, strings.Count(s.rest, s.separator)+1)
	matchBrackets := s.separator == ","
	for more := true; more; {
		var cell string
		if inside, quoted := strings.CutPrefix(strings.TrimLeft(s.rest, " \u00a0"), `"`); quoted {
			var closed bool
			if cell, closed = s.quotedCell(inside); closed {
				r.quoted = true
				s.rest, more = strings.CutPrefix(s.rest, s.separator)
				r.cells = append(r.cells, trim(cell))
				continue
			}
			if !strings.Contains(inside, `"`) {
				r.err = errOpenQuote
			}
		}
		end := 0
		if matchBrackets {
			end, matchBrackets = endOfBrackets(s.rest)
		}
		var tail string
		start := s.rest
		tail, s.rest, more = strings.Cut(start[end:], s.separator)
		r.cells = append(r.cells, trim(start[:end+len(tail)]))
	}
	if s.extraLines > 0 {
		texts := make([]string, s.extraLines+1)
		for i := range texts {
			texts[i] = s.lines[i].text
		}
		r.text = trim(strings.Join(texts, "\n"))
	}
	return r
}

// quotedCell reads on from an opening quote, across lines if need be. It moves
// the scanner only if the cell is closed and a separator or the end follows.
func (s *cellScanner) quotedCell(text string) (string, bool) {
	var cell strings.Builder
	for extra := s.extraLines; ; {
		before, after, found := strings.Cut(text, `"`)
		cell.WriteString(before)
		switch {
		case !found:
			extra++
			if extra == len(s.lines) || s.looksLikeRow(s.lines[extra].text) {
				return "", false
			}
			cell.WriteByte('\n')
			text = s.lines[extra].text
		case strings.HasPrefix(after, `"`):
			cell.WriteByte('"')
			text = after[1:]
		default:
			after = strings.TrimLeft(after, " \u00a0")
			if !strings.HasPrefix(after, s.separator) && trim(after) != "" && after[0] != '#' {
				return "", false
			}
			s.rest, s.extraLines = after, extra
			return cell.String(), true
		}
	}
}

// looksLikeRow keeps a stray quote from taking the next row into its cell.
func (s *cellScanner) looksLikeRow(text string) bool {
	unquoted, _, _ := strings.Cut(text, `"`)
	if !strings.Contains(unquoted, s.separator) {
		return false
	}
	values := 0
	for cell := range strings.SplitSeq(unquoted, s.separator) {
		if looksLikeClaim(cell) {
			return true
		}
		if cell = trim(cell); looksLikeValue(cell) && !isProse(cell) {
			values++
		}
	}
	return values > 1 || values == 1 && looksLikeValue(trim(unquoted))
}

// endOfBrackets finds the first comma that no bracket encloses, so that
// height(5/4, 3) is one cell even without quotes. It reports false, and no
// progress, if a bracket stays open.
func endOfBrackets(text string) (int, bool) {
	depth := 0
	for i := range len(text) {
		switch text[i] {
		case '(', '[', '{':
			depth++
		case ')', ']', '}':
			depth = max(depth-1, 0)
		case ',':
			if depth == 0 {
				return i, true
			}
		}
	}
	if depth > 0 {
		return 0, false
	}
	return len(text), true
}
