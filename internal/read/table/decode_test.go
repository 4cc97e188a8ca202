package table

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func TestEncodingsAndLineEndings(t *testing.T) {
	const text = "r,exponent,source\n½,2²,Müller\n3×½,5·1,Xu\n"
	for name, saved := range map[string]encoding.Encoding{
		"UTF-8":            unicode.UTF8,
		"UTF-8 with mark":  unicode.UTF8BOM,
		"UTF-16LE":         unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE":         unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-16LE, marked": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE, marked": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-32LE, marked": utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		"Windows-1252":     charmap.Windows1252,
	} {
		t.Run(name, func(t *testing.T) {
			for _, ending := range []string{"\n", "\r\n", "\r"} {
				data, err := saved.NewEncoder().String(strings.ReplaceAll(text, "\n", ending))
				if err != nil {
					t.Fatal(err)
				}
				for _, tail := range []string{"", "\x1a"} {
					rows := expectRows(t, data+tail, byName, "gap(1/2) = 2^-4", "gap(3/2) = 2^-5")
					if rows[0].Source != "Müller" || rows[1].Line != 3 {
						t.Errorf("got the source %q and the last line %d", rows[0].Source, rows[1].Line)
					}
				}
			}
		})
	}
}

func TestSpoiledSymbolsAreExplained(t *testing.T) {
	expectRows(t, "ord(1) = \xf9\nord(1) = ?\n\x1b[31mord(1) = ω\x1b[0m # \xe9\n", "", "!Windows-1252", "!question marks", "ord(1) = w")
}
