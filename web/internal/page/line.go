package page

import (
	"context"
	"fmt"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/fusible"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/ordinal"
)

// lineEnd is where the page's number line ends. It starts at 0.
var lineEnd = exact.Int(4)

// A Stretch is the grid points from First to First + Steps, where point k is k * 2^-Grid.
type Stretch struct {
	Grid  int          `json:"grid"`
	First exact.Number `json:"first"`
	Steps int          `json:"steps"`
}

const mostSteps = 4096

func (s Stretch) point(step int) exact.Number {
	return s.First.Add(exact.Int(int64(step))).Shift(-s.Grid)
}

func (s Stretch) check() error {
	if _, whole := s.First.Integer(); !whole || s.Steps < 0 || s.Steps > mostSteps {
		return fmt.Errorf("a stretch starts on its grid, and has at most %d steps", mostSteps)
	}
	return nil
}

// A Sketch shows a stretch. It comes from the search alone, and has no certificate. Each field counts in steps from the first point.
type Sketch struct {
	Members []int          `json:"members"` // the points that are fusible
	Crowded []int          `json:"crowded"` // the points with a fusible number strictly between them and the next
	Ranks   map[int]string `json:"ranks"`   // of members that are multiples of 2^rankSpacing steps, where quickly found
}

const (
	rankSpacing = 4
	rankWork    = 400 * effort.LineWork
)

// Sketch finds the members in a stretch.
func (*Page) Sketch(s Stretch, _ []byte) (Sketch, []byte, error) {
	if err := s.check(); err != nil {
		return Sketch{}, nil, err
	}
	// A gap is a cell of some grid. So a step holds a member exactly if its midpoint is one.
	ctx := context.Background()
	members, err := fusible.Between(ctx, s.Grid+1, s.point(0), s.point(s.Steps), 2*s.Steps+1)
	sketch := Sketch{[]int{}, []int{}, map[int]string{}}
	for _, z := range members {
		halves, _ := z.Sub(s.point(0)).Shift(s.Grid + 1).Integer()
		step := int(halves.Int64() / 2)
		if halves.Bit(0) == 1 {
			sketch.Crowded = append(sketch.Crowded, step)
			continue
		}
		sketch.Members = append(sketch.Members, step)
		if _, prominent := z.Shift(s.Grid - rankSpacing).Integer(); prominent {
			if meek, err := fusible.Meek.Ord(effort.NewMeter(ctx, cert.Limits{}, 4*rankWork), z); err == nil {
				// The meek numbers are the fusible ones, with ranks that start at 1.
				rank, _ := meek.LeftSub(ordinal.Int(1))
				sketch.Ranks[step] = rank.String()
			}
		}
	}
	return sketch, nil, err
}

// List certifies the members in a stretch, and that none is missing. It returns their count and the certificate.
func (p *Page) List(s Stretch, _ []byte) (int, []byte, error) {
	if err := s.check(); err != nil {
		return 0, nil, err
	}
	listing, err := fusecert.List(context.Background(), p.Options, s.Grid, s.point(0), s.point(s.Steps))
	if err != nil {
		return 0, nil, err
	}
	file, err := fileOf(listing.Certificate)
	return len(listing.Members), file, err
}

// A Destination is a number as it was typed, and the finest grid that the page can show.
type Destination struct {
	Number string `json:"number"`
	Grid   int    `json:"grid"`
}

// A Location places a number on a grid, or else gives the slip that keeps it from being read.
type Location struct {
	Slip  *Slip  `json:"slip,omitempty"`
	Point string `json:"point"` // the last point of the grid that is not above the number
	Exact bool   `json:"exact"` // that point is the number
}

// Locate reads a number on the line.
func (*Page) Locate(d Destination, _ []byte) (Location, []byte, error) {
	z, err := fusecert.ParseNumber(d.Number)
	if err != nil {
		slip, err := slipOf(err)
		return Location{Slip: slip}, nil, err
	}
	if onLine(z) == "" {
		return Location{}, nil, fmt.Errorf("the line runs from 0 to %s", lineEnd)
	}
	point, _ := z.Shift(d.Grid).Floor()
	return Location{Point: point.String(), Exact: exact.FromInt(point).Shift(-d.Grid).Equal(z)}, nil, nil
}

// Facts is what is proved about a member. A field is empty if it has no short proof.
type Facts = fusecert.Member

// Member certifies the facts about the first point of a stretch, and returns the certificate.
func (p *Page) Member(s Stretch, _ []byte) (Facts, []byte, error) {
	z := s.point(0)
	listing, err := fusecert.List(context.Background(), p.Options, s.Grid, z, z)
	if err != nil {
		return Facts{}, nil, err
	}
	if len(listing.Members) == 0 {
		return Facts{}, nil, fmt.Errorf("%s is not fusible", z)
	}
	file, err := fileOf(listing.Certificate)
	return listing.Members[0], file, err
}
