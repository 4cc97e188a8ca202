// Package coq holds the sources of the Coq library, in which every rule of the verifier is proved.
// See docs/export.md.
package coq

import (
	"embed"
	"io/fs"
	"regexp"
	"slices"
)

//go:embed Makefile *.v */*.v
var sources embed.FS

// Library returns the Coq files and their Makefile.
func Library() fs.FS { return sources }

// listedRule matches an entry of a list of rules: rule_n "succ", or for both families rule_o (dotted f "d").
var listedRule = regexp.MustCompile(`\brule_[0no]+ (\(dotted f )?"([^"]+)"`)

// Rules returns the names of the rules that have a case in the Coq checker, sorted.
func Rules() (names []string) {
	// The pattern is well formed and the files are in the binary, so neither call can fail.
	files, _ := fs.Glob(sources, "Rules/*.v")
	for _, file := range files {
		text, _ := sources.ReadFile(file)
		for _, match := range listedRule.FindAllStringSubmatch(string(text), -1) {
			if name := match[2]; match[1] == "" {
				names = append(names, name)
			} else {
				names = append(names, "tame."+name, "meek."+name)
			}
		}
	}
	slices.Sort(names)
	return names
}
