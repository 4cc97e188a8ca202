package draw

import (
	"context"
	"errors"
	"strings"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/prover"
	"github.com/fusecert/fusecert/internal/search/recipe"
	"github.com/fusecert/fusecert/internal/search/survey"
	"github.com/fusecert/fusecert/trees"
)

// A Subject is what a tree or a burn is drawn of: a number, or one of its representations.
type Subject struct {
	claim claim.Claim // fusible(z) or value(T)
}

// ParseSubject reads a representation if the text has a fuse sign, and otherwise a number. Its error is a [*claim.Error].
func ParseSubject(text string) (Subject, error) {
	if !strings.ContainsAny(text, "~∼⊕") && !strings.Contains(text, `\sim`) && !strings.Contains(text, `\oplus`) {
		z, err := claim.ParseNumber(text)
		return Subject{survey.Ask(cert.KindFusible, z)}, err
	}
	// A representation reads as the question of its value.
	const opening = "value("
	c, err := claim.Parse(opening + text + ")")
	if syntax, ok := errors.AsType[*claim.Error](err); ok {
		syntax.Text, syntax.Pos = text, syntax.Pos-len(opening)
	}
	if stray := strings.IndexAny(text, "=#"); stray >= 0 {
		err = &claim.Error{Text: text, Pos: stray, Cause: "a representation holds only 0, ~ and parentheses"}
	}
	return Subject{c}, err
}

// recipe proves that the subject is fusible, and returns its own representation or else a short one.
func (s Subject) recipe(ctx context.Context, options prover.Options, oneEnd bool) (recipe.Recipe, error) {
	answers, err := survey.Answers(ctx, options, s.claim)
	if err != nil {
		return nil, err
	}
	switch answer := answers[0]; {
	case answer.Kind == cert.KindValue:
		t, err := trees.Parse(answer.Tree)
		if err != nil {
			return nil, err
		}
		return recipe.Of(t)
	case !answer.Value.Truth:
		return nil, &survey.FalseError{Reason: effort.Short(answer.Numbers[0]) + " is not fusible", Proved: answer.String()}
	default:
		return recipe.Short(ctx, answer.Numbers[0], oneEnd)
	}
}
