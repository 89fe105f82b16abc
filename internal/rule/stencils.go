package rule

import (
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/layout"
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
	firstBatch := u.rule.Layout(u.side).From
	for from < to {
		start := from - (from-firstBatch)&(layout.StencilStride-1)
		n := min(to-start, stencilRun)
		intervals := (n + stencilStep - 1) / stencilStep
		first, samples := start-stencilLead*stencilStep, intervals+2*stencilLead+1
		batches := work.number(samples, float64(first)+1, stencilStep)
		want := u.wants(t)
		u.evaluate(first, layout.StencilStride, batches, samples, want)
		if t.x != nil {
			own := work.refine(batches, samples, wantNodes)
			scatter(t.x, t.position(start), t.direction, own, &work.strip[0], from-start, n)
		}
		if t.w != nil {
			own := work.refine(batches, samples, want)
			scatter(t.w, t.position(start), t.direction, own, &work.strip[0], from-start, n)
		}
		from = start + n
	}
}

// refine fills the strip with the nodes or the weights between the samples. It returns those at the samples.
func (work *Workspace) refine(batches []stage.Batch, samples int, which wanted) []float64 {
	s, intervals := &work.strip[0], samples-2*stencilLead-1
	for i := range batches {
		hi, lo := &batches[i].XHi, &batches[i].XLo
		switch which {
		case wantWeights:
			hi, lo = &batches[i].WHi, &batches[i].WLo
		case wantLogarithms:
			hi, lo = &batches[i].LogHi, &batches[i].LogLo
		}
		stage.CopyRow((*[lanes]float64)(s.SampleHi[i*lanes:]), hi)
		stage.CopyRow((*[lanes]float64)(s.SampleLo[i*lanes:]), lo)
	}
	if which == wantLogarithms {
		stage.BendLogarithms(work.strip[:], samples-2)
		stage.RefineLogarithms(work.strip[:], intervals)
		return s.Zeroth[:]
	}
	stage.Bend(work.strip[:], samples-2)
	stage.Refine(work.strip[:], intervals)
	return s.SampleHi[stencilLead:]
}

// scatter writes the strip's i-th value to values[at+step·i], for from ≤ i < to.
func scatter(values []float64, at, step int, atSamples []float64, s *stage.Strip, from, to int) {
	rows := [stencilStep][]float64{atSamples, s.First[:], s.Second[:], s.Third[:]}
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
