package cut

import (
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/fusecert/fusecert/internal/read/table/looks"
	"github.com/fusecert/fusecert/internal/read/table/plain"
)

const (
	tabularNames = `\s*\{(?:tabular[x*y]?|longtable|array|tblr)\}`
	// group is an argument in braces, nested up to three deep.
	group  = `\s*\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`
	option = `(?:\s*\[[^\]]*\])?`
)

var (
	// tabularEdge is the end of a tabular, or its start with any width, position and columns.
	tabularEdge = looks.Pattern(`\\end` + tabularNames + `|\\begin` + tabularNames + option + `(?:\s*\{(?:[^{}]*width|[\d.]+[a-z]{2})\}` + option + `)?(?:` + group + `)?`)
	// decorations are the commands that may stand between rows.
	decorations = looks.Pattern(`^(?:\s*\\(?:(?:hline|(?:top|mid|bottom)rule|hdashline|addlinespace|morecmidrules|end(?:first|last)?(?:head|foot)|centering)\b(?:\[[\d.]+ *[a-z]{2}\])?|` +
		`(?:cline|cmidrule|hhline|noalign|rowcolor|caption|label|begin|end)` + option + `(?:\([a-z]*\))?` + group + `|specialrule` + group + group + group + `))+`)
	rowSpacing   = looks.Pattern(`^\*?(\[-?[\d.]+ *[a-z]{2}\])?`)
	multicolumn  = looks.Pattern(`^\\multicolumn\s*\{([12]?\d)\}` + group)
	latexEscapes = strings.NewReplacer(`\&`, "&", `\%`, "%", `\_`, "_", `\#`, "#", "{,}", ",")
)

func beginsTabular(text string) bool {
	return strings.Contains(text, `\begin`) && !looks.HasHash(text) && strings.HasPrefix(tabularEdge().FindString(withoutLaTeXComment(text)), `\begin`)
}

func withoutLaTeXComment(text string) string {
	before, _, _ := cutUnescaped(text, "%")
	return strings.ReplaceAll(before, `\tabularnewline`, `\\`)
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

// cutAtEdge cuts a text at the first start or end of a tabular.
func cutAtEdge(text string) (before, edge, after string) {
	if strings.Contains(text, `\begin`) || strings.Contains(text, `\end`) {
		if at := tabularEdge().FindStringIndex(text); at != nil {
			return text[:at[0]], text[at[0]:at[1]], text[at[1]:]
		}
	}
	return text, "", ""
}

// A latexCutter gathers rows, which may share a line or run over several.
type latexCutter struct {
	done       []Record
	row        Record
	pieces     []string
	isDocument bool
	depth      int  // how many tabulars are open
	inCell     bool // The innermost only stacks the lines of a cell.
}

// cutLaTeX cuts the tabular environments of a document, or bare rows.
func cutLaTeX(lines []string) iter.Seq[Record] {
	return func(yield func(Record) bool) {
		c := latexCutter{isDocument: slices.ContainsFunc(lines, beginsTabular)}
		for i := 0; i <= len(lines); i++ {
			if i == len(lines) {
				c.endRow()
			} else if !looks.IsRule(looks.Trim(lines[i])) && !strings.HasPrefix(lines[i], "```") {
				c.addLine(i+1, withoutLaTeXComment(lines[i]), lines[i+1:])
			}
			for _, r := range c.done {
				if !yield(r) {
					return
				}
			}
			c.done = c.done[:0]
		}
	}
}

func (c *latexCutter) addLine(line int, text string, below []string) {
	if looks.HasHash(text) {
		// The line may be a comment, so no other joins it.
		c.endRow()
		defer c.endRow()
	}
	if looks.LikeComment(text) {
		c.addPiece(line, text)
		return
	}
	for text != "" {
		before, edge, after := cutAtEdge(text)
		c.addRows(line, before)
		switch begins := strings.HasPrefix(edge, `\begin`); {
		case edge == "":
		case c.inCell || begins && c.depth > 0 && hasOneColumn(after, below):
			c.inCell = !c.inCell
		case begins:
			c.addAside(line, edge)
			c.depth++
		default:
			c.addAside(line, edge)
			c.depth = max(0, c.depth-1)
		}
		text = after
	}
}

// hasOneColumn reports whether a tabular ends before any & and any other tabular.
func hasOneColumn(text string, below []string) bool {
	for {
		before, edge, _ := cutAtEdge(text)
		if _, _, parts := cutUnescaped(before, "&"); parts || edge != "" || len(below) == 0 {
			return !parts && strings.HasPrefix(edge, `\end`)
		}
		text, below = withoutLaTeXComment(below[0]), below[1:]
	}
}

func (c *latexCutter) addRows(line int, text string) {
	for ends := true; ends; {
		var piece string
		piece, text, ends = cutUnescaped(text, `\\`)
		if piece = looks.Trim(piece); strings.HasPrefix(piece, `\`) && !c.inCell {
			decoration := decorations().FindString(piece)
			c.addAside(line, decoration)
			piece = looks.Trim(piece[len(decoration):])
		}
		c.addPiece(line, piece)
		if ends && c.inCell {
			c.addPiece(line, "\n")
		} else if ends {
			c.endRow()
		}
		if strings.HasPrefix(text, "[") || strings.HasPrefix(text, "*") && !strings.HasPrefix(text, "**") {
			text = text[len(rowSpacing().FindString(text)):]
		}
	}
}

// addPiece lets bare rows do without their final backslashes.
func (c *latexCutter) addPiece(line int, piece string) {
	if piece == "" {
		return
	}
	if n := len(c.pieces); n > 0 && line > c.row.Last {
		last := c.pieces[n-1]
		isWrapped := c.depth > 0 && (!strings.Contains(last, "&") || !strings.Contains(piece, "&"))
		if !isWrapped && !strings.HasSuffix(last, "&") && !strings.HasPrefix(piece, "&") {
			c.endRow()
		}
	}
	if len(c.pieces) == 0 {
		c.row = Record{Line: line}
	}
	c.pieces, c.row.Last = append(c.pieces, piece), line
}

func (c *latexCutter) addAside(line int, text string) {
	if text != "" {
		c.endRow()
		c.done = append(c.done, Record{Line: line, Last: line, Text: text, Cells: []string{text}, Standing: Aside})
	}
}

func (c *latexCutter) endRow() {
	if len(c.pieces) == 0 {
		return
	}
	r := c.row
	r.Text, c.pieces = strings.Join(c.pieces, " "), c.pieces[:0]
	if c.isDocument && c.depth == 0 {
		r.Standing = Aside
	}
	for rest, more := r.Text, true; more; {
		var cell string
		cell, rest, more = cutUnescaped(rest, "&")
		cell, columns := looks.Trim(cell), 1
		if strings.ContainsAny(cell, `\{`) {
			if match := multicolumn().FindStringSubmatch(cell); match != nil {
				columns, _ = strconv.Atoi(match[1])
				cell = cell[len(match[0]):]
			}
			cell = latexEscapes.Replace(cell)
		}
		r.Cells = append(append(r.Cells, plain.StripMarkup(cell)), make([]string, max(0, columns-1))...)
	}
	c.done = append(c.done, r)
}
