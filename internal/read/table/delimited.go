package table

import (
	"errors"
	"iter"
	"strings"

	"github.com/fusecert/fusecert/internal/read/table/looks"
)

var errOpenQuote = errors.New(`a quoted cell is not closed where it should be: end it with a quote, and double any quote inside it`)

// delimitedLayout reads CSV and its kin. It cannot use encoding/csv, which
// refuses padding after a quoted cell and gives up at a stray quote.
func delimitedLayout(separator rune) layout {
	return layout{separator: separator, semicolons: separator == ';', cut: func(lines []string) iter.Seq[record] {
		return func(yield func(record) bool) {
			for i := 0; i < len(lines); i++ {
				// A quote by itself may open a cell, but one in a comment opens none.
				if looks.IsBare(lines[i]) && !strings.Contains(lines[i], `"`) {
					continue
				}
				s := cellScanner{separator: string(separator), lines: lines[i:], rest: lines[i]}
				if looks.LikeComment(lines[i]) || looks.IsBare(lines[i]) && looks.Trim(lines[i]) != `"` {
					s.lines = s.lines[:1]
				}
				r := s.record()
				if r.line, r.last = i+1, i+1+s.extraLines; !looks.IsBare(r.text) && !yield(r) {
					return
				}
				i += s.extraLines
			}
		}
	}}
}

// A cellScanner reads the record that starts at its first line.
type cellScanner struct {
	separator  string
	lines      []string
	rest       string
	extraLines int
}

func (s *cellScanner) record() (r record) {
	r.cells = make([]string, 0, strings.Count(s.rest, s.separator)+1)
	matchBrackets := s.separator == ","
	for more := true; more; {
		if inside, quoted := strings.CutPrefix(strings.TrimLeft(s.rest, " \u00a0"), `"`); quoted {
			if cell, closed := s.quotedCell(inside); closed {
				s.rest, more = strings.CutPrefix(s.rest, s.separator)
				r.cells, r.quoted = append(r.cells, looks.Trim(cell)), true
				continue
			}
			if isDitto := looks.Trim(inside) == "" || strings.HasPrefix(inside, s.separator); !isDitto && !strings.Contains(inside, `"`) {
				r.err = errOpenQuote
			}
		}
		end, start, tail := 0, s.rest, ""
		if matchBrackets {
			end, matchBrackets = endOfBrackets(s.rest)
		}
		tail, s.rest, more = strings.Cut(start[end:], s.separator)
		r.cells = append(r.cells, looks.Trim(start[:end+len(tail)]))
	}
	r.text = strings.Join(s.lines[:s.extraLines+1], "\n")
	return r
}

// quotedCell reads on from an opening quote, across lines if need be. It moves
// the scanner only if the cell is closed and a separator, a comment or the end follows.
func (s *cellScanner) quotedCell(text string) (string, bool) {
	var cell strings.Builder
	for extra := s.extraLines; ; {
		before, after, found := strings.Cut(text, `"`)
		cell.WriteString(before)
		switch {
		case !found:
			if extra++; extra == len(s.lines) {
				return "", false
			}
			cell.WriteByte('\n')
			text = s.lines[extra]
		case strings.HasPrefix(after, `"`):
			cell.WriteByte('"')
			text = after[1:]
		default:
			after = strings.TrimLeft(after, " \u00a0")
			if !strings.HasPrefix(after, s.separator) && looks.Trim(after) != "" && (after[0] != '#' || extra > s.extraLines) {
				return "", false
			}
			s.rest, s.extraLines = after, extra
			return cell.String(), true
		}
	}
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

func hasBareComma(text string) bool {
	end, _ := endOfBrackets(text)
	return end < len(text) && strings.Contains(text, ",")
}
