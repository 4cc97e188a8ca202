package notation

import "strings"

// command reads what starts with a backslash.
func (l *lexer) command() {
	size := lettersAt(l.ascii, l.at+1) - l.at
	if size == 1 && l.peek(1) != 0 {
		size = 2
	}
	switch name := l.ascii[l.at+1 : l.at+size]; name {
	case ",", "thinspace":
		l.skip(size, thinSpace)
	case "!":
		l.skip(size, tight)
	case " ", ";", ":", ">", `\`, "(", ")", "[", "]", "quad", "qquad", "enspace", "displaystyle", "textstyle",
		"left", "right", "big", "bigl", "bigr", "Big", "Bigl", "Bigr", "bigg", "biggl", "biggr", "Bigg", "Biggl",
		"Biggr", "qedhere", "nonumber", "notag", "rm", "it", "sf", "bf", "tt":
		l.skip(size, wideSpace)
	case "operatorname", "mathrm", "mathit", "mathsf", "mathtt", "mathbf", "mathcal", "mathscr", "mathop", "mathbin", "boldsymbol", "text",
		"textrm", "textit", "textsf", "texttt", "textbf", "textsc", "textnormal", "mbox", "ensuremath", "num":
		l.font(size)
	case "label":
		if end := strings.IndexByte(l.ascii[l.at:min(l.at+longestName, len(l.ascii))], '}'); end > 0 && l.peek(size) == '{' {
			size = end + 1
		}
		l.skip(size, wideSpace)
	case "frac", "dfrac", "tfrac", "cfrac", "sfrac", "nicefrac":
		l.take(Frac, size)
		l.required = 2
	case "times", "cdot", "ast":
		l.take(Times, size)
	case "div":
		l.take(Slash, size)
	case "sim", "fuse", "oplus", "thicksim", "textasciitilde":
		l.take(Fuse, size)
	case "otimes":
		l.take(NaturalTimes, size)
	case "uparrow":
		l.arrows(`\uparrow`)
	case "prime":
		l.takeAs(Prime, size, "'")
	case "lt":
		l.take(Less, size)
	case "gt":
		l.take(Greater, size)
	case "le", "leq", "leqslant":
		l.take(LessEqual, size)
	case "ge", "geq", "geqslant":
		l.take(GreaterEqual, size)
	case "_":
		l.take(Underscore, size)
	case "lbrack":
		l.takeAs(Open, size, "[")
	case "rbrack":
		l.takeAs(Close, size, "]")
	case "neg", "lnot":
		l.takeAs(Word, size, "not")
	case "ne", "neq":
		l.take(NotEqual, size)
	case "approx":
		l.fail("claims are exact: write = and the exact value")
	default:
		if !isLetter(l.peek(1)) {
			l.fail("unexpected " + Quote(l.text[l.origin(l.at):l.origin(l.at+size)]))
			return
		}
		// Any other command is a name, such as \omega, \max or \succ.
		l.word(size, name)
	}
}

// font skips a command such as \mathrm. Its braces vanish around a name, and group anything else.
func (l *lexer) font(size int) {
	l.skip(size, wideSpace)
	for l.peek(0) == ' ' || l.peek(0) == '*' {
		l.at++
	}
	if l.peek(0) != '{' {
		return
	}
	for i, depth := 1, 1; i < longestName; i++ {
		switch c := l.peek(i); {
		case c == '{':
			depth++
		case c == '}' && depth > 1:
			depth--
		case c == '}':
			l.dropped = append(l.dropped, l.at+i)
			l.at++
			return
		case !isLetter(c) && !strings.ContainsRune(` ._\'`, rune(c)):
			i = longestName
		}
	}
	l.required = max(l.required, 1)
}
