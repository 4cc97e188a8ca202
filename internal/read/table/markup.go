package table

import "strings"

// wrappers are the marks of Markdown and LaTeX that change how a cell looks, but not what it says.
var wrappers = []struct{ open, close string }{
	{"$$", "$$"}, {"$", "$"}, {`\(`, `\)`}, {"`", "`"}, {"**", "**"}, {"__", "__"}, {"*", "*"}, {"_", "_"},
	{`\textbf{`, "}"}, {`\textit{`, "}"}, {`\texttt{`, "}"}, {`\textsc{`, "}"}, {`\emph{`, "}"}, {`\text{`, "}"},
	{`\mathbf{`, "}"}, {`\mathrm{`, "}"}, {`\mathit{`, "}"}, {`\num{`, "}"}, {`{\bf `, "}"}, {`\verb|`, "|"}, {"{", "}"},
}

// maxWrappers bounds the work on one cell.
const maxWrappers = 6

// stripMarkup removes the marks that enclose a whole cell.
func stripMarkup(cell string) string {
	cell = trim(cell)
	for range maxWrappers {
		inner, ok := unwrap(cell)
		if !ok {
			break
		}
		cell = trim(inner)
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
			if group, rest, ok := cutGroup("{"+inner, '{', '}'); ok && rest == "" {
				return group, true
			}
		} else if inner, rest, closes := strings.Cut(inner, w.close); closes && rest == "" {
			return inner, true
		}
	}
	return cell, false
}

// cutGroup splits off the bracketed group at the start of text.
func cutGroup(text string, opener, closer byte) (group, rest string, ok bool) {
	start := strings.TrimLeft(text, " ")
	if start == "" || start[0] != opener {
		return "", text, false
	}
	depth := 0
	for i := range len(start) {
		switch start[i] {
		case opener:
			depth++
		case closer:
			if depth--; depth == 0 {
				return start[1:i], start[i+1:], true
			}
		}
	}
	return "", text, false
}

// unquote removes the quotes that a spreadsheet puts around a cell.
func unquote(cell string) string {
	if len(cell) < 2 || cell[0] != '"' || cell[len(cell)-1] != '"' {
		return cell
	}
	inner := cell[1 : len(cell)-1]
	if strings.Contains(strings.ReplaceAll(inner, `""`, ""), `"`) {
		return cell
	}
	return trim(strings.ReplaceAll(inner, `""`, `"`))
}
