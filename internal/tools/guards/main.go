// Guards shows that every guard in cert/check matters. It disables each in turn, runs the package's tests,
// and lists the guards that no test misses. It edits no source file.
//
// Run it from the root of the module:
//
//	go run ./internal/tools/guards [-v]
//
// It exits 1 if a guard survives, and 2 if the tests cannot be run.
package main

import (
	"flag"
	"fmt"
	"os"
)

const checkFolder = "cert/check"

func main() {
	verbose := flag.Bool("v", false, "also list the guards that are caught, each with the test that fails")
	flag.Parse()
	survivors, err := run(*verbose)
	if err != nil {
		fmt.Fprintln(os.Stderr, "guards:", err)
		os.Exit(2)
	}
	if survivors > 0 {
		os.Exit(1)
	}
}

func run(verbose bool) (survivors int, err error) {
	scratch, err := os.MkdirTemp("", "guards")
	if err != nil {
		return 0, err
	}
	defer func() { _ = os.RemoveAll(scratch) }()

	sources, mutants, err := instrumentFolder(checkFolder)
	if err != nil {
		return 0, err
	}
	tests, err := compile(checkFolder, sources, scratch)
	if err != nil {
		return 0, err
	}
	failure, err := tests.firstFailure(noMutant)
	if err != nil {
		return 0, err
	}
	if failure != "" {
		return 0, fmt.Errorf("the tests fail with every guard on: %s", failure)
	}
	guards := 0
	for id, m := range mutants {
		if !m.operand {
			guards++
		}
		failure, err := tests.firstFailure(id)
		switch {
		case err != nil:
			return 0, err
		case failure == "":
			survivors++
			fmt.Printf("survives  %s\n", m)
		case verbose:
			fmt.Printf("caught    %s\n          %.150s\n", m, failure)
		}
	}
	fmt.Printf("%d guards and %d of their operands disabled in turn; survivors: %d\n", guards, len(mutants)-guards, survivors)
	return survivors, nil
}
