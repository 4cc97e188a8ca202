package explain

import (
	"bufio"
	"fmt"
	"io"
)

// WriteText writes the explanation for people. Only a statement starts at the left margin with its status.
func (e *Explanation) WriteText(w io.Writer) error {
	out := bufio.NewWriter(w)
	for _, claim := range e.Claims {
		if !e.Checked {
			_, _ = fmt.Fprintln(out, "unchecked:", claim.Statement)
			continue
		}
		_, _ = fmt.Fprintln(out, "verified:", claim.Statement)
		if claim.Note != "" {
			_, _ = fmt.Fprintln(out, "  note (unchecked):", claim.Note)
		}
		for _, sentence := range claim.Why {
			_, _ = fmt.Fprintln(out, " ", sentence)
		}
		_, _ = fmt.Fprintln(out)
	}
	if !e.Checked {
		_, _ = fmt.Fprintln(out)
	}
	e.Bytes.write(out, e.held)
	return out.Flush()
}

func (b Bytes) write(out *bufio.Writer, claims int) {
	_, _ = fmt.Fprintf(out, "The file holds %s in %s. Uncompressed, they are %s of CBOR:\n",
		counted(claims, "claim"), counted(b.File, "byte"), counted(b.CBOR, "byte"))
	for _, part := range []struct {
		name string
		size int
	}{
		{"claims", b.Claims}, {"notes", b.Notes}, {"trees", b.Trees},
		{"atlases", b.Atlases}, {"other lines", b.Other}, {"header", b.Header},
	} {
		_, _ = fmt.Fprintf(out, "  %-11s  %*s  %5.1f%%\n", part.name, len(grouped(b.CBOR)), grouped(part.size), 100*float64(part.size)/float64(b.CBOR))
	}
}
