package plaintext

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/fusecert/fusecert/internal/read/table/looks"
)

const (
	saveAsXLSX = `save it as .xlsx or "CSV UTF-8"`
	pasteTable = "copy the table into a spreadsheet, and " + saveAsXLSX
)

// A foreignFormat is a kind of file that people give, and that is not read.
type foreignFormat struct{ sign, name, fix string }

func (f foreignFormat) refuse() error {
	return fmt.Errorf("the file is %s, which is not read: %s", f.name, f.fix)
}

// refuseForeignBytes knows a format by its first bytes.
func refuseForeignBytes(data []byte) error {
	for _, format := range []foreignFormat{
		{"\xd0\xcf\x11\xe0", "an old or encrypted spreadsheet (.xls) or another Office document", saveAsXLSX},
		{"%PDF-", "a PDF", "copy the table into a text file"},
		{`{\rtf`, "rich text (.rtf)", "save it as plain text"},
		{"\x1f\x8b", "compressed with gzip", "unpack it first"},
		{"\xfd7zXZ", "compressed with xz", "unpack it first"},
		{"\x28\xb5\x2f\xfd", "a certificate or other zstd data", "check a certificate with verify, or unpack a table first"},
		{"\xd9\xd9\xf7", "a certificate or other CBOR", "check a certificate with verify"},
		{"PAR1", "Parquet", "export it as CSV"},
		{"SQLite format", "an SQLite database", "export the table as CSV"},
		{"\x89PNG", "a picture", "type the table into a text file"},
		{"\xff\xd8\xff", "a picture", "type the table into a text file"},
	} {
		if bytes.HasPrefix(data, []byte(format.sign)) {
			return format.refuse()
		}
	}
	return nil
}

// RefuseArchive knows a zip archive by one of its parts.
func RefuseArchive(hasPart func(name string) bool) error {
	for _, format := range []foreignFormat{
		{"content.xml", "OpenDocument (.ods, .odt)", saveAsXLSX},
		{"xl/workbook.bin", "a binary workbook (.xlsb)", saveAsXLSX},
		{"index/document.iwa", "from Apple Numbers", "export it as .xlsx or CSV"},
		{"word/document.xml", "a Word document (.docx)", pasteTable},
	} {
		if hasPart(format.sign) {
			return format.refuse()
		}
	}
	return foreignFormat{"", "a zip archive with no .xlsx workbook", "unpack it first"}.refuse()
}

// foreignLine has a group for each of foreignTexts.
var (
	foreignLine  = looks.Pattern(`(?i)(^<!doctype html|^<html|^<.*<t[dh][\s>]|^<(?:table|t[rdh])[\s>])|(^<\?xml)|(^\{\||^\|\|\s*\w.*\w\s*\|\|$)|(^- +\w+: +[\d"']\S*$)`)
	foreignTexts = []foreignFormat{
		{"", "HTML", "open it in a browser, " + pasteTable},
		{"", "XML", "export it as CSV or JSON"},
		{"", "a wiki table", "open the page in a browser, " + pasteTable},
		{"", "YAML", "convert it to JSON or CSV"},
	}
)

// RefuseMarkup looks at every line, as such a table may stand beside one that is read.
// A list in Markdown looks like YAML, which is therefore known by an indented second key.
func RefuseMarkup(lines []string) error {
	for i, text := range lines {
		text = looks.Trim(text)
		isMapping := strings.HasPrefix(text, "- ") && i+1 < len(lines) && strings.HasPrefix(lines[i+1], "  ") && strings.Contains(lines[i+1], ": ")
		if !isMapping && !strings.HasPrefix(text, "<") && !strings.HasPrefix(text, "{|") && !strings.HasPrefix(text, "||") {
			continue
		}
		for group, found := range foreignLine().FindStringSubmatch(text) {
			if group > 0 && found != "" {
				return fmt.Errorf("line %d: %w", i+1, foreignTexts[group-1].refuse())
			}
		}
	}
	return nil
}
