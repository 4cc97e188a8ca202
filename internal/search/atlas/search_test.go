package atlas_test

import (
	"bytes"
	"context"
	"errors"
	"math/big"
	"runtime"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/oracle"
	"github.com/fusecert/fusecert/internal/oracle/trial"
	"github.com/fusecert/fusecert/internal/search/atlas"
	"github.com/fusecert/fusecert/internal/search/deep"
	"github.com/fusecert/fusecert/internal/search/effort"
)

var firstWild = exact.Int(8449).Shift(-12)

func search(t *testing.T, region atlas.Region) ([]byte, error) {
	return atlas.Search(t.Context(), region, effort.DefaultMemory, func(float64) {})
}

// verifyCount has the verifier check the atlas of a region, and count its members below the cut.
func verifyCount(region atlas.Region, hints []byte, count *big.Int) error {
	arguments := []exact.Number{exact.Int(int64(region.Grid)), region.Cut}
	stated := cert.Statement{Kind: cert.KindCount, Numbers: arguments, Value: cert.Value{Number: exact.FromInt(count)}}
	_, err := check.Verify(&cert.Certificate{
		Claims: []cert.Claim{{Statement: stated, Line: 1}},
		Lines: []cert.Line{
			{Rule: "atlas", Numbers: arguments[:1], Hints: hints},
			{Rule: "count", Numbers: arguments, Premises: []int{0}},
		},
	}, cert.Limits{})
	return err
}

func TestTheVerifierAcceptsAMeekAtlasCutAtAMember(t *testing.T) {
	r, meter := trial.NewRandom(1), effort.NewMeter(t.Context(), cert.Limits{}, effort.DefaultMemory)
	for i := range 300 {
		grid := 2 + r.IntN(30)
		cut := r.Dyadic(2, 2.1+float64(i%3)/2, grid)
		if end, inside := deep.GapAround(meter, cut); inside {
			cut = end
		}
		region := atlas.NewRegion(false, grid, cut)
		hints, err := search(t, region)
		if err == nil {
			err = verifyCount(region, hints, newGuess(t, region).Count(grid, region.Cut))
		}
		if err != nil {
			t.Errorf("%v: %v", region, err)
		}
	}
}

func TestTheTameGuessIsClosedOnlyBeforeTheFirstWildNumber(t *testing.T) {
	for _, region := range []atlas.Region{atlas.Whole(true, 11), atlas.NewRegion(true, 12, firstWild), atlas.NewRegion(true, 40, firstWild)} {
		hints, err := search(t, region)
		if err == nil {
			err = verifyCount(region, hints, newGuess(t, region).Count(region.Grid, region.Cut))
		}
		if err != nil {
			t.Errorf("%v: %v", region, err)
		}
	}
	var open *atlas.NotClosedError
	if _, err := search(t, atlas.NewRegion(true, 12, firstWild.Add(exact.Pow2(-12)))); !errors.As(err, &open) || !open.Fuse().Equal(firstWild) {
		t.Errorf("got %v, want a fuse at %s", err, firstWild)
	}
}

func TestACounterexampleIsAValidFuseThatIsWild(t *testing.T) {
	for grid := 12; grid <= oracle.SievedGrid; grid++ {
		var open *atlas.NotClosedError
		if _, err := search(t, atlas.Whole(true, grid)); !errors.As(err, &open) {
			t.Fatalf("grid %d: got %v", grid, err)
		}
		for _, s := range []cert.Statement{
			{Kind: cert.KindFuse, Numbers: []exact.Number{open.X, open.Y}, Value: cert.Value{Number: open.Fuse()}},
			{Kind: cert.KindWild, Numbers: []exact.Number{open.Fuse()}, Value: cert.Value{Truth: true}},
		} {
			if holds, known := oracle.New(100_000).Decide(s); !holds {
				t.Errorf("grid %d: %s does not hold; known %t", grid, s, known)
			}
		}
	}
}

func TestHintsDoNotDependOnTheNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	region := atlas.Whole(false, 110)
	want, err := search(t, region)
	if err != nil {
		t.Fatal(err)
	}
	for _, cores := range []int{2, 7} {
		runtime.GOMAXPROCS(cores)
		if got, err := search(t, region); err != nil || !bytes.Equal(got, want) {
			t.Errorf("%d cores give other hints, or the error %v", cores, err)
		}
	}
}

func TestASearchKeepsToItsBudget(t *testing.T) {
	region := atlas.Whole(false, 40)
	if _, err := atlas.Search(t.Context(), region, 1000, func(float64) {}); err == nil {
		t.Error("a search with 1000 bytes succeeded")
	}
	for _, share := range []float64{0, 0.3, 0.75} {
		ctx, cancel := context.WithCancel(t.Context())
		_, err := atlas.Search(ctx, region, effort.DefaultMemory, func(done float64) {
			if done >= share {
				cancel()
			}
		})
		if cancel(); !errors.Is(err, context.Canceled) {
			t.Errorf("cancelled at %v: got %v", share, err)
		}
	}
}

func TestEstimatesGrowWithTheRegion(t *testing.T) {
	var last atlas.Cost
	for _, region := range []atlas.Region{
		atlas.Whole(false, 20), atlas.NewRegion(false, 256, exact.Int(33).Shift(-4)),
		atlas.Whole(false, 256), atlas.Whole(false, cert.MaxGrid),
	} {
		cost := atlas.Estimate(region)
		if cost.Time <= last.Time || cost.Memory <= last.Memory || cost.Work <= last.Work || cost.CensusWork < cost.Work {
			t.Errorf("%v costs %+v, and a smaller region %+v", region, cost, last)
		}
		last = cost
	}
}
