package table

import (
	"strings"
	"testing"
)

func TestListsOfTerms(t *testing.T) {
	for _, text := range []string{
		"1, 3, 11", "1,3,11\n", "1; 3; 11", "1, 3,\n11\n", "1,\n3,\n11", "[1, 3, 11]", "{1, 3,\n 11}\n", "[\n  1,\n  3, # odd\n  \"11\"\n]", "1, 3, 11, ...", "1, 3, 11.",
		"# A188545\nExponents\n\n1, 3, 11,\n", "Out[1]= {1, 3, 11}", "%1 = [1, 3, 11];", "a(n) = 1, 3, 11", "```\n[1, 3, 11]\n```",
		"(1, 3, 11)", "In[1]:= Table[a[n], {n, 0, 2}]\n\nOut[1]= {1, 3, 11}",
	} {
		for _, template := range []string{byNumber, "gap({n}) = 2^-{term}"} {
			expectRows(t, text, template, gap0, gap1, wrongGap)
		}
	}
	for _, text := range []string{"1/2, 17/16", "0,5; 1,0625", "0,5, 1,0625", "{1/2, 1 1/16}", "[(1/2), 17/16]", `{"z": ["1/2", 1.0625]}`, "{1/2}\n{17/16}",
		"[Fraction(1, 2), Fraction(17, 16)]", "[1//2, 17//16]"} {
		expectRows(t, text, oneValue, "fusible(1/2)", notFusible)
	}
	expectExamples(t, []example{
		{"one row", byNumber, "1, 3\n", rows(gap1)},
		{"rows with empty cells", byNumber, "1, 3,\n2, 10,\n", rows(gap1, gap2)},
		{"a missing term", byNumber, "[1,, 11]", rows(gap0, "!is empty", wrongGap)},
		{"a missing comma", oneValue, "[1, 1\n1/2]", rows(one, "!several lines")},
		{"a decimal comma", oneValue, "[1,0625]", rows(one, "!starts with 0")},
		{"a cell that is a list", "descent(w*2, w) = {1}", "[1, 2]\n", rows("descent(w*2, w) = [1, 2]")},
	})
}

func TestJSON(t *testing.T) {
	for _, text := range []string{
		`[{"r":1,"e":3},{"e":"11","r":"2"}]`,
		"[\n  {\n    \"r\": 1,\n    \"e\": 3\n  },\n  {\"r\": 2.0, \"e\": 1.1e1, \"source\": \"a \\\"]\\\" # b\"}\n]\n",
		"{\"r\":1,\"e\":3}\n\n{\"r\":2,\"e\":11}\n",
		`[["r","e"],[1,3],[2,11]]`,
		"[\"r\",\"e\"]\n[1,3]\n[2,11]\n",
		`{"title":"Gaps","count":2,"rows":[{"r":1,"e":3},{"r":2,"e":11}],"tags":["a"]}`,
		`{"columns":["r","e"],"data":[[1,3],[2,11]]}`,
		`{"r":[1,2],"e":[3,11]}`,
		`[{'r': 1, 'e': 3}, {'r': 2, 'e': 11}]`,
	} {
		expectRows(t, text, byRAndE, gap1, wrongGap)
		expectRows(t, text, byNumber, gap1, wrongGap)
	}
	for _, text := range []string{"{{1, 3}, {2, 11}}", "[(1, 3), (2, 11)]", "(1, 3)\n(2, 11)", `{"1": 3, "2": 11}`} {
		expectRows(t, text, byNumber, gap1, wrongGap)
	}
	expectExamples(t, []example{
		{"one object", byRAndE, `[{"r":2,"e":11}]`, rows(wrongGap)},
		{"one line", byRAndE, `{"r":2,"e":11,"refs":[{"a":1}]}`, rows(wrongGap)},
		{"claims", "", `["succ(1) = 9/8", "succ(2) = 3"]`, rows(succ1, wrongSucc)},
		{"claims in objects", "", `[{"claim":"succ(2)","value":3}]`, rows(wrongSucc)},
		{"a missing key", byRAndE, `[{"r":1,"e":3},{"r":2,"E":11},{"r":2,"e":null}]`, rows(gap1, "!is empty", "!is empty")},
		{"a repeated key", byRAndE, `[{"r":1,"e":3},{"r":2,"e":11,"e":10}]`, rows(gap1, "!twice")},
		{"a broken line", byRAndE, "{\"r\":1,\"e\":3}\n{\"r\":2,\n{\"r\":2,\"e\":11}\n", rows(gap1, "!not valid JSON", wrongGap)},
		{"a missing comma", byRAndE, `[{"r":1,"e":3},{"r":1,"e":3} {"r":2,"e":11}]`, rows(gap1, "!not valid JSON")},
		{"nested rows", byRAndE, `[{"r":1,"e":3,"more":[{"r":2,"e":11}]}]`, rows("!further rows")},
		{"a row beside the rows", byRAndE, `{"rows":[{"r":1,"e":3}],"best":{"r":2,"e":11}}`, rows(gap1, "!beside the rows")},
		{"deep nesting", byNumber, "[[1,3],[2," + strings.Repeat("[", 1e5) + strings.Repeat("]", 1e5) + "]]", rows(gap1, "!")},
	})
}

func TestForeignFormatsAreNamed(t *testing.T) {
	for name, texts := range map[string][]string{
		"HTML":         {"<!DOCTYPE html>\n<p>1 3", "<table>\n<tr><td>1</td><td>3</td></tr>", "| r | e |\n|-|-|\n| 1 | 3 |\n\n<table><tr><td>2<td>11"},
		"XML":          {"<?xml version=\"1.0\"?>\n<rows/>"},
		"a wiki table": {"{| class=\"wikitable\"\n! r !! e\n|-\n| 1 || 3\n|}", "||r||e||\n|1|3|"},
		"YAML":         {"- r: 1\n  e: 3\n"},
		"OpenDocument": {zipped(t, map[string]string{"content.xml": ""})},
		"Word":         {zipped(t, map[string]string{"word/document.xml": ""})},
		"zip archive":  {zipped(t, map[string]string{"gaps.csv": "1,3"})},
		"Parquet":      {"PAR1\x15"},
	} {
		for _, text := range texts {
			if _, err := read(t, text, byNumber); err == nil || !strings.Contains(err.Error(), name) || !strings.Contains(err.Error(), "which is not read: ") {
				t.Errorf("%q: got the error %v, wanted one that names %s", text, err, name)
			}
		}
	}
}
