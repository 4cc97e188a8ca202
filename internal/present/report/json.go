package report

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"unicode/utf16"
	"unicode/utf8"
)

// WriteJSON writes the report for programs. It encodes one row at a time, as there may be millions.
func (r *Report) WriteJSON(w io.Writer) error {
	var frame, row bytes.Buffer
	rest := *r
	rest.Results = []Row{}
	if err := NewEncoder(&frame).Encode(rest); err != nil {
		return err
	}
	before, after, _ := bytes.Cut(frame.Bytes(), []byte("[]"))
	out, encoder, separator := bufio.NewWriter(w), NewEncoder(&row), ""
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

// NewEncoder returns the encoder of all the JSON that certify prints.
func NewEncoder(w io.Writer) *json.Encoder {
	encoder := json.NewEncoder(inertJSON{w})
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder
}

// inertJSON escapes the characters above ASCII that a terminal would act on. The encoder writes whole values.
type inertJSON struct{ io.Writer }

func (w inertJSON) Write(text []byte) (int, error) {
	safe := make([]byte, 0, len(text))
	for _, r := range string(text) {
		if r == '\n' || strconv.IsGraphic(r) {
			safe = utf8.AppendRune(safe, r)
			continue
		}
		for _, unit := range utf16.AppendRune(nil, r) {
			safe = fmt.Appendf(safe, `\u%04x`, unit)
		}
	}
	_, err := w.Writer.Write(safe)
	return len(text), err
}
