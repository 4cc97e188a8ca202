// Web serves fusecert as a page for the browser, or writes that page as static files.
// It compiles the page's WebAssembly, so run it inside the repository:
//
//	go run ./web
//	go run ./web -o DIR
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"

	"github.com/fusecert/fusecert/internal/present/safefile"
)

func main() {
	port := flag.Int("port", 8449, "serve on this `port` of 127.0.0.1, or on any free one if it is 0")
	dir := flag.String("o", "", "write the page to this `folder`, and do not serve it")
	flag.Parse()
	var err error
	switch {
	case flag.NArg() > 0:
		err = fmt.Errorf("unexpected argument %q; name a folder with -o", flag.Arg(0))
	case isSet("o") && (*dir == "" || isSet("port")):
		err = errors.New("-o takes a folder, and does not go with -port")
	case isSet("o"):
		err = export(*dir, os.Stdout)
	default:
		err = serve(*port, os.Stdout)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "web:", err)
		os.Exit(2)
	}
}

func isSet(name string) (set bool) {
	flag.Visit(func(f *flag.Flag) { set = set || f.Name == name })
	return set
}

func export(dir string, out io.Writer) error {
	folder := safefile.Folder{Dir: dir, Command: "go run ./web"}
	if err := folder.Probe(); err != nil {
		return err
	}
	files, err := build()
	if err != nil {
		return err
	}
	backups, err := folder.Write(files)
	for _, backup := range backups {
		_, _ = fmt.Fprintf(out, "%s was not as exported, and is kept as %s\n", backup.From, backup.To)
	}
	if err == nil {
		_, err = fmt.Fprintf(out, "The page is in %s. Put that folder on any web host.\n", dir)
	}
	return err
}
