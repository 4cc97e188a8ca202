package prover

import (
	"strings"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/family"
	"github.com/fusecert/fusecert/internal/search/proof"
	"github.com/fusecert/fusecert/ordinal"
)

// familyKind splits a kind such as tame.gap. The name is empty for membership.
func familyKind(kind cert.Kind) (tame bool, name string, ok bool) {
	if kind == cert.KindM {
		kind = cert.KindTameGap
	}
	prefix, name, _ := strings.Cut(string(kind), ".")
	return prefix == family.Name(true), name, prefix == family.Name(true) || prefix == family.Name(false)
}

func (w *worker) inFamily(tame bool, name string, q cert.Statement) proof.Claim {
	w.requireWritable(q)
	search := w.family(tame)
	var f *family.Fact
	switch name {
	case "":
		f = search.Member(q.Numbers[0])
	case "gap":
		f = search.Gap(q.Numbers[0])
	case "succ":
		f = search.Succ(q.Numbers[0])
	case "ord":
		z := q.Numbers[0]
		if member := search.Member(z); !member.Truth {
			kind := cert.Kind(family.Name(tame))
			refute(short(z)+" is not "+string(kind)+", so it has no rank", stated(question(kind, z), truth(false), member.Line))
		}
		f = search.Ord(z)
	case "fus":
		f = search.Fus(ordinal.From(q.Ordinals[0]))
	case "d":
		f = search.D(ordinal.From(q.Ordinals[0]))
	default:
		f = search.Chi(ordinal.From(q.Ordinals[0]))
	}
	return stated(q, cert.Value{Truth: f.Truth, Number: f.Number, Ordinal: ordinal.As[cert.Ordinal](f.Ordinal)}, f.Line)
}

// aboutOrdinals answers a question about ordinal arithmetic, descents or hierarchies.
func (w *worker) aboutOrdinals(q cert.Statement) proof.Claim {
	var args [2]ordinal.Ordinal
	for i, a := range q.Ordinals {
		args[i] = ordinal.From(a)
	}
	a, b := args[0], args[1]
	var v cert.Value
	var result ordinal.Ordinal
	var err error
	switch q.Kind {
	case cert.KindHardy, cert.KindFGH, cert.KindFGHEps0:
		return w.hierarchy(q, a)
	case cert.KindLess:
		v.Truth = a.Cmp(b) < 0
	case cert.KindEqual:
		v.Truth = a.Equal(b)
	case cert.KindSum:
		result = a.Add(b)
	case cert.KindProduct:
		result, err = a.Mul(b)
	case cert.KindPower:
		result, err = a.Pow(b)
	case cert.KindSeq:
		result, err = a.Seq(family.Expand(q.Numbers[0]))
	case cert.KindNSum:
		result = a.NaturalSum(b)
	case cert.KindNProd:
		result, err = a.NaturalProduct(b)
	case cert.KindLSub:
		requireAtLeast(b, a, "no ordinal added to the greater gives the smaller")
		result, _ = b.LeftSub(a)
	case cert.KindDescends:
		v.Truth = ordinal.DescendsWithin(a, b, family.Expand(q.Numbers[0]))
	default:
		requireAtLeast(a, b, "no descent leads up to a greater ordinal")
		var runs []ordinal.Run
		runs, err = ordinal.Descent(a, b)
		for _, run := range runs {
			v.Runs = append(v.Runs, cert.Run(run))
		}
	}
	effort.Stop(err)
	v.Ordinal = ordinal.As[cert.Ordinal](result)
	return answered(q, v, string(q.Kind))
}

// requireAtLeast refutes the claim in hand if a < b.
func requireAtLeast(a, b ordinal.Ordinal, reason string) {
	if a.Cmp(b) < 0 {
		less := cert.Statement{Kind: cert.KindLess, Ordinals: []cert.Ordinal{ordinal.As[cert.Ordinal](a), ordinal.As[cert.Ordinal](b)}}
		refute(reason, answered(less, truth(true), "less"))
	}
}

func (w *worker) hierarchy(q cert.Statement, a ordinal.Ordinal) proof.Claim {
	w.requireWritable(q)
	n := q.Numbers[0]
	if q.Kind == cert.KindHardy {
		f := w.family(true).Hardy(a, n)
		return stated(q, amount(f.Number), f.Line)
	}
	if q.Kind == cert.KindFGHEps0 {
		if !n.Less(exact.Int(cert.MaxOrdinalDepth)) {
			effort.GiveUp("the ordinal is a tower of more than %d omegas", cert.MaxOrdinalDepth)
		}
		a = ordinal.Tower(int(family.Expand(n).Int64()))
	}
	f := w.family(true).Hardy(ordinal.OmegaPow(a), n)
	return answered(q, amount(f.Number), string(q.Kind), f.Line)
}
