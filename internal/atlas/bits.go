package atlas

import (
	"runtime"
	"sync"
)

// A matrix is a table of bits, row by row.
type matrix struct {
	words []uint64
	width int // words in a row
}

// resize gives m a shape and keeps its storage where it can. The bits are left undefined.
func (m *matrix) resize(rows, columns int) {
	m.width = (columns + 63) / 64
	size := rows * m.width
	if cap(m.words) < size {
		m.words = make([]uint64, size, size+size/8)
	}
	m.words = m.words[:size]
}

func (m *matrix) row(i node) []uint64 { return m.words[int(i)*m.width:][:m.width] }

func (m *matrix) has(i, j node) bool { return m.words[int(i)*m.width+int(j>>6)]>>(j&63)&1 != 0 }

// columns transposes up to 64 rows of m: bit i of out[j] is bit j of row rows[i].
// out holds 64 words for each word of a row.
func (m *matrix) columns(rows []node, out []uint64) {
	for w := range m.width {
		block := (*[64]uint64)(out[64*w:])
		some, all := uint64(0), ^uint64(0)
		for i, r := range rows {
			word := m.words[int(r)*m.width+w]
			block[i], some, all = word, some|word, all&word
		}
		if some == all {
			// Equal rows make each column constant, which is the usual case far from the diagonal.
			for j := range block {
				block[j] = -(all >> j & 1) >> (64 - len(rows))
			}
			continue
		}
		clear(block[len(rows):])
		transpose(block)
	}
}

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

func (m *matrix) set(i, j node) { m.words[int(i)*m.width+int(j>>6)] |= 1 << (j & 63) }

// transposeFrom makes column j of the square matrix m equal to row rows[j] of source.
func (m *matrix) transposeFrom(source *matrix, rows []node) {
	m.resize(len(rows), len(rows))
	inParallel(m.width, len(rows), func(from, to int) {
		column := make([]uint64, 64*source.width)
		for w := from; w < to; w++ {
			source.columns(rows[64*w:min(64*w+64, len(rows))], column)
			for i := range rows {
				m.words[i*m.width+w] = column[i]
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
