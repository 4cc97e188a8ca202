// Package plaintext turns the bytes of a file into lines of UTF-8, and names the formats that are not plain text.
package plaintext

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/fusecert/fusecert/internal/read/table/looks"
)

var (
	lineEndings    = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\u0085", "\n", "\u2028", "\n", "\u2029", "\n", "\ufeff", "")
	terminalColour = looks.Pattern(`\x1b\[[\d;]*m`)
)

// Lines returns the lines of a file, which may have no more than most.
// It marks those that were not UTF-8, and so were read as Windows-1252.
func Lines(data []byte, most int) (lines []string, codePage []bool, err error) {
	text, err := decode(data)
	if err != nil {
		return nil, nil, err
	}
	text = lineEndings.Replace(text)
	if strings.Contains(text, "\x1b") {
		text = terminalColour().ReplaceAllString(text, "")
	}
	if strings.Count(text, "\n") >= most {
		return nil, nil, fmt.Errorf("the file has more than the limit of %d lines: split it", most)
	}
	lines = strings.Split(text, "\n")
	codePage = make([]bool, len(lines))
	for i, line := range lines {
		if codePage[i] = !utf8.ValidString(line) || strings.Contains(line, "\xd7\xbd"); codePage[i] {
			lines[i] = fromWindows1252(line)
		}
	}
	return lines, codePage, nil
}

// fromWindows1252 keeps any UTF-8 that stands beside the stray bytes.
func fromWindows1252(line string) string {
	// With ½ or ² after it, × would pass for a Hebrew letter in UTF-8.
	const timesSign = 0xd7
	var text strings.Builder
	for line != "" {
		r, size := utf8.DecodeRuneInString(line)
		if size == 1 || line[0] == timesSign {
			r, size = charmap.Windows1252.DecodeByte(line[0]), 1
		}
		text.WriteRune(r)
		line = line[size:]
	}
	return text.String()
}
