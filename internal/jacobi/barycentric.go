package jacobi

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
)

// BarycentricRange sets the barycentric weights of the nodes from start on, as many as v holds.
func (r *Rule) BarycentricRange(start int, v []float64) {
	peak := 0
	var w weighting
	if w.ends = [2]float64{1, 1}; r.inner.shape.N > 0 {
		peak = w.initBarycentric(r)
	}
	r.fillInParallel(&w, start, nil, v)
	if peak >= start && peak-start < len(v) {
		v[peak-start] = 1
	}
	sign := float64(1 - 2*((r.n-1-start)&1))
	for i := range v {
		v[i], sign = sign*min(v[i], 1), -sign
	}
}

// initBarycentric sets the magnitudes, and returns the node that has the largest. On
// [0, 1] a Gauss weight is M/(σP′²), with σ = y(1−y). So 1/|P′| is √(σw/M), and each
// end node divides that by the distance from it.
func (w *weighting) initBarycentric(r *Rule) (peak int) {
	s := r.inner.shape
	w.root, w.logScale = true, r.inner.logScale.Scale(0.5)
	for side := range w.exponents {
		w.exponents[side] = r.inner.exponents[side].Plus(1).Scale(0.5).Plus(-float64(r.endNodes[side]))
	}
	peak, logPeak := w.peak(&r.inner)
	peak += r.endNodes[left]
	logEnds := [2]dd.Float{dd.New(-math.MaxFloat32), dd.New(-math.MaxFloat32)}
	for side, i := range [2]int{right: r.n - 1, left: 0} {
		if r.endNodes[side] == 1 {
			// M/P(end)² = n·B(α+1, n)·B(α+1, n+β+1)·(n+α+β+1).
			n, first := float64(s.N), s.Alpha.Plus(1)
			betas := dd.LogBeta(first, dd.New(n)).Add(dd.LogBeta(first, s.Beta.Plus(n+1)))
			logEnds[side] = first.Add(s.Beta).Plus(n).Times(n).Log().Add(betas).Scale(0.5)
			if logPeak.Less(logEnds[side]) {
				peak, logPeak = i, logEnds[side]
			}
		}
		s = s.Mirror()
	}
	for side, logEnd := range logEnds {
		w.ends[side] = logEnd.Sub(logPeak).Exp().Times(dd.New(1))
	}
	w.init(r, w.logScale.Sub(logPeak), w.exponents, true)
	return peak
}
