package plain

import (
	"strings"

	"github.com/fusecert/fusecert/internal/read/table/looks"
)

// wrappers are the marks of Markdown and LaTeX that change how a cell looks, but not what it says.
var wrappers = []struct{ open, close string }{
	{"$$", "$$"}, {"$", "$"}, {`\(`, `\)`}, {"`", "`"}, {"**", "**"}, {"__", "__"}, {"*", "*"}, {"_", "_"},
	{`\textbf{`, "}"}, {`\textit{`, "}"}, {`\texttt{`, "}"}, {`\textsc{`, "}"}, {`\emph{`, "}"}, {`\text{`, "}"},
	{`\mathbf{`, "}"}, {`\mathrm{`, "}"}, {`\mathit{`, "}"}, {`\num{`, "}"}, {`{\bf `, "}"}, {`\verb|`, "|"}, {"{", "}"},
}

// maxWrappers bounds the work on one cell.
const maxWrappers = 6

// StripMarkup removes the marks that enclose a whole cell.
func StripMarkup(cell string) string {
	cell = looks.Trim(cell)
	for range maxWrappers {
		inner, ok := unwrap(cell)
		if !ok {
			break
		}
		cell = looks.Trim(inner)
	}
	return cell
}

func unwrap(cell string) (string, bool) {
	if cell == "" || !strings.Contains("$\\`*_{", cell[:1]) {
		return cell, false
	}
	for _, w := range wrappers {
		inner, opens := strings.CutPrefix(cell, w.open)
		if !opens {
			continue
		}
		if w.close == "}" {
			if group := Balanced(inner); group+"}" == inner {
				return group, true
			}
		} else if inner, rest, closes := strings.Cut(inner, w.close); closes && rest == "" {
			return inner, true
		}
	}
	return cell, false
}

// Unquote removes the quotes that a spreadsheet puts around a cell.
func Unquote(cell string) string {
	if len(cell) < 2 || cell[0] != '"' || cell[len(cell)-1] != '"' {
		return cell
	}
	inner := cell[1 : len(cell)-1]
	if strings.Contains(strings.ReplaceAll(inner, `""`, ""), `"`) {
		return cell
	}
	return looks.Trim(strings.ReplaceAll(inner, `""`, `"`))
}

// Balanced cuts a text before the first bracket that belongs to the sentence around it.
func Balanced(text string) string {
	depth := 0
	for i, r := range text {
		if strings.ContainsRune("([{", r) {
			depth++
		} else if strings.ContainsRune(")]}", r) {
			if depth--; depth < 0 {
				return text[:i]
			}
		}
	}
	return text
}
