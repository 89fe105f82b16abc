package rule

import (
	"github.com/gaussjacobi/gaussjacobi/internal/layout"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// Every fourth node is a sample. The three between two samples come from the polynomial through
// the 16 nearest, so neighbours share their samples.
const (
	stencilStep = layout.StencilStep
	// stencilLead is the number of samples that a stencil reads before its interval.
	stencilLead = stage.StencilReach - 1
	// stencilRun is the most nodes whose samples fit in a Workspace.
	stencilRun = (workspaceLanes - 2*stage.StencilReach) * stencilStep
)

// writeByStencils keeps each sample in the batch that the layout alone gives it, and so with its method.
func (u *run) writeByStencils(work *Workspace, t *target, from, to int) {
	firstBatch := u.rule.Halves[u.side].Layout.From
	for from < to {
		start := from - (from-firstBatch)&(layout.StencilStride-1)
		n := min(to-start, stencilRun)
		intervals := (n + stencilStep - 1) / stencilStep
		first, samples := start-stencilLead*stencilStep, intervals+2*stencilLead+1
		batches := work.number(samples, float64(first)+1, stencilStep)
		u.evaluate(first, layout.StencilStride, batches, samples, t.wants())
		for which, values := range [2][]float64{wantNodes: t.x, wantWeights: t.w} {
			if values == nil {
				continue
			}
			gather(&work.strip[0], batches, wanted(which))
			stage.Bend(work.strip[:], samples-2)
			stage.Refine(work.strip[:], intervals)
			scatter(values, t.position(start), t.direction, &work.strip[0], from-start, n)
		}
		from = start + n
	}
}

// gather lines up the nodes or the weights of the batches.
func gather(s *stage.Strip, batches []stage.Batch, which wanted) {
	for i := range batches {
		hi, lo := &batches[i].XHi, &batches[i].XLo
		if which == wantWeights {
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
	at += step * from
	if step > 0 {
		stage.InterleavePart(values, at, stencilStep, rows[0][i:j], rows[1][i:j], rows[2][i:j], rows[3][i:j])
	} else {
		stage.InterleavePart(values, at-3, -stencilStep, rows[3][i:j], rows[2][i:j], rows[1][i:j], rows[0][i:j])
	}
}
