package series

import "github.com/gaussjacobi/gaussjacobi/internal/stage"

// Where blocks would be narrow, every fourth node is a sample. The three between two samples
// come from the polynomial through the 16 nearest, so neighbours share their samples.
const (
	stencilStep = 4
	// StencilStride is the number of indices that a batch of samples spans.
	StencilStride = stencilStep * lanes
	// stencilLead is the number of samples that a stencil reads before its interval.
	stencilLead = stage.StencilReach - 1
	// stencilRun is the most nodes whose samples fit in a Workspace.
	stencilRun = (MaxLanes - 2*stage.StencilReach) * stencilStep
)

// fillByStencils keeps each sample in the batch that the layout alone gives it, and so with its method.
func (work *Workspace) fillByStencils(evaluate Evaluator, l *Layout, t *Target, from, to int) {
	for from < to {
		start := from - (from-l.from)&(StencilStride-1)
		n := min(to-start, stencilRun)
		intervals, first := (n+stencilStep-1)/stencilStep, start-stencilLead*stencilStep
		samples := intervals + 2*stencilLead + 1
		batches, k := work.batches[:stage.Batches(samples)], float64(first)+1
		for i := range batches {
			stage.Number(&batches[i].K, k, stencilStep)
			k += StencilStride
		}
		evaluate(first, StencilStride, batches, samples, t.W != nil)
		for row, values := range [2][]float64{t.X, t.W} {
			if values == nil {
				continue
			}
			gather(&work.strip[0], batches, row == 1)
			stage.Bend(&stage.BendParams{}, work.strip[:], samples-2)
			stage.Refine(&stage.RefineParams{}, work.strip[:], intervals)
			scatter(values, t.Position(start), t.Direction, &work.strip[0], from-start, n)
		}
		from = start + n
	}
}

// gather lines up the nodes or the weights of the batches.
func gather(s *stage.Strip, batches []stage.Batch, weights bool) {
	for i := range batches {
		hi, lo := &batches[i].XHi, &batches[i].XLo
		if weights {
			hi, lo = &batches[i].WHi, &batches[i].WLo
		}
		stage.CopyRow((*[lanes]float64)(s.SampleHi[i*lanes:]), hi)
		stage.CopyRow((*[lanes]float64)(s.SampleLo[i*lanes:]), lo)
	}
}

// scatter writes the strip's i-th value to values[at+step·i], for from ≤ i < to.
func scatter(values []float64, at, step int, s *stage.Strip, from, to int) {
	rows := [stencilStep][]float64{s.SampleHi[stencilLead:], s.First[:], s.Second[:], s.Third[:]}
	for ; from < to && from%stencilStep > 0; from++ {
		values[at+step*from] = rows[from%stencilStep][from/stencilStep]
	}
	for ; from < to && to%stencilStep > 0; to-- {
		values[at+step*(to-1)] = rows[(to-1)%stencilStep][(to-1)/stencilStep]
	}
	i, j := from/stencilStep, to/stencilStep
	if at += step * from; step > 0 {
		stage.InterleavePart(values, at, stencilStep, rows[0][i:j], rows[1][i:j], rows[2][i:j], rows[3][i:j])
	} else {
		stage.InterleavePart(values, at-3, -stencilStep, rows[3][i:j], rows[2][i:j], rows[1][i:j], rows[0][i:j])
	}
}
