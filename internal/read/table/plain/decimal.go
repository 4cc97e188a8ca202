package plain

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/fusecert/fusecert/internal/read/table/looks"
)

// Marks records what the numbers of a table prove about its decimal mark.
// It settles 1,125 and 1.125, which say nothing by themselves.
type Marks struct {
	Point, Comma bool
	// Semicolons suggest a decimal comma, if the numbers do not say otherwise.
	Semicolons bool
}

// A markedNumber is a plain number with points or commas in it.
type markedNumber struct {
	// decimal is the mark that must be the decimal one, or 0 if either could be.
	decimal byte
	// last is the final mark that is written.
	last byte
}

// Observe notes what a cell proves.
func (m *Marks) Observe(cell string) {
	number, ok := readMarks(Cell(cell))
	m.Point = m.Point || ok && number.decimal == '.'
	m.Comma = m.Comma || ok && number.decimal == ','
}

// IsMarkedNumber reports whether a text is one number with points or commas in it.
func IsMarkedNumber(text string) bool {
	_, ok := readMarks(text)
	return ok
}

func readMarks(cell string) (markedNumber, bool) {
	cell = strings.TrimLeft(cell, "+-−")
	at := strings.LastIndexAny(cell, ".,")
	if at < 0 || !looks.IsDigits(cell[at+1:]) {
		return markedNumber{}, false
	}
	number := markedNumber{last: cell[at]}
	other := otherMark(number.last)
	switch whole := cell[:at]; {
	case looks.IsDigits(whole) && isGrouped(cell, number.last):
	case looks.IsDigits(whole), isGrouped(whole, other):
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
		if !looks.IsDigits(group) || len(group) > 3 || i > 0 && len(group) < 3 {
			return false
		}
	}
	return text[0] != '0'
}

// normalize rewrites a plain number with a decimal point and no grouping, and leaves other cells alone.
func normalize(cell string, survey func() Marks) (string, error) {
	number, ok := readMarks(cell)
	if !ok {
		return cell, nil
	}
	if number.decimal == 0 {
		switch m := survey(); {
		case m.Point && !m.Comma:
			number.decimal = '.'
		case number.last == ',' && !m.Point && (m.Comma || m.Semicolons):
			number.decimal = ','
		case number.last == '.' && !m.Comma && !m.Semicolons:
			number.decimal = '.'
		default:
			mark := string(number.last)
			return "", fmt.Errorf("%s may be a decimal or a whole number with its thousands set off: write %s or %s",
				Quote(cell), strings.Replace(cell, mark, ".", 1)+"0", strings.Replace(cell, mark, "", 1))
		}
	}
	cell = strings.ReplaceAll(cell, string(otherMark(number.decimal)), "")
	return strings.Replace(cell, ",", ".", 1), nil
}

// IsDyadic reports whether digits / 10^places is a fraction whose denominator is a power of two.
func IsDyadic(digits string, places int) bool {
	const mostPlaces = 1100
	if places < 0 || places > mostPlaces || len(digits) > mostPlaces {
		return false
	}
	n, _ := new(big.Int).SetString(digits, 10)
	return n.Sign() > 0 && n.Mod(n, new(big.Int).Exp(big.NewInt(5), big.NewInt(int64(places)), nil)).Sign() == 0
}
