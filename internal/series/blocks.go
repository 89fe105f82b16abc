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
	minBlock = 32
	// endMargin is the least distance from the end, in widths, at which the polynomial's
	// truncation error is below 2^−60.
	endMargin = 32
	// middleMargin keeps a node within 1/16 of its block's center, in relative terms.
	middleMargin = 8
	// maxSwing is the relative change of a weight from a block's center to its edge. The
	// polynomial's rounding errors shrink by this factor.
	maxSwing = 1.0 / 8
)

// A blockLayout tiles the indices from ≤ i < to with blocks whose width is a power of
// two and divides their start.
type blockLayout struct {
	from, to int
	middle   int
	margin   int // from the end, in widths
}

func newBlockLayout(s Shape, first, middle int) blockLayout {
	// A weight varies no faster than this power of the index.
	power := max(float64(2*s.Alpha.Hi)+1, math.Pi/2*(s.Beta.Hi+0.5))
	l := blockLayout{middle: middle, margin: max(endMargin, int(power/(2*maxSwing)))}
	l.from = max(l.margin, (first+minBlock-1)/minBlock) * minBlock
	l.to = max(l.from, (middle/minBlock-middleMargin)*minBlock)
	return l
}

// around returns the widest block that holds the index and keeps its margins.
func (l *blockLayout) around(index int) (start, width int) {
	width = 1 << (bits.Len(uint(index/l.margin)) - 1)
	for ; ; width /= 2 {
		start = index &^ (width - 1)
		if start >= max(l.from, l.margin*width) && start+width+middleMargin*width <= l.middle {
			return start, width
		}
	}
}

// fillBlocks samples as many blocks at a time as the workspace holds.
func (h *Half) fillBlocks(o *Output, t *Target, work *workspace, from, to int) {
	var blocks [workspaceLanes / blockSamples]struct{ start, width int }
	for from < to {
		count, z := 0, outerZone
		for next := from; next < to && count < len(blocks); count++ {
			start, width := h.blocks.around(next)
			if count > 0 && h.zoneOf(start+width/2) != z {
				break
			}
			blocks[count].start, blocks[count].width = start, width
			z, next = h.zoneOf(start+width/2), start+width
			work.sample(count, float64(start)+float64(float64(width+1)/2), float64(t.Direction*width/2))
		}
		elementary(&h.zones[z], work[:], count*blockSamples)
		o.finish(z, work[:], count*blockSamples, t.W != nil)
		for i, b := range blocks[:count] {
			end := min(to, b.start+b.width)
			var x, w blockValues
			work.collect(i, &x, &w)
			t.writeBlock(t.X, &x, b.start, b.width, from, end)
			t.writeBlock(t.W, &w, b.start, b.width, from, end)
			from = end
		}
	}
}

// sample sets the indices of a block's samples: the center, then each pair. The sign
// of the radius makes u rise along the slices.
func (work *workspace) sample(block int, center, radius float64) {
	set := func(sample int, k float64) {
		lane := uint(block*blockSamples + sample)
		work[lane/lanes].k[lane%lanes] = k
	}
	set(0, center)
	for i, u := range &blockPoints {
		set(2*i+1, center+float64(u*radius))
		set(2*i+2, center-float64(u*radius))
	}
}

type blockValues struct{ hi, lo [blockSamples]float64 }

func (work *workspace) collect(block int, x, w *blockValues) {
	for i := range uint(blockSamples) {
		lane := uint(block)*blockSamples + i
		b := &work[lane/lanes]
		x.hi[i], x.lo[i] = b.xHi[lane%lanes], b.xLo[lane%lanes]
		w.hi[i], w.lo[i] = b.wHi[lane%lanes], b.wLo[lane%lanes]
	}
}

// fit returns the polynomial through the samples.
func (v *blockValues) fit(p *blockPolynomial) {
	var oddHi, oddLo, evenHi, evenLo [blockPairs]float64
	for i := range blockPairs {
		// The samples are close, so the differences of their high parts are exact.
		above, below := 2*i+1, 2*i+2
		oddHi[i], oddLo[i] = v.hi[above]-v.hi[below], v.lo[above]-v.lo[below]
		evenHi[i] = (v.hi[above] - v.hi[0]) + (v.hi[below] - v.hi[0])
		evenLo[i] = (v.lo[above] - v.lo[0]) + (v.lo[below] - v.lo[0])
	}
	// The matrices amplify rounding errors, so the leading terms are taken out first.
	edge := blockPoints[blockPairs-1]
	slope, curve := oddHi[blockPairs-1]/(2*edge), evenHi[blockPairs-1]/(2*edge*edge)
	*p = blockPolynomial{center: v.hi[0]}
	for s, u := range &blockPoints {
		odd := math.FMA(-2*u, slope, oddHi[s]) + oddLo[s]
		even := math.FMA(-2*u*u, curve, evenHi[s]) + evenLo[s]
		for i := range blockPairs {
			p.odd[i] += float64(blockOdd[i][s] * odd)
			p.even[i+1] += float64(blockEven[i][s] * even)
		}
	}
	p.even[0], p.odd[0], p.even[1] = v.lo[0], p.odd[0]+slope, p.even[1]+curve
}

// writeBlock writes the part from ≤ index < to of a block to values, unless that is nil.
func (t *Target) writeBlock(values []float64, samples *blockValues, start, width, from, to int) {
	if values == nil {
		return
	}
	var p blockPolynomial
	samples.fit(&p)
	step, n := 2/float64(width), to-from
	low := min(t.Position(from), t.Position(to-1))
	values = values[low : low+n]
	if n == width {
		writePairs(&p, values, n/2, n/2, step/2, step)
		return
	}
	skipped := low - min(t.Position(start), t.Position(start+width-1))
	first, whole := float64((float64(skipped)+0.5)*step)-1, n&^(lanes-1)
	if whole > 0 {
		writeRun(&p, values, 0, whole, first, step)
	}
	writeRunGo(&p, values, whole, n-whole, first+float64(float64(whole)*step), step)
}
