package table

import (
	"slices"
	"strconv"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/read/table/cut"
	"github.com/fusecert/fusecert/internal/read/table/plain"
)

// Without a header, only the values can show that the unused columns hold further rows.

// countsUp recognises the indexes that head a table which lies on its side.
func countsUp(cells []string) bool {
	first, err := strconv.Atoi(cells[0])
	for i, cell := range cells {
		if cell != strconv.Itoa(first+i) {
			return false
		}
	}
	return err == nil && len(cells) > 2
}

// continuesSideways recognises a long table that is set in blocks side by side:
// the values in one column of each block rise almost throughout, read across or down.
func continuesSideways(rows []cut.Record, columns []int, blockWidth int) bool {
	const mostBlocks = 32
	var across []exact.Number
	var blocks [mostBlocks][]exact.Number
	for _, r := range rows {
		for block := 0; block < mostBlocks && block*blockWidth+slices.Max(columns) < r.Width(); block++ {
			if x, err := claim.ParseNumber(plain.Cell(r.Cell(block*blockWidth + columns[0]))); err == nil {
				across, blocks[block] = append(across, x), append(blocks[block], x)
			}
		}
	}
	first, down := blocks[0], slices.Concat(blocks[:]...)
	if len(first) == 0 || len(down) == len(first) || hasFraction(first) && !hasFraction(down[len(first):]) {
		return false
	}
	last := first[len(first)-1]
	step := down[len(first)].Sub(last)
	return rises(across) || rises(down) && step.Sign() > 0 && !last.Sub(first[0]).Less(step)
}

func hasFraction(values []exact.Number) bool {
	return slices.ContainsFunc(values, func(x exact.Number) bool { return x.Exponent().Sign() > 0 })
}

// rises allows one value in eight to be out of order.
func rises(values []exact.Number) bool {
	falls := 0
	for i := 1; i < len(values); i++ {
		if !values[i-1].Less(values[i]) {
			falls++
		}
	}
	return falls <= len(values)/8
}
