package table

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

type lineKind uint8

const (
	contentLine lineKind = iota
	blankLine            // It is empty, or holds only separators.
	commentLine
	ruleLine // It is drawn with dashes or the like.
)

// A line is one line of the file, in UTF-8 and without its ending.
type line struct {
	number   int
	text     string
	kind     lineKind
	codePage bool // The bytes were not UTF-8.
}

// sampleLines is how many lines of content decide the layout and may hold the header.
const sampleLines = 200

var (
	lineEndings    = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\u0085", "\n", "\u2028", "\n", "\u2029", "\n", "\ufeff", "")
	terminalColour = pattern(`\x1b\[[\d;]*m`)
	// A spreadsheet writes these in place of a value, so they do not start a comment.
	spreadsheetError = pattern(`^#(N/A|NV|[A-ZÄÖÜ/0]{3,}[!?]|#{2,}\s*[,;\t]\s*[^,;\s])`)
)

// splitLines reads each line as UTF-8 or, failing that, as Windows-1252.
func splitLines(text string) ([]line, error) {
	text = lineEndings.Replace(text)
	if strings.Contains(text, "\x1b") {
		text = terminalColour().ReplaceAllString(text, "")
	}
	count := strings.Count(text, "\n") + 1
	if count > MaxLines {
		return nil, fmt.Errorf("the file has more than the limit of %d lines: split it", MaxLines)
	}
	lines := make([]line, 0, count)
	for content := range strings.SplitSeq(text, "\n") {
		next := line{number: len(lines) + 1, text: content, codePage: !utf8.ValidString(content) || strings.Contains(content, "\xd7\xbd")}
		if next.codePage {
			next.text = fromWindows1252(content)
		}
		next.kind = classify(next.text)
		lines = append(lines, next)
	}
	return lines, nil
}

// timesSign is × in Windows-1252. With ½ or ² after it, it would pass for a Hebrew letter in UTF-8.
const timesSign = 0xd7

// fromWindows1252 keeps any UTF-8 that stands beside the stray bytes.
func fromWindows1252(content string) string {
	var text strings.Builder
	for content != "" {
		r, size := utf8.DecodeRuneInString(content)
		if size == 1 || content[0] == timesSign {
			r, size = charmap.Windows1252.DecodeByte(content[0]), 1
		}
		text.WriteRune(r)
		content = content[size:]
	}
	return text.String()
}

func classify(text string) lineKind {
	text = trim(text)
	// A spreadsheet quotes a comment that holds a separator.
	if unquoted := strings.TrimPrefix(text, `"`); strings.HasPrefix(unquoted, "#") && !spreadsheetError().MatchString(unquoted) {
		return commentLine
	}
	if fence, ok := strings.CutPrefix(text, "```"); ok && strings.TrimFunc(fence, unicode.IsLetter) == "" {
		return commentLine
	}
	if strings.TrimLeft(text, ",;|&\" \t") == "" {
		return blankLine
	}
	if strings.TrimLeftFunc(text, drawsRule) == "" && utf8.RuneCountInString(text) >= 3 {
		return ruleLine
	}
	return contentLine
}

func drawsRule(r rune) bool {
	const firstBoxDrawing, lastBoxDrawing = '\u2500', '\u257f'
	return strings.ContainsRune("-=_+|: \t", r) || firstBoxDrawing <= r && r <= lastBoxDrawing
}

// trim removes padding, the invisible kinds too.
func trim(text string) string {
	return strings.TrimFunc(text, func(r rune) bool { return unicode.IsSpace(r) || r == '\u200b' })
}

// sample returns the start of the file, which is empty if no line has content.
func sample(lines []line) []line {
	end, seen := 0, 0
	for i := 0; i < len(lines) && seen < sampleLines; i++ {
		if lines[i].kind == contentLine {
			end, seen = i+1, seen+1
		}
	}
	return lines[:end]
}

// cutComment removes a comment that follows white space. A "#4" is a reference, and stays.
func cutComment(text string) string {
	for i := 1; i < len(text); i++ {
		afterSpace := text[i-1] == ' ' || text[i-1] == '\t'
		if text[i] == '#' && afterSpace && !startsWithDigit(text[i+1:]) && !spreadsheetError().MatchString(text[i:]) {
			return strings.TrimRight(text[:i], " \t")
		}
	}
	return text
}

// explainEncoding adds the likely cause to rows that a code page has spoiled.
func explainEncoding(rows []Row, lines []line) {
	for i, row := range rows {
		switch {
		case row.Err == nil:
		case lines[row.Line-1].codePage:
			rows[i].Err = fmt.Errorf("%w (the line is not UTF-8 and was read as Windows-1252: if a symbol is wrong, save the file as UTF-8)", row.Err)
		case strings.Contains(row.Err.Error(), `"?"`):
			rows[i].Err = fmt.Errorf("%w (a code page turns symbols such as ω into question marks: save the original as UTF-8)", row.Err)
		}
	}
}
