package explain

import "github.com/fusecert/fusecert/cert"

// A lineCounter counts the lines that a line rests on. Claims share lines, so counting them all for each claim
// would be quadratic. Each count therefore stops at an equal share of a budget that is linear in the file.
type lineCounter struct {
	lines []cert.Line
	share int
	seen  []int // by line, the last count that met it
	round int
}

const (
	leastShare  = 64
	spareVisits = 1 << 22
)

func newLineCounter(lines []cert.Line, claims int) *lineCounter {
	share := max(leastShare, (4*len(lines)+spareVisits)/claims)
	return &lineCounter{lines: lines, share: share, seen: make([]int, len(lines))}
}

// A tally is the lines below a line, that line included.
type tally struct {
	total   int
	partial bool // there are more lines than these
}

func (c *lineCounter) below(root int) tally {
	c.round++
	c.seen[root] = c.round
	var t tally
	queue := append(make([]int, 0, leastShare), root)
	for ; t.total < min(len(queue), c.share); t.total++ {
		for _, premise := range c.lines[queue[t.total]].Premises {
			if c.seen[premise] != c.round {
				c.seen[premise], queue = c.round, append(queue, premise)
			}
		}
	}
	t.partial = t.total < len(queue)
	return t
}

func (t tally) size() string {
	if t.partial {
		return "more than " + counted(t.total, "line")
	}
	return counted(t.total, "line")
}
