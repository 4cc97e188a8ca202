package table

import (
	"fmt"
	"strings"
)

// decimalMarks records what the numbers of a table prove about its decimal mark.
// It settles 1,125 and 1.125, which say nothing by themselves.
type decimalMarks struct {
	point, comma bool
	// semicolons suggest a decimal comma, if the numbers do not say otherwise.
	semicolons bool
}

// A markedNumber is a plain number with points or commas in it.
type markedNumber struct {
	// decimal is the mark that must be the decimal one, or 0 if either could be.
	decimal byte
	// last is the final mark that is written.
	last byte
}

func surveyMarks(records []record, columns []int, l layout) decimalMarks {
	marks := decimalMarks{semicolons: l.separator == ';'}
	for _, r := range records {
		for _, column := range columns {
			number, ok := readMarks(plainCell(r.cell(column)))
			marks.point = marks.point || ok && number.decimal == '.'
			marks.comma = marks.comma || ok && number.decimal == ','
		}
	}
	return marks
}

func readMarks(cell string) (markedNumber, bool) {
	cell = strings.TrimLeft(cell, "+-−")
	at := strings.LastIndexAny(cell, ".,")
	if at < 0 || !isDigits(cell[at+1:]) {
		return markedNumber{}, false
	}
	number := markedNumber{last: cell[at]}
	other := otherMark(number.last)
	switch whole := cell[:at]; {
	case isDigits(whole) && isGrouped(cell, number.last):
	case isDigits(whole), isGrouped(whole, other):
		number.decimal = number.last
	case isGrouped(cell, number.last):
		number.decimal = other
	default:
		return markedNumber{}, false
	}
	return number, true
}

func otherMark(mark byte) byte {
	if mark == '.' {
		return ','
	}
	return '.'
}

// isGrouped reports whether a mark could be setting off the thousands of an integer.
func isGrouped(text string, mark byte) bool {
	groups := strings.Split(text, string(mark))
	for i, group := range groups {
		if !isDigits(group) || len(group) > 3 || i > 0 && len(group) < 3 {
			return false
		}
	}
	return text[0] != '0'
}

// normalize rewrites a plain number with a decimal point and no grouping, and leaves other cells alone.
func (m decimalMarks) normalize(cell string) (string, error) {
	number, ok := readMarks(cell)
	if !ok {
		return cell, nil
	}
	if number.decimal == 0 {
		switch {
		case m.point && !m.comma:
			number.decimal = '.'
		case number.last == ',' && !m.point && (m.comma || m.semicolons):
			number.decimal = ','
		case number.last == '.' && !m.comma && !m.semicolons:
			number.decimal = '.'
		default:
			mark := string(number.last)
			return "", fmt.Errorf("%s may be a decimal or a whole number with its thousands set off: write %s or %s",
				quote(cell), strings.Replace(cell, mark, ".", 1)+"0", strings.Replace(cell, mark, "", 1))
		}
	}
	cell = strings.ReplaceAll(cell, string(otherMark(number.decimal)), "")
	return strings.Replace(cell, ",", ".", 1), nil
}
