package prover_test

import (
	"errors"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/search/prover"
)

func TestMergeKeepsOneAtlasAndEachClaimOnce(t *testing.T) {
	coarse, fine := run(t, "gap(33/16)", "gap(1)").Certificate, run(t, "gap(5/2)", "gap(1)").Certificate
	merged, err := prover.Merge([]*cert.Certificate{coarse, fine}, cert.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	wantStatements(t, merged, "gap(33/16) = 2^-12", "gap(1) = 2^-3", "gap(5/2) = 2^-51")
	wantAtlases(t, merged, "52")
}

func TestExtractShrinksTheAtlas(t *testing.T) {
	archive := run(t, "gap(5/2)", "gap(33/16)", "M(2)").Certificate
	part, err := prover.Extract(t.Context(), archive, parse(t, "tame.gap(2)", "gap(33/16) = 2^-12"), prover.Options{})
	if err != nil {
		t.Fatal(err)
	}
	wantStatements(t, part, "M(2) = 2^-10", "gap(33/16) = 2^-12")
	wantAtlases(t, part, "13")
}

func TestExtractNamesWhatIsAbsent(t *testing.T) {
	archive := run(t, "gap(1)").Certificate
	for text, otherValue := range map[string]bool{"gap(2)": false, "gap(1) = 1/2": true} {
		_, err := prover.Extract(t.Context(), archive, parse(t, text), prover.Options{})
		if absent := (*prover.AbsentError)(nil); !errors.As(err, &absent) || (absent.Found != nil) != otherValue {
			t.Errorf("%s: got %v", text, err)
		}
	}
}
