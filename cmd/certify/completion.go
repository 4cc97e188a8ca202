package main

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"
)

const (
	shellNames   = "bash zsh fish"
	pictureNames = "tree burn line gaps"
)

// writeCompletion prints a script that completes the commands, their flags, and file names.
func writeCompletion(app *cli.App, shell string) error {
	script, known := map[string]func(*cli.App) string{"bash": bashCompletion, "zsh": zshCompletion, "fish": fishCompletion}[shell]
	if !known {
		return fmt.Errorf("--completion %q: wanted bash, zsh or fish", shell)
	}
	_, err := io.WriteString(app.Writer, script(app))
	return err
}

func bashCompletion(app *cli.App) string {
	return `_certify() {
  local at=$COMP_CWORD command=${COMP_WORDS[1]} previous=${COMP_WORDS[COMP_CWORD-1]} word=${COMP_WORDS[COMP_CWORD]}
` + chooseWords(app) + `  COMPREPLY=($(compgen -W "$offered" -- "$word"))
}
complete -o default -F _certify certify
`
}

func zshCompletion(app *cli.App) string {
	return `(( $+functions[compdef] )) || { autoload -Uz compinit && compinit; }
_certify() {
  local at=$((CURRENT-1)) command=$words[2] previous=$words[CURRENT-1] word=$PREFIX
  if compset -P '--output='; then previous=-o word=; fi
` + chooseWords(app) + `  if [[ -n $offered ]]; then compadd -- ${=offered}; else _files; fi
}
compdef _certify certify
`
}

// chooseWords is the part that bash and zsh share. It offers no word where a file may stand, so that files are offered.
func chooseWords(app *cli.App) string {
	var script strings.Builder
	offer := func(pattern, words string) { fmt.Fprintf(&script, "    %s) offered=%q ;;\n", pattern, words) }
	script.WriteString("  local offered=\n  case \"$at,$command,$previous,$word\" in\n")
	offer("1,-*", longFlags(app.Flags))
	offer("1,*", strings.Join(commandNames(app), " "))
	offer("*,--completion,*", shellNames)
	for _, command := range app.Commands {
		offer("*,"+command.Name+",*,-*", longFlags(command.Flags))
	}
	offer("*,-o,*|*,--output,*", "")
	offer("*,draw,*", pictureNames)
	return script.String() + "  esac\n"
}

func longFlags(flags []cli.Flag) string {
	words := []string{"--help"}
	for _, flag := range flags {
		words = append(words, "--"+flag.Names()[0])
	}
	slices.Sort(words)
	return strings.Join(slices.Compact(words), " ")
}

func fishCompletion(app *cli.App) string {
	var script strings.Builder
	complete := func(condition, rest string) {
		fmt.Fprintf(&script, "complete -c certify -n '%s' %s\n", condition, rest)
	}
	const first = "__fish_use_subcommand"
	complete(first, "-l help -l version")
	complete(first, "-x -l completion -a '"+shellNames+"'")
	for _, command := range app.Commands {
		complete(first, fmt.Sprintf("-f -a %s -d %q", command.Name, command.Usage))
		within := "__fish_seen_subcommand_from " + command.Name
		for _, flag := range command.Flags {
			switch name := flag.Names()[0]; {
			case name == "output":
				complete(within, "-r -F -s o -l output")
			case hasValue(flag):
				complete(within, "-x -l "+name)
			default:
				complete(within, "-l "+name)
			}
		}
	}
	complete("__fish_seen_subcommand_from draw", "-f -a '"+pictureNames+"'")
	return script.String()
}

func commandNames(app *cli.App) (names []string) {
	for _, command := range app.Commands {
		names = append(names, command.Name)
	}
	return names
}
