package bounds

import (
	"math/big"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
)

// cellDigits is how many binary digits of r past a landmark the bounds on maxgap(r) look at.
const cellDigits = 6

// boundMaxGap splits the numbers from just before r on into cells. The longest gap is the first of one of them.
func (s *Search) boundMaxGap(r number, d side) *fact {
	if r.Sign() < 0 {
		return nil
	}
	z, _ := landmark(r)
	if z.Exponent().Cmp(big.NewInt(mostSteps)) < 0 && r.Less(exact.Int(3)) {
		grid := int(z.Exponent().Int64()) + cellDigits
		z = exact.FromInt(integer(r.Shift(grid))).Shift(-grid)
	}
	var bounds []*fact
	for ends := true; ends; z = z.Add(z.Unit()) {
		ends = !isNatural(z)
		if f := s.boundGap(gapAt(z), d); d == upper {
			bounds = append(bounds, f)
		} else if f != nil {
			bounds = append(bounds, s.chain(f, s.among(z, r)))
		}
	}
	if d == lower {
		return s.best(lower, bounds...)
	}
	var loosest expression
	for _, f := range bounds {
		if f == nil {
			return nil
		}
		if loosest == nil || s.order(f.Right, loosest) == nil {
			loosest = f.Right
		}
	}
	for i, f := range bounds {
		bounds[i] = s.chain(f, s.order(f.Right, loosest))
	}
	return s.allCells(r, bounds)
}

// allCells bounds maxgap(r), given one bound on the first gaps of cells that follow each other up to an integer.
func (s *Search) allCells(r number, cells []*fact) (f *fact) {
	for i := len(cells) - 1; i >= 0; i-- {
		cell, later := cells[i], f
		if cell == nil {
			return nil
		}
		from := cell.Left.Number
		if i == 0 {
			from = r
		}
		if f = s.derive(at(cert.FormMaxGap, from), cell.Right, cell.Strict, "maxgap.upper", nil, []number{from}, cell.line); later != nil {
			f.Strict, f.line.Premises = f.Strict && later.Strict, append(f.line.Premises, later.line)
		}
	}
	return f
}
