package table

import (
	"slices"
	"strings"
	"testing"

	"github.com/fusecert/fusecert/internal/read/table/cut"
)

var threeGaps = []string{"gap(1) = 2^-3", "gap(33/16) = 2^-12", "gap(5/2) = 2^-51"}

// headedTables all hold threeGaps, under the names r and exponent.
var headedTables = map[string]string{
	"CSV":                 "r,exponent\n1,3\n33/16,12\n5/2,51\n",
	"quoted and padded":   " \"R\" , \"Exponent\" \n \"1\" , 3\n\"2,0625\",\"12\"\n5/2 , 51",
	"title and blanks":    "Table 1,,\nGaps, after Xu (2012)\n,,\nr,exponent,,\n\n1,3,,\n,,\n33/16,12,,\n5/2,51,,\n",
	"comments":            "# Gaps, in order\nr,exponent\n1,3 # one, two\n\"# A, B\",\n33/16,12\n5/2,51,# last\n",
	"repeated header":     "r,exponent\n1,3\nR,Exponent\n33/16,12\n5/2,51\n",
	"commented header":    "# r exponent\n1 3\n33/16 12\n5/2 51\n",
	"guarded cells":       "r,exponent\n1,3\n=\"33/16\",12\n'5/2,5.1E+01\n",
	"semicolons":          "r;exponent\n1;3\n2,0625;12\n2,5;51\n",
	"semicolon in a note": "r,exponent,source\n1,3,a; b\n33/16,12,c; d\n5/2,51,e; f\n",
	"sep line":            "sep=:\nr:exponent\n1:3\n33/16:12\n5/2:51\n",
	"TSV":                 "r\texponent\tsource\n1\t3\tXu, 2012\n2 1/16\t12\t\n2,5\t51\ta;b\n",
	"runs of tabs":        "r\t\texponent\n1\t\t3\n2 1/16\t12\n5/2\t\t51\n",
	"aligned":             "Gaps of the fusible numbers\n\nr         exponent\n-------   --------\n1         3\n2 1/16    12  # mixed\n3 - 2^-1  51\n",
	"tightly aligned":     "r      exponent  source\n1      3         Xu 2012\n2 1/16 12\n5/2    51        a talk\n",
	"right-aligned":       "     r  exponent\n     1         3\n2 1/16        12\n   5/2        51\n",
	"single spaces":       "r exponent\n1 3\n33/16 12\n5/2 51\n",
	"fenced":              "```csv\nr,exponent\n1,3\n33/16,12\n5/2,51\n```\n",
	"Markdown":            "# Gaps\n\nSome text, with 3 words.\n\n| **r** | Exponent |\n|:--|--:|\n| 1 | 3 |\n| `33/16` | **12** |\n| $\\frac52$ | 51 |\n\nThe end.\n",
	"Markdown, no edges":  "r | exponent\n--- | ---\n1 | 3\n2 1/16 | 12\n5/2 | 51\n",
	"box":                 "┌─┬─┐\n│ r │ exponent │\n├─┼─┤\n│ 1 │ 3 │\n│ 33/16 │ 12 │\n│ 5/2 │ 51 │\n└─┴─┘\n",
	"bare LaTeX":          "$r$ & exponent \\\\ \\hline\n1 & 3 \\\\\n% 2 & 10 \\\\\n33/16 & 12\n5/2 & 51 \\\\\n",
	"LaTeX on one line":   `\begin{tabular}{cc} r & exponent \\ 1 & 3 \\ 33/16 & 12 \\ 5/2 & 51 \end{tabular}`,
	"LaTeX document": `\documentclass{article}
Let $r = 2$ \& see.
\begin{table}\caption{Gaps, 3 of them}
\begin{tabular}[t]{@{}r|p{2cm}@{}}
\toprule[1pt]
\multicolumn{2}{c}{Some known gaps} \\ \cmidrule(lr){1-2}
$r$ & \textbf{Exponent} \\ \midrule % the header
$1$ & 3 \\[2pt]
$2\frac{1}{16}$ &
  12 \tabularnewline
\(5/2\) & \num{51}
\\ \bottomrule
\end{tabular}
\end{table}`,
}

func TestHeadedTables(t *testing.T) {
	for name, text := range headedTables {
		t.Run(name, func(t *testing.T) {
			for _, template := range []string{byName, byNumber, "gap({R}) = 2^-{2}"} {
				expectRows(t, text, template, threeGaps...)
			}
		})
	}
}

var headlessTables = map[string]string{
	"CSV":             "1,3\n2 1/16,12\n5/2,51\n",
	"comma and space": "1, 3\n33/16, 12, a note\n5/2, 51\n",
	"semicolons":      "1;3\n2,0625;12\n2,5;51\n",
	"b-file":          "# A comment\n1 3\n33/16\t12\n 5/2  51 # last\n",
	"decimal commas":  "1,0 3\n2,0625 12\n2,5 51\n",
	"aligned":         "1         3\n2 1/16    12\n3 - 2^-1  51\n",
	"caption":         "Table 1\n1 3\n33/16 12\n5/2 51\n",
	"long title":      "2012 survey of gaps\n1,3\n33/16,12\n5/2,51\n",
	"bars":            "| 1 | 3 |\n| 33/16 | 12 |\n| 5/2 | 51 |\n",
	"LaTeX":           "1 & 3 \\\\ \\hline\n33/16 & 12 \\\\ \\hline\n5/2 & 51\n",
}

func TestHeadlessTables(t *testing.T) {
	for name, text := range headlessTables {
		t.Run(name, func(t *testing.T) { expectRows(t, text, byNumber, threeGaps...) })
	}
}

var claimTables = map[string]string{
	"list":             "# Heights\nheight(5/4, 3) # Xu, 2012\n\n1/2 ~ 1 = 5/4\n",
	"saved as a sheet": "Claim,,\n\"height(5/4, 3)\",,\n,,\n1/2 ~ 1 = 5/4,,\n",
	"one column":       "Some claims\n\nCLAIM\n\"height(5/4, 3)\"\n1/2 ~ 1 = 5/4\n",
	"quoted comma":     "claim,source\n\"height(5/4, 3)\",Xu\n1/2 ~ 1 = 5/4,2012\n",
	"unquoted comma":   "source,claim\nXu :(,\"height(5/4, 3)\"\nXu,1/2 ~ 1 = 5/4\n",
	"bracketed comma":  "claim,source\nheight(5/4, 3),Xu\n1/2 ~ 1 = 5/4\n",
	"numbered":         "#,claim\n1,height(5/4,3)\n2,1/2 ~ 1 = 5/4\n",
	"semicolons":       "claim;source\nheight(5/4,3);Xu\n1/2 ~ 1 = 5/4;\n",
	"TSV":              "id\tclaim\n\theight(5/4, 3)\nb\t1/2 ~ 1 = 5/4\n",
	"aligned":          "claim           source\nheight(5/4, 3)  Xu 2012\n1/2 ~ 1 = 5/4\n",
	"Markdown":         "| Claim |\n|---|\n| `height(5/4, 3)` |\n| 1/2 ~ 1 = 5/4 |\n",
	"LaTeX":            "Claim & Source \\\\\nheight(5/4, 3) & A \\& B \\\\\n$\\frac12 \\sim 1 = \\frac54$ & \\\\\n",
}

func TestClaimTables(t *testing.T) {
	for name, text := range claimTables {
		t.Run(name, func(t *testing.T) { expectRows(t, text, "", "height(5/4, 3)", "1/2 ~ 1 = 5/4") })
	}
}

func TestDoubtfulRows(t *testing.T) {
	const one, two = "gap(1) = 2^-3", "gap(2) = 2^-10"
	for _, test := range []struct {
		name, text, template string
		want                 []string
	}{
		{"bad first value", "1,x\n2,10\n", byNumber, []string{"!x", two}},
		{"bad first argument", "x,3\n2,10\n", byNumber, []string{"!x", two}},
		{"bad first b-file row", "one 3\n2 10\n", byNumber, []string{"!one", two}},
		{"bad first LaTeX row", "x & 3 \\\\ \\hline\n2 & 10 \\\\\n", byNumber, []string{"!x", two}},
		{"short first row", "1\n2,10\n", byNumber, []string{"!column 2 is empty", two}},
		{"date in the first row", "Mar-04,x\n2,10\n", byNumber, []string{"!date", two}},
		{"words below the header", "r,e\nabc,def\n2,10\n", byNumber, []string{"!abc", two}},
		{"words below a blank line", "r,e\n\nabc,def\n2,10\n", byNumber, []string{"!abc", two}},
		{"captions in the first column", "Table 1,x,3\nTable 1,1,3\nTable 2,2,10\n", "gap({2}) = 2^-{3}", []string{"!x", one, two}},
		{"a name among the data", "claim,source\ngap(1) = 2^-3,claim\n", "", []string{one}},
		{"prose after a value", "3/4 from the talk\n1\n", "fusible({1})", []string{"!", "fusible(1)"}},
		{"row above the header", "1,3\nr,exponent\n2,10\n", byName, []string{"!above the header on line 2", two}},
		{"error mark", "r,e\n#N/A,3\n#VALUE!,3\n####,3\n2,10\n", byNumber, []string{"!error mark", "!error mark", "!error mark", two}},
		{"stray quote", "r,e,source\n1,3,\"Xu\n2,10,12\"\n", byNumber, []string{"!not closed", two}},
		{"unquoted decimal comma", "r,e\n2,5,51\n2,10\n", byNumber, []string{"!quotes", two}},
		{"unquoted decimal comma, no header", "2,5,51\n2,10\n", byNumber, []string{"!quotes", two}},
		{"digits pushed into a note", "r,e,note\n2,5,51\n2,10,x\n", byNumber, []string{`!"5,51"`, two}},
		{"thousands in a claim", "claim,source\nM(3) = 2^-1,541,023,937,Xu\ntame.d(w) = 18,443\ngap(1) = 2^-3,Xu\n", "", []string{"!quotes", `!,443"`, one}},
		{"empty aligned cell", "r   x    e\n1        3\n2   10\n", "gap({r}) = 2^-{e}", []string{one, `!"e" is empty`}},
		{"mixed number alone", "r        e\n2 1/16\n2        10\n", byNumber, []string{"!is empty", two}},
		{"mixed number in single spaces", "r e\n2 1/16 12\n2 10\n", byNumber, []string{"!two spaces", two}},
		{"only mixed numbers", "2 1/16 12\n2 1/2 51\n", byNumber, []string{"!mixed number", "!mixed number"}},
		{"one column of values", "2 1/16\n3 - 2^-1\n", "fusible({1})", []string{"fusible(33/16)", "fusible(5/2)"}},
		{"one column with a header", "z\n\"2,5\"\n3/4\n", "fusible({z})", []string{"fusible(5/2)", "fusible(3/4)"}},
		{"one column with a comma", "2,5\n2,25\n3\n", "fusible({1})", []string{"!quotes", "!quotes", "fusible(3)"}},
		{"ordinals and no header", "w^w,10\nω,3\n", "tame.d({1}) = {2}", []string{"tame.d(w^w) = 10", "tame.d(w) = 3"}},
		{"names that differ in case", "m,M\n1,3\n", "gap({m}) = 2^-{M}", []string{one}},
		{"two tables", "|r|exponent|\n|-|-|\n|1|3|\n\n|exponent|r|\n|-|-|\n|10|2|\n", byName, []string{one, two}},
		{"a cell adds no syntax", "r,exponent\n2) = 1 #,10\n2,10\n", byName, []string{"!2) = 1", two}},
		{"a cell is one value", "1,1+2\n", byNumber, []string{one}},
		{"one bad claim", "height(5/4, \n", "", []string{"!"}},
		{"control characters", "1,\x07x\n", byNumber, []string{`!\a`}},
	} {
		t.Run(test.name, func(t *testing.T) { expectRows(t, test.text, test.template, test.want...) })
	}
}

func TestOEIS(t *testing.T) {
	gaps := []string{"gap(0) = 2^-1", "gap(1) = 2^-3", "gap(2) = 2^-10"}
	for _, text := range []string{
		"%I A188545\n%S A188545 1,3,10\n%N A188545 Gaps, 1,2\n%O A188545 0,2\n",
		"Search: id:a188545\n%S 1,\n%T 3,\n%U 10\n%O 0,2\n",
		"%S A188545 1,\n3,10\n%O A188545 0\n",
		"# A188545\n0 1\n1 3\n2 10\n",
	} {
		for _, template := range []string{byNumber, "gap({n}) = 2^-{term}", "gap({Index}) = 2^-{2}"} {
			expectRows(t, text, template, gaps...)
		}
	}
	rows := expectRows(t, "%S A000001 1,2,\n%T A000001 3,4\n%V A000001 1,-2,\n%W A000001 x,-4\n%O A000001 -1,2\n%I A000002\n%S A000002 7\n%O A000002 5,1\n",
		"succ({n}) = {term}", "succ(-1) = 1", "succ(0) = -2", "!x", "succ(2) = -4", "succ(5) = 7")
	if last := rows[3]; last.Line != 4 || last.Text != "a(2) = -4" {
		t.Errorf("got line %d and text %q", last.Line, last.Text)
	}
}

func TestRowsPastTheSampleAreRead(t *testing.T) {
	const count = 3 * cut.SampleSize
	expectRows(t, "r,exponent\n"+strings.Repeat("1,3\n", count), byName, slices.Repeat(threeGaps[:1], count)...)
	prose := strings.Repeat("Some words of text.\n", count)
	expectRows(t, prose+headedTables["LaTeX document"], byName, threeGaps...)
	expectRows(t, prose+headedTables["Markdown"], byName, threeGaps...)
}
