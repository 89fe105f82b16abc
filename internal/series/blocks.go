package series

import (
	"math"
	"math/bits"
)

// Far from the end and from the middle, nodes and weights are smooth in the index. There
// a block of indices is filled from the polynomial through a few samples of the series.
const (
	blockSamples = 2*blockPairs + 1
	// minBlock is the least width at which the samples cost less than the nodes.
	minBlock = 16
	// maxBlock keeps the block that is being prefetched in the cache.
	maxBlock = 4096
	// middleMargin keeps a node within 1/16 of its block's center, in relative terms.
	middleMargin = 8
)

// A blockLayout tiles the indices from ≤ i < to with blocks whose width is a power of
// two and divides their start.
type blockLayout struct {
	from, to int
	middle   int
	margin   int // from the end, in widths
	widest   int
}

func newBlockLayout(s Shape, first, middle int) blockLayout {
	// A weight varies no faster than this power of the index. A margin of 3·power keeps it
	// within 1/6 of its block's center, which shrinks the polynomial's rounding errors by as
	// much. The other two bounds keep the truncation error below 2^−56.
	power := max(float64(2*s.Alpha.Hi)+1, math.Pi/2*(s.Beta.Hi+0.5))
	l := blockLayout{middle: middle, margin: max(24, int(max(3*power, 5*(power-4))))}
	// Towards the middle a weight is more like a Gaussian, whose width bounds a block's too.
	l.widest = int(min(maxBlock, float64(s.N)/(32*math.Sqrt(s.Alpha.Hi+s.Beta.Hi+3))))
	l.from = max(l.margin, (first+minBlock-1)/minBlock) * minBlock
	if l.to = l.from; l.widest >= minBlock {
		l.to = max(l.from, (middle/minBlock-middleMargin)*minBlock)
	}
	return l
}

// around returns the widest block that holds the index and keeps its margins.
func (l *blockLayout) around(index int) (start, width int) {
	width = 1 << (bits.Len(uint(min(index/l.margin, l.widest))) - 1)
	for ; ; width /= 2 {
		start = index &^ (width - 1)
		if start >= max(l.from, l.margin*width) && start+width+middleMargin*width <= l.middle {
			return start, width
		}
	}
}

// fillBlocks gives each lane a block, and each batch one of its samples.
func (h *Half) fillBlocks(o *Output, t *Target, work *workspace, from, to int) {
	var starts, widths [lanes]int
	for from < to {
		var s stretch
		count := 0
		for next := from; next < to && count < lanes; count++ {
			start, width := h.blocks.around(next)
			if count == 0 {
				s = h.stretchOf(start)
			} else if start >= s.end {
				break
			}
			starts[count], widths[count], next = start, width, start+width
			work.sample(count, float64(start)+float64(float64(width+1)/2), float64(t.Direction*width/2))
		}
		for lane := count; lane < lanes; lane++ {
			work.sample(lane, work[0].k[0], 0) // stale values could be slow subnormals
		}
		h.evaluate(o, s, work[:], workspaceLanes, t.W != nil)
		xFit(&xFitParams{}, work[:], count)
		if t.W != nil {
			wFit(&wFitParams{}, work[:], count)
		}
		for lane := range count {
			end := min(to, starts[lane]+widths[lane])
			var x, w blockPolynomial
			work.collect(lane, &x, &w)
			t.writeBlock(t.X, &x, starts[lane], widths[lane], from, end)
			t.writeBlock(t.W, &w, starts[lane], widths[lane], from, end)
			from = end
		}
	}
}

// sample sets the indices of a block's samples: the center, then each pair. The sign
// of the radius makes u rise along the slices.
func (work *workspace) sample(lane int, center, radius float64) {
	work[0].k[lane] = center
	for i, u := range &blockPoints {
		work[2*i+1].k[lane], work[2*i+2].k[lane] = center+float64(u*radius), center-float64(u*radius)
	}
}

// collect reads the polynomials that the fit stages leave: batch i holds the term in u^i.
func (work *workspace) collect(lane int, x, w *blockPolynomial) {
	x.center, x.even[0] = work[0].xHi[lane], work[0].xLo[lane]
	w.center, w.even[0] = work[0].wHi[lane], work[0].wLo[lane]
	for i := range blockPairs {
		x.odd[i], x.even[i+1] = work[2*i+1].xHi[lane], work[2*i+2].xHi[lane]
		w.odd[i], w.even[i+1] = work[2*i+1].wHi[lane], work[2*i+2].wHi[lane]
	}
}

// writeBlock writes the part from ≤ index < to of a block to values, unless that is nil.
func (t *Target) writeBlock(values []float64, p *blockPolynomial, start, width, from, to int) {
	if values == nil {
		return
	}
	step, n, ahead := 2/float64(width), to-from, t.Direction*width
	low := min(t.Position(from), t.Position(to-1))
	values = values[low : low+n]
	if n == width {
		writePairs(p, values, n/2, n/2, step/2, step, ahead)
		return
	}
	skipped := low - min(t.Position(start), t.Position(start+width-1))
	first, whole := float64((float64(skipped)+0.5)*step)-1, n&^(lanes-1)
	if whole > 0 {
		writeRun(p, values, 0, whole, first, step, ahead)
	}
	writeRunGo(p, values, whole, n-whole, first+float64(float64(whole)*step), step, 0)
}
