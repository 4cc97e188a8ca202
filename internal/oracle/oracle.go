// Package oracle decides statements by plain, slow methods that follow the definitions and the paper.
// It shares no code with the verifier or the searches, so that tests can hold both to it. Only tests import it.
package oracle

import (
	"context"
	"errors"
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/fusible"
)

// quickSteps is a few milliseconds of work.
const quickSteps = 1500

// Decide says whether a statement is true, if a few milliseconds can tell. A statement whose arguments are
// outside the domain of its kind is known and false. It is safe for concurrent use.
func Decide(s cert.Statement) (holds, known bool) { return New(quickSteps).Decide(s) }

// An Oracle remembers what it has computed, and is for one goroutine.
type Oracle struct {
	steps, left int
	reference   fusible.Reference
	tame, meek  family
}

// New returns an oracle that takes at most so many steps for each question. A step is a few microseconds.
func New(steps int) *Oracle {
	o := &Oracle{steps: steps}
	o.tame, o.meek = newFamily(o, true), newFamily(o, false)
	return o
}

// Decide is the function [Decide], with the oracle's own number of steps.
func (o *Oracle) Decide(s cert.Statement) (holds, known bool) {
	err := o.try(func() { holds = o.holds(s) })
	return holds, !errors.Is(err, errUnknown)
}

// D returns d(a) for a > 0, by the paper's recurrences. It fails if the steps run out.
func (o *Oracle) D(tame bool, a cert.Ordinal) (d *big.Int, known bool) {
	err := o.try(func() { d = o.family(tame).d(a) })
	return d, err == nil
}

// Chi returns chi(a) for a limit a, by the paper's recurrences. It fails if the steps run out.
func (o *Oracle) Chi(tame bool, a cert.Ordinal) (chi *big.Int, known bool) {
	err := o.try(func() { chi = o.family(tame).chi(a) })
	return chi, err == nil
}

// Fus returns the member of rank a > 0, by one fuse for each copy. It fails if the steps run out.
func (o *Oracle) Fus(tame bool, a cert.Ordinal) (z *big.Rat, known bool) {
	err := o.try(func() { z = new(big.Rat).Set(o.family(tame).fus(a)) })
	return z, err == nil
}

func (o *Oracle) family(tame bool) *family {
	if tame {
		return &o.tame
	}
	return &o.meek
}

// A computation ends early, from any depth, by a panic with one of these.
var (
	errUnknown   = errors.New("the plain methods cannot tell")
	errUndefined = errors.New("the question has no value")
)

func (o *Oracle) try(compute func()) (err error) {
	defer func() {
		cause := recover()
		if err, _ = cause.(error); cause != nil && !errors.Is(err, errUnknown) && !errors.Is(err, errUndefined) {
			panic(cause)
		}
	}()
	o.left = o.steps
	compute()
	return nil
}

func knownOnlyIf(condition bool) {
	if !condition {
		panic(errUnknown)
	}
}

func definedOnlyIf(condition bool) {
	if !condition {
		panic(errUndefined)
	}
}

func (o *Oracle) spend(steps int) {
	o.left -= steps
	knownOnlyIf(o.left >= 0)
}

// A countdown is a context that takes steps whenever it is asked, so that no answer depends on a clock.
type countdown struct {
	context.Context
	oracle *Oracle
	cost   int
}

func (c countdown) Err() error {
	c.oracle.spend(c.cost)
	return nil
}

// run applies one of the paper's algorithms to r.
func (o *Oracle) run(algorithm func(context.Context, *big.Rat) (*big.Rat, error), r *big.Rat) *big.Rat {
	z, err := algorithm(countdown{context.Background(), o, stepsFor(r)}, r)
	knownOnlyIf(err == nil)
	return z
}
