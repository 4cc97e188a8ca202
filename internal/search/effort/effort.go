// Package effort stops a search that has used up its budget, from any depth.
package effort

import (
	"context"
	"errors"
	"fmt"
	"runtime"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
)

// ErrExhausted is wrapped by the error of a search that needs more than it was given.
var ErrExhausted = errors.New("out of reach")

// DefaultMemory is the memory that a search may use, in bytes, unless it is given more.
const DefaultMemory = 4 << 30

type stop struct{ err error }

// Stop ends the innermost [Try] with err, unless err is nil.
func Stop(err error) {
	if err != nil {
		panic(stop{err})
	}
}

// OutOfReach returns an error that wraps [ErrExhausted] and gives the cause.
func OutOfReach(format string, args ...any) error {
	return fmt.Errorf("%w: %s", ErrExhausted, fmt.Sprintf(format, args...))
}

// GiveUp ends the innermost [Try] with [OutOfReach].
func GiveUp(format string, args ...any) { Stop(OutOfReach(format, args...)) }

// An UnwritableError stops a search that needs the exact value of a term, which no budget could give.
type UnwritableError struct{ Term *cert.Expression }

func (e *UnwritableError) Error() string {
	size := "small"
	if e.Term.Whole() {
		size = "large"
	}
	return fmt.Sprintf("%v: %s is too %s to write", ErrExhausted, Short(e.Term), size)
}

func (e *UnwritableError) Unwrap() error { return ErrExhausted }

// Unwritable ends the innermost [Try] with an [UnwritableError].
func Unwritable(term *cert.Expression) { Stop(&UnwritableError{term}) }

// Try runs search, and returns the error that stopped it.
func Try(search func()) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			stopped, ok := cause.(stop)
			if !ok {
				panic(cause)
			}
			err = stopped.err
		}
	}()
	search()
	return nil
}

// A Meter counts the size of a proof as it grows, in about the units of [cert.Limits.Work].
// It is also the context of its search, so that a library that takes a context pays from the same meter.
type Meter struct {
	context.Context
	limits cert.Limits
	left   int64
	polls  int
}

// LineWork is the least that a line of proof costs.
const LineWork = 1024

// NewMeter returns a meter for a proof that can be checked within the limits, and found within so many bytes.
func NewMeter(ctx context.Context, limits cert.Limits, memory int64) *Meter {
	return &Meter{Context: ctx, limits: limits, left: min(limits.Work()/2, memory/4)}
}

// MeterOf returns ctx if it is a meter, and otherwise one with the default budget.
func MeterOf(ctx context.Context) *Meter {
	if meter, ok := ctx.(*Meter); ok {
		return meter
	}
	return NewMeter(ctx, cert.Limits{}, DefaultMemory)
}

// Poll stops the search if its context has ended.
func (m *Meter) Poll() {
	// WebAssembly never preempts a goroutine. Yielding lets timeouts fire, and empties the browser's small call stack.
	if runtime.GOARCH == "wasm" {
		if m.polls++; m.polls%64 == 0 {
			runtime.Gosched()
		}
	}
	Stop(m.Err())
}

// Lines returns how many more lines could be paid for.
func (m *Meter) Lines() int64 { return m.left / LineWork }

// Line pays for a line of proof that holds these numbers, and ordinals with so many terms and words.
func (m *Meter) Line(ordinalSize int, numbers ...exact.Number) {
	m.Poll()
	work := LineWork + 256*int64(ordinalSize)
	for _, x := range numbers {
		if m.limits.Admit(x) != nil {
			GiveUp("the proof needs a number of more than %d bits (--limit-scale raises this)", m.limits.NumberBits())
		}
		bits, _ := x.Bits()
		work += NumberWork(int64(bits))
	}
	m.Spend(work)
}

// NumberWork is what a line pays for a number of so many bits.
func NumberWork(bits int64) int64 { return bits + bits*bits>>14 }

// Spend pays for some work of the check.
func (m *Meter) Spend(work int64) {
	if m.left -= work; m.left < 0 {
		GiveUp("the proof outgrew its budget (--limit-scale and --memory together raise it)")
	}
}

// Try is [Try] with at most so many more lines. The meter pays for what the search uses.
func (m *Meter) Try(lines int64, search func()) error {
	reserve := max(0, m.left-lines*LineWork)
	m.left -= reserve
	defer func() { m.left += reserve }()
	err := Try(search)
	m.Poll()
	return err
}

// Short writes a number or an ordinal for a message, and leaves out the middle of a long one.
func Short(x fmt.Stringer) string { return Cut(x.String()) }

// Cut is [Short] for a text.
func Cut(text string) string {
	const longest, kept = 80, 80 / 3
	letters := []rune(text)
	if len(letters) <= longest {
		return text
	}
	return fmt.Sprintf("%s[%d more characters]%s", string(letters[:kept]), len(letters)-2*kept, string(letters[len(letters)-kept:]))
}
