package atlas

import (
	"runtime"
	"slices"
	"sync"
)

// A matrix is a square table of bits, 64 columns to a word. It is stored by rows, for scanning a row,
// or in strips of 64 columns, for filling many rows at once.
type matrix struct {
	words             []uint64
	size, width       int // in rows, and in the words of a row
	rowStep, wordStep int
}

func byRows(size int) *matrix {
	width := (size + 63) / 64
	return &matrix{make([]uint64, size*width), size, width, width, 1}
}

// inStrips lays a matrix over the given storage, and leaves its bits as they are.
func inStrips(size int, storage []uint64) *matrix {
	width := (size + 63) / 64
	return &matrix{storage[:size*width], size, width, 1, size}
}

func (m *matrix) word(i node, w int) *uint64 { return &m.words[int(i)*m.rowStep+w*m.wordStep] }
func (m *matrix) has(i, j node) bool         { return *m.word(i, int(j>>6))>>(j&63)&1 != 0 }
func (m *matrix) set(i, j node)              { *m.word(i, int(j>>6)) |= 1 << (j & 63) }

// row takes a matrix that is stored by rows, and strip one that is stored in strips.
func (m *matrix) row(i node) []uint64  { return m.words[int(i)*m.width:][:m.width] }
func (m *matrix) strip(w int) []uint64 { return m.words[w*m.size:][:m.size] }

// columns transposes up to 64 rows of m: bit i of out[j] is bit j of row rows[i].
// out holds 64 words for each word of a row.
func (m *matrix) columns(rows []node, out []uint64) {
	var starts [64]int
	for i, r := range rows {
		starts[i] = int(r) * m.rowStep
	}
	for w := range m.width {
		block, words := (*[64]uint64)(out[64*w:]), m.words[w*m.wordStep:]
		some, all := uint64(0), ^uint64(0)
		for _, start := range starts[:len(rows)] {
			some, all = some|words[start], all&words[start]
		}
		// Far from the diagonal of a sorted order, nearly every block is blank or solid.
		switch {
		case some == 0:
			*block = [64]uint64{}
		case all == ^uint64(0) && len(rows) == 64:
			*block = solidBlock
		default:
			for i, start := range starts[:len(rows)] {
				block[i] = words[start]
			}
			clear(block[len(rows):])
			transpose(block)
		}
	}
}

// A scratchPool lends room for the results of three calls of columns.
type scratchPool struct{ sync.Pool }

func newScratch(size int) *scratchPool {
	room := func() []uint64 { return make([]uint64, size+63) }
	return &scratchPool{sync.Pool{New: func() any { return &[3][]uint64{room(), room(), room()} }}}
}

func (p *scratchPool) get() *[3][]uint64 { return p.Get().(*[3][]uint64) }

var solidBlock = [64]uint64(slices.Repeat([]uint64{^uint64(0)}, 64))

// transpose mirrors a square of bits, by swapping ever smaller off-diagonal blocks.
func transpose(block *[64]uint64) {
	swapBlocks(block, 32, 0x00000000ffffffff)
	swapBlocks(block, 16, 0x0000ffff0000ffff)
	swapBlocks(block, 8, 0x00ff00ff00ff00ff)
	swapBlocks(block, 4, 0x0f0f0f0f0f0f0f0f)
	swapBlocks(block, 2, 0x3333333333333333)
	swapBlocks(block, 1, 0x5555555555555555)
}

func swapBlocks(block *[64]uint64, size uint, mask uint64) {
	for i := uint(0); i < 64; i = (i + size + 1) &^ size {
		t := (block[i]>>size ^ block[(i+size)&63]) & mask
		block[i] ^= t << size
		block[(i+size)&63] ^= t
	}
}

// transposeFrom makes column j of m equal to row rows[j] of source.
func (m *matrix) transposeFrom(source *matrix, rows []node) {
	inParallel(m.width, m.size, func(from, to int) {
		column := make([]uint64, 64*source.width)
		for w := from; w < to; w++ {
			source.columns(rows[64*w:min(64*w+64, m.size)], column)
			for i, word := range column[:m.size] {
				*m.word(node(i), w) = word
			}
		}
	})
}

// inParallel splits the range [0, n) among the cores, unless n steps of that cost are too few to repay it.
func inParallel(n, cost int, work func(from, to int)) {
	cores := runtime.GOMAXPROCS(0)
	if n*cost < 1<<15 {
		cores = 1
	}
	var group sync.WaitGroup
	for core := 1; core < cores; core++ {
		group.Go(func() { work(n*core/cores, n*(core+1)/cores) })
	}
	work(0, n/cores)
	group.Wait()
}
