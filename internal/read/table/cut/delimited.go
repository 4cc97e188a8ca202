package cut

import (
	"errors"
	"iter"
	"strings"

	"github.com/fusecert/fusecert/internal/read/table/looks"
)

// ErrOpenQuote is the error of a record with a stray quote.
var ErrOpenQuote = errors.New(`a quoted cell is not closed where it should be: end it with a quote, and double any quote inside it`)

// delimitedLayout reads CSV and its kin. It cannot use encoding/csv, which
// refuses padding after a quoted cell and gives up at a stray quote.
func delimitedLayout(separator rune) Layout {
	return Layout{Separator: separator, Semicolons: separator == ';', Cut: func(lines []string) iter.Seq[Record] {
		return func(yield func(Record) bool) {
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
				if r.Line, r.Last = i+1, i+1+s.extraLines; !looks.IsBare(r.Text) && !yield(r) {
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

func (s *cellScanner) record() (r Record) {
	r.Cells = make([]string, 0, strings.Count(s.rest, s.separator)+1)
	matchBrackets := s.separator == ","
	for more := true; more; {
		if inside, quoted := strings.CutPrefix(strings.TrimLeft(s.rest, " \u00a0"), `"`); quoted {
			if cell, closed := s.quotedCell(inside); closed {
				s.rest, more = strings.CutPrefix(s.rest, s.separator)
				r.Cells, r.Quoted = append(r.Cells, looks.Trim(cell)), true
				continue
			}
			if isDitto := looks.Trim(inside) == "" || strings.HasPrefix(inside, s.separator); !isDitto && !strings.Contains(inside, `"`) {
				r.Err = ErrOpenQuote
			}
		}
		end, start, tail := 0, s.rest, ""
		if matchBrackets {
			end, matchBrackets = endOfBrackets(s.rest)
		}
		tail, s.rest, more = strings.Cut(start[end:], s.separator)
		r.Cells = append(r.Cells, looks.Trim(start[:end+len(tail)]))
	}
	r.Text = strings.Join(s.lines[:s.extraLines+1], "\n")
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

// HasBareComma reports whether a text has a comma that no bracket encloses.
func HasBareComma(text string) bool {
	end, _ := endOfBrackets(text)
	return end < len(text) && strings.Contains(text, ",")
}
