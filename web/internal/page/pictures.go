package page

import (
	"context"
	"encoding/xml"
	"fmt"
	"slices"
	"sync"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/fusible"
	"github.com/fusecert/fusecert/internal/search/family"
)

// A Picture names a drawing, in the words of certify draw.
type Picture struct {
	Kind    string       `json:"kind"`              // tree, burn, line or gaps
	Subject string       `json:"subject,omitempty"` // of a tree or a burn
	From    exact.Number `json:"from"`              // of a line or of gaps
	To      exact.Number `json:"to"`
}

// A Caption is what an SVG file says about itself.
type Caption struct {
	Title       string  `json:"title" xml:"title"`
	Description string  `json:"description" xml:"desc"`
	Width       float64 `json:"width" xml:"width,attr"`
	Height      float64 `json:"height" xml:"height,attr"`
}

// Draw returns a picture as an SVG file.
func (p *Page) Draw(picture Picture, _ []byte) (caption Caption, svg []byte, err error) {
	switch ctx := context.Background(); picture.Kind {
	case "tree":
		svg, err = fusecert.DrawTree(ctx, p.Options, picture.Subject)
	case "burn":
		svg, err = fusecert.DrawBurn(ctx, p.Options, picture.Subject)
	case "line":
		svg, err = fusecert.DrawLine(ctx, p.Options, picture.From, picture.To)
	case "gaps":
		svg, err = fusecert.DrawGaps(ctx, p.Options, picture.From, picture.To)
	default:
		err = fmt.Errorf("there is no picture named %q", picture.Kind)
	}
	if err == nil {
		err = xml.Unmarshal(svg, &caption)
	}
	return caption, svg, err
}

var (
	// The value of these kinds is a fusible number.
	findsMember = []cert.Kind{
		cert.KindFuse, cert.KindSucc, cert.KindWeakSucc, cert.KindPred, cert.KindFus, cert.KindLastGap, cert.KindLeastWild,
		cert.KindTameSucc, cert.KindTameFus, cert.KindMeekSucc, cert.KindMeekFus,
	}
	// These are about the number that is their first argument.
	aboutNumber = []cert.Kind{
		cert.KindFusible, cert.KindWild, cert.KindTame, cert.KindMeek, cert.KindHeight, cert.KindHmin, cert.KindHmax,
		cert.KindLimit, cert.KindOrd, cert.KindTameOrd, cert.KindMeekOrd,
	}
	// These are about the whole set.
	aboutSet = []cert.Kind{cert.KindConjectureAll, cert.KindConjecture, cert.KindAgree, cert.KindCount, cert.KindCountHeight}

	gapForms  = []cert.Form{cert.FormGap, cert.FormTameGap, cert.FormMeekGap, cert.FormMaxGap}
	gapBounds = []cert.Kind{cert.KindGapBound, cert.KindMaxGapBound}

	zero, quarter, two = exact.Int(0), exact.Pow2(-2), exact.Int(2)
)

// finestTree is the most binary places of a number whose tree is tried. A finer one has more levels than a picture has nodes.
const finestTree = 100

// illustrateAny illustrates the first claim of a certificate that has a picture.
func illustrateAny(c *cert.Certificate, limits cert.Limits) (pictures []Picture, point string) {
	// The certificate is already checked.
	comparisons := sync.OnceValues(func() (map[int]cert.Comparison, error) { return check.Comparisons(c, limits) })
	for i, held := range c.Claims {
		s := held.Statement
		if s.Kind == cert.KindCompare {
			compared, _ := comparisons()
			for _, side := range []*cert.Expression{compared[i].Left, compared[i].Right} {
				if side != nil && slices.Contains(gapForms, side.Form) {
					s = cert.Statement{Kind: cert.KindGap, Numbers: []exact.Number{side.Number}}
				}
			}
		}
		if pictures, point = illustrate(s); pictures != nil {
			break
		}
	}
	return pictures, point
}

// illustrate returns the pictures that suit a statement, best first, and the point that it is about.
// A statement about ordinals alone has neither.
func illustrate(s cert.Statement) (pictures []Picture, point string) {
	switch {
	case s.Kind == cert.KindValue:
		return []Picture{{Kind: "tree", Subject: s.Tree}}, onLine(s.Value.Number)
	case slices.Contains(findsMember, s.Kind):
		return append(treeOf(s.Value.Number), gapsUpTo(s.Value.Number)), onLine(s.Value.Number)
	case slices.Contains(aboutNumber, s.Kind):
		return append(treeOf(s.Numbers[0]), surroundings(s.Numbers[0])), onLine(s.Numbers[0])
	case s.Kind.IsGap() || slices.Contains(gapBounds, s.Kind):
		return []Picture{gapsUpTo(s.Numbers[0])}, onLine(s.Numbers[0])
	case slices.Contains(aboutSet, s.Kind):
		return []Picture{{Kind: "line", From: zero, To: two}}, ""
	}
	return nil, ""
}

func treeOf(z exact.Number) []Picture {
	if dyadic, _ := z.Dyadic(); !dyadic || !fusible.Fits(z) || z.Exponent().Int64() > finestTree {
		return nil
	}
	return []Picture{{Kind: "tree", Subject: z.String()}}
}

// quarterFrom returns the least multiple of 1/4 from z on, but at least 1/4 and at most 3, where the known gaps end.
func quarterFrom(z exact.Number) exact.Number {
	return quarter.Sub(family.GridPointAbove(clamp(z, quarter, exact.Int(3)).Neg(), 2))
}

func gapsUpTo(r exact.Number) Picture {
	to := quarterFrom(r)
	return Picture{Kind: "gaps", From: clamp(to.Sub(exact.Int(1)), zero, to), To: to}
}

// surroundings is the line around z, or the gaps beyond 2, where a line is slow to prove and shows nearly every point.
func surroundings(z exact.Number) Picture {
	if two.Less(z) {
		return gapsUpTo(z)
	}
	to := quarterFrom(z)
	return Picture{Kind: "line", From: to.Sub(quarter), To: to}
}

func clamp(z, least, most exact.Number) exact.Number {
	return slices.MinFunc([]exact.Number{slices.MaxFunc([]exact.Number{z, least}, exact.Number.Cmp), most}, exact.Number.Cmp)
}

// onLine writes z if the page's number line reaches it.
func onLine(z exact.Number) string {
	if !clamp(z, zero, lineEnd).Equal(z) {
		return ""
	}
	return z.String()
}
