// Package table reads the lists and tables of claims that certify audit checks.
//
// Bytes become lines, and package cut makes records of them. Then [account.judge] alone decides
// whether a record, or a line that was left over, is audited, reported or skipped.
package table

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/read/table/cut"
	"github.com/fusecert/fusecert/internal/read/table/looks"
	"github.com/fusecert/fusecert/internal/read/table/plaintext"
	"github.com/fusecert/fusecert/internal/read/table/xlsx"
)

// The limits on one file.
const (
	MaxBytes = 128 << 20
	MaxLines = cut.MaxRecords
)

// A Table accounts for a whole file: each line belongs to a row or is skipped.
type Table struct {
	Rows    []Row
	Skipped []Skip
	Unused  []Column
}

// A Row is one claim of a file, or the reason why it cannot be read.
type Row struct {
	Sheet  string // the sheet of a workbook
	Line   int    // where the row starts, counted from 1
	Text   string // as the user wrote it; a term is given as "a(2) = 10"
	Source string // the cell of the source column, if there is one
	Claim  claim.Claim
	Err    error // why there is no claim, without the line number
}

// A Skip is a run of lines that hold no row.
type Skip struct {
	Sheet       string
	First, Last int
	Reason      Reason
}

// A Reason says why a line is skipped.
type Reason string

// The reasons to skip a line.
const (
	Empty    Reason = "empty"
	Markup   Reason = "markup"
	Comment  Reason = "comment"
	Header   Reason = "header"
	Text     Reason = "text"
	Repeated Reason = "repeated" // unsigned terms of an OEIS entry that has them again with signs
)

// A Column holds cells that no claim or note uses.
type Column struct {
	Sheet  string
	Number int    // counted from 1
	Name   string // its header, if it has one
}

var (
	errNoRows     = errors.New("the file has no rows: write one claim a line, such as succ(2) = 2049/1024, or a table")
	errNoTemplate = errors.New(`the table has no "claim" column: add one, or say what each row claims, as in --template 'gap({1}) = 2^-{2}'`)
)

// Read reads a list or table, whose template may be nil. An unreadable row has its own error and stops no other.
// Read fails only when the file cannot be read as a whole, or has no row.
func Read(r io.Reader, template *claim.Template) (*Table, error) {
	data, err := io.ReadAll(io.LimitReader(r, MaxBytes+1))
	if err != nil {
		return nil, err
	}
	if len(data) > MaxBytes {
		return nil, fmt.Errorf("the file is larger than the limit of %d MiB: split it", MaxBytes>>20)
	}
	read := readText
	if xlsx.IsArchive(data) {
		read = readWorkbook
	}
	t, err := read(data, cut.NewRequest(template))
	if err == nil && len(t.Rows) == 0 {
		return nil, errNoRows
	}
	return t, err
}

func readText(data []byte, want cut.Request) (*Table, error) {
	lines, codePage, err := plaintext.Lines(data, MaxLines)
	if err != nil {
		return nil, err
	}
	layouts, err := cut.Candidates(lines, want)
	if err != nil {
		return nil, err
	}
	cut.BlankBullets(lines, want)
	g, err := findGrid(lines, layouts, want)
	if err != nil {
		return nil, err
	}
	t := g.account()
	if g.IsList && lacksTemplate(t.Rows) {
		return nil, errNoTemplate
	}
	explainEncoding(t.Rows, codePage)
	return t, nil
}

// explainEncoding adds the likely cause to rows that a code page has spoiled.
func explainEncoding(rows []Row, codePage []bool) {
	for i, row := range rows {
		switch {
		case row.Err == nil:
		case codePage[row.Line-1]:
			rows[i].Err = fmt.Errorf("%w (the line is not UTF-8 and was read as Windows-1252: if a symbol is wrong, save the file as UTF-8)", row.Err)
		case strings.Contains(row.Err.Error(), `"?"`):
			rows[i].Err = fmt.Errorf("%w (a code page turns symbols such as ω into question marks: save the original as UTF-8)", row.Err)
		}
	}
}

var (
	// partsCells matches a separator that no claim contains outside its brackets.
	partsCells  = looks.Pattern(`[;|&]|\D,|,\D|[^\s=<~]\t+[^\s=<~]`)
	parenthesis = looks.Pattern(`[(\[].*[)\]]`)
)

// lacksTemplate reports whether no line of a list is a claim, and most have columns.
func lacksTemplate(rows []Row) bool {
	tabular := 0
	for _, row := range rows {
		switch text := cut.ListedClaim(row.Text); {
		case row.Err == nil:
			return false
		case looks.LikeClaim(text):
			if partsCells().MatchString(parenthesis().ReplaceAllString(text, "()")) {
				tabular++
			}
		case looks.LikeValue(text) || strings.ContainsAny(text, `,;|&\`+"\t") || strings.Contains(text, "  "):
			tabular++
		}
	}
	return 2*tabular > len(rows)
}
