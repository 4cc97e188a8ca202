package claim

import (
	"slices"
	"strings"

	"github.com/fusecert/fusecert/internal/read/notation"
)

// A Template is a claim with placeholders such as {1} or {name}. It is safe for concurrent use.
type Template struct {
	text   string
	fields []string
}

// ParseTemplate reads a template, and reports every fault that does not depend on the cells.
func ParseTemplate(text string) (*Template, error) {
	noRow := func(string) (string, bool) { return "", false }
	if _, err := parse(text, noRow); err != nil {
		return nil, err
	}
	t, seen := &Template{text: text}, map[string]bool{}
	for _, token := range notation.NewParser(text, notation.Options{Comments: true, Cells: noRow}).Rest() {
		if token.Kind != notation.Cell || seen[token.Text] {
			continue
		}
		if strings.HasPrefix(token.Text, "0") {
			return nil, &Error{Text: text, Pos: token.Pos, Cause: "columns are numbered {1}, {2} and so on"}
		}
		t.fields, seen[token.Text] = append(t.fields, token.Text), true
	}
	if len(t.fields) == 0 {
		return nil, &Error{Text: text, Cause: "a template needs a placeholder, such as {1} or {name}"}
	}
	return t, nil
}

// Fields returns the distinct names of the placeholders, in the order of their first use.
func (t *Template) Fields() []string { return slices.Clone(t.fields) }

// Fill returns the claim for one row. Each cell is read alone, as one value of the type that its place wants.
func (t *Template) Fill(cell func(field string) string) (Claim, error) {
	return parse(t.text, func(field string) (string, bool) { return cell(field), true })
}
