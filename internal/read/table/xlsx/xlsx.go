// Package xlsx reads the cells of an Excel workbook as text.
package xlsx

import (
	"archive/zip"
	"bytes"
	"fmt"
	"path"
	"strings"

	"github.com/fusecert/fusecert/internal/read/table/plaintext"
)

const (
	// A workbook may unpack to maxUnpacked bytes, and a large part of it to maxRatio times its size.
	maxUnpacked = 256 << 20
	maxRatio    = 200
)

// ErrBomb refuses a workbook that is small only while it is packed.
var ErrBomb = fmt.Errorf("the workbook unpacks to more than the limit of %d MiB, or of %d times its size: %s", maxUnpacked>>20, maxRatio, `save the sheet as "CSV UTF-8"`)

// A workbook is an .xlsx file (ECMA-376): a zip archive of XML parts.
type workbook struct {
	parts   map[string]*zip.File // by their names in lower case
	room    int64                // the bytes that may still be unpacked or kept
	rows    int                  // the rows that may still be read
	strings []string
	isDate  []bool // for each style of cell
}

// A Sheet holds the rows that are not empty.
type Sheet struct {
	Name string
	Rows []Row
	part string
}

// A Row holds its cells as text, up to the last that is not empty. A date is written as 2026-03-04.
type Row struct {
	Number int
	Cells  []string
}

// IsArchive reports whether a file starts like a zip archive.
func IsArchive(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

// Read returns every sheet of a workbook, hidden or not. Together they may have no more than mostRows.
func Read(data []byte, mostRows int) ([]Sheet, error) {
	w, sheets, err := open(data)
	if err != nil {
		return nil, err
	}
	w.rows = mostRows
	for i, s := range sheets {
		if sheets[i].Rows, err = w.readSheet(s.part); err != nil {
			return nil, err
		}
	}
	return sheets, nil
}

func open(data []byte) (*workbook, []Sheet, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, nil, fmt.Errorf("the file is a damaged .xlsx or other zip archive (%w): save it again", err)
	}
	w := &workbook{parts: map[string]*zip.File{}, room: maxUnpacked}
	for _, file := range archive.File {
		w.parts[strings.ToLower(strings.ReplaceAll(file.Name, `\`, "/"))] = file
	}
	if w.parts["xl/workbook.xml"] == nil {
		return nil, nil, plaintext.RefuseArchive(func(name string) bool { return w.parts[name] != nil })
	}
	targets := map[string]string{}
	var stringsPart, stylesPart string
	err = w.walk("xl/_rels/workbook.xml.rels", func(e element) error {
		target, isAbsolute := strings.CutPrefix(e.attribute("Target"), "/")
		if !isAbsolute {
			target = path.Join("xl", target)
		}
		switch targets[e.attribute("Id")] = target; path.Base(e.attribute("Type")) {
		case "sharedStrings":
			stringsPart = target
		case "styles":
			stylesPart = target
		}
		return nil
	})
	var sheets []Sheet
	if err == nil {
		err = w.walk("xl/workbook.xml", func(e element) error {
			if e.opens("sheet") {
				sheets = append(sheets, Sheet{Name: e.attribute("name"), part: targets[e.attribute("id")]})
			}
			return nil
		})
	}
	if err == nil && stringsPart != "" {
		err = w.readStrings(stringsPart)
	}
	if err == nil && stylesPart != "" {
		err = w.readStyles(stylesPart)
	}
	return w, sheets, err
}
