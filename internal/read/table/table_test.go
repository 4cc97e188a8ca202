package table

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/fusecert/fusecert/internal/read/claim"
)

const (
	byNumber = "gap({1}) = 2^-{2}"
	byName   = "gap({r}) = 2^-{exponent}"
)

func read(t *testing.T, text, template string) (*Table, error) {
	t.Helper()
	if template == "" {
		return Read(strings.NewReader(text), nil)
	}
	parsed, err := claim.ParseTemplate(template)
	if err != nil {
		t.Fatal(err)
	}
	return Read(strings.NewReader(text), parsed)
}

// expectRows compares each row with a claim, or with "!" and a part of its error.
func expectRows(t *testing.T, text, template string, want ...string) []Row {
	t.Helper()
	table, err := read(t, text, template)
	if err != nil {
		t.Errorf("reading %q with %q: %v", text, template, err)
		return make([]Row, len(want))
	}
	rows := table.Rows
	got := make([]string, len(rows))
	for i, row := range rows {
		if row.Err != nil {
			got[i] = "!" + row.Err.Error()
		} else {
			got[i] = row.Claim.String()
		}
	}
	matches := func(got, want string) bool {
		if cause, unreadable := strings.CutPrefix(want, "!"); unreadable {
			return got[0] == '!' && strings.Contains(got, cause)
		}
		wanted, err := claim.Parse(want)
		return err == nil && got == wanted.String()
	}
	if !slices.EqualFunc(got, want, matches) {
		t.Errorf("reading %q with %q:\n got %q\nwant %q", text, template, got, want)
		return make([]Row, len(want))
	}
	return rows
}

func TestRowsKeepLineTextAndSource(t *testing.T) {
	text := "Values in print\r\n\r\nSource,Claim\r\n\"Xu,\r\nTable 1\",fusible(1)\r\n# A comment.\r\n talk #4 ,fusible(\r\nbook,fusible(2)\r\n"
	rows := expectRows(t, text, "", "fusible(1)", "!", "fusible(2)")
	want := []string{`4 "\"Xu,\nTable 1\",fusible(1)" "Xu,\nTable 1"`, `7 "talk #4 ,fusible(" "talk #4"`, `8 "book,fusible(2)" "book"`}
	for i, row := range rows {
		if got := fmt.Sprintf("%d %q %q", row.Line, row.Text, row.Source); got != want[i] {
			t.Errorf("got %s, want %s", got, want[i])
		}
	}
	if _, ok := errors.AsType[*claim.Error](rows[1].Err); !ok {
		t.Errorf("the parser's error is lost in %v", rows[1].Err)
	}
}

func TestUnreadableFiles(t *testing.T) {
	for _, test := range []struct{ name, text, template, cause string }{
		{"empty", "", "", "no rows"},
		{"only comments", "# gap(1)\n\n", byNumber, "no rows"},
		{"only a header", "r,exponent\n", byNumber, "no rows"},
		{"only a claim header", "claim,source\n", "", "no rows"},
		{"xlsx", "PK\x03\x04\x14\x00", "", ".xlsx"},
		{"xls", "\xd0\xcf\x11\xe0\xa1\xb1", "", ".xls"},
		{"PDF", "%PDF-1.7\n", "", "PDF"},
		{"binary", "\x7fELF\x02\x01\x01\x00\x00\x00\x00\x03", "", "binary"},
		{"CSV without template", "r,exponent\n1,3\n", "", "--template 'gap("},
		{"template in a comment", "# --template 'gap({1}) = 2^-{2}'\n0 1\n1 3\n", "", "--template 'gap("},
		{"claims under another name", "statement,source\nfusible(1),Xu\n", "", `no "claim" column`},
		{"Markdown without template", "| r | e |\n|--|--|\n| 1 | 3 |\n", "", "--template"},
		{"OEIS without template", "%S A188545 1,3,10\n%O A188545 0,2\n", "", "--template"},
		{"OEIS without offset", "%S A188545 1,3,10\n", byNumber, "no %O line"},
		{"OEIS with a bad offset", "%S A188545 1,3,10\n%O A188545 x\n", byNumber, `line 2: the offset "x"`},
		{"OEIS with another field", "%S A188545 1,3,10\n%O A188545 0,2\n", byName, "{term}"},
		{"unknown name", "r,e\n1,3\n", byName, `"exponent" names no column: the header on line 1 has "r", "e"`},
		{"name without header", "1,3\n", byName, "no header"},
		{"number past the end", "1,3\n2,10\n", "gap({1}) = 2^-{3}", `"3" names no column`},
		{"repeated name", "r,r,exponent\n1,2,3\n", byName, "more than one column"},
		{"too many lines", strings.Repeat("\n", MaxLines) + "x", "", "limit"},
	} {
		t.Run(test.name, func(t *testing.T) {
			rows, err := read(t, test.text, test.template)
			if err == nil || !strings.Contains(err.Error(), test.cause) {
				t.Errorf("got %v and error %v, want an error with %q", rows, err, test.cause)
			}
		})
	}
}

type endlessReader struct{}

func (endlessReader) Read(p []byte) (int, error) { return len(p), nil }

func TestEndlessInputStopsAtTheLimit(t *testing.T) {
	if _, err := Read(endlessReader{}, nil); err == nil || !strings.Contains(err.Error(), "128 MiB") {
		t.Errorf("got %v, want the size limit", err)
	}
}

func TestReadErrorIsReturned(t *testing.T) {
	if _, err := Read(iotest.ErrReader(io.ErrClosedPipe), nil); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got %v, want the reader's error", err)
	}
}

func BenchmarkRead(b *testing.B) {
	template, err := claim.ParseTemplate("succ({1}) = {2}")
	if err != nil {
		b.Fatal(err)
	}
	for _, layout := range []struct {
		name, row string
		template  *claim.Template
	}{
		{"list", "succ(%d/4096) = %d\n", nil},
		{"CSV", "%d/4096,\"%d\"\n", template},
		{"aligned", "%d/4096   %d\n", template},
		{"Markdown", "| %d/4096 | %d |\n", template},
		{"LaTeX", "$%d/4096$ & %d \\\\\n", template},
	} {
		const count = 100_000
		var text strings.Builder
		for i := range count {
			fmt.Fprintf(&text, layout.row, i, i)
		}
		b.Run(layout.name, func(b *testing.B) {
			for b.Loop() {
				if table, err := Read(strings.NewReader(text.String()), layout.template); err != nil || len(table.Rows) != count {
					b.Fatalf("wanted %d rows, got the error %v", count, err)
				}
			}
		})
	}
}
