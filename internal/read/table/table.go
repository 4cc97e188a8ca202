// Package table reads the lists and tables of claims that certify audit checks.
//
// Bytes become lines, a layout splits the lines into records, the header or
// the template says which cells matter, and each record becomes a Row.
package table

import (
	"errors"
	"fmt"
	"io"

	"github.com/fusecert/fusecert/internal/read/claim"
)

// The limits on one file.
const (
	MaxBytes = 64 << 20
	MaxLines = 2_000_000
)

// A Row is one claim of a file, or the reason why it cannot be read.
type Row struct {
	// Line is where the row starts, counted from 1.
	Line int
	// Text is the row as the user wrote it. A term of an OEIS entry is given as "a(2) = 10".
	Text string
	// Source is the cell of the source column, if there is one.
	Source string
	// Claim is set when Err is nil.
	Claim claim.Claim
	// Err is the cause of an unreadable row. It does not repeat the line number.
	Err error
}

var (
	errNoRows     = errors.New("the file has no rows: write one claim a line, such as succ(2) = 2049/1024, or a table")
	errNoTemplate = errors.New(`the table has no "claim" column: add one, or say what each row claims, as in --template 'gap({1}) = 2^-{2}'`)
)

// Read returns the rows of a list or table in the order of the file. The
// template may be nil. An unreadable row has its own error and stops no other;
// Read fails only when the file cannot be read as a whole.
func Read(r io.Reader, template *claim.Template) ([]Row, error) {
	data, err := io.ReadAll(io.LimitReader(r, MaxBytes+1))
	if err != nil {
		return nil, err
	}
	if len(data) > MaxBytes {
		return nil, fmt.Errorf("the file is larger than the limit of %d MiB: split it", MaxBytes>>20)
	}
	text, err := decode(data)
	if err != nil {
		return nil, err
	}
	lines, err := splitLines(text)
	if err != nil {
		return nil, err
	}
	rows, err := readLines(lines, template)
	if err != nil {
		return nil, err
	}
	if len(rows) == 0 {
		return nil, errNoRows
	}
	explainEncoding(rows, lines)
	return rows, nil
}

func readLines(lines []line, template *claim.Template) ([]Row, error) {
	want := newRequest(template)
	if isOEISEntry(lines) {
		return readOEIS(lines, want)
	}
	layouts := candidateLayouts(lines)
	if len(sample(lines)) == 0 {
		return nil, errNoRows
	}
	if len(want.names) == 0 {
		return readByNumber(lines, layouts, want)
	}
	if found, ok := findNamedTable(lines, layouts, want); ok {
		return found.rows()
	}
	if template == nil {
		return readList(lines)
	}
	return readWithoutNames(lines, layouts, want)
}
