package report

import (
	"bufio"
	"bytes"
	"fmt"
	"io"

	"github.com/fusecert/fusecert/internal/present/terminal"
)

// WriteJSON writes the report for programs. It encodes one row at a time, as there may be millions.
func (r *Report) WriteJSON(w io.Writer) error {
	var frame, row bytes.Buffer
	rest := *r
	rest.Results = []Row{}
	if err := terminal.NewJSONEncoder(&frame).Encode(rest); err != nil {
		return err
	}
	before, after, _ := bytes.Cut(frame.Bytes(), []byte("[]"))
	out, encoder, separator := bufio.NewWriter(w), terminal.NewJSONEncoder(&row), ""
	encoder.SetIndent("    ", "  ")
	_, _ = fmt.Fprintf(out, "%s[", before)
	for i := range r.Results {
		row.Reset()
		if err := encoder.Encode(&r.Results[i]); err != nil {
			return err
		}
		_, _ = fmt.Fprintf(out, "%s\n    %s", separator, bytes.TrimSpace(row.Bytes()))
		separator = ","
	}
	_, _ = fmt.Fprintf(out, "\n  ]%s", after)
	return out.Flush()
}
