package prover

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/fusecert/fusecert/internal/search/proof"
)

// Each worker may use the memory of one claim, so there are only a few even on many cores.
const mostWorkers = 4

// Run decides the claims and checks every proof. When ctx ends, the claims that are left become undecided.
// An error means that a proof failed its check, which is a fault in the search.
func Run(ctx context.Context, requests []Request, options Options) (*Result, error) {
	outcomes := make([]Outcome, len(requests))
	rows := make([]*Request, len(requests))
	for i := range requests {
		rows[i] = &requests[i]
	}
	take := func(i int, outcome Outcome) { outcomes[i] = outcome }
	result, err := Search(ctx, rows, take, options).Check(take)
	if err == nil {
		result.Outcomes = outcomes
	}
	return result, err
}

// Search is the first half of [Run], for more rows than are worth holding twice. It passes over a nil request,
// and hands over the outcome of each other one, from several goroutines, after which that request may be set to nil.
// No outcome counts until [Draft.Check].
func Search(ctx context.Context, requests []*Request, take func(int, Outcome), options Options) *Draft {
	options, rows := options.withDefaults(), len(requests)
	workers := make([]*worker, max(1, min(runtime.GOMAXPROCS(0), mostWorkers, rows)))
	for i := range workers {
		workers[i] = newWorker(options)
	}
	assembler, starts := proof.NewAssembler(rows), make([]int, 1, rows+1)
	var assembling sync.WaitGroup
	for first := 0; first < rows; first += proof.Batch {
		proofs := make([][]proof.Claim, min(proof.Batch, rows-first))
		share(workers, len(proofs), func(w *worker, i int) {
			options.Progress("proving", float64(first+i)/float64(rows))
			if r := requests[first+i]; r != nil {
				outcome := w.decide(ctx, r.Claim)
				for j := range outcome.Proofs {
					outcome.Proofs[j].Note = r.Note
				}
				proofs[i] = outcome.Proofs
				take(first+i, outcome)
			}
		})
		// A finished line never changes, so one batch is assembled while the next is proved.
		assembling.Wait()
		assembling.Go(func() {
			for _, ofRow := range proofs {
				starts = append(starts, starts[len(starts)-1]+len(ofRow))
			}
			assembler.Add(proofs...)
		})
	}
	assembling.Wait()
	return &Draft{options, assembler.Certificate, starts}
}

// share gives each of some jobs to the first worker that is free.
func share(workers []*worker, jobs int, do func(*worker, int)) {
	var next atomic.Int64
	var group sync.WaitGroup
	for _, w := range workers {
		group.Go(func() {
			for i := int(next.Add(1)) - 1; i < jobs; i = int(next.Add(1)) - 1 {
				do(w, i)
			}
		})
	}
	group.Wait()
}
