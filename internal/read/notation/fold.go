package notation

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

const (
	superscripts    = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ʷ"
	fractionSlash   = "\u2044"
	invisibleBreaks = "\u200b\u2060\u2063"
	unknown         = "?" // stands for a character that has no reading
)

// spellings gives the ASCII for each symbol that Unicode's compatibility forms do not cover.
var spellings = func() map[rune]string {
	all := map[rune]string{}
	for ascii, symbols := range map[string]string{
		"":    "\u00ad\u061c\u200b\u200c\u200d\u200e\u200f\u2060\u2061\u2063\ufe0e\ufe0f\ufeff",
		" ":   "\u2064",
		`\,`:  "\u00a0\u2006\u2007\u2009\u200a\u202f",
		"-":   "−‐‑‒–—―˗➖",
		"*":   "·⋅∙•∗✱\u2062",
		"/":   "∕÷" + fractionSlash,
		"^":   "ˆ",
		"~":   "∼˜⁓〜",
		"<=":  "≤⩽≦",
		">=":  "≥⩾≧",
		"!=":  "≠",
		"'":   "′’ʹ",
		"''":  "″ʺ",
		"``":  "“",
		`"`:   "”",
		".":   "。",
		"w":   "ω⍵",
		"chi": "χ",
		"eps": "εϵɛ",
		"tau": "τ",

		`\times `:           "×✕⨯",
		`\oplus `:           "⊕⨁",
		`\otimes `:          "⊗⨂",
		`\uparrow `:         "↑",
		`\uparrow\uparrow `: "⇈",
		`\to `:              "→",
		`\in `:              "∈∊",
		`\notin `:           "∉",
		`\neg `:             "¬",
		`\approx `:          "≈",
	} {
		for _, symbol := range symbols {
			all[symbol] = ascii
		}
	}
	return all
}()

// A folding is a text respelled in ASCII, with the way back to the original.
type folding struct {
	ascii   []byte
	origins []int32 // for each byte, and for the end, the offset that it came from
}

// fold respells text in ASCII. The origins are nil if it was ASCII already.
func fold(text string) (ascii string, origins []int32) {
	if isASCII(text) {
		return text, nil
	}
	var f folding
	for pos := 0; pos < len(text); {
		pos += f.next(text, pos)
	}
	return string(f.ascii), append(f.origins, int32(len(text)))
}

func isASCII(text string) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

func (f *folding) write(ascii string, origin int) {
	f.ascii = append(f.ascii, ascii...)
	for range len(ascii) {
		f.origins = append(f.origins, int32(origin))
	}
}

// next respells what starts at pos, and returns how many bytes it took.
func (f *folding) next(text string, pos int) int {
	r, size := utf8.DecodeRuneInString(text[pos:])
	switch {
	case r < utf8.RuneSelf:
		f.write(text[pos:pos+1], pos)
	case isSuperscript(r):
		return f.raised(text, pos)
	case isSubscript(r):
		lowered := leading(text[pos:], isSubscript)
		f.write("_"+respell(lowered), pos)
		return len(lowered)
	case strings.ContainsRune(invisibleBreaks, r) && pos > 0 && isDigit(text[pos-1]):
		f.write(breakAfterDigit(text[pos+size:]), pos)
	default:
		f.write(spell(r), pos)
	}
	return size
}

// breakAfterDigit respells an invisible break between a digit and rest. Before a numerator and a fraction
// slash, Unicode reads it as the space of a mixed number. Before a plain slash it could mean that or nothing.
func breakAfterDigit(rest string) string {
	switch digits := digitsAt(rest, 0); {
	case digits > 0 && strings.HasPrefix(rest[digits:], fractionSlash):
		return " "
	case digits > 0 && strings.HasPrefix(rest[digits:], "/"):
		return unknown
	}
	return ""
}

// raised respells a run of superscripts as an exponent, or as a fraction if a slash and subscripts follow.
func (f *folding) raised(text string, pos int) int {
	end := pos + len(leading(text[pos:], isSuperscript))
	for strings.HasPrefix(text[end:], ",") {
		group := leading(text[end+1:], isSuperscript)
		if group == "" {
			break
		}
		end += 1 + len(group)
	}
	if slash, size := utf8.DecodeRuneInString(text[end:]); slash == '/' || spellings[slash] == "/" {
		if below := leading(text[end+size:], isSubscript); below != "" {
			f.write(fraction(respell(text[pos:end]), respell(below)), pos)
			return end + size + len(below) - pos
		}
	}
	if !strings.HasSuffix(text[:pos], "^") {
		f.write("^", pos)
	}
	f.write("(", pos)
	for i, r := range text[pos:end] {
		f.write(respell(string(r)), pos+i)
	}
	f.write(")", end)
	return end - pos
}

func fraction(above, below string) string { return `\frac{` + above + "}{" + below + "}" }

func isSuperscript(r rune) bool { return r >= utf8.RuneSelf && strings.ContainsRune(superscripts, r) }

func isSubscript(r rune) bool { return '₀' <= r && r <= '₉' || 'ₐ' <= r && r <= 'ₜ' }

// leading returns the longest prefix of text whose characters all pass the test.
func leading(text string, test func(rune) bool) string {
	return text[:len(text)-len(strings.TrimLeftFunc(text, test))]
}

// respell returns the ASCII for the compatibility form of text.
func respell(text string) string {
	var ascii strings.Builder
	for _, r := range norm.NFKC.String(text) {
		if spelling, ok := spellings[r]; ok {
			ascii.WriteString(spelling)
		} else if r < utf8.RuneSelf {
			ascii.WriteRune(r)
		} else {
			return unknown
		}
	}
	return ascii.String()
}

// spell returns the ASCII for one character.
func spell(r rune) string {
	if spelling, ok := spellings[r]; ok {
		return spelling
	}
	if unicode.IsSpace(r) {
		return " "
	}
	ascii := respell(string(r))
	above, below, vulgar := strings.Cut(ascii, "/")
	switch {
	case vulgar && unicode.IsNumber(r) && below != "":
		return fraction(above, below)
	case unicode.IsDigit(r) || unicode.IsLetter(r) && !unicode.Is(unicode.Lm, r):
		return ascii
	case '！' <= r && r <= '～' || '﹐' <= r && r <= '﹫':
		return ascii
	}
	// Circled digits and the like have a plain form too, but they are marks and not numbers.
	return unknown
}
