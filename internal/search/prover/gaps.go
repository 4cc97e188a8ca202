package prover

import (
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/internal/search/proof"
	"github.com/fusecert/fusecert/ordinal"
)

// A gap no shorter than 2^-sharedGap is proved by its two ends, since the rows of a table often share it.
// So is any gap, if r has more than longNumber bits and would make every line of a recursion long.
const (
	sharedGap  = 32
	longNumber = 1 << 11
)

// succ proves the next fusible number by a tree for it and a hole just below it, or else by the meek gap.
func (w *worker) succ(r number) (p proof.Claim) {
	q := question(cert.KindSucc, r)
	if r.Sign() < 0 {
		return answered(q, amount(zero), "succ")
	}
	byEnds := func(finest int) bool {
		z, found := w.succWithin(r, finest)
		if found {
			p = answered(q, amount(z), "succ", w.endsOfGap(z)...)
		}
		return found
	}
	if bits, _ := r.Bits(); byEnds(sharedGap) || bits > longNumber && byEnds(smallTree-1) {
		return p
	}
	w.requireWritable(q)
	var gap *family.Fact
	if err := w.meter.Try(w.meter.Lines()*7/8, func() { gap = w.family(false).Gap(r) }); err == nil {
		return answered(q, amount(r.Add(gap.Number)), "succ.meek", gap.Line)
	} else if !byEnds(finestHole(r)) {
		effort.Stop(err)
	}
	return p
}

// endsOfGap proves that z is fusible and that the point just below it is not. Neighbouring rows often want the same.
func (w *worker) endsOfGap(z number) []*proof.Line {
	if w.lastEnds == nil || !z.Equal(w.lastEnd) {
		ends := []*proof.Line{w.member(z), w.hole(justBelow(z))}
		if ends[0].Rule != "tree" {
			return ends // Any other proof may depend on what was left of the budget.
		}
		w.lastEnd, w.lastEnds = z, ends
	}
	return w.lastEnds
}

func (w *worker) gap(r number) proof.Claim {
	next := w.succ(r)
	return answered(question(cert.KindGap, r), amount(numberOf(next).Sub(r)), "gap", next.Line)
}

func (w *worker) weakSucc(r number) proof.Claim {
	q, member := question(cert.KindWeakSucc, r), w.fusible(r)
	if holds(member) {
		return answered(q, amount(r), "weaksucc", member.Line)
	}
	next := w.succ(r)
	return answered(q, next.Statement.Value, "weaksucc", member.Line, next.Line)
}

func (w *worker) limit(z number) proof.Claim {
	q, member := question(cert.KindLimit, z), w.fusible(z)
	if !holds(member) {
		return answered(q, truth(false), "limit", member.Line)
	}
	below := w.fusible(justBelow(z))
	return answered(q, below.Statement.Value, "limit", member.Line, below.Line)
}

func (w *worker) pred(z number) proof.Claim {
	w.member(z)
	if limit := w.limit(z); holds(limit) {
		refute(short(z)+" is a limit, so no fusible number comes just before it", limit)
	}
	p := z.Sub(z.Unit())
	return answered(question(cert.KindPred, z), amount(p), "pred", w.succ(p).Line)
}

func (w *worker) ord(r number) proof.Claim {
	next := w.weakSucc(r)
	meek := w.family(false).Ord(numberOf(next))
	rank, _ := meek.Ordinal.LeftSub(ordinal.Int(1))
	return answered(question(cert.KindOrd, r), cert.Value{Ordinal: ordinal.As[cert.Ordinal](rank)}, "ord.meek", next.Line, meek.Line)
}

func (w *worker) fus(q cert.Statement) proof.Claim {
	meek := w.family(false).Fus(ordinal.Int(1).Add(ordinal.From(q.Ordinals[0])))
	return answered(q, amount(meek.Number), "fus.meek", meek.Line)
}
