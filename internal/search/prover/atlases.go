package prover

import (
	"context"
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/atlas"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/internal/search/proof"
)

const atlasRule = "atlas"

// regionOf returns the least region that serves a line whose premise is an atlas.
func regionOf(line *proof.Line) atlas.Region {
	first := line.Numbers[0]
	switch line.Rule {
	case "fusible.atlas":
		return atlas.NewRegion(false, int(first.Exponent().Int64()), first.Add(first.Unit()))
	case "lastgap":
		first = first.Add(one)
	case "agree", "count":
		return atlas.NewRegion(line.Rule == "agree", int(family.Expand(first).Int64()), line.Numbers[1])
	}
	return atlas.Whole(false, int(family.Expand(first).Int64()))
}

// await notes that a line needs an atlas, and gives up at once if that cannot fit the budget.
func (w *worker) await(line *proof.Line) *proof.Line {
	effort.Stop(w.afford(regionOf(line), line.Rule != "fusible.atlas"))
	w.awaited = append(w.awaited, line)
	return line
}

// afford says why the atlas of a region, with a census of it or not, would not fit the budget.
func (o Options) afford(region atlas.Region, census bool) error {
	cost := atlas.Estimate(region)
	if census {
		cost.Work = cost.CensusWork
	}
	var flags string
	if cost.Time > o.Timeout {
		flags += " --timeout " + roughly(cost.Time*2)
	}
	if cost.Memory > o.Memory {
		flags += fmt.Sprintf(" --memory %dGB", cost.Memory>>30+1)
	}
	if cost.Work > o.Limits.Work() {
		flags += fmt.Sprintf(" --limit-scale %d", cost.Work/(Options{}).Limits.Work()+1)
	}
	if flags == "" {
		return nil
	}
	return effort.OutOfReach("the proof needs an atlas of grid %d, estimated at %s and %d MB; allow it with%s",
		region.Grid, roughly(cost.Time), cost.Memory>>20+1, flags)
}

// roughly rounds a duration up to one unit, in a form that --timeout reads.
func roughly(d time.Duration) string {
	switch {
	case d > 100*time.Minute:
		return fmt.Sprintf("%.0fh", math.Ceil(d.Hours()))
	case d > 100*time.Second:
		return fmt.Sprintf("%.0fm", math.Ceil(d.Minutes()))
	}
	return fmt.Sprintf("%.0fs", math.Ceil(d.Seconds()))
}

// An atlas that takes less than this is not worth a rung of its own.
const lowestRung = 500 * time.Millisecond

// supplyAtlases gives each line its atlas, and returns why for those that get none. It climbs a ladder of
// ever costlier atlases, each replacing the last, so that an interrupt or a timeout spares the cheaper lines.
func supplyAtlases(ctx context.Context, lines []*proof.Line, options Options) map[*proof.Line]error {
	regions, times := make([]atlas.Region, len(lines)), make([]time.Duration, len(lines))
	for i, line := range lines {
		regions[i] = regionOf(line)
		times[i] = atlas.Estimate(regions[i]).Time
	}
	failures := map[*proof.Line]error{}
	var searched []atlas.Region
	for rung, reached := lowestRung, 0; reached < len(lines); rung *= 8 {
		var needs []atlas.Region
		for i, region := range regions {
			if times[i] <= rung || rung > math.MaxInt64/16 {
				needs = append(needs, region)
			}
		}
		reached = len(needs)
		for _, region := range options.plan(needs) {
			if slices.ContainsFunc(searched, func(done atlas.Region) bool { return done.Covers(region) }) {
				continue
			}
			found, err := options.search(ctx, region)
			if err == nil {
				searched = append(searched, region)
			}
			for i, line := range lines {
				if covered := region.Covers(regions[i]); covered && err == nil {
					line.Premises = []*proof.Line{found}
					delete(failures, line)
				} else if covered && line.Premises == nil && (failures[line] == nil || regions[i].Covers(region)) {
					failures[line] = err
				}
			}
		}
	}
	return failures
}

// plan returns few regions that cover the needs: one, unless that would cost far more than several.
// Tame regions are never joined, because the join of two that are closed may not be.
func (o Options) plan(needs []atlas.Region) (planned []atlas.Region) {
	var maximal []atlas.Region
	for _, need := range needs {
		if !slices.ContainsFunc(maximal, func(r atlas.Region) bool { return r.Covers(need) && (!r.Tame || need.Covers(r)) }) {
			maximal = append(slices.DeleteFunc(maximal, func(r atlas.Region) bool { return need.Covers(r) && !r.Tame }), need)
		}
	}
	slices.SortStableFunc(maximal, func(r, s atlas.Region) int { return r.Grid - s.Grid })
	for _, region := range maximal {
		last := slices.IndexFunc(planned, func(r atlas.Region) bool {
			joint := r.Join(region)
			apart := atlas.Estimate(r).Time + atlas.Estimate(region).Time
			return !r.Tame && !region.Tame && atlas.Estimate(joint).Time <= 2*apart+lowestRung && o.afford(joint, false) == nil
		})
		if last < 0 {
			planned = append(planned, region)
		} else {
			planned[last] = planned[last].Join(region)
		}
	}
	return planned
}

// search finds the atlas line of a region within the budget.
func (o Options) search(ctx context.Context, region atlas.Region) (*proof.Line, error) {
	ctx, cancel := context.WithTimeout(ctx, o.Timeout)
	defer cancel()
	task := fmt.Sprintf("atlas of grid %d", region.Grid)
	hints, err := atlas.Search(ctx, region, o.Memory, func(done float64) { o.Progress(task, done) })
	return &proof.Line{Rule: atlasRule, Numbers: []number{exact.Int(int64(region.Grid))}, Hints: hints}, err
}
