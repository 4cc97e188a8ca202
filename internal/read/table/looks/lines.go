package looks

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

var (
	separatorLine = Pattern(`^(?i) *"?sep=([^"\pL\pN])"?[,;\s]*$`)
	dots          = Pattern(`^([.…⋮$,;|&"\s]|\\[lvc]?dots)*$`)
)

// Trim removes padding, the invisible kinds too.
func Trim(text string) string {
	return strings.TrimFunc(text, func(r rune) bool { return unicode.IsSpace(r) || r > unicode.MaxASCII && unicode.Is(unicode.Cf, r) })
}

// IsBare reports whether a line is empty, or only separators, a ruled line, a code fence or a sep= line.
func IsBare(text string) bool {
	text = Trim(text)
	language, isFence := strings.CutPrefix(text, "```")
	return strings.TrimLeft(text, ",;|&\" \t") == "" || IsRule(text) || isFence && strings.TrimFunc(language, unicode.IsLetter) == "" ||
		DeclaredSeparator(text) != 0
}

// IsDots reports whether a line only says that rows are left out.
func IsDots(text string) bool {
	return (strings.Contains(text, "...") || strings.ContainsAny(text, "…⋮") || strings.Contains(text, "dots")) && dots().MatchString(text)
}

// IsRule reports whether a text is drawn with dashes or the like.
func IsRule(text string) bool {
	const firstBoxDrawing, lastBoxDrawing = '\u2500', '\u257f'
	draws := func(r rune) bool {
		return strings.ContainsRune("-=_+|: \t", r) || firstBoxDrawing <= r && r <= lastBoxDrawing
	}
	return strings.TrimLeftFunc(text, draws) == "" && utf8.RuneCountInString(text) >= 3
}

// HasHash reports whether a line starts like a comment. A spreadsheet quotes one that holds a separator.
func HasHash(text string) bool { return strings.HasPrefix(strings.TrimPrefix(Trim(text), `"`), "#") }

// LikeComment reports whether a line starts with # and white space, which a cell seldom does.
func LikeComment(text string) bool {
	rest, found := strings.CutPrefix(Trim(text), "#")
	rest = strings.TrimLeft(rest, "#")
	return found && (rest == "" || rest[0] == ' ' || rest[0] == '\t') && !LikeErrorMark(Trim(text))
}

// CutComment removes a comment that follows white space. A "#4" is a reference and a "#N/A" is a cell, so they stay.
func CutComment(text string) string {
	for i := 1; i < len(text); i++ {
		if text[i] == '#' && (text[i-1] == ' ' || text[i-1] == '\t') && !StartsWithDigit(text[i+1:]) && !LikeErrorMark(text[i:]) {
			return strings.TrimRight(text[:i], " \t")
		}
	}
	return text
}

// DeclaredSeparator returns the separator of a line such as sep=; or 0 for any other line.
func DeclaredSeparator(text string) rune {
	if strings.Contains(text, "p=") || strings.Contains(text, "P=") {
		if match := separatorLine().FindStringSubmatch(text); match != nil {
			return []rune(match[1])[0]
		}
	}
	return 0
}
