package notation

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// longestName is the most bytes between the braces of a placeholder, or of a name set in a font.
const longestName = 200

// symbols gives the kind of each token of one character.
var symbols = [utf8.RuneSelf]Kind{
	'+': Plus, '-': Minus, '*': Times, '/': Slash, '^': Power, '~': Fuse, ',': Comma, ';': Semicolon, '=': Equal, '<': Less,
	'>': Greater, '.': Dot, '_': Underscore, '\'': Prime, '(': Open, '[': Open, '{': Open, ')': Close, ']': Close,
	'}': Close,
}

// A lexer cuts a text into tokens.
type lexer struct {
	Options
	text     string
	ascii    string  // the text as [fold] respells it
	origins  []int32 // offsets in text for those in ascii, or nil if they are the same
	at       int     // the next offset in ascii
	space    spacing // what has been skipped since the last token
	quoted   bool    // a quotation is open
	dropped  []int   // the offsets of closing braces that only end a font
	required int     // how many groups a LaTeX command still needs
	groups   []int   // the same count, outside each open brace
	tokens   []Token
	err      *Error
}

// lex returns the tokens of text. The last one has kind [End].
func lex(text string, options Options) ([]Token, *Error) {
	if len(text) > MaxTextBytes {
		cause := fmt.Sprintf("the text is longer than %d bytes", MaxTextBytes)
		return []Token{{}}, &Error{Text: text, Pos: MaxTextBytes, Cause: cause, limit: options.ErrTooLarge}
	}
	l := lexer{Options: options, text: text, tokens: make([]Token, 0, min(len(text)/2+2, 32))}
	l.ascii, l.origins = fold(text)
	for l.at < len(l.ascii) && l.err == nil {
		l.next()
	}
	if l.err != nil {
		return []Token{{}}, l.err
	}
	end := 0
	if n := len(l.tokens); n > 0 {
		last := l.tokens[n-1]
		if end = last.End; n > 1 && (last.Kind == Dot || l.Comments && (last.Kind == Comma || last.Kind == Semicolon)) {
			end, l.tokens = last.Pos, l.tokens[:n-1]
		}
	}
	return append(l.tokens, Token{Kind: End, Pos: end, End: end}), nil
}

func (l *lexer) origin(at int) int {
	if l.origins == nil {
		return at
	}
	return int(l.origins[at])
}

// peek returns the byte at the given distance, or 0 outside the text.
func (l *lexer) peek(ahead int) byte {
	if i := l.at + ahead; 0 <= i && i < len(l.ascii) {
		return l.ascii[i]
	}
	return 0
}

func (l *lexer) fail(cause string) {
	l.err = &Error{Text: l.text, Pos: l.origin(l.at), Cause: cause}
}

func (l *lexer) skip(size int, space spacing) {
	l.at += size
	l.space = max(l.space, space)
}

// take makes a token of the next size bytes.
func (l *lexer) take(kind Kind, size int) { l.takeAs(kind, size, l.ascii[l.at:l.at+size]) }

func (l *lexer) takeAs(kind Kind, size int, text string) {
	pos := l.origin(l.at)
	l.at += size
	if l.peek(0) == ' ' && l.origin(l.at) == l.origin(l.at-1) {
		// This space only ends the command that one character was respelled as.
		l.at++
	}
	l.tokens = append(l.tokens, Token{Kind: kind, space: l.space, Text: text, Pos: pos, End: l.origin(l.at)})
	l.space, l.required = tight, max(l.required-1, 0)
}

func (l *lexer) word(size int, letters string) {
	l.takeAs(Word, size, strings.ToLower(letters))
	l.tokens[len(l.tokens)-1].Capital = letters[0] <= 'Z'
}

// arrows reads a run of one sign for Knuth's arrow. A single arrow is a power.
func (l *lexer) arrows(sign string) {
	count, size := 0, 0
	for rest := l.ascii[l.at:]; strings.HasPrefix(rest, sign); count++ {
		rest = rest[len(sign):]
		if size = len(l.ascii) - len(rest) - l.at; sign != "^" {
			rest = strings.TrimLeft(rest, " ")
		}
	}
	switch raised, counted := strings.CutPrefix(strings.TrimLeft(l.ascii[l.at+size:], " "), "^"); {
	case count > 1:
		l.takeAs(Arrows, size, strings.Repeat("^", count))
	case counted && sign != "^":
		l.take(CountedArrows, len(l.ascii)-len(raised)-l.at)
	default:
		l.take(Power, size)
	}
}

func (l *lexer) next() {
	switch c := l.peek(0); {
	case c == ' ' || '\t' <= c && c <= '\r' || c == '$' || c == '&' && strings.IndexByte(`=<>\`, l.peek(1)) >= 0:
		l.skip(1, wideSpace)
	case isDigit(c) || c == '.' && isDigit(l.peek(1)):
		l.numeral()
	case isLetter(c):
		end := lettersAt(l.ascii, l.at)
		l.word(end-l.at, l.ascii[l.at:end])
	case c == '\\':
		l.command()
	case c == '#' && l.Comments:
		l.at = len(l.ascii)
	case c == ',' && isDigit(l.peek(-1)) && isDigit(l.peek(1)):
		l.take(DigitComma, 1)
	case c == '{':
		l.openBrace()
	case c == '}':
		l.closeBrace()
	default:
		l.symbol()
	}
}

func (l *lexer) numeral() {
	if l.required > 0 && isDigit(l.peek(0)) {
		// Without braces, an argument of \frac is one digit.
		l.take(Numeral, 1)
		return
	}
	size := digitsAt(l.ascii, l.at) - l.at
	if l.peek(size) == '.' && isDigit(l.peek(size+1)) {
		size = digitsAt(l.ascii, l.at+size+1) - l.at
		if l.peek(size) == '.' && isDigit(l.peek(size+1)) {
			l.manyPoints()
			return
		}
	}
	if l.peek(size)|0x20 == 'e' {
		digits := size + 1
		if sign := l.peek(digits); sign == '+' || sign == '-' {
			digits++
		}
		if isDigit(l.peek(digits)) {
			size = digitsAt(l.ascii, l.at+digits) - l.at
		}
	}
	l.take(Numeral, size)
}

func (l *lexer) manyPoints() {
	text := strings.TrimRight(leading(l.ascii[l.at:], func(r rune) bool { return r == '.' || unicode.IsDigit(r) }), ".")
	if parts := strings.Split(text, "."); len(parts) == 3 && isDate(parts[0], parts[1], parts[2]) {
		l.fail(Quote(text) + looksLikeDate)
		return
	}
	l.fail(Quote(text) + " has more than one decimal point")
}

func (l *lexer) symbol() {
	switch pair := l.ascii[l.at:min(l.at+2, len(l.ascii))]; {
	case pair == "**":
		l.take(Power, 2)
	case pair == "^^":
		l.arrows("^")
	case pair == "==":
		l.take(Equal, 2)
	case pair == "<=":
		l.take(LessEqual, 2)
	case pair == ">=":
		l.take(GreaterEqual, 2)
	case pair == "!=":
		l.take(NotEqual, 2)
	case pair == "..":
		l.fail("dots leave out part of a value: write all of it")
	case pair == "``" && l.Comments:
		// The paper puts a tree in quotation marks.
		l.quoted = true
		l.skip(2, wideSpace)
	case pair[0] == '"' && l.quoted:
		l.quoted = false
		l.skip(1, wideSpace)
	case pair[0] == '|':
		l.fail(`unexpected character "|": for |y - x| < 1, write valid(x ~ y)`)
	case symbols[pair[0]] != End:
		l.take(symbols[pair[0]], 1)
	default:
		rest := l.text[l.origin(l.at):]
		_, size := utf8.DecodeRuneInString(rest)
		l.fail("unexpected character " + Quote(rest[:size]))
	}
}

func (l *lexer) openBrace() {
	if strings.HasPrefix(l.ascii[l.at:], "{,}") {
		l.take(DigitComma, 3)
		return
	}
	if field, size := l.placeholder(); size > 0 {
		l.takeAs(Cell, size, field)
		return
	}
	l.take(Open, 1)
	l.groups, l.required = append(l.groups, l.required), 0
}

func (l *lexer) closeBrace() {
	if i := slices.Index(l.dropped, l.at); i >= 0 {
		l.dropped = slices.Delete(l.dropped, i, i+1)
		l.skip(1, wideSpace)
		return
	}
	l.take(Close, 1)
	if n := len(l.groups); n > 0 {
		l.groups, l.required = l.groups[:n-1], l.groups[n-1]
	}
}

// placeholder returns the field and the length of the placeholder that starts here, if one does.
func (l *lexer) placeholder() (field string, size int) {
	if l.Cells == nil || l.required > 0 || l.peek(-1) == '_' {
		return "", 0
	}
	size = strings.IndexByte(l.ascii[l.at:min(l.at+longestName, len(l.ascii))], '}')
	if size < 0 {
		return "", 0
	}
	field, ok := strings.CutPrefix(l.text[l.origin(l.at):l.origin(l.at+size)], "{")
	if !ok || !isField(field) {
		return "", 0
	}
	return field, size + 1
}

// isField reports whether text is the number or the name of a column.
func isField(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	if !unicode.IsLetter(first) {
		return text != "" && digitsAt(text, 0) == len(text)
	}
	return !strings.ContainsFunc(text, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("_-. ", r)
	})
}
