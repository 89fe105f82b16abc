package adaptive

import (
	"math"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

// Splitting stops within this many roundings of a singular point.
const singularReach = 1 << 16

// withSingularPoints returns the points, and each inner one at which splitting has closed in on a peak of |f|.
func (in *integration) withSingularPoints() []float64 {
	points := slices.Clone(in.Points)
	if in.aborted && in.Status == NotFinite && math.IsInf(in.FWhere, 0) {
		// A node of a panel too narrow to be cut may have hit the point itself.
		x := in.Where
		step := float64(0x1p-50 * math.Abs(x))
		in.aborted = false
		if dd.IsFinite(in.callInside(x-step)) && dd.IsFinite(in.callInside(x+step)) && in.isInside(x) {
			next, _ := slices.BinarySearch(points, x)
			return slices.Insert(points, next, x)
		}
		in.aborted = true
	}
	for i := range in.panels.all {
		p := &in.panels.all[i]
		reach := float64(singularReach * p.spacing(math.Abs(p.ends[left])))
		if p.width() > reach || p.error <= in.tolerance()/singularReach {
			continue
		}
		// In a tail, x falls or rises with t.
		from, to := p.x(p.ends[left]-reach), p.x(p.ends[right]+reach)
		from, to = min(from, to), max(from, to)
		next, _ := slices.BinarySearch(points, from)
		if next == 0 || next == len(points) || points[next] <= to {
			continue
		}
		if x, found := in.peakBetween(from, to); found {
			points = slices.Insert(points, next, x)
		}
	}
	return points
}

// peakBetween returns the float64 at which |f| is largest, and whether it stands above both bounds.
func (in *integration) peakBetween(from, to float64) (x float64, found bool) {
	const steps, prominence = 8, 1.1
	atBounds := max(math.Abs(in.call(from)), math.Abs(in.call(to)))
	x, highest := from, 0.0
	for !in.aborted {
		step := float64((to - from) / steps)
		for i := 1.0; i < steps; i++ {
			at := from + float64(i*step)
			f := math.Abs(in.call(at))
			if !dd.IsFinite(f) {
				return at, true
			}
			if f > highest {
				x, highest = at, f
			}
		}
		if x+float64(step/2) == x {
			return x, highest > prominence*atBounds
		}
		from, to = x-step, x+step
	}
	return x, false
}
