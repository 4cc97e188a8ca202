package table

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/fusecert/fusecert/internal/read/table/xlsx"
)

func zipped(t *testing.T, parts map[string]string) string {
	t.Helper()
	var file strings.Builder
	archive := zip.NewWriter(&file)
	for name, content := range parts {
		part, err := archive.Create(name)
		if err == nil {
			_, err = io.WriteString(part, content)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return file.String()
}

// workbookOf returns an .xlsx file with sheets S1, S2 and so on. Styles 1 and 2 are dates, and style 3 is not.
func workbookOf(t *testing.T, sheets ...string) string {
	parts := map[string]string{
		"xl/sharedStrings.xml": `<sst><si><t>r</t></si><si><t>e</t><rPh><t>i</t></rPh></si><si><r><t>33/</t></r><r><t>16</t></r></si>` +
			`<si><t>` + strings.Repeat("long ", 1<<15) + `</t></si></sst>`,
		"xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-407]d/\ mmm"/><numFmt numFmtId="165" formatCode="[Red]0 &quot;days&quot;"/></numFmts>` +
			`<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>`,
	}
	list, links := "", `<Relationship Id="a" Type="x/sharedStrings" Target="sharedStrings.xml"/><Relationship Id="b" Type="x/styles" Target="/xl/styles.xml"/>`
	for i, rows := range sheets {
		list += fmt.Sprintf(`<sheet name="S%d" r:id="s%[1]d"/>`, i+1)
		links += fmt.Sprintf(`<Relationship Id="s%d" Type="x/worksheet" Target="worksheets/%[1]d.xml"/>`, i+1)
		parts[fmt.Sprintf("xl/worksheets/%d.xml", i+1)] = "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"
	}
	parts["xl/workbook.xml"], parts["xl/_rels/workbook.xml.rels"] = "<workbook><sheets>"+list+"</sheets></workbook>", "<Relationships>"+links+"</Relationships>"
	return zipped(t, parts)
}

const sheetHeader = `<row r="2"><c r="A2" t="s"><v>0</v></c><c r="B2" t="s"><v>1</v></c></row>`

func textRow(cells ...string) string {
	return "<row>" + strings.Join(mapped(cells, func(_ int, cell string) string { return `<c t="inlineStr"><is><t>` + cell + "</t></is></c>" }), "") + "</row>"
}

func TestCellsOfASheet(t *testing.T) {
	for cell, want := range map[string]string{
		`<c><v>2.0625</v></c>`:                    "fusible(33/16)",
		`<c t="s"><v>2</v></c>`:                   "fusible(33/16)",
		`<c><f>33/16</f><v>2.0625</v></c>`:        "fusible(33/16)",
		`<c t="str"><f>A1</f><v>33/16</v></c>`:    "fusible(33/16)",
		`<c s="3"><v>46085</v></c>`:               "fusible(46085)",
		`<c><v>1.1000000000000001</v></c>`:        "fusible(11/10)",
		`<c><v>4.6566128730773926E-10</v></c>`:    "fusible(2^-31)",
		`<c><v>999999999999999</v></c>`:           "fusible(999999999999999)",
		`<c s="1"><v>46085</v></c>`:               `!"2026-03-04" is a date`,
		`<c s="2"><v>46085</v></c>`:               "!is a date",
		`<c t="d"><v>2026-03-04T00:00:00</v></c>`: "!is a date",
		`<c><v>0.33333333333333331</v></c>`:       "!rounded",
		`<c><v>9.77E-4</v></c>`:                   "!rounded",
		`<c><v>1.15292150460685E+18</v></c>`:      "!rounded",
		`<c t="e"><v>#DIV/0!</v></c>`:             "!error mark",
		`<c><f>A1+1</f><v/></c>`:                  "!=A1+1",
		`<c r="B3"><v>1</v></c>`:                  "!is empty",
	} {
		expectRows(t, workbookOf(t, sheetHeader+"<row>"+cell+"</row>"), "fusible({r})", want)
	}
}

func TestEverySheetIsRead(t *testing.T) {
	file := workbookOf(t, textRow("Notes on the survey", "2012"), sheetHeader+textRow("1", "3"), "", textRow("e", "r")+textRow("11", "2"), textRow("x", "y")+textRow("2", "11"))
	var places []string
	for _, row := range expectRows(t, file, byRAndE, gap1, wrongGap, `!sheet "S5": the template field "r" names no column`) {
		places = append(places, fmt.Sprint(row.Sheet, ":", row.Line))
	}
	if want := []string{"S2:3", "S4:2", "S5:2"}; !slices.Equal(places, want) {
		t.Errorf("got %q, wanted %q", places, want)
	}
	expectRows(t, workbookOf(t, textRow(succ1), textRow("claim", "source")+textRow(wrongSucc, "Xu")), "", succ1, wrongSucc)
	expectRows(t, workbookOf(t, textRow("1", "3")+textRow("# 2", "11")+textRow("2", "10")), byNumber, gap1, gap2)
}

func TestBombsAreRefused(t *testing.T) {
	for name, rows := range map[string]string{
		"packed too well": strings.Repeat(" ", 4<<20),
		"far cells":       strings.Repeat(`<row><c r="XFD1"><v>1</v></c></row>`, 1100),
		"a shared string": "<row>" + strings.Repeat(`<c t="s"><v>3</v></c>`, 2000) + "</row>",
	} {
		if _, err := read(t, workbookOf(t, rows), byNumber); !errors.Is(err, xlsx.ErrBomb) {
			t.Errorf("%s: got the error %v", name, err)
		}
	}
}

func TestDamagedWorkbooksAreRefused(t *testing.T) {
	whole := workbookOf(t, textRow("1", "3"))
	for _, file := range []string{
		whole[:len(whole)/2],
		workbookOf(t, textRow("1", "3")+"<row>"),
		workbookOf(t, textRow("1", "3")+"<row><c><v>2</v></c></rows>"),
		workbookOf(t, `<row><c t="s"><v>9</v></c></row>`),
		workbookOf(t, `<row><c r="B1"><v>1</v></c><c r="A1"><v>1</v></c></row>`),
		workbookOf(t, `<c><v>1</v></c>`),
	} {
		if _, err := read(t, file, byNumber); err == nil || !strings.Contains(err.Error(), "save it again") {
			t.Errorf("got the error %v", err)
		}
	}
}
