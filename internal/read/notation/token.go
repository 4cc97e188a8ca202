package notation

// A Kind is a class of tokens that mean the same, however they are spelled.
type Kind uint8

// The kinds of token.
const (
	End     Kind = iota
	Numeral      // 12, 2.0625 or 1e-3
	Word         // a run of letters, in lower case
	Cell         // a placeholder in a template
	Plus
	Minus
	Times
	Slash
	Frac // \frac, which takes two arguments
	Power
	Arrows        // the text has one ^ for each of two or more
	CountedArrows // an arrow with a raised count, as in 2↑^9 16
	Fuse
	NaturalTimes
	Open // the text says which bracket
	Close
	Comma
	Semicolon
	DigitComma // a comma with a digit directly on each side
	Equal
	NotEqual
	Less
	LessEqual
	Greater
	GreaterEqual
	Dot
	Underscore
	Prime
)

// A Token is one word or symbol of a text.
type Token struct {
	Kind     Kind
	space    spacing // what lies before the token
	Capital  bool    // a word starts with a capital letter
	Text     string  // the plain spelling, or the field of a cell
	Pos, End int     // byte offsets in the text as it was given
}

type spacing uint8

const (
	tight     spacing = iota
	thinSpace         // a space that typesetters put between groups of digits
	wideSpace
)

// Is reports whether t has the given kind and plain spelling.
func (t Token) Is(kind Kind, text string) bool { return t.Kind == kind && t.Text == text }

// IsOmega reports whether t names the first infinite ordinal.
func (t Token) IsOmega() bool { return t.Is(Word, "w") || t.Is(Word, "omega") }

// IsEpsilon reports whether t is the letter in the name of epsilon_0.
func (t Token) IsEpsilon() bool {
	return t.Is(Word, "eps") || t.Is(Word, "epsilon") || t.Is(Word, "varepsilon")
}

// IsTau reports whether t is the letter in the name of a tower of omegas.
func (t Token) IsTau() bool { return t.Is(Word, "tau") }

// IsCircledPlus reports whether t is the sign that fuses numbers, and is the natural sum of ordinals.
func (t Token) IsCircledPlus() bool { return t.Is(Fuse, `\oplus`) }

// IsSpaced reports whether any space lies before t.
func (t Token) IsSpaced() bool { return t.space != tight }

// IsCross reports whether t is x or a multiplication sign that looks like it.
func (t Token) IsCross() bool { return t.Is(Word, "x") || t.Is(Times, `\times`) }

// IsDigits reports whether t is a numeral with no point or exponent.
func (t Token) IsDigits() bool { return t.Kind == Numeral && digitsAt(t.Text, 0) == len(t.Text) }

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

// digitsAt returns the end of the run of digits that starts at i.
func digitsAt(text string, i int) int {
	for i < len(text) && isDigit(text[i]) {
		i++
	}
	return i
}

// lettersAt returns the end of the run of letters that starts at i.
func lettersAt(text string, i int) int {
	for i < len(text) && isLetter(text[i]) {
		i++
	}
	return i
}
