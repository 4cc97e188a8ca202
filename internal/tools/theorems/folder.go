package main

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"time"

	"github.com/fusecert/fusecert/internal/present/export"
	"github.com/fusecert/fusecert/internal/search/proof"
)

// patience ends a run of Coq that has begun to multiply out a power.
const patience = 10 * time.Minute

// refusal is how Coq's message begins when a statement is well formed, but is not the certificate's.
const refusal = "This is not what the certificate proves"

// A folder takes one export after another.
type folder struct {
	dir, library string
	seed         uint64
}

func (f folder) run(ctx context.Context, program string, args ...string) (string, error) {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	command := exec.CommandContext(ctx, program, args...)
	command.Dir, command.WaitDelay = f.dir, time.Second
	output, err := command.CombinedOutput()
	if err != nil {
		err = fmt.Errorf("%s in %s: %w\n%s", program, f.dir, err, output)
	}
	return string(output), err
}

func (f folder) make(ctx context.Context) (string, error) {
	return f.run(ctx, "make", "LIBRARY="+f.library)
}

// try exports the claims. Coq must accept every statement, and refuse every edited one.
func (f folder) try(ctx context.Context, name string, claims []proof.Claim) error {
	c := proof.Assemble(claims)
	summary, err := export.Write(ctx, f.dir, c, budget)
	if err != nil {
		return err
	}
	output, err := f.make(ctx)
	if err != nil {
		return err
	}
	printed := len(regexp.MustCompile(`(?m)^claim_\d+$`).FindAllString(output, -1))
	if printed != len(claims) || !strings.Contains(output, "Closed under the global context") {
		return fmt.Errorf("wanted %d theorems with no assumptions, found:\n%s", len(claims), output)
	}
	refused, err := f.tryEdits(ctx)
	if err != nil {
		return err
	}
	fmt.Printf("%s: Coq accepted %d theorems (%d proved afresh), and refused %d edited ones\n", name, printed, summary.Afresh, refused)
	return nil
}

var (
	theorem = regexp.MustCompile(`(?m)^Theorem claim_\d+ :\n  (.*)\.\nProof\. (.*)\. Qed\.$`)
	numeral = regexp.MustCompile(`<\[.*\]>|\b\d+`)
)

// edited changes one digit of a statement, outside any tree. It fails if there is none.
func edited(statement string, random *rand.Rand) (string, bool) {
	var places []int
	for _, span := range numeral.FindAllStringIndex(statement, -1) {
		if statement[span[0]] != '<' {
			places = append(places, span[0]+random.IntN(span[1]-span[0]))
		}
	}
	if len(places) == 0 {
		return "", false
	}
	place := places[random.IntN(len(places))]
	return statement[:place] + string('1'+(statement[place]-'0')%9) + statement[place+1:], true
}

// tryEdits puts all the edited statements in one file. Each must be well formed, and its proof must fail.
func (f folder) tryEdits(ctx context.Context) (refused int, err error) {
	text, err := os.ReadFile(filepath.Join(f.dir, "Claims.v"))
	if err != nil {
		return 0, err
	}
	random, edits := rand.New(rand.NewPCG(f.seed, 0)), new(strings.Builder)
	edits.Write(text[:theorem.FindIndex(text)[0]])
	for _, match := range theorem.FindAllStringSubmatch(string(text), -1) {
		if statement, ok := edited(match[1], random); ok {
			fmt.Fprintf(edits, "Goal %s.\nProof. Fail %s. Abort.\n", statement, match[2])
			refused++
		}
	}
	if err := os.WriteFile(filepath.Join(f.dir, "Edits.v"), []byte(edits.String()), 0o666); err != nil {
		return 0, err
	}
	_, err = f.run(ctx, "coqc", "-R", f.library, "Fusecert", "Edits.v")
	return refused, err
}

// tryEditedFile changes the exponent of M(3) in Claims.v, as a user would, and make must fail there.
func (f folder) tryEditedFile(ctx context.Context) error {
	name := filepath.Join(f.dir, "Claims.v")
	text, err := os.ReadFile(name)
	if err != nil {
		return err
	}
	if err := os.WriteFile(name, []byte(strings.Replace(string(text), "2^-1541023937", "2^-1541023938", 1)), 0o666); err != nil {
		return err
	}
	if output, err := f.make(ctx); err == nil || !strings.Contains(output, refusal) {
		return errors.Join(errors.New("wanted make to refuse M(3) = 2^-1541023938"), err)
	}
	fmt.Println("make refused M(3) = 2^-1541023938")
	return nil
}
