package prover

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/fusible"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/bounds"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/internal/search/proof"
	"github.com/fusecert/fusecert/trees"
)

type number = exact.Number

var zero, one, two, three = exact.Int(0), exact.Int(1), exact.Int(2), exact.Int(3)

// A worker decides claims one at a time. What it keeps between them changes no proof, and only saves time.
type worker struct {
	Options
	forest    fusible.Forest
	treeLines map[*trees.Tree]*proof.Line
	holes     map[string]*proof.Line
	lastEnd   number // of the gap that lastEnds proves
	lastEnds  []*proof.Line

	// These belong to the claim in hand.
	ctx         context.Context
	meter       *effort.Meter
	searches    map[bool]*family.Search
	comparisons *bounds.Search
	outOfReach  map[string]bool // the points whose gap has no quick proof
}

func newWorker(options Options) *worker {
	return &worker{Options: options, treeLines: map[*trees.Tree]*proof.Line{}, holes: map[string]*proof.Line{}}
}

// A refutation stops the search for a claim that presupposes something false, such as pred(z) at a limit.
type refutation struct {
	reason string
	proofs []proof.Claim
}

func (r *refutation) Error() string { return r.reason }

func refute(reason string, proofs ...proof.Claim) { effort.Stop(&refutation{reason, proofs}) }

// attempt runs a search within the budget of one claim.
func (w *worker) attempt(caller context.Context, search func()) error {
	ctx, cancel := context.WithTimeout(caller, w.Timeout)
	defer cancel()
	w.ctx, w.meter, w.searches, w.comparisons, w.outOfReach = ctx, effort.NewMeter(ctx, w.Limits, w.Memory), nil, nil, nil
	err := effort.Try(func() {
		w.meter.Poll()
		search()
	})
	if errors.Is(err, context.DeadlineExceeded) && caller.Err() != nil {
		return errors.New("the deadline of the context passed")
	}
	return err
}

func (w *worker) family(tame bool) *family.Search {
	if w.searches == nil {
		w.searches = map[bool]*family.Search{true: family.New(true, w.meter), false: family.New(false, w.meter)}
	}
	return w.searches[tame]
}

// decide returns the outcome of a claim.
func (w *worker) decide(ctx context.Context, c claim.Claim) Outcome {
	if c.Formula != nil {
		return w.decideFormula(ctx, c.Formula)
	}
	var proofs []proof.Claim
	err := w.attempt(ctx, func() { proofs = w.answer(c) })
	if refuted := (*refutation)(nil); errors.As(err, &refuted) {
		return Outcome{Verdict: False, Proofs: refuted.proofs, Reason: refuted.reason}
	}
	if err != nil {
		return w.unreached(ctx, c, err)
	}
	return w.judge(c, proofs)
}

// judge compares a claim with the proved answer to its question.
func (w *worker) judge(c claim.Claim, proofs []proof.Claim) Outcome {
	if c.Asked || sameValue(c.Statement.Value, proofs[0].Statement.Value) {
		return Outcome{Verdict: Proved, Proofs: proofs[:1]}
	}
	return Outcome{Verdict: False, Proofs: proofs}
}

func sameValue(v, w cert.Value) bool {
	sameRun := func(r, s cert.Run) bool { return r.Parameter.Cmp(s.Parameter) == 0 && r.Count.Cmp(s.Count) == 0 }
	return v.Truth == w.Truth && v.Number.Equal(w.Number) && v.Ordinal.String() == w.Ordinal.String() &&
		slices.EqualFunc(v.Runs, w.Runs, sameRun)
}

// answer proves the value of a claim's question. Later proofs say more about why, and are kept if the claim is false.
func (w *worker) answer(c claim.Claim) []proof.Claim {
	q := c.Statement
	var p proof.Claim
	switch q.Kind {
	case cert.KindValue:
		p = w.value(c)
	case cert.KindFuse:
		p = w.fuse(c)
	case cert.KindValid:
		p = valid(q.Numbers[0], q.Numbers[1])
	case cert.KindHeight:
		p = w.height(q)
	case cert.KindGapBound:
		return w.bound(q)
	case cert.KindMaxGapBound:
		return w.maxGapBound(q)
	case cert.KindConjectureAll:
		p = answered(q, truth(true), "conjecture.all")
	case cert.KindConjecture:
		p = answered(q, truth(true), "conjecture.grid")
	case cert.KindLeastWild:
		p = w.leastWild()
	case cert.KindAgree:
		return w.agreement(q)
	case cert.KindNumberLess:
		p = answered(q, truth(q.Numbers[0].Less(q.Numbers[1])), string(q.Kind))
	case cert.KindNumberEqual:
		p = answered(q, truth(q.Numbers[0].Equal(q.Numbers[1])), string(q.Kind))
	case cert.KindCount:
		p = w.count(q.Numbers[0], q.Numbers[1])
	case cert.KindFus:
		p = w.fus(q)
	default:
		if prove, unary := unaryProvers[q.Kind]; unary {
			p = prove(w, q.Numbers[0])
		} else if tame, name, inFamily := familyKind(q.Kind); inFamily {
			p = w.inFamily(tame, name, q)
		} else {
			p = w.aboutOrdinals(q)
		}
	}
	return []proof.Claim{p}
}

// unaryProvers answers the questions about the fusible numbers that take one number.
// It is filled in late, since some of them ask questions of their own.
var unaryProvers map[cert.Kind]func(*worker, number) proof.Claim

func init() {
	unaryProvers = map[cert.Kind]func(*worker, number) proof.Claim{
		cert.KindFusible:     (*worker).fusible,
		cert.KindWild:        (*worker).wild,
		cert.KindSucc:        (*worker).succ,
		cert.KindGap:         (*worker).gap,
		cert.KindWeakSucc:    (*worker).weakSucc,
		cert.KindPred:        (*worker).pred,
		cert.KindHmax:        (*worker).hmax,
		cert.KindHmin:        (*worker).hmin,
		cert.KindCountHeight: (*worker).countHeight,
		cert.KindLimit:       (*worker).limit,
		cert.KindOrd:         (*worker).ord,
		cert.KindLastGap:     (*worker).lastGap,
		cert.KindMaxGap:      (*worker).maxGap,
	}
}

func question(kind cert.Kind, numbers ...number) cert.Statement {
	return cert.Statement{Kind: kind, Numbers: numbers}
}

// answered returns a question with its value, proved by a rule that takes the question's arguments.
func answered(q cert.Statement, v cert.Value, rule string, premises ...*proof.Line) proof.Claim {
	return stated(q, v, proof.By(rule, q, premises...))
}

func stated(q cert.Statement, v cert.Value, line *proof.Line) proof.Claim {
	q.Value = v
	return proof.Claim{Statement: q, Line: line}
}

func truth(holds bool) cert.Value   { return cert.Value{Truth: holds} }
func amount(x number) cert.Value    { return cert.Value{Number: x} }
func holds(p proof.Claim) bool      { return p.Statement.Value.Truth }
func numberOf(p proof.Claim) number { return p.Statement.Value.Number }
func short(x fmt.Stringer) string   { return effort.Short(x) }
func key(x number) string           { return string(x.AppendKey(nil)) }
