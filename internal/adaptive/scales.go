package adaptive

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

// In the user's units, a peak at an open end can be far narrower than the probes reach, and one in a
// tail far wider. Towards an end, the mass for each factor in the distance falls, for any f that is
// bounded or an integrable power. So a scan of all scales looks for a bump in that mass.

// A scan takes steps of a ratio in the distance from an end, down to a least distance.
type scan struct{ ratio, least float64 }

var (
	quickScan    = scan{0x1p-16, 0x1p-400}
	thoroughScan = scan{0x1p-4, 2 * narrowest} // for an f that is 0 at every sample
)

// probedFraction is a part of the width that the probes of every panel pass.
const probedFraction = 0x1p-48

// scanEnds reports whether it has cut a panel.
func (in *integration) scanEnds(s scan) (found bool) {
	if index, _ := in.locate(0); index >= 0 && in.panels.all[index].blank && !in.panels.all[index].isTail() {
		in.split(index, cut{0, math.NaN()}, 0)
	}
	for i := range in.panels.all {
		for side := range 2 {
			if p := &in.panels.all[i]; math.IsNaN(p.known[side]) && !p.scanned[side] && !in.aborted {
				p.scanned[side] = true
				found = in.scanEnd(s, p, side) || found
			}
		}
	}
	return found
}

func (in *integration) scanEnd(s scan, p *panel, side int) bool {
	least := 8 * max(s.least/8, p.resolution(side)) // which multiplies no subnormal
	distance := p.width() * probedFraction
	if p.blank {
		distance = p.width() / 16
	}
	if distance < 64*least {
		return false
	}
	// One look tells whether a finite end has a peak.
	isBounded := !p.blank && !p.isTail() && dd.IsFinite(p.highest)
	if isBounded && math.Abs(in.peek(p.inside(side, float64(least)))) <= 2*p.highest {
		return false
	}

	massAt := func(distance float64) float64 {
		t := p.inside(side, float64(distance))
		return math.Abs(in.integrand(&p.span, t, in.peek(p.x(t))-p.constant, distance))
	}
	// A sample can miss the top of a bump by a step.
	negligible := in.goal() * s.ratio / 4
	var top, topMass float64
	before := 0.0
	if !p.blank {
		before = massAt(distance / s.ratio)
	}
	for ; distance >= least; distance *= s.ratio {
		mass := massAt(distance)
		if !dd.IsFinite(mass) {
			continue
		}
		if before == 0 && p.constant == 0 {
			negligible = 0 // among zeros, the foot of a bump can be of any size
		}
		if mass > max(before, topMass, negligible) {
			top, topMass = distance, mass
		}
		before = mass
	}
	// Where the terms of f cancel, their error can have a mass that never falls.
	if topMass == 0 || in.largest >= unseen && before > topMass/1024 && !(massAt(least) < topMass/16) {
		return false
	}
	for step := math.Sqrt(s.ratio); step < 0.9; step = math.Sqrt(step) {
		for _, next := range [2]float64{max(top*step, least), min(top/step, p.width()/4)} {
			if mass := massAt(next); mass > topMass && dd.IsFinite(mass) {
				top, topMass = next, mass
			}
		}
	}
	outer, inner := p.x(p.inside(side, min(16*top, p.width()/2))), p.x(p.inside(side, top))
	in.cutThrough(outer)
	return in.cutThrough(inner)
}

// cutThrough splits the panel that holds x, and reports whether there is one.
func (in *integration) cutThrough(x float64) bool {
	index, t := in.locate(x)
	if index >= 0 {
		in.split(index, cut{t, in.valueAt(&in.panels.all[index].span, t)}, 0)
	}
	return index >= 0
}

// checkZero makes 0 an open end if f next to it is not what a panel across it predicts.
func (in *integration) checkZero(p *panel, v *samples) {
	if p.isTail() || !(p.ends[left] < -quickScan.least && p.ends[right] > quickScan.least) {
		return
	}
	if !in.knowsZero {
		in.nextToZero, in.knowsZero = [2]float64{in.peek(-quickScan.least), in.peek(quickScan.least)}, true
	}
	predicted := v.basis.interpolate(&v.f, left, -p.ends[left]/p.width())
	if math.IsNaN(predicted) { // the middle node is 0
		predicted = v.f[v.basis.n/2]
	}
	for _, f := range in.nextToZero {
		mass := math.Abs(in.integrand(&p.span, 0, f-predicted, p.width()/float64(v.basis.n)))
		if mass > p.error && dd.IsFinite(f) && p.canCut(0) {
			p.error += mass
			p.cutAt(cut{0, math.NaN()})
		}
	}
}
