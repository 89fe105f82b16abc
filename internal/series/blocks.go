package series

import "github.com/gaussjacobi/gaussjacobi/internal/stage"

// Far from the ends, nodes and weights are smooth in the index. There a block of indices
// is filled from the polynomial through a few samples.
const blockSamples = 2*stage.BlockPairs + 1

// fillBlocks gives each lane a block, and each batch one of its samples.
func (work *Workspace) fillBlocks(evaluate Evaluator, l *Layout, t *Target, from, to int) {
	if from >= to {
		return
	}
	var starts, widths [lanes]int
	var x, w [lanes]stage.BlockPolynomial
	for from < to {
		count := 0
		for next := from; next < to && count < lanes; count++ {
			start, width := l.around(next)
			if count > 0 && (starts[0] < l.Breaks[0] && start >= l.Breaks[0] || starts[0] < l.Breaks[1] && start >= l.Breaks[1]) {
				break
			}
			starts[count], widths[count], next = start, width, start+width
			work.sample(count, float64(start)+float64(float64(width+1)/2), float64(t.Direction*width/2))
		}
		for lane := count; lane < lanes; lane++ {
			work.sample(lane, work.batches[0].K[0], 0) // stale values could be slow subnormals
		}
		evaluate(starts[0], 0, work.batches[:blockSamples], blockSamples*lanes, t.W != nil)
		stage.XFit(&stage.XFitParams{}, work.batches[:], count)
		if t.W != nil {
			stage.WFit(&stage.WFitParams{}, work.batches[:], count)
		}
		for lane := range count {
			work.collect(lane, &x[lane], &w[lane])
		}
		for lane := range count {
			end := min(to, starts[lane]+widths[lane])
			t.writeBlock(t.X, &x[lane], starts[lane], widths[lane], from, end)
			t.writeBlock(t.W, &w[lane], starts[lane], widths[lane], from, end)
			from = end
		}
	}
}

// sample sets the indices of a block's samples: the center, then each pair. The sign
// of the radius makes u rise along the slices.
func (work *Workspace) sample(lane int, center, radius float64) {
	lane &= lanes - 1
	work.batches[0].K[lane] = center
	for i, u := range &stage.BlockPoints {
		work.batches[2*i+1].K[lane], work.batches[2*i+2].K[lane] = center+float64(u*radius), center-float64(u*radius)
	}
}

// collect reads the polynomials that the fit stages leave: batch i holds the term in u^i.
func (work *Workspace) collect(lane int, x, w *stage.BlockPolynomial) {
	lane &= lanes - 1
	x.Center, x.Even[0] = work.batches[0].XHi[lane], work.batches[0].XLo[lane]
	w.Center, w.Even[0] = work.batches[0].WHi[lane], work.batches[0].WLo[lane]
	for i := range stage.BlockPairs {
		x.Odd[i], x.Even[i+1] = work.batches[2*i+1].XTerm[lane], work.batches[2*i+2].XTerm[lane]
		w.Odd[i], w.Even[i+1] = work.batches[2*i+1].WTerm[lane], work.batches[2*i+2].WTerm[lane]
	}
}

// writeBlock writes the part from ≤ index < to of a block to values, unless that is nil.
func (t *Target) writeBlock(values []float64, p *stage.BlockPolynomial, start, width, from, to int) {
	if values == nil {
		return
	}
	step, n, ahead := 2/float64(width), to-from, t.Direction*width
	low := min(t.Position(from), t.Position(to-1))
	values = values[low : low+n]
	if n == width {
		stage.WritePairs(p, values, n/2, n/2, step/2, step, ahead)
		return
	}
	skipped := low - min(t.Position(start), t.Position(start+width-1))
	stage.WritePart(p, values, float64((float64(skipped)+0.5)*step)-1, step, ahead)
}
