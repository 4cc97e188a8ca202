package looks

import (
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
	wholeDate = Pattern(`^(?i)(\pL+,? )?(` + numericDate + `|` + namedDate + `)` + timeOfDay + `$`)
	// A spreadsheet writes an error mark in place of a value, in the user's language.
	errorMark = Pattern(`^#([¡¿]?\p{Lu}[\p{Lu}/0._]+[!?]|\p{Lu}/\p{Lu}(\PL|$)|(NV|YOK|HIÁNYZIK|NENÍ_K_DISPOZICI)\b|(Error|Name\?|Num!)$)`)
	// tooWide is the run of # that stands for a value wider than its cell, unlike that of a heading or a banner.
	tooWide = Pattern(`^#{3,}($|[,;|&]|(\t|  +| [|&] )\s*[\d#]| \d[^\pL#]*$|#{4} \d)`)
)

// LikeDate passes a date in the forms of many countries.
// It spares the regular expression the plain numbers that fill most tables.
func LikeDate(cell string) bool {
	const longestDate = 48
	if len(cell) > longestDate || !strings.ContainsAny(cell, "0123456789") || strings.ContainsAny(cell, "^(") {
		return false
	}
	if mark := strings.IndexAny(cell, "/."); IsDigits(cell) || mark > 0 && IsDigits(cell[:mark]) && IsDigits(cell[mark+1:]) && !hasLeadingZero(cell, mark) {
		return false
	}
	return wholeDate().MatchString(cell)
}

func hasLeadingZero(cell string, mark int) bool {
	return cell[mark] == '/' && (cell[0] == '0' || cell[mark+1] == '0')
}

// LikeErrorMark passes a text that starts like #N/A or ########.
func LikeErrorMark(text string) bool {
	return strings.HasPrefix(text, "#") && (errorMark().MatchString(text) || tooWide().MatchString(text))
}
