package prover_test

import (
	"context"
	"strings"
	"testing"
	"time"

	"github.com/fusecert/fusecert/internal/search/prover"
)

func TestAReasonNamesOnlyAFlagThatCouldHelp(t *testing.T) {
	ended, cancel := context.WithDeadline(t.Context(), time.Time{})
	defer cancel()
	for _, test := range []struct {
		ctx          context.Context
		options      prover.Options
		claim, cause string
	}{
		{ended, prover.Options{}, "gap(11/4)", "the deadline of the context"},
		{ended, prover.Options{}, "gap(3) < gap(2)", "the deadline of the context"},
		{t.Context(), prover.Options{Timeout: time.Nanosecond}, "gap(11/4)", "--timeout"},
		{t.Context(), prover.Options{Memory: 1 << 20}, "gap(2.65)", "--memory"},
		{t.Context(), prover.Options{Memory: 1 << 20}, "graham < fgh(w+1, 64)", "--memory"},
		{t.Context(), prover.Options{Memory: 1 << 20}, "meek.gap(3)", "too small to write"},
		{t.Context(), prover.Options{}, "hardy(1, 1)/fgh(4, 2)", "too large to write"},
		{t.Context(), prover.Options{}, "F_3^{(200)}(graham) > 1", "nested"},
		{t.Context(), prover.Options{}, "fgh(eps0, 10^100)", "more characters]"},
	} {
		outcome := runWith(test.ctx, t, test.options, test.claim).Outcomes[0]
		if outcome.Verdict != prover.Undecided || !strings.Contains(outcome.Reason, test.cause) ||
			strings.Contains(outcome.Reason, "--") != strings.HasPrefix(test.cause, "--") {
			t.Errorf("%s is %s with the reason %q, want one with %q", test.claim, outcome.Verdict, outcome.Reason, test.cause)
		}
	}
}
