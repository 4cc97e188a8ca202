package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/urfave/cli/v2"
)

// writeCompletion prints a script that completes the commands, their flags, and file names.
func writeCompletion(app *cli.App, shell string) (err error) {
	var script string
	switch shell {
	case "bash":
		script = bashCompletion(app)
	case "zsh":
		script = "autoload -U +X bashcompinit && bashcompinit\n" + bashCompletion(app)
	case "fish":
		script, err = app.ToFishCompletion()
	default:
		err = fmt.Errorf("--completion %q: wanted bash, zsh or fish", shell)
	}
	if err == nil {
		_, err = io.WriteString(app.Writer, script)
	}
	return err
}

func bashCompletion(app *cli.App) string {
	var cases strings.Builder
	first := longFlags(app.Flags)
	for _, command := range app.Commands {
		words := longFlags(command.Flags) + " --help"
		if command.Name == "draw" {
			words += " tree burn line gaps"
		}
		first += " " + command.Name
		fmt.Fprintf(&cases, "    %s) words=%q ;;\n", command.Name, strings.TrimSpace(words))
	}
	return fmt.Sprintf(`_certify() {
  local words=%q
  if [ "$COMP_CWORD" -gt 1 ]; then case "${COMP_WORDS[1]}" in
%s  esac; fi
  COMPREPLY=($(compgen -W "$words" -- "${COMP_WORDS[COMP_CWORD]}"))
}
complete -o default -F _certify certify
`, strings.TrimSpace(first), &cases)
}

func longFlags(flags []cli.Flag) (words string) {
	for _, flag := range flags {
		words += " --" + flag.Names()[0]
	}
	return words
}
