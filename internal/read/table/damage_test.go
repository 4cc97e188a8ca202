package table

import "testing"

func TestSpreadsheetDamage(t *testing.T) {
	for cause, cells := range map[string][]string{
		"is a date": {
			"3/4/2026", "03/04/26", "04-Mar", "Mar-04", "2026-03-04", "04.03.2026", "4. Mrz", "3-Apr", "03. Apr", "3.4.", "03/04", "03-04",
			"4-Mar-26", "Mar 4, 2026", "2026/3/4", "2026-03-04 00:00:00", "2026-03-04T00:00:00Z", "3-avr.", "3月4日", "Jan-16",
		},
		"rounded": {"1.54102E+09", "1,54102E+09", "1E+09", "9.77E-04", "1.54102e+09"},
	} {
		for _, cell := range cells {
			expectRows(t, "z\tsource\n"+cell+"\tx\n", "fusible({z})", "!"+cause)
			expectRows(t, cell+";1\n1;3\n", byNumber, "!"+cause, "gap(1) = 2^-3")
			expectRows(t, "claim;source\n"+cell+";x\n", "", "!"+cause)
		}
	}
	expectRows(t, "fusible(3/4/2026)\nsucc(2026-03-04)\nM(3) = 2^-1.54102E+09\n", "", "!is a date", "!is a date", "!rounded")
}

func TestNumbersThatAreNotDamaged(t *testing.T) {
	for cell, want := range map[string]string{
		"3/4": "3/4", "11/12": "11/12", "1/2048": "1/2048", "0/1": "0", "3-1": "2", "3-2^-1": "5/2", "2.5": "5/2", "0 3/4": "3/4",
		"1.541023937E+09": "1541023937", "5.80E+01": "58",
	} {
		expectRows(t, "z,source\n"+cell+",x\n", "fusible({z})", "fusible("+want+")")
	}
}

func TestDecimalMarks(t *testing.T) {
	const ambiguous = "!may be a decimal"
	for text, want := range map[string][]string{
		"z;x\n1,125;\n":                  {"fusible(9/8)"},
		"z;x\n1.125;\n":                  {ambiguous},
		"z;x\n1.125;\n2.5;\n":            {"fusible(9/8)", "fusible(5/2)"},
		"z;x\n18.443;\n2,5;\n":           {ambiguous, "fusible(5/2)"},
		"z;x\n1.541.023.937;\n":          {"fusible(1541023937)"},
		"z;x\n1.024,5;\n":                {"fusible(2049/2)"},
		"z\tx\n1.125\t\n":                {"fusible(9/8)"},
		"z\tx\n1,125\t\n":                {ambiguous},
		"z\tx\n0,125\t\n1,125\t\n":       {"fusible(1/8)", "fusible(9/8)"},
		"z\tx\n18,443\t\n1,237,755\t\n":  {"fusible(18443)", "fusible(1237755)"},
		"z,x\n\"18,443\",\n\"2,5\",\n.5": {"fusible(18.443)", "fusible(5/2)", "fusible(1/2)"},
	} {
		expectRows(t, text, "fusible({z})", want...)
	}
}
