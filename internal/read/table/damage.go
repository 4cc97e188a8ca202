package table

import (
	"fmt"
	"strconv"
	"strings"
)

const (
	// monthName covers the languages of western Europe by their first letters, and some others.
	monthName = `(jan|jän|ene|gen|feb|fév|fev|mar|mär|mrz|mrt|maa|apr|avr|abr|may|mai|mag|mei|maj|jun|jui|giu|jul|lug|aug|aoû|aou|ago|` +
		`sep|set|oct|okt|ott|out|nov|dec|déc|dez|dic|des|sty|lut|kwi|cze|lip|sie|wrz|paź|lis|gru|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек)\pL*\.?`
	numericDate = `\d{1,2}/\d{1,2}/(\d\d|\d{4})|\d{1,2}-\d{1,2}-(\d\d|\d{4})|\d{1,2}\. ?\d{1,2}\.( ?(\d\d|\d{4}))?|` +
		`\d{4}[-/.] ?\d{1,2}[-/.] ?\d{1,2}\.?|0\d[-/]\d\d|\d\d[-/]0\d|(\d+年)?\d+月(\d+日)?`
	namedDate = `(\d{1,4}[-./ ]*(de )?` + monthName + `([-./, ]+(de )?\d{1,4})?|` + monthName + `[-./ ]*\d{1,4}([-./, ]+\d{2,4})?)`
	timeOfDay = `([ T]\d{1,2}:\d\d.*)?`
)

var (
	wholeDate   = pattern(`^(?i)(\pL+,? )?(` + numericDate + `|` + namedDate + `)` + timeOfDay + `$`)
	dateInClaim = pattern(`(?:^|[(,=~\s])(\d{1,2}/\d{1,2}/(?:19\d\d|20[0-3]\d)|(?:19|20)\d\d-[01]\d-[0-3]\d)(?:$|[),=~\s])`)
	scientific  = pattern(`^(-?[1-9])(?:[.,](\d+))?[Ee]\+(\d\d)$`)
	rounded     = pattern(`\d+([.,]\d+)?[Ee][-+]\d\d+`)
)

// isDate spares the regular expression the plain numbers that fill most tables.
func isDate(cell string) bool {
	const longestDate = 48
	if len(cell) > longestDate || !strings.ContainsAny(cell, "0123456789") || strings.ContainsAny(cell, "^(") {
		return false
	}
	if mark := strings.IndexAny(cell, "/."); isDigits(cell) || mark > 0 && isDigits(cell[:mark]) && isDigits(cell[mark+1:]) && !hasLeadingZero(cell, mark) {
		return false
	}
	return wholeDate().MatchString(cell)
}

func hasLeadingZero(cell string, mark int) bool {
	return cell[mark] == '/' && (cell[0] == '0' || cell[mark+1] == '0')
}

// checkValueDamage recognises what a spreadsheet does to exact numbers.
func checkValueDamage(cell string) error {
	if isDate(cell) {
		return dateError(cell)
	}
	if strings.HasPrefix(cell, "###") || strings.HasPrefix(cell, "#") && spreadsheetError().MatchString(cell) {
		return fmt.Errorf("%s is a spreadsheet's error mark: repair the cell and save the sheet again", quote(cell))
	}
	if hasExponentMark(cell) {
		if number := rounded().FindString(cell); number != "" {
			return fmt.Errorf("%s looks like a number that a spreadsheet has rounded: format the column as text and enter every digit", quote(number))
		}
	}
	return nil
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
	return strings.Contains(text, "E") || strings.Contains(text, "e+") || strings.Contains(text, "e-")
}

func dateError(date string) error {
	return fmt.Errorf("%s is a date, which is what a spreadsheet makes of a fraction such as 3/4: format the column as text and enter the fraction again", quote(date))
}
