package ordinal_test

import (
	"fmt"
	"math/big"
	"slices"
	"testing"

	"github.com/fusecert/fusecert/ordinal"
)

func TestSeqFollowsItsDefinition(t *testing.T) {
	forTriples(500, 4, func(a, b, _ ordinal.Ordinal) {
		requireSame(t, "[a+1]", seq(a.Add(one), 3), a, a)
		requireSame(t, "[w^(a+1)]", seq(ordinal.OmegaPow(a.Add(one)), 3), term(a, 3), a)
		if b.IsLimit() {
			requireSame(t, "[w^b]", seq(ordinal.OmegaPow(b), 3), ordinal.OmegaPow(seq(b, 3)), b)
		}
		if b.IsLimit() && b.Cmp(ordinal.OmegaPow(a.Add(one))) < 0 {
			requireSame(t, "[w^a + b]", seq(ordinal.OmegaPow(a).Add(b), 3), ordinal.OmegaPow(a).Add(seq(b, 3)), a, b)
		}
	})
	if _, err := zero.Seq(big.NewInt(1)); err == nil {
		t.Error("0 has a canonical sequence")
	}
	if _, err := omega.Seq(new(big.Int)); err == nil {
		t.Error("a canonical sequence has a member 0")
	}
}

func TestBachmannProperty(t *testing.T) {
	met := 0
	forTriples(3000, 4, func(a, tail, _ ordinal.Ordinal) {
		if !a.IsLimit() {
			return
		}
		low := seq(a, 2)
		if b := low.Add(tail); b.IsLimit() && low.Cmp(b) < 0 && b.Cmp(a) < 0 {
			if met++; seq(b, 1).Cmp(low) < 0 || seq(b, 2).Cmp(low.Add(one)) <= 0 {
				t.Fatalf("the sequence of %v starts below %v", b, low)
			}
		}
	})
	if met < 50 {
		t.Errorf("only %d samples meet the hypothesis", met)
	}
}

// TestHiccupLemma checks [w^e + b]_k for e = [a]_n. For b = w^(e+1) the sum absorbs w^e,
// so the parameter falls by one.
func TestHiccupLemma(t *testing.T) {
	forTriples(2000, 4, func(a, b, _ ordinal.Ordinal) {
		if !a.IsLimit() {
			return
		}
		e := seq(a, 2)
		head, hiccup := ordinal.OmegaPow(e), ordinal.OmegaPow(e.Add(one))
		for k := int64(2); k < 4; k++ {
			requireSame(t, "the hiccup", seq(head.Add(hiccup), k), head.Add(seq(hiccup, k-1)), a)
			if b.IsLimit() && b.Cmp(ordinal.OmegaPow(a)) < 0 && !b.Equal(hiccup) {
				requireSame(t, "no hiccup", seq(head.Add(b), k), head.Add(seq(b, k)), a, b)
			}
		}
	})
}

// A walkedStep has parameter 0 at a successor.
type walkedStep struct {
	parameter int64
	reached   string
}

// greedyWalk tries each parameter in turn at each step. It gives up on a long descent.
func greedyWalk(a, b ordinal.Ordinal) (steps []walkedStep, finished bool) {
	for !a.Equal(b) && len(steps) < 300 {
		n := int64(1)
		for seq(a, n).Cmp(b) < 0 {
			n++
		}
		next := seq(a, n)
		if a.IsSuccessor() {
			n = 0
		}
		steps, a = append(steps, walkedStep{n, next.String()}), next
	}
	return steps, a.Equal(b)
}

func runsOf(steps []walkedStep) (runs []ordinal.Run) {
	for _, step := range steps {
		if step.parameter == 0 {
			continue
		}
		if len(runs) == 0 || runs[len(runs)-1].Parameter.Int64() != step.parameter {
			runs = append(runs, ordinal.Run{Parameter: big.NewInt(step.parameter), Count: new(big.Int)})
		}
		count := runs[len(runs)-1].Count
		count.Add(count, big.NewInt(1))
	}
	return runs
}

func stepsOf(a, b ordinal.Ordinal) (steps []walkedStep) {
	for parameter, reached := range ordinal.Steps(a, b) {
		step := walkedStep{reached: reached.String()}
		if parameter != nil {
			step.parameter = parameter.Int64()
		}
		steps = append(steps, step)
	}
	return steps
}

func TestDescentAgreesWithGreedyWalk(t *testing.T) {
	walked := 0
	forTriples(800, 4, func(a, b, prefix ordinal.Ordinal) {
		if a, b = prefix.Add(a), prefix.Add(b); a.Cmp(b) < 0 {
			a, b = b, a
		}
		want, finished := greedyWalk(a, b)
		if !finished {
			return
		}
		walked++
		if got := must(ordinal.Descent(a, b)); fmt.Sprint(got) != fmt.Sprint(runsOf(want)) {
			t.Fatalf("Descent(%v, %v) = %v, want %v", a, b, got, runsOf(want))
		}
		if got := stepsOf(a, b); !slices.Equal(got, want) {
			t.Fatalf("Steps(%v, %v) = %v, want %v", a, b, got, want)
		}
	})
	if walked < 600 {
		t.Errorf("only %d descents were short enough to walk", walked)
	}
}

// distancesFrom searches breadth first through all descents from a with parameters at most k.
func distancesFrom(a ordinal.Ordinal, k int64) (reached []ordinal.Ordinal, distance map[string]int) {
	reached, distance = []ordinal.Ordinal{a}, map[string]int{a.String(): 0}
	for i := 0; i < len(reached); i++ {
		for n := int64(1); n <= k && !reached[i].IsZero(); n++ {
			next := seq(reached[i], n)
			if _, seen := distance[next.String()]; !seen {
				reached, distance[next.String()] = append(reached, next), distance[reached[i].String()]+1
			}
		}
	}
	return reached, distance
}

func TestDescentAgreesWithBreadthFirstSearch(t *testing.T) {
	for _, a := range []ordinal.Ordinal{ordinal.Int(3), term(ordinal.Int(2), 2).Add(one), ordinal.Tower(2), term(omega.Add(one), 1)} {
		targets, shortest := distancesFrom(a, 4)
		for _, b := range targets {
			if got := len(stepsOf(a, b)); got != shortest[b.String()] {
				t.Fatalf("from %v to %v takes %d steps, want %d", a, b, got, shortest[b.String()])
			}
		}
		for k := range int64(5) {
			_, within := distancesFrom(a, k)
			for _, b := range targets {
				if _, want := within[b.String()]; ordinal.DescendsWithin(a, b, big.NewInt(k)) != want {
					t.Fatalf("DescendsWithin(%v, %v, %d) is not %v", a, b, k, want)
				}
			}
		}
	}
}

func TestLongDescentIsNotWalked(t *testing.T) {
	a := ordinal.Monomial(one, googol)
	if got, want := fmt.Sprint(must(ordinal.Descent(a, zero))), fmt.Sprintf("[{1 %v}]", googol); got != want {
		t.Errorf("Descent(%v, 0) = %s", a, got)
	}
	for _, reached := range ordinal.Steps(a, zero) {
		requireSame(t, "the first step", reached, seq(a, 1))
		break
	}
	if !ordinal.DescendsWithin(ordinal.Tower(200), ordinal.Tower(199), big.NewInt(1)) {
		t.Error("a tower does not descend to the one below")
	}
}

func TestNoDescentUpward(t *testing.T) {
	if _, err := ordinal.Descent(one, omega); err == nil || ordinal.DescendsWithin(one, omega, googol) || stepsOf(one, omega) != nil {
		t.Error("1 descends to w")
	}
}
