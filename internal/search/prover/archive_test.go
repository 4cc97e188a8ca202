package prover_test

import (
	"bytes"
	"errors"
	"os"
	"strings"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/oracle/trial"
	"github.com/fusecert/fusecert/internal/search/prover"
)

func vector(t *testing.T, name string) *cert.Certificate {
	t.Helper()
	data, err := os.ReadFile("../../../vectors/good/" + name)
	if err != nil {
		t.Fatal(err)
	}
	c, err := cert.Read(bytes.NewReader(data), cert.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func atlases(c *cert.Certificate) (count int) {
	for _, line := range c.Lines {
		if line.Rule == "atlas" {
			count++
		}
	}
	return count
}

func TestMergeKeepsEachClaimAndAtlasOnce(t *testing.T) {
	old, fresh := vector(t, "deep-atlas-5-2.cert"), run(t, "gap(11/4)", "gap(1)").Certificate
	merged, err := prover.Merge([]*cert.Certificate{old, fresh, old, run(t, "gap(1)").Certificate}, cert.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	wantStatements(t, merged, "gap(5/2) = 2^-51", "gap(11/4) = 2^-48804", "gap(1) = 2^-3")
	if atlases(merged) != 1 {
		t.Errorf("got %d atlases", atlases(merged))
	}
}

func TestExtractKeepsAnAtlasOnlyForAClaimThatRestsOnIt(t *testing.T) {
	archive, err := prover.Merge([]*cert.Certificate{vector(t, "deep-atlas-5-2.cert"), run(t, "M(2)").Certificate}, cert.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	for wanted, statement := range map[string]string{"tame.gap(2)": "M(2) = 2^-10", "gap(2.5) = 2^-51": "gap(5/2) = 2^-51"} {
		part, err := prover.Extract(archive, parse(t, wanted), cert.Limits{})
		if err != nil {
			t.Fatal(err)
		}
		if wantStatements(t, part, statement); (atlases(part) == 1) != strings.HasPrefix(wanted, "gap") {
			t.Errorf("%s came with %d atlases", wanted, atlases(part))
		}
	}
}

// An atlas shows a gap by closure under fusing, which owes nothing to the theorem that every fusible number is meek.
func TestTheMeekRulesGiveTheGapsThatAtlasesShow(t *testing.T) {
	for _, name := range []string{"deep-atlas-5-2.cert", "deep-atlas-41-16.cert", "deep-atlas-21-8.cert"} {
		var claims trial.Claims
		for _, held := range vector(t, name).Claims {
			claims.Add("%s", held.Statement)
		}
		claims.Prove(t)
	}
}

func TestExtractNamesWhatIsAbsent(t *testing.T) {
	archive := run(t, "gap(1)").Certificate
	for text, otherValue := range map[string]bool{"gap(2)": false, "gap(1) = 1/2": true} {
		_, err := prover.Extract(archive, parse(t, text), cert.Limits{})
		if absent := (*prover.AbsentError)(nil); !errors.As(err, &absent) || (absent.Found != nil) != otherValue {
			t.Errorf("%s: got %v", text, err)
		}
	}
}

func TestExtractTakesEachBoundAsItIsPrinted(t *testing.T) {
	archive := run(t, "gap(23/8)", "1/graham < 1/256", "fgh(w, 4)").Certificate
	for _, held := range archive.Claims {
		part, err := prover.Extract(archive, parse(t, held.Statement.String()), cert.Limits{})
		if err != nil {
			t.Fatal(err)
		}
		wantStatements(t, part, held.Statement.String())
	}
}

func TestExtractTakesAFormulaExactlyWhenItsStepsAreHeld(t *testing.T) {
	formulas := []string{
		"succ(succ(2)) - 2 < 1/100", "(w+1)^2*2", "fusible(s(1)/2 + 7/16)", "gap(3) > 2^-(2↑^9 17)", "2^^5 < fgh(3, 3) < 2^^6",
		"hmax(3) > 2^^100", "M(4) = 2^-d(tau_4)", "succ(3) < succ(4)", "2^^3 + 1", "w^w < eps0",
	}
	archive := run(t, formulas...).Certificate
	for _, text := range formulas {
		part, err := prover.Extract(archive, parse(t, text), cert.Limits{})
		if err != nil {
			t.Fatalf("%s: %v", text, err)
		}
		var steps []string
		for _, p := range run(t, text).Outcomes[0].Proofs {
			steps = append(steps, p.Statement.String())
		}
		wantStatements(t, part, steps...)
	}
	for text, why := range map[string]string{
		"succ(succ(2)) < 2": "is false", "not 2^^5 < fgh(3, 3)": "is false", "succ(succ(succ(2))) > 2": "lacks succ(4099/2048)",
		"gap(3) > 2^-(2↑^9 18)": "", "gap(3) <= 2^-(2↑^9 17)": "", "(w+1)^3*2": "lacks", "1/2 < 1 < 2": "",
	} {
		_, err := prover.Extract(archive, parse(t, text), cert.Limits{})
		if _, absent := errors.AsType[*prover.AbsentError](err); !absent || !strings.Contains(err.Error(), why) {
			t.Errorf("%s: got %v", text, err)
		}
	}
}
