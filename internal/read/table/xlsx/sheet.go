package xlsx

import (
	"errors"
	"math"
	"math/big"
	"strconv"
	"strings"
	"time"

	"github.com/fusecert/fusecert/internal/read/table/looks"
)

var (
	// These are the built-in number formats for dates and times, and the parts of any format that are not codes.
	dateFormatID  = looks.Pattern(`^(1[4-9]|2[0-2]|2[7-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01])$`)
	formatLiteral = looks.Pattern(`"[^"]*"|[\\_*].|\[[^\]]{3,}\]|(?i:general)`)

	errDamagedCell = errors.New("the workbook has a cell that is out of place or has no text: save it again")
)

// cellCost is what a cell takes in memory, beside its text.
const cellCost = 16

// A richText gathers the runs of a string, without the hints on how to pronounce it.
type richText struct {
	strings.Builder
	inHint bool
}

func (t *richText) visit(e element) {
	if e.name == "rPh" {
		t.inHint = !e.isEnd
	} else if e.closes("t") && !t.inHint {
		t.WriteString(strings.ReplaceAll(e.text, "_x000D_", ""))
	}
}

func (w *workbook) readStrings(part string) error {
	var text richText
	return w.walk(part, func(e element) error {
		if text.visit(e); !e.closes("si") {
			return nil
		}
		w.strings, text = append(w.strings, text.String()), richText{}
		return w.spend(cellCost)
	})
}

func (w *workbook) readStyles(part string) error {
	codes, inCellStyles := map[string]string{}, false
	return w.walk(part, func(e element) error {
		switch id := e.attribute("numFmtId"); {
		case e.opens("numFmt") && len(w.isDate) == 0:
			codes[id] = formatLiteral().ReplaceAllString(e.attribute("formatCode"), "")
		case e.name == "cellXfs":
			inCellStyles = !e.isEnd
		case e.opens("xf") && inCellStyles:
			code, isOwn := codes[id]
			w.isDate = append(w.isDate, strings.ContainsAny(code, "dmyhsDMYHS") || !isOwn && dateFormatID().MatchString(id))
		}
		return nil
	})
}

// A sheetCell is what the XML says of one cell.
type sheetCell struct {
	start          element
	value, formula string
	inline         richText
}

func (w *workbook) readSheet(part string) (rows []Row, err error) {
	var row Row
	var cell sheetCell
	column := -1 // the next one, or -1 between rows
	err = w.walk(part, func(e element) (err error) {
		switch cell.inline.visit(e); {
		case (e.opens("row") || e.closes("sheetData")) && column >= 0:
			return errDamagedCell
		case e.opens("row"):
			number, _ := strconv.ParseInt(e.attribute("r"), 10, 32)
			row, column = Row{Number: max(int(number), row.Number+1)}, 0
		case e.opens("c"):
			cell = sheetCell{start: e}
		case e.closes("v"):
			cell.value = looks.Trim(e.text)
		case e.closes("f"):
			cell.formula = "=" + e.text
		case e.closes("c"):
			column, err = w.place(&row, &cell, column)
		case e.closes("row"):
			if column = -1; row.Cells != nil {
				rows = append(rows, row)
				row.Cells, w.rows = nil, w.rows-1
			}
			if w.rows < 0 {
				return errors.New("the workbook has more rows than the limit: split it")
			}
		}
		return err
	})
	return rows, err
}

// place puts a cell in the column that its reference, such as B7, names, or else in the next. It returns the one after.
func (w *workbook) place(row *Row, cell *sheetCell, next int) (int, error) {
	column := next
	if letters := strings.TrimRight(cell.start.attribute("r"), "0123456789"); letters != "" {
		column = -1
		for _, letter := range letters[:min(len(letters), 3)] {
			column = (column+1)*26 + int(letter-'A')
		}
	}
	text, ok := w.textOf(cell)
	if !ok || next < 0 || column < next {
		return 0, errDamagedCell
	}
	if text = looks.Trim(text); text == "" {
		return column + 1, nil
	}
	if err := w.spend(cellCost*(column+1-len(row.Cells)) + len(text)); err != nil {
		return 0, err
	}
	row.Cells = append(append(row.Cells, make([]string, column-len(row.Cells))...), text)
	return column + 1, nil
}

func (w *workbook) textOf(cell *sheetCell) (string, bool) {
	kind := cell.start.attribute("t")
	switch {
	case kind == "inlineStr":
		return cell.inline.String() + cell.value, true
	case cell.value == "" && kind != "str":
		// A formula that was never calculated is reported, and not taken for an empty cell.
		return cell.formula, true
	case kind == "s":
		index, err := strconv.Atoi(cell.value)
		if err != nil || index < 0 || index >= len(w.strings) {
			return "", false
		}
		return w.strings[index], true
	case kind == "b":
		return strconv.FormatBool(cell.value != "0"), true
	case kind != "" && kind != "n":
		return cell.value, true
	}
	number, err := strconv.ParseFloat(cell.value, 64)
	if err != nil || math.IsInf(number, 0) || math.IsNaN(number) {
		return cell.value, true
	}
	if style, _ := strconv.Atoi(cell.start.attribute("s")); 0 <= style && style < len(w.isDate) && w.isDate[style] {
		const lastDay = 2958465
		return time.Date(1899, 12, 30+int(max(0, min(number, lastDay))), 0, 0, 0, 0, time.UTC).Format(time.DateOnly), true
	}
	return numberText(number), true
}

// numberText spells a stored number, which is binary floating point and holds 15 digits of what was typed.
// One that must have been rounded gets an exponent, by which it is known for that.
func numberText(number float64) string {
	const typedDigits, spareBits = 15, 12
	scientific := strconv.FormatFloat(number, 'E', -1, 64)
	digits, _, _ := strings.Cut(strings.TrimPrefix(scientific, "-"), "E")
	switch size := math.Abs(number); {
	case size >= 1e15:
		return strconv.FormatFloat(number, 'E', typedDigits-1, 64)
	case number == math.Trunc(number) || math.Float64bits(number)%(1<<spareBits) == 0:
		return new(big.Rat).SetFloat64(number).RatString()
	case len(digits) <= typedDigits+1 && size >= 1e-3:
		// A fourth decimal keeps 1.100 from looking like thousands.
		return strconv.FormatFloat(number, 'f', -1, 64) + "000"
	}
	return scientific
}
