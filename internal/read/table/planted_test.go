package table

import (
	"fmt"
	"html"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// A subject is a template with rows that are true, and spellings of a row that is false.
type subject struct {
	templates []string // by name, and by number with %d for each column
	header    []string
	truths    [][]string
	falsehood [][]string
}

var subjects = []subject{
	{
		[]string{"fusible({z})", "fusible({%d})"}, []string{"z"},
		[][]string{{"1/2"}, {"3/4"}, {"1"}, {"2"}, {"9/8"}, {"1.5"}},
		[][]string{{"17/16"}, {"1.0625"}, {"1,0625"}, {"1 1/16"}, {"1 + 2^-4"}, {`\textbf{17/16}`}, {`\left(17/16\right)`}, {`\nicefrac{17}{16}`},
			{"\u200e17/16"}, {"≈1.0625"}, {"ca. 1.0625"}, {"l7/16"}, {"-1"}, {`\textcolor{red}{17/16}`}, {"~~17/16~~"}, {"⅓"}, {"#N/D"}, {"17/16 (new)"}},
	},
	{
		[]string{"gap({r}) = 2^-{e}", "gap({%d}) = 2^-{%d}"}, []string{"r", "e"},
		[][]string{{"0", "1"}, {"1", "3"}, {"2", "10"}, {"33/16", "12"}, {"5/2", "51"}},
		[][]string{{"2", "11"}, {"2", "1O"}, {"≈2", "11"}, {"2", "10,5"}, {"2", "10 000"}, {"2 1/16", "11"}, {"#N/D", "11"}, {"########", "11"},
			{"#¡VALOR!", "11"}, {"$2$", `\textbf{11}`}, {"\u200e2", "11"}, {"two", "11"}, {"2", "≈11"}},
	},
	{
		[]string{""}, []string{"claim"},
		[][]string{{"succ(1) = 9/8"}, {"fusible(1)"}, {"1/2 ~ 1 = 5/4"}, {"weaksucc(1) = 1"}, {"gap(2) = 2^-10"}},
		[][]string{{"succ(2) = 3"}, {"suc(2) = 3"}, {"fusible(17/16)"}, {"not fusible(1)"}, {"weaksucc(1) = 1,0625"}, {"0 ~ 1/2 = 1"}, {"w < 3"},
			{"succ(2) = 3 # from the talk"}, {"$succ(2) = 3$"}, {"\u200esucc(2) = 3"}, {"gap(2) <= 2^-11"}, {"succ(2 = 3"}},
	},
}

// A style writes tables in one layout.
type style struct {
	name                string
	open, rule, closing string
	row                 func(header, cells []string) string
	needsHeader         bool
	pack                func(t *testing.T, text string) string // makes the file, if that is not the text
}

func joined(before, between, after string) func(_, cells []string) string {
	return func(_, cells []string) string { return before + strings.Join(cells, between) + after }
}

func mapped(cells []string, change func(int, string) string) (changed []string) {
	for i, cell := range cells {
		changed = append(changed, change(i, cell))
	}
	return changed
}

func quoted(_ int, cell string) string { return `"` + strings.ReplaceAll(cell, `"`, `""`) + `"` }

func object(after string) func(header, cells []string) string {
	return func(header, cells []string) string {
		return "{" + strings.Join(mapped(cells, func(i int, cell string) string { return fmt.Sprintf("%q: %q", header[i], cell) }), ", ") + "}" + after
	}
}

var styles = []style{
	{name: "CSV", row: joined("", ",", "")},
	{name: "padded CSV", row: joined("", ",", ",,")},
	{name: "quoted CSV", row: func(_, cells []string) string { return strings.Join(mapped(cells, quoted), ",") }},
	{name: "semicolons", row: joined("", ";", "")},
	{name: "TSV", row: joined("", "\t", "")},
	{name: "aligned", row: func(_, cells []string) string {
		return strings.Join(mapped(cells, func(_ int, cell string) string { return fmt.Sprintf("%-30s", cell) }), "")
	}},
	{name: "single spaces", row: joined("", " ", "")},
	{name: "Markdown", open: "Some text.\n", rule: "|---|---|", closing: "\nThe end.", row: joined("| ", " | ", " |"), needsHeader: true},
	{name: "bars", row: joined("| ", " | ", " |")},
	{name: "bare LaTeX", rule: `\hline`, row: joined("", " & ", ` \\`)},
	{name: "LaTeX", open: "Let $r = 2$.\n" + `\begin{tabular}{cc}`, rule: `\hline`, closing: `\end{tabular}`, row: joined("", " & ", ` \\ \hline`)},
	{name: "workbook", row: joined("", "\t", ""), pack: sheetsOf},
	{name: "JSON", open: "[", closing: "]", row: object(",")},
	{name: "JSON Lines", row: object("")},
	{name: "JSON arrays", open: "[", closing: "]", row: func(_, cells []string) string {
		return "[" + strings.Join(mapped(cells, func(_ int, cell string) string { return strconv.Quote(cell) }), ", ") + "],"
	}},
}

// sheetsOf makes a workbook of lines with tabs, after a sheet of notes.
func sheetsOf(t *testing.T, text string) string {
	var rows strings.Builder
	for line := range strings.Lines(text) {
		rows.WriteString(textRow(strings.Split(html.EscapeString(line), "\t")...))
	}
	return workbookOf(t, textRow("# Notes"), rows.String())
}

func pick[T any](random *rand.Rand, all []T) T { return all[random.IntN(len(all))] }

// randomTable returns the lines of a true table, its template and count of rows, and a false row for it.
func randomTable(random *rand.Rand, s style) (lines []string, template string, rows int, falsehood string) {
	subject := pick(random, subjects)
	for s.name == "single spaces" && subject.templates[0] == "" {
		subject = pick(random, subjects)
	}
	kind, sourceAt, isJSON := random.IntN(len(subject.templates)), random.IntN(3)-1, strings.HasPrefix(s.name, "JSON")
	withSource := func(cells []string, source string) []string {
		if sourceAt < 0 {
			return cells
		}
		return slices.Insert(slices.Clone(cells), sourceAt*len(cells), source)
	}
	if template = subject.templates[kind]; kind == 1 {
		for i := range subject.header {
			template = strings.Replace(template, "%d", strconv.Itoa(i+1+map[bool]int{true: 1}[sourceAt == 0]), 1)
		}
	}
	header, sources := withSource(subject.header, "source"), []string{"Xu", "talk", "#12", "A188545"}
	if !isJSON {
		lines = append(lines, pick(random, [][]string{nil, nil, {"# A comment, with 2 numbers: 1"}, {"Values from the survey", ""}, {"Table 1", ""}})...)
	}
	if s.open != "" {
		lines = append(lines, strings.Split(s.open, "\n")...)
	}
	if hasKeys := isJSON && s.name != "JSON arrays"; !hasKeys && (kind == 0 || s.needsHeader || random.IntN(2) == 0) {
		lines = append(lines, s.row(header, header), s.rule)
	}
	for rows = 0; rows < 2 || random.IntN(3) > 0; rows++ {
		cells := withSource(pick(random, subject.truths), pick(random, sources))
		if sourceAt >= 0 && random.IntN(4) == 0 && strings.Contains(s.name, "CSV") {
			cells[sourceAt*len(subject.header)] = `"`
		}
		if lines = append(lines, s.row(header, cells)); random.IntN(5) == 0 && !isJSON {
			lines = append(lines, pick(random, []string{"# rows 2, 11", "#later", `# an "open quote`}))
		}
	}
	lines = append(lines, strings.Split(s.closing, "\n")...)
	writer := s
	if random.IntN(4) == 0 && sourceAt < 0 && !isJSON {
		writer = pick(random, styles[:len(styles)-4])
	}
	return lines, template, rows, writer.row(header, withSource(pick(random, subject.falsehood), pick(random, sources)))
}

// trueRows returns how many rows a table has if all of them are among the known truths, and otherwise -1.
func (s style) trueRows(t *testing.T, text, template string, truths map[string]bool) int {
	if s.pack != nil {
		text = s.pack(t, text)
	}
	table, err := read(t, text, template)
	if err != nil {
		return -1
	}
	if s.pack == nil {
		expectEveryLine(t, text, table)
	}
	if slices.ContainsFunc(table.Rows, func(row Row) bool { return row.Err != nil || !truths[row.Claim.String()] }) {
		return -1
	}
	return len(table.Rows)
}

func knownTruths(t *testing.T) map[string]bool {
	truths := map[string]bool{}
	for _, s := range subjects {
		for _, cells := range s.truths {
			table, err := read(t, strings.Join(s.header, "\t")+"\n"+strings.Join(cells, "\t"), s.templates[0])
			if err != nil {
				t.Fatal(err)
			}
			truths[table.Rows[0].Claim.String()] = true
		}
	}
	return truths
}

func TestAPlantedFalseRowNeverPasses(t *testing.T) {
	truths := knownTruths(t)
	for seed, s := range styles {
		t.Run(s.name, func(t *testing.T) {
			random := rand.New(rand.NewPCG(1, uint64(seed)))
			for range 50 {
				lines, template, rows, falsehood := randomTable(random, s)
				if text := strings.Join(lines, "\n"); s.trueRows(t, text, template, truths) != rows {
					t.Errorf("the true table %q is misread with %q", text, template)
				}
				for at := range len(lines) + 1 {
					if text := strings.Join(slices.Insert(slices.Clone(lines), at, falsehood), "\n"); s.trueRows(t, text, template, truths) >= 0 {
						t.Errorf("%q passes in %q with %q", falsehood, text, template)
						break
					}
				}
			}
		})
	}
}

func TestAPlantedFalseTermNeverPasses(t *testing.T) {
	truths, random := knownTruths(t), rand.New(rand.NewPCG(2, 0))
	for range 600 {
		edges := pick(random, [][2]string{{"", ""}, {"[", "]"}, {"{", "}"}, {"Terms:\n", ", ..."}, {"Out[1]= {", "}\n"}, {"%S A188545 ", "\n%O A188545 0"}})
		separator, template := pick(random, []string{",", ", ", "; "}), "fusible({1})"
		if strings.HasPrefix(edges[0], "%S") {
			separator, template = ",", "fusible({term})"
		} else if edges[1] == ", ..." {
			separator = ", "
		}
		terms := make([]string, 3+random.IntN(6))
		for i := range terms {
			if terms[i] = pick(random, subjects[0].truths)[0]; i > 0 && random.IntN(3) == 0 {
				terms[i] = "\n" + terms[i]
			}
		}
		if text := edges[0] + strings.Join(terms, separator) + edges[1]; (style{}).trueRows(t, text, template, truths) != len(terms) {
			t.Errorf("the true list %q is misread", text)
		}
		terms = slices.Insert(terms, random.IntN(len(terms)+1), pick(random, subjects[0].falsehood)[0])
		if text := edges[0] + strings.Join(terms, separator) + edges[1]; (style{}).trueRows(t, text, template, truths) >= 0 {
			t.Errorf("the false list %q passes", text)
		}
	}
}

// expectEveryLine checks that no line is both skipped and the start of a row, or skipped twice,
// and that any other line continues a row.
func expectEveryLine(t *testing.T, text string, table *Table) {
	t.Helper()
	lines, starts := strings.Split(strings.TrimRight(text, "\n"), "\n"), map[int]bool{}
	skipped, rowText := make([]bool, len(lines)+1), ""
	for _, row := range table.Rows {
		starts[row.Line], rowText = true, rowText+row.Text
	}
	for _, skip := range table.Skipped {
		for line := skip.First; line <= skip.Last; line++ {
			if skipped[line] || starts[line] {
				t.Errorf("line %d of %q has two fates", line, text)
			}
			skipped[line] = true
		}
	}
	for i, line := range lines {
		line, _, _ = strings.Cut(line, `\\`)
		if !skipped[i+1] && !starts[i+1] && !strings.Contains(rowText, strings.Trim(line, " ,\u200e")) {
			t.Errorf("line %d of %q has no fate", i+1, text)
		}
	}
}
