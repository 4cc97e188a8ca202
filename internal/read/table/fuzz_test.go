package table

import (
	"bytes"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/fusecert/fusecert/internal/read/claim"
)

func FuzzRead(f *testing.F) {
	for _, text := range headedTables {
		f.Add([]byte(text), byName)
	}
	for _, text := range headlessTables {
		f.Add([]byte(text), byNumber)
	}
	for _, text := range claimTables {
		f.Add([]byte(text), "")
	}
	f.Add([]byte("%S A188545 1,3,10\n%O A188545 0,2\n"), "gap({n}) = 2^-{term}")
	f.Add([]byte("\xff\xfe1\x00;\x003\x00"), byNumber)
	f.Add([]byte("sep=;\r\xbd;04-Mar\r\x1a"), byNumber)

	f.Fuzz(func(t *testing.T, data []byte, templateText string) {
		template, err := claim.ParseTemplate(templateText)
		if err != nil {
			template = nil
		}
		table, err := Read(bytes.NewReader(data), template)
		if expectInert(t, err); err != nil {
			return
		}
		rows := table.Rows
		if len(rows) == 0 {
			t.Fatal("got neither a row nor an error")
		}
		previous := 1
		for _, row := range rows {
			if row.Line < previous || !utf8.ValidString(row.Text) || !utf8.ValidString(row.Source) {
				t.Fatalf("row %+v follows line %d", row, previous)
			}
			previous = row.Line
			expectInert(t, row.Err)
			if row.Err == nil && row.Claim.String() == "" {
				t.Fatalf("line %d has neither a claim nor an error", row.Line)
			}
		}
	})
}

func expectInert(t *testing.T, err error) {
	t.Helper()
	if err != nil && strings.ContainsFunc(err.Error(), unicode.IsControl) {
		t.Fatalf("the message %q has a control character", err)
	}
}
