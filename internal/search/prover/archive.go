package prover

import (
	"context"
	"fmt"
	"slices"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/atlas"
	"github.com/fusecert/fusecert/internal/search/proof"
)

// An atlasUse is an atlas, the lines that rest on it, and the least region that serves them all.
type atlasUse struct {
	atlas  *proof.Line
	users  []*proof.Line
	region atlas.Region
}

// atlasUses lists the atlases behind some checked claims.
func atlasUses(claims []proof.Claim) (uses []*atlasUse) {
	byAtlas := map[*proof.Line]*atlasUse{}
	proof.Walk(claims, func(line *proof.Line) {
		if len(line.Premises) == 0 || line.Premises[0].Rule != atlasRule {
			return
		}
		use := byAtlas[line.Premises[0]]
		if use == nil {
			use = &atlasUse{atlas: line.Premises[0], region: regionOf(line)}
			byAtlas[use.atlas], uses = use, append(uses, use)
		}
		use.users, use.region = append(use.users, line), use.region.Join(regionOf(line))
	})
	return uses
}

func (u *atlasUse) restOn(line *proof.Line) {
	for _, user := range u.users {
		user.Premises = []*proof.Line{line}
	}
}

// checkedOrAsBefore checks claims whose atlases were exchanged. Another generator's atlas need not serve
// all of its region, so a failure brings back the atlases that the claims came with.
func checkedOrAsBefore(claims []proof.Claim, uses []*atlasUse, limits cert.Limits) (*cert.Certificate, error) {
	if c, err := Checked(claims, limits); err == nil || len(uses) == 0 {
		return c, err
	}
	for _, use := range uses {
		use.restOn(use.atlas)
	}
	return Checked(claims, limits)
}

// distinct drops each claim whose statement and note both stand earlier.
func distinct(claims []proof.Claim) []proof.Claim {
	seen := map[[2]string]bool{}
	return slices.DeleteFunc(claims, func(c proof.Claim) bool {
		key := [2]string{c.Statement.String(), c.Note}
		repeated := seen[key]
		seen[key] = true
		return repeated
	})
}

// Merge joins checked certificates. It stores no line twice, and no atlas that another one covers.
func Merge(certificates []*cert.Certificate, limits cert.Limits) (*cert.Certificate, error) {
	var claims []proof.Claim
	for _, c := range certificates {
		claims = append(claims, proof.Load(c)...)
	}
	uses := atlasUses(claims)
	for _, use := range uses {
		best := use
		for _, other := range uses {
			if other.region.Covers(best.region) {
				best = other
			}
		}
		use.restOn(best.atlas)
	}
	return checkedOrAsBefore(distinct(claims), uses, limits)
}

// An AbsentError names a claim that a certificate does not hold.
type AbsentError struct {
	Wanted claim.Claim
	Found  *cert.Statement // the same question with another value, if there is one
}

func (e *AbsentError) Error() string {
	if e.Found != nil {
		return fmt.Sprintf("the certificate does not hold %s, but %s", e.Wanted, e.Found)
	}
	return fmt.Sprintf("the certificate does not hold %s", e.Wanted)
}

// questionKey is the same for M(r) and tame.gap(r).
func questionKey(s cert.Statement) string {
	if s.Kind == cert.KindM {
		s.Kind = cert.KindTameGap
	}
	return s.Question()
}

// Extract returns the wanted claims of a checked certificate, with only the lines that they rest on.
// It searches for the smallest atlas that serves them, and keeps the old one if that does not fit the budget.
func Extract(ctx context.Context, c *cert.Certificate, wanted []claim.Claim, options Options) (*cert.Certificate, error) {
	options = options.withDefaults()
	all := proof.Load(c)
	byQuestion := map[string][]proof.Claim{}
	for _, held := range all {
		key := questionKey(held.Statement)
		byQuestion[key] = append(byQuestion[key], held)
	}
	var chosen []proof.Claim
	for _, want := range wanted {
		held := byQuestion[questionKey(want.Statement)]
		if len(held) == 0 {
			return nil, &AbsentError{Wanted: want}
		}
		if !want.Asked && !sameValue(want.Statement.Value, held[0].Statement.Value) {
			return nil, &AbsentError{want, &held[0].Statement}
		}
		chosen = append(chosen, held...)
	}
	served := map[*proof.Line]atlas.Region{}
	for _, use := range atlasUses(all) {
		served[use.atlas] = use.region
	}
	uses := atlasUses(chosen)
	for _, use := range uses {
		if use.region.Covers(served[use.atlas]) || options.afford(use.region, false) != nil {
			continue
		}
		if smaller, err := options.search(ctx, use.region); err == nil {
			use.restOn(smaller)
		}
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return checkedOrAsBefore(distinct(chosen), uses, options.Limits)
}
