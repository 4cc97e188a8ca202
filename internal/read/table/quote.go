package table

import (
	"fmt"
	"strings"
)

// quote makes a user's text inert and short enough for a message.
func quote(text string) string {
	const longest = 60
	quoted := fmt.Sprintf("%.*q", longest, text)
	if len([]rune(text)) > longest {
		quoted += "..."
	}
	return quoted
}

func quoteAll(texts []string) string {
	const most = 12
	var quoted []string
	for _, text := range texts[:min(len(texts), most)] {
		quoted = append(quoted, quote(text))
	}
	if len(texts) > most {
		quoted = append(quoted, "...")
	}
	return strings.Join(quoted, ", ")
}
