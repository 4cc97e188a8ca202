package table

import (
	"slices"
	"strconv"
	"strings"
)

const tabularNames = `(tabular[x*y]?|longtable|array|tblr)`

var (
	tabularStart = pattern(`\\begin\s*\{` + tabularNames + `\}`)
	tabularEnd   = pattern(`\\end\s*\{` + tabularNames + `\}`)
	rowSpacing   = pattern(`^\*?(\[-?[\d.]+ *[a-z]{2}\])?`)
	latexEscapes = strings.NewReplacer(`\&`, "&", `\%`, "%", `\_`, "_", `\#`, "#", "{,}", ",")
)

// decorations are the commands that may stand between rows, with the number of arguments that each takes.
var decorations = map[string]int{
	"hline": 0, "toprule": 0, "midrule": 0, "bottomrule": 0, "hdashline": 0, "addlinespace": 0, "morecmidrules": 0,
	"endhead": 0, "endfirsthead": 0, "endfoot": 0, "endlastfoot": 0, "centering": 0,
	"cline": 1, "cmidrule": 1, "hhline": 1, "noalign": 1, "rowcolor": 1, "caption": 1, "label": 1, "begin": 1, "end": 1,
	"specialrule": 3,
}

// maxSpan bounds the cells that one \multicolumn may stand for.
const maxSpan = 32

func beginsTabular(l line) bool {
	return l.kind == contentLine && strings.Contains(l.text, `\begin`) && tabularStart().MatchString(cutLaTeXComment(l.text))
}

func cutLaTeXComment(text string) string {
	before, _, _ := cutUnescaped(text, "%")
	return before
}

// cutUnescaped is strings.Cut, but passes over any character that follows a backslash.
func cutUnescaped(text, mark string) (before, after string, found bool) {
	for i := 0; i < len(text); i++ {
		if text[i] == mark[0] && strings.HasPrefix(text[i:], mark) {
			return text[:i], text[i+len(mark):], true
		}
		if text[i] == '\\' {
			i++
		}
	}
	return text, "", false
}

// A latexSplitter gathers rows, which may share a line or run over several.
type latexSplitter struct {
	records   []record
	pieces    []string
	firstLine int
	inTabular bool
}

// splitLaTeX reads the tabular environments of a document, and bare rows outside them.
func splitLaTeX(lines []line) []record {
	s := latexSplitter{records: make([]record, 0, len(lines))}
	isDocument := slices.ContainsFunc(lines, beginsTabular)
	for _, l := range lines {
		if l.kind == commentLine || l.kind == ruleLine {
			continue
		}
		text := strings.ReplaceAll(cutLaTeXComment(l.text), `\tabularnewline`, `\\`)
		if beginsTabular(l) {
			s.endRow()
			s.inTabular = true
			text = skipColumnSpec(text[tabularStart().FindStringIndex(text)[1]:])
		}
		if _, _, hasCells := cutUnescaped(text, "&"); isDocument && !s.inTabular && (!hasCells || !looksLikeValue(trim(text))) {
			continue
		}
		if !strings.Contains(text, `\end`) || !tabularEnd().MatchString(text) {
			s.addLine(l.number, text)
			continue
		}
		end := tabularEnd().FindStringIndex(text)
		s.addLine(l.number, text[:end[0]])
		s.endRow()
		// Whatever follows on the line may be another table, and must not be lost.
		s.inTabular = tabularStart().MatchString(text[end[1]:])
		if s.inTabular {
			s.addLine(l.number, text[end[1]:])
		}
	}
	s.endRow()
	return s.records
}

func skipColumnSpec(text string) string {
	// There may be a width before the specification, and a position before either.
	for range 2 {
		_, text, _ = cutGroup(text, '[', ']')
		group, rest, _ := cutGroup(text, '{', '}')
		text = rest
		if !strings.Contains(group, "width") && !startsWithDigit(group) {
			break
		}
	}
	return text
}

func (s *latexSplitter) addLine(number int, text string) {
	for {
		piece, rest, ends := cutUnescaped(text, `\\`)
		if piece = skipDecorations(piece); piece != "" {
			if !s.continuesRow(piece) {
				s.endRow()
				s.firstLine = number
			}
			s.pieces = append(s.pieces, piece)
		}
		if !ends {
			return
		}
		s.endRow()
		if text = rest; strings.HasPrefix(rest, "[") || strings.HasPrefix(rest, "*") {
			text = rest[len(rowSpacing().FindString(rest)):]
		}
	}
}

// continuesRow lets bare rows do without their final backslashes.
func (s *latexSplitter) continuesRow(piece string) bool {
	if len(s.pieces) == 0 {
		return false
	}
	last := s.pieces[len(s.pieces)-1]
	if strings.HasSuffix(last, "&") || strings.HasPrefix(piece, "&") {
		return true
	}
	return s.inTabular && (!strings.Contains(last, "&") || !strings.Contains(piece, "&"))
}

func (s *latexSplitter) endRow() {
	if len(s.pieces) == 0 {
		return
	}
	r := record{line: s.firstLine, text: strings.Join(s.pieces, " ")}
	s.pieces = s.pieces[:0]
	for rest, more := r.text, true; more; {
		var cell string
		cell, rest, more = cutUnescaped(rest, "&")
		r.cells = appendLaTeXCell(r.cells, trim(cell))
	}
	if r.width() > 0 {
		s.records = append(s.records, r)
	}
}

func appendLaTeXCell(cells []string, cell string) []string {
	columns := 1
	if arguments, ok := strings.CutPrefix(cell, `\multicolumn`); ok {
		count, rest, _ := cutGroup(arguments, '{', '}')
		_, rest, _ = cutGroup(rest, '{', '}')
		if n, err := strconv.Atoi(count); err == nil && 1 <= n && n <= maxSpan {
			columns, cell = n, rest
		}
	}
	if strings.ContainsAny(cell, `\{`) {
		cell = latexEscapes.Replace(cell)
	}
	return append(append(cells, stripMarkup(cell)), make([]string, columns-1)...)
}

func skipDecorations(text string) string {
	for {
		text = trim(text)
		command, isCommand := strings.CutPrefix(text, `\`)
		rest := strings.TrimLeft(command, "abcdefghijklmnopqrstuvwxyz")
		arguments, known := decorations[command[:len(command)-len(rest)]]
		if !isCommand || !known {
			return text
		}
		if strings.HasPrefix(rest, "[") {
			var closed bool
			if _, rest, closed = cutGroup(rest, '[', ']'); !closed {
				return text
			}
		}
		if strings.HasPrefix(command, "cmidrule") {
			_, rest, _ = cutGroup(rest, '(', ')')
		}
		for range arguments {
			var closed bool
			if _, rest, closed = cutGroup(rest, '{', '}'); !closed {
				return text
			}
		}
		text = rest
	}
}
