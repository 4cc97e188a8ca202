// Theorems holds the Coq checker to the Go verifier. It exports the good vectors and a seeded sample of claims
// of every kind. Coq must accept them with no assumptions, and must refuse each statement once a digit is changed.
// It must also judge a changed line of each rule as the verifier does.
//
// Run it from the root of the module, with Coq and make installed:
//
//	go run ./internal/tools/theorems [-seed N] [-library DIR]
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/coq"
	"github.com/fusecert/fusecert/internal/search/proof"
)

func main() {
	seed := flag.Uint64("seed", 1, "the seed of the sample and of the edits")
	library := flag.String("library", "coq", "the folder of the Coq library, which is built if need be")
	flag.Parse()
	if err := run(context.Background(), *seed, *library); err != nil {
		fmt.Fprintln(os.Stderr, "theorems:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, seed uint64, library string) error {
	library, err := filepath.Abs(library)
	if err != nil {
		return err
	}
	good, err := vectors(ctx, filepath.Join("vectors", "good"))
	if err != nil {
		return err
	}
	sampled, err := proved(ctx, sample(seed))
	if err != nil {
		return err
	}
	all := slices.Concat(good, sampled)
	uses := shortestUses(all)
	dir, err := os.MkdirTemp("", "theorems")
	if err != nil {
		return err
	}
	f := folder{dir, library, seed}
	if err := f.try(ctx, "the good vectors", good); err != nil {
		return err
	}
	if err := f.try(ctx, "the sample", sampled); err != nil {
		return err
	}
	if err := f.tryForgeries(ctx, uses); err != nil {
		return err
	}
	landmark, err := proved(ctx, []string{"M(3)"})
	if err != nil {
		return err
	}
	if err := f.try(ctx, "M(3)", landmark); err != nil {
		return err
	}
	if err := f.tryEditedFiles(ctx); err != nil {
		return err
	}
	// After a failure the folder stays, as Coq's message points into it.
	return errors.Join(os.RemoveAll(dir), covers(all, uses))
}

// covers requires a claim of every kind, and a use of every rule that Coq has.
func covers(claims []proof.Claim, uses map[string]*proof.Line) error {
	kinds := cert.Kinds()
	for _, claim := range claims {
		kinds = slices.DeleteFunc(kinds, func(kind cert.Kind) bool { return kind == claim.Statement.Kind })
	}
	// The conjecture is true, so no line can use conjecture.false.
	rules := slices.DeleteFunc(coq.Rules(), func(rule string) bool { return uses[rule] != nil || rule == "conjecture.false" })
	if len(kinds)+len(rules) > 0 {
		return fmt.Errorf("no vector or sampled claim tries the kinds %v, or the rules %v", kinds, rules)
	}
	return nil
}
