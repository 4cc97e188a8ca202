// Package draw makes the pictures of certify draw. See docs/pictures.md.
//
// Numbers are exact, and only positions are rounded. What a picture says about the fusible numbers
// is proved by package survey, or by a representation that package trees has accepted.
package draw

import (
	"github.com/fusecert/fusecert/exact"
)

type number = exact.Number

var zero, one, two = exact.Int(0), exact.Int(1), exact.Int(2)
