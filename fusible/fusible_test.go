package fusible_test

import (
	"context"
	"errors"
	"math/big"
	"testing"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/fusible"
	"github.com/fusecert/fusecert/internal/oracle"
	"github.com/fusecert/fusecert/internal/oracle/trial"
	"github.com/fusecert/fusecert/ordinal"
)

// confirm fails the test unless the oracle knows that a question has this value.
func confirm(t *testing.T, kind string, q cert.Statement, v cert.Value, err error) {
	t.Helper()
	q.Kind, q.Value = cert.Kind(kind), v
	if holds, known := oracle.New(100_000).Decide(q); err != nil || !holds {
		t.Errorf("%s: error %v, known %t", q, err, known)
	}
}

func TestSuccAndTreeAgreeWithTheOracle(t *testing.T) {
	r := trial.NewRandom(1)
	for range 100 {
		x := r.Dyadic(-0.5, 2.1, r.IntN(10))
		at := cert.Statement{Numbers: []exact.Number{x}}
		z, err := fusible.Succ(t.Context(), x)
		confirm(t, "succ", at, cert.Value{Number: z}, err)
		if tree, err := fusible.Tree(t.Context(), x); errors.Is(err, fusible.ErrNotMember) {
			confirm(t, "fusible", at, cert.Value{Truth: false}, nil)
		} else {
			confirm(t, "value", cert.Statement{Tree: tree.String()}, cert.Value{Number: x}, err)
		}
	}
}

func TestFamiliesAgreeWithTheOracle(t *testing.T) {
	ctx, r := t.Context(), trial.NewRandom(2)
	for _, f := range []fusible.Family{fusible.Tame, fusible.Meek} {
		for range 40 {
			x, a := r.Dyadic(-0.5, 2.3, r.IntN(8)), r.Limit(3, 2, 1)
			at, of := cert.Statement{Numbers: []exact.Number{x}}, cert.Statement{Ordinals: []cert.Ordinal{ordinal.As[cert.Ordinal](a)}}
			member, err := f.Contains(ctx, x)
			confirm(t, f.String(), at, cert.Value{Truth: member}, err)
			gap, err := f.Gap(ctx, x)
			confirm(t, f.String()+".gap", at, cert.Value{Number: gap}, err)
			next, err := f.Succ(ctx, x)
			confirm(t, f.String()+".succ", at, cert.Value{Number: next}, err)
			z, err := f.Fus(ctx, a)
			confirm(t, f.String()+".fus", of, cert.Value{Number: z}, err)
			d, err := f.D(ctx, a)
			confirm(t, f.String()+".d", of, cert.Value{Number: exact.FromInt(d)}, err)
			chi, err := f.Chi(ctx, a)
			confirm(t, f.String()+".chi", of, cert.Value{Number: exact.FromInt(chi)}, err)
			if rank, err := f.Ord(ctx, z); err != nil || !rank.Equal(a) {
				t.Errorf("%s.ord(%s) gives %s and %v, want %s", f, z, rank, err, a)
			}
		}
	}
}

func failure[T any](_ T, err error) error { return err }

func TestErrorsSayWhyThereIsNoAnswer(t *testing.T) {
	ctx, third := t.Context(), exact.FromRat(big.NewRat(1, 3))
	ended, cancel := context.WithCancel(ctx)
	cancel()
	for i, c := range []struct{ got, want error }{
		{failure(fusible.Tree(ctx, third)), fusible.ErrNotMember},
		{failure(fusible.Tame.Ord(ctx, exact.Int(8449).Shift(-12))), fusible.ErrNotMember},
		{failure(fusible.Tree(ctx, exact.Pow2(100))), fusible.ErrOutOfReach},
		{failure(fusible.Succ(ctx, exact.Int(3))), fusible.ErrOutOfReach},
		{failure(fusible.Succ(ctx, exact.Int(23).Shift(-3))), fusible.ErrOutOfReach},
		{failure(fusible.Meek.Gap(ctx, exact.Int(1000))), fusible.ErrOutOfReach},
		{failure(fusible.Succ(ended, exact.Int(2))), context.Canceled},
		{failure(fusible.Tame.Gap(ended, exact.Int(2))), context.Canceled},
	} {
		if !errors.Is(c.got, c.want) {
			t.Errorf("case %d: got %v, want %v", i, c.got, c.want)
		}
	}
	for i, err := range []error{
		failure(fusible.Tame.Fus(ctx, ordinal.Int(0))), failure(fusible.Meek.D(ctx, ordinal.Int(0))),
		failure(fusible.Tame.Chi(ctx, ordinal.Int(0))), failure(fusible.Meek.Chi(ctx, ordinal.Int(5))),
	} {
		if err == nil {
			t.Errorf("rank %d, outside its domain, gives no error", i)
		}
	}
}
