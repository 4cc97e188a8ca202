package notation

import (
	"strconv"
	"strings"
)

const looksLikeDate = " looks like a date, which a spreadsheet may have made of a fraction"

var months = strings.Fields("january february march april may june july august september october november december")

// isDate reports whether three runs of digits are a day, a month and a year in a usual order.
func isDate(first, second, third string) bool {
	within := func(digits string, most int) bool {
		n, err := strconv.Atoi(digits)
		return len(digits) <= 2 && err == nil && 1 <= n && n <= most
	}
	if len(first) == 4 {
		return within(second, 12) && within(third, 31)
	}
	dayAndMonth := within(first, 31) && within(second, 12) || within(first, 12) && within(second, 31)
	return dayAndMonth && (len(third) == 2 || len(third) == 4)
}

func isMonth(t Token) bool {
	for _, month := range months {
		if t.Kind == Word && len(t.Text) >= 3 && strings.HasPrefix(month, t.Text) {
			return true
		}
	}
	return false
}

// RefuseDate fails if a date such as 3/4/2026, 2026-03-04 or 4-Mar comes next.
func (p *Parser) RefuseDate() {
	t := p.Rest()
	if len(t) < 4 || t[1].Kind != Slash && t[1].Kind != Minus || t[1].space != tight || t[2].space != tight {
		return
	}
	if t[0].IsDigits() && isMonth(t[2]) || isMonth(t[0]) && t[2].IsDigits() {
		p.Fail(t[0], "%s", p.Quote(t[0], t[2])+looksLikeDate)
		return
	}
	if t[3].Kind != t[1].Kind || t[3].space != tight || t[4].space != tight {
		return
	}
	if t[0].IsDigits() && t[2].IsDigits() && t[4].IsDigits() && t[5].Kind != Power && isDate(t[0].Text, t[2].Text, t[4].Text) {
		p.Fail(t[0], "%s", p.Quote(t[0], t[4])+looksLikeDate)
	}
}
