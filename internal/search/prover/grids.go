package prover

import (
	"errors"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/atlas"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/internal/search/proof"
)

// gridOf returns the number of a grid, and gives up if no atlas can be that fine.
func gridOf(x number) int {
	if exact.Int(cert.MaxGrid).Less(x) {
		effort.GiveUp("the proof needs an atlas of grid %s, and %d is the finest there can be", short(x), cert.MaxGrid)
	}
	return int(family.Expand(x).Int64())
}

// coarseTrial is a grid on which a search takes no time. The tame numbers already fail there.
const coarseTrial = 24

// agreement decides conjecture(D) or agree(D, r). A false one comes with a number that shows it.
func (w *worker) agreement(q cert.Statement) []proof.Claim {
	if q.Kind == cert.KindAgree {
		trial := atlas.NewRegion(true, coarseTrial, q.Numbers[1])
		if q.Numbers[0].Less(exact.Int(coarseTrial)) {
			trial = atlas.NewRegion(true, gridOf(q.Numbers[0]), q.Numbers[1])
		}
		_, err := atlas.Search(w.ctx, trial, w.Memory, func(float64) {})
		if open := (*atlas.NotClosedError)(nil); errors.As(err, &open) {
			return w.disagreement(q, open)
		}
		effort.Stop(err)
	}
	gridOf(q.Numbers[0])
	return []proof.Claim{stated(q, truth(true), w.await(proof.By(string(q.Kind), q)))}
}

// disagreement refutes conjecture(D) or agree(D, r) with the tree of a fuse that falls outside the family.
func (w *worker) disagreement(q cert.Statement, open *atlas.NotClosedError) []proof.Claim {
	tame := q.Kind == cert.KindAgree
	tree := &proof.Line{Rule: "tree", Premises: []*proof.Line{w.member(open.X), w.member(open.Y)}}
	z := open.Fuse()
	outside := w.family(tame).Member(z).Line
	return []proof.Claim{
		answered(q, truth(false), string(q.Kind)+".false", tree, outside),
		answered(question(cert.KindFuse, open.X, open.Y), amount(z), "fuse", tree.Premises...),
		stated(question(cert.Kind(family.Name(tame)), z), truth(false), outside),
	}
}

func (w *worker) guess(region atlas.Region) *atlas.Guess {
	g, err := atlas.NewGuess(w.ctx, region)
	effort.Stop(err)
	return g
}

func (w *worker) count(q cert.Statement) proof.Claim {
	grid, r := gridOf(q.Numbers[0]), q.Numbers[1]
	line := w.await(proof.By("count", q))
	beyond := zero
	if three.Less(r) {
		// From 3 on every grid point is counted. The verifier checks that too.
		r, beyond = three, exact.FromInt(family.Expand(three.Sub(r).Shift(grid))).Neg()
	}
	return stated(q, amount(beyond.Add(exact.FromInt(w.guess(regionOf(line)).Count(grid, r)))), line)
}

func (w *worker) lastGap(n number) proof.Claim {
	gridOf(n.Add(one))
	line := w.await(proof.At("lastgap", n))
	return stated(question(cert.KindLastGap, n), amount(w.guess(regionOf(line)).LastGap(gridOf(n))), line)
}

// maxGap looks on ever finer grids for the first length of gap that still occurs from r on.
func (w *worker) maxGap(r number) proof.Claim {
	if !r.Less(three) {
		effort.GiveUp("from 3 on, the gaps of the fusible numbers are too fine for any atlas")
	}
	var guess *atlas.Guess
	n := 1
	for ; ; n++ {
		if guess == nil || guess.Grid <= n {
			effort.Stop(w.afford(atlas.Whole(false, gridOf(exact.Int(int64(n+1)))), true))
			guess = w.guess(atlas.Whole(false, n+n/4+16))
		}
		if !guess.LastGap(n).Less(r) {
			break
		}
	}
	premises := []*proof.Line{w.await(proof.At("lastgap", exact.Int(int64(n))))}
	if n > 1 {
		premises = append(premises, w.await(proof.At("lastgap", exact.Int(int64(n-1)))))
	}
	return answered(question(cert.KindMaxGap, r), amount(exact.Pow2(-n)), "maxgap", premises...)
}
