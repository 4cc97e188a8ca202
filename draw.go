package fusecert

import (
	"context"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/present/draw"
	"github.com/fusecert/fusecert/internal/search/prover"
	"github.com/fusecert/fusecert/internal/search/survey"
)

// DrawTimeout is the time that each claim behind a picture gets, unless the options give another.
const DrawTimeout = survey.DefaultTimeout

// ErrEmptyRange is wrapped by the error for a range whose ends are in the wrong order.
var ErrEmptyRange = survey.ErrEmptyRange

// A FalseError reports that there is nothing to draw, because the subject is not fusible or not valid.
// Its field Reason says so, and Proved is the true statement.
type FalseError = survey.FalseError

// DrawTree returns an SVG picture of a tree, with shared subtrees drawn once. The subject is a number such as
// "8449/4096", or a tree such as "0~(0~0)". One that cannot be read is a [*SyntaxError].
func DrawTree(ctx context.Context, options Options, subject string) ([]byte, error) {
	return drawSubject(ctx, options, subject, draw.Tree)
}

// DrawTreeDOT is [DrawTree] in the language of Graphviz.
func DrawTreeDOT(ctx context.Context, options Options, subject string) ([]byte, error) {
	return drawSubject(ctx, options, subject, draw.TreeDOT)
}

// DrawBurn returns an SVG timeline that measures so many hours with one-hour fuses. The subject is as for [DrawTree].
func DrawBurn(ctx context.Context, options Options, subject string) ([]byte, error) {
	return drawSubject(ctx, options, subject, draw.Burn)
}

func drawSubject(ctx context.Context, options Options, text string, picture func(context.Context, draw.Subject, prover.Options) ([]byte, error)) ([]byte, error) {
	subject, err := draw.ParseSubject(text)
	if err != nil {
		return nil, err
	}
	return picture(ctx, subject, options.budget())
}

// DrawLine returns an SVG picture of the fusible numbers in a range, with their ranks and the wild numbers among them.
func DrawLine(ctx context.Context, options Options, from, to exact.Number) ([]byte, error) {
	return draw.Line(ctx, from, to, options.budget())
}

// DrawGaps returns an SVG plot of the gaps of the fusible and the tame numbers in a range.
func DrawGaps(ctx context.Context, options Options, from, to exact.Number) ([]byte, error) {
	return draw.Gaps(ctx, from, to, options.budget())
}
