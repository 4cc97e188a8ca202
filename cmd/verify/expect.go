package main

import (
	"strings"
	"unicode"
)

// missing returns the expected claims that no file proves.
func missing(expected []string, files []fileReport) (absent []string) {
	if len(expected) == 0 {
		return nil
	}
	proved := map[string]bool{}
	for _, file := range files {
		for _, statement := range file.Statements {
			proved[normalised(statement)] = true
		}
	}
	for _, claim := range expected {
		if !proved[normalised(claim)] {
			absent = append(absent, claim)
		}
	}
	return absent
}

// nearest names a statement that answers the question of an absent claim, perhaps with its value spelled another way.
func nearest(claim string, files []fileReport) string {
	question, _, _ := strings.Cut(normalised(claim), "=")
	for _, file := range files {
		for _, statement := range file.Statements {
			if strings.HasPrefix(normalised(statement), question+"=") {
				return statement + " (a claim must be spelled as this command prints it)"
			}
		}
	}
	return "no such statement as this command prints it"
}

// normalised drops case, and spaces other than those that part two words or numbers, as in 2 1/2.
func normalised(claim string) string {
	var text []byte
	for _, field := range strings.Fields(strings.ToLower(claim)) {
		if len(text) > 0 && isWordByte(text[len(text)-1]) && isWordByte(field[0]) {
			text = append(text, ' ')
		}
		text = append(text, field...)
	}
	if rest, found := strings.CutPrefix(string(text), "m("); found {
		return "tame.gap(" + rest
	}
	return string(text)
}

func isWordByte(b byte) bool { return unicode.IsLetter(rune(b)) || unicode.IsDigit(rune(b)) }
