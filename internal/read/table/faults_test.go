package table

import "testing"

const (
	oneValue = "fusible({1})"
	byRAndE  = "gap({r}) = 2^-{e}"

	gap0, gap1, gap2, wrongGap = "gap(0) = 2^-1", "gap(1) = 2^-3", "gap(2) = 2^-10", "gap(2) = 2^-11"
	one, notFusible            = "fusible(1)", "fusible(17/16)"
	succ1, wrongSucc           = "succ(1) = 9/8", "succ(2) = 3"
)

type example struct {
	name, template, text string
	want                 []string
}

func expectExamples(t *testing.T, examples []example) {
	for _, e := range examples {
		t.Run(e.name, func(t *testing.T) { expectRows(t, e.text, e.template, e.want...) })
	}
}

func rows(want ...string) []string { return want }

func TestNumbersThatASeparatorCuts(t *testing.T) {
	const cut, spaces, list = "!may be one number", "!with spaces in it", "!a row or a list"
	expectExamples(t, []example{
		{"one column of decimal commas", oneValue, "z\n0,5\n1,0625\n", rows(cut, cut)},
		{"the same by name", "fusible({z})", "z\n0,5\n1,0625\n", rows("fusible(1/2)", notFusible)},
		{"no header", oneValue, "0,5\n1,3\n", rows(cut, cut)},
		{"before a note", oneValue, "0,5 Xu\n1,0625 Xu\n", rows(cut, cut)},
		{"before a page", "", "claim,page\nweaksucc(1) = 1,0625\n", rows(cut)},
		{"a half before a page", "", "claim,page\nweaksucc(1) = 1,5\n", rows(cut)},
		{"real pages", "", "claim,page\nweaksucc(1) = 1,5\nsucc(1) = 9/8,12\nweaksucc(1) = 1,0625\n", rows("weaksucc(1) = 1", succ1, cut)},
		{"a real third column", byNumber, "1,3,3\n3/2,5,5\n", rows(gap1, "gap(3/2) = 2^-5")},
		{"a real second column", oneValue, "1/2,2\n1,3\n", rows("fusible(1/2)", one)},
		{"thousands with spaces", "M(3 - 2^(2-{1})) = 2^-{2}", "6 2 786\n7 18 443\n", rows(spaces, spaces)},
		{"a real third column with spaces", byNumber, "1 3 100\n2 10 7\n", rows(gap1, gap2)},
		{"a list that lacks its last commas", oneValue, "1/2, 17/16\n1, 9/8\n", rows(list, list)},
		{"fractions in rows of two", oneValue, "1/2,3/4\n7/8,17/16\n", rows(list, list)},
		{"numbered lines", oneValue, "1. 1/2\n2. 17/16\n", rows("fusible(1/2)", notFusible)},
		{"the output of R", oneValue, "[1] 0.5 0.75\n[3] 1.0625 1\n", rows("!number the line", "!number the line")},
		{"terms set in rows", oneValue, "0\t1/2\t3/4\n1\t17/16\t5/4\n", rows(list, list)},
		{"terms set in columns", oneValue, "| 1/2 | 1 |\n| 7/8 | 17/16 |\n", rows(list, list)},
		{"lists in a list", oneValue, "[[1, 2], [0.5, 1.0625]]", rows(list, list)},
		{"halves side by side", byNumber, "0  1  2      11\n1  3  33/16  12\n", rows(list, list)},
		{"a bar between halves", byNumber, "0 1 | 2 11\n1 3 | 33/16 12\n", rows(list, list)},
		{"a table on its side", byNumber, "0 1 2\n1 3 11\n", rows(list, list)},
		{"ranks beside values", oneValue, "1/2  1\n3/4  2\n", rows("fusible(1/2)", "fusible(3/4)")},
		{"pages beside rows", byNumber, "1,3,12,4\n2,10,17,7\n", rows(gap1, gap2)},
		{"a list with spaces", oneValue, "1/2 3/4 17/16\n", rows(list)},
		{"a list with tabs", byNumber, "1\t3\t11\n", rows(list)},
		{"two rows on a line", byNumber, "1\t3\n1\t3\n1\t3\t2\t11\n", rows(gap1, gap1, "!4 cells")},
		{"a row after an empty cell", byNumber, "1,3\n1,3,,2,11\n", rows(gap1, "!5 cells")},
		{"rounded", "gap({1}) = {2}", "2,9.77E-4\n2,9.765625E-4\n2,9.765625E-04\n", rows("!rounded", gap2, gap2)},
	})
}

func TestRowsThatStartLikeComments(t *testing.T) {
	const mark = "!error mark"
	expectExamples(t, []example{
		{"a reference", "", "source,claim\n#12 in Xu,succ(2) = 3\nXu,succ(1) = 9/8\n", rows(wrongSucc, succ1)},
		{"quoted", "", "source,claim\n\"#12, Xu\",succ(2) = 3\n\"# of Xu\",succ(1) = 9/8\n", rows(wrongSucc, succ1)},
		{"with a space", "", "source,claim\n# 12 in Xu,succ(2) = 3\n", rows(wrongSucc)},
		{"a numbered claim", "", "#1 succ(2) = 3\n#1/2 ~ 1 = 1\nsucc(1) = 9/8\n", rows("!number sign", succ1)},
		{"in Markdown", "", "source | claim\n--|--\n#12 | succ(2) = 3\n", rows(wrongSucc)},
		{"error marks", byRAndE, "r;e\n1;3\n#N/D;11\n#ЗНАЧ!;11\n#ERRO;11\n########;11\n###;###\n", rows(gap1, mark, mark, mark, mark, mark)},
		{"in one column", oneValue, "1\n########\n#N/D\n", rows(one, mark, mark)},
		{"rows made comments", byRAndE, "r,e\n1,3\n# 2,11\n#2,11\n#TODO\n########\n", rows(gap1)},
		{"a claim made a comment", "", "source,claim\n# Xu,succ(2) = 3\nXu,succ(1) = 9/8\n", rows(succ1)},
		{"banners", oneValue, "########\n# Values\n########\n#17/16\n1\n", rows(one)},
		{"comments of a b-file", byNumber, "#A188545 0\n### 2012 ###\n## 2\n#n a(n)\n1 3\n", rows(gap1)},
	})
}

func TestRowsAboveAndAroundTheTable(t *testing.T) {
	const markdown = "\n\n| claim |\n|---|\n| succ(1) = 9/8 |\n"
	const gaps = "| r | e |\n|---|---|\n| 1 | 3 |\n\n"
	expectExamples(t, []example{
		{"bold", oneValue, "\\textbf{17/16}\n1\n", rows(notFusible, one)},
		{"in brackets", oneValue, "\\left(17/16\\right)\n1\n", rows(notFusible, one)},
		{"nicefrac", oneValue, "\\nicefrac{17}{16}\n1\n", rows(notFusible, one)},
		{"a mark of direction", oneValue, "\u200e17/16\n1\n", rows(notFusible, one)},
		{"approximate", oneValue, "≈1.0625\n1\n", rows("!exact", one)},
		{"a claim with a comment", "", "succ(2) = 3 # from the talk" + markdown, rows(wrongSucc, succ1)},
		{"a claim in a sentence", "", "Xu says (wrongly) that $succ(2) = 3$, and a(1) = 2, and asks for M(3)." + markdown, rows(wrongSucc, succ1)},
		{"a claim in a title", byRAndE, "Gaps such as gap(2) = 2^-11\nr,e\n1,3\n", rows(wrongGap, gap1)},
		{"a claim in a caption", byNumber, `\begin{longtable}{cc}\caption{Here gap(2) = 2^{-11}} \\ 1 & 3 \end{longtable}`, rows(wrongGap, gap1)},
		{"formulas and words", byRAndE, "Conjecture\ngap(r) = 2^-e\nYear,2012\n2026-03-04\nr,e\n1,3\n", rows(gap1)},
		{"a mistyped row above", "", "suc(2) = 3,x\nclaim,source\nsucc(1) = 9/8,y\n", rows("!above the header", succ1)},
		{"another separator above", byRAndE, "2;11\nr,e\n1,3\n", rows("!above the header", gap1)},
		{"a row without bars", byRAndE, gaps + "- 2, 11\n3 more rows follow.\n", rows(gap1, "!outside the table")},
		{"a table of another shape", byRAndE, gaps + "source,r,e\nXu,2,11\n{\"r\":2,\"e\":11}\n2000,11\n", rows(gap1, "!outside", "!outside", "!outside")},
		{"after a label", oneValue, "Also fusible: 17/16\n1\n", rows("!", one)},
		{"a bound in a sentence", "", "Also gap(2) > 1 holds." + markdown, rows("gap(2) > 1", succ1)},
		{"a nested claim", "", "So succ(succ(0)) = 1, 3 = succ(1),gap(1) ≠ 1/8 (Xu)." + markdown, rows("succ(succ(0)) = 1", "3 = succ(1)", "gap(1) != 1/8", succ1)},
		{"a chain", "", `In 2012 $2*\operatorname{succ}(1) = 9/4 = 2.5$.` + markdown, rows("2*succ(1) = 9/4 = 2.5", succ1)},
		{"a claim that wraps", "", "We know that succ(2) =\n3 in any case." + markdown, rows("!text ends", succ1)},
		{"a claim in words", "", "So 1 + 1/16 is fusible, and $1$ is not tame." + markdown, rows(notFusible, "not tame(1)", succ1)},
		{"no claims", "", `If 17/16 is fusible, succ(1) = y, gap(2) = 2^-e and $\max(1,2) = 2$.` + markdown, rows(succ1)},
		{"a row in words", byRAndE, gaps + "For r = 2 we get e = 11.\nAlso a(2) = 11.\n", rows(gap1, "!outside", "!outside")},
		{"a row in the header's words", byNumber, gaps + "For r = 2 we get e = 11.\nHere r = 2 is the limit.\n", rows(gap1, "!outside")},
		{"a value in a title", oneValue, "We also found 17/16 today\n1\n", rows("!", one)},
		{"a value above a list", oneValue, "We also found 17/16 today\n[1]\n", rows("!outside", one)},
		{"a decimal in a title", oneValue, "A value of 1.0625 turned up\n1\n", rows("!", one)},
		{"a date in a title", oneValue, "Updated on 3/4/2024\n1\n", rows(one)},
		{"a range in a title", oneValue, "Fusible numbers below 17/16\n1\n", rows(one)},
		{"a root", oneValue, "sqrt(2)\n1\n", rows("!", one)},
		{"a row as the header", byNumber, "| ≈2 | 11 |\n|--|--|\n| 1 | 3 |\n", rows("!exact", gap1)},
	})
}

func TestRowsThatMarkupCouldSwallow(t *testing.T) {
	expectExamples(t, []example{
		{"an inner table", byNumber, "\\begin{tabular}{cc}\nr & \\begin{tabular}{c}e\\end{tabular} \\\\\n1 & 3 \\\\\n\\hline 2 & 11 \\\\\n\\end{tabular}\n", rows(gap1, wrongGap)},
		{"a header of two lines", "gap({r}) = 2^-{the exponent}", `\begin{tabular}{cc} r & \begin{tabular}[c]{@{}c@{}}the\\exponent\end{tabular} \\ 2 & 11 \end{tabular}`, rows(wrongGap)},
		{"a table in a table", byNumber, `\begin{tabular}{c}\begin{tabular}{cc} 1 & 3 \\ 2 & 11 \end{tabular}\end{tabular}`, rows(gap1, wrongGap)},
		{"an unknown environment", byNumber, "\\begin{tabular}{cc} 1 & 3 \\end{tabular}\n\\begin{tabu}{cc}\n\\hline 2 & 11 \\\\\n", rows(gap1, wrongGap)},
		{"ditto marks", byRAndE, "source,r,e\nXu,1,3\n\",2,11\n\",1,3\n", rows(gap1, wrongGap, gap1)},
		{"ditto marks at the end", byRAndE, "r,e,source\n1,3,\"\n2,11,\"\n", rows(gap1, wrongGap)},
		{"a note of two lines", byRAndE, "r,e,source\n1,3,\"Xu\n2012, Table 1\"\n", rows(gap1)},
		{"two numbers in a cell", oneValue, "z,source\n\"1\n1/2\",Xu\n", rows("!several lines")},
		{"a mistyped line of terms", byNumber, "%S A188545 1,3,\n1O,\n%O A188545 0,2\n", rows(gap0, gap1, "!1O")},
		{"a mistyped tag", byNumber, "%S A188545 1,3,\n%t A188545 11\n%O A188545 0,2\n", rows(gap0, gap1, "!its tag")},
		{"terms after the entry", byNumber, "%S A188545 1,3\n%O A188545 0,2\n11, 12\n", rows(gap0, gap1, "!its tag")},
		{"a tag without its space", byNumber, "%S A188545 1,3,\n%T11\n%O A188545 0,2\n%e A188545 1, 2\n", rows(gap0, gap1, wrongGap)},
		{"an unsigned term that differs", byNumber, "%S A188545 1,4\n%V A188545 1,3\n%O A188545 0,2\n", rows("gap(1) = 2^-4", gap0, gap1)},
	})
}

func TestAnswersBesideClaims(t *testing.T) {
	expectExamples(t, []example{
		{"a value", "", "claim,value\nsucc(2),513/256\nsucc(2),\nsucc(1) = 9/8,1.125\n", rows("succ(2) = 513/256", "succ(2)", succ1)},
		{"a denial", "", "claim,holds\nfusible(1),no\nfusible(1),yes\n", rows("not fusible(1)", one)},
		{"other denials", "", "claim,fusible?\nfusible(1),N\nfusible(1),0\nfusible(1),FALSCH\n", rows("not fusible(1)", "not fusible(1)", "not fusible(1)")},
		{"a denied value", "", "claim,verdict\nsucc(1) = 9/8,wrong\nnot fusible(1),0\nfusible(1),Yes.\n", rows("not succ(1) = 9/8", one, one)},
		{"an unclear verdict", "", "claim,Fusible,result\nfusible(1),$\\times$,\nsucc(2) = 3,,not checked\nfusible(1),,Lemma 2\n", rows("!may deny", "!may deny", one)},
		{"answers side by side", "", "claim,holds,claim,holds\nfusible(17/16),no,fusible(17/16),yes\n", rows("!side by side", "!side by side")},
		{"a value of 0", "", "claim,value\nfus(0) = 1,0\n", rows("fus(0) = 1")},
		{"two answers", "", "claim,value,expected\nsucc(1),9/8,9/8\nsucc(1),9/8,3\n", rows(succ1, "!different answers")},
		{"an answer elsewhere", "", "claim,value,Xu,note\nsucc(2),,3,\nsucc(2),,,= 3\n", rows("!may be its answer", "!may be its answer")},
		{"a template that only asks", "succ({r})", "r,value\n2,3\n1,\n", rows("!end the template in = {value}", "succ(1)")},
		{"another name", "", "claim,printed\nsucc(2),513/256\n", rows("!may be its answer")},
		{"a number and a page", "", "n,claim,page\n1,succ(2),12\n", rows("succ(2)")},
	})
}

func TestRepeatedColumns(t *testing.T) {
	expectExamples(t, []example{
		{"by name", byRAndE, "r,e,,r,e\n0,1,,2,11\n1,3,,,\n", rows(gap0, wrongGap, gap1)},
		{"by number", byNumber, `$r$ & $e$ & $r$ & $e$ \\ 1 & 3 & 2 & 11`, rows(gap1, wrongGap)},
		{"renamed", byRAndE, "r,e,r.1,e.1\n1,3,2,11\n", rows(gap1, wrongGap)},
		{"claims", "", "claim,claim 2\nsucc(1) = 9/8,succ(2) = 3\n", rows(succ1, wrongSucc)},
		{"one of several", oneValue, "level 1,level 2\n1,17/16\n", rows(one)},
	})
}

func TestBulletsAreNoSigns(t *testing.T) {
	expectExamples(t, []example{
		{"claims", "", "- succ(2) < 2\n1. succ(2) = 3\n> - [x] fusible(1)\n-succ(2) < 2\n", rows("succ(2) < 2", wrongSucc, one, "-succ(2) < 2")},
		{"values", oneValue, "- 1\n* 17/16\n", rows(one, notFusible)},
		{"rows", byNumber, "- 1, 3\n- 2, 11\n", rows(gap1, wrongGap)},
		{"one sign", oneValue, "- 1\n", rows("fusible(-1)")},
		{"signs among values", oneValue, "- 1\n- 2\n1\n", rows("fusible(-1)", "fusible(-2)", one)},
		{"an empty cell", "fusible({2})", "- 1\n- 17/16\n", rows(one, notFusible)},
		{"rows left out", byNumber, "1 & 3 \\\\\n$\\vdots$ & ... \\\\\n2 & 11", rows(gap1, wrongGap)},
	})
}
