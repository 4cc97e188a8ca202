package main

import (
	"bytes"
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

func (f folder) compile(ctx context.Context, name, text string) error {
	if err := os.WriteFile(filepath.Join(f.dir, name), []byte(text), 0o666); err != nil {
		return err
	}
	_, err := f.run(ctx, "coqc", "-noglob", "-R", f.library, "Fusecert", name)
	return err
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
	return refused, f.compile(ctx, "Edits.v", edits.String())
}

// tryEditedFiles changes the exponent of M(3) as a forger would: in the theorem, and then in the certificate too.
// Each time make must fail, and for the right reason.
func (f folder) tryEditedFiles(ctx context.Context) error {
	for _, edit := range []struct{ file, refusal string }{
		{"Claims.v", "This is not what the certificate proves"},
		{"Certificate.v", "WrongClaim"},
	} {
		name := filepath.Join(f.dir, edit.file)
		text, err := os.ReadFile(name)
		if err != nil {
			return err
		}
		if err := os.WriteFile(name, bytes.ReplaceAll(text, []byte("-1541023937"), []byte("-1541023938")), 0o666); err != nil {
			return err
		}
		if output, err := f.make(ctx); err == nil || !strings.Contains(output, edit.refusal) {
			return errors.Join(fmt.Errorf("wanted make to refuse M(3) = 2^-1541023938 in %s", edit.file), err)
		}
	}
	fmt.Println("make refused M(3) = 2^-1541023938, with a forged certificate and without")
	return nil
}
