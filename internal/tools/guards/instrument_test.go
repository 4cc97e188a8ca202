package main

import (
	"slices"
	"strings"
	"testing"
)

func TestInstrumentWrapsGuardsAndTheirOperands(t *testing.T) {
	const source = `package check

func rule() {
	require(a && (b || c) && d, "cause")
	other(e && f)
	within(g, "limit")
}`
	out, mutants, err := instrument("rule.go", []byte(source), nil)
	if err != nil {
		t.Fatal(err)
	}
	var listed []string
	for _, m := range mutants {
		listed = append(listed, m.String())
	}
	want := []string{"rule.go:4:10: a && (b || c) && d", "rule.go:4:10: a", "rule.go:4:15: (b || c)", "rule.go:4:27: d", "rule.go:6:9: g"}
	if !slices.Equal(listed, want) {
		t.Errorf("got the mutants %q, want %q", listed, want)
	}
	for _, call := range []string{
		`require(unlessDisabled(0, unlessDisabled(1, a) && unlessDisabled(2, (b || c)) && unlessDisabled(3, d)), "cause")`,
		`other(e && f)`,
		`within(unlessDisabled(4, g), "limit")`,
	} {
		if !strings.Contains(string(out), call) {
			t.Errorf("the output lacks %s:\n%s", call, out)
		}
	}
}
