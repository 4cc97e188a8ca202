package plain

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/fusecert/fusecert/internal/read/table/looks"
)

var (
	dateInClaim = looks.Pattern(`(?:^|[(,=~\s])(\d{1,2}/\d{1,2}/(?:19\d\d|20[0-3]\d)|(?:19|20)\d\d-[01]\d-[0-3]\d)(?:$|[),=~\s])`)
	scientific  = looks.Pattern(`^(-?[1-9])(?:[.,](\d+))?[Ee]\+?(\d\d?)$`)
	rounded     = looks.Pattern(`(\d+)(?:[.,](\d+))?([Ee])([-+]?\d+)`)
)

// checkValueDamage recognises what a spreadsheet does to exact numbers.
func checkValueDamage(cell string) error {
	if looks.LikeDate(cell) {
		return dateError(cell)
	}
	if strings.HasPrefix(cell, "#") && looks.StartsWithDigit(cell[1:]) {
		return fmt.Errorf("%s starts with a number sign: remove it, or put a space after it to make a comment", Quote(cell))
	}
	if strings.HasPrefix(cell, "#") {
		return fmt.Errorf("%s is a spreadsheet's error mark: repair the cell and save the sheet again", Quote(cell))
	}
	if !hasExponentMark(cell) {
		return nil
	}
	for _, match := range rounded().FindAllStringSubmatch(cell, -1) {
		if isRounded(match[1], match[2], match[3], match[4]) {
			return fmt.Errorf("%s looks like a number that a spreadsheet has rounded: format the column as text and enter every digit", Quote(match[0]))
		}
	}
	return nil
}

// isRounded reports whether a number is in a program's notation, and neither shows its units nor is a dyadic fraction.
func isRounded(whole, decimals, mark, exponent string) bool {
	shift, err := strconv.Atoi(exponent)
	isPadded := len(exponent) > 2 && !looks.StartsWithDigit(exponent)
	byProgram := isPadded || len(decimals) > 1 || decimals != "" && mark == "E"
	return byProgram && (err != nil || shift > len(decimals) || !IsDyadic(whole+decimals, len(decimals)-shift) && strings.Trim(whole+decimals, "0") != "")
}

// checkClaimDamage also finds a date inside a claim, where a formula may have put it.
func checkClaimDamage(text string) error {
	if strings.Contains(text, "/20") || strings.Contains(text, "/19") || strings.Count(text, "-") > 1 {
		if match := dateInClaim().FindStringSubmatch(text); match != nil {
			return dateError(match[1])
		}
	}
	return checkValueDamage(text)
}

// expandScientific writes out an integer such as 5.8E+01, which shows every digit down to its units.
func expandScientific(cell string) string {
	if !hasExponentMark(cell) {
		return cell
	}
	match := scientific().FindStringSubmatch(cell)
	if match == nil {
		return cell
	}
	first, decimals := match[1], match[2]
	shift, err := strconv.Atoi(match[3])
	if err != nil || shift > len(decimals) || strings.Trim(decimals[shift:], "0") != "" {
		return cell
	}
	return first + decimals[:shift]
}

func hasExponentMark(text string) bool {
	for i := 1; i < len(text); i++ {
		if (text[i] == 'E' || text[i] == 'e') && looks.StartsWithDigit(text[i-1:]) {
			return true
		}
	}
	return false
}

func dateError(date string) error {
	return fmt.Errorf("%s is a date, which is what a spreadsheet makes of a fraction such as 3/4: format the column as text and enter the fraction again", Quote(date))
}
