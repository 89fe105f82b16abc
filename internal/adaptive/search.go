package adaptive

import (
	"math"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

const (
	// unseen is the |f| below which a sample could underflow in the sums.
	unseen = 0x1p-900
	// A normal density is above unseen within 34 standard deviations of its mean. So a grid of
	// this ratio in |x| meets every one whose mean is at most 1000 of them from 0.
	gridRatio = 1.06
	// The grid spans these |x| while nothing has been seen. A small range scales the first down.
	gridFrom, gridTo = 1e-11, 2e15
	// On a huge range it then spans these, for any units.
	wideGridFrom, wideGridTo = 1e-110, 1e110
	// On an infinite range it always spans these, for a second peak.
	surveyFrom, surveyTo, surveyCalls = 4, 1e4, 1000
	// Between the finite points, the search takes this many even steps.
	evenSteps = 256
)

// search looks between the nodes of a converged integration.
func (in *integration) search() {
	if !in.hasConverged() {
		return
	}
	isZero, isBlank := in.largest < unseen, in.panels.areBlank()
	found := in.resume(in.searchEvenly(isBlank))
	scan := quickScan
	if isZero {
		scan = thoroughScan
	}
	for in.hasConverged() && in.resume(in.scanEnds(scan)) {
		found, scan = true, quickScan
	}
	found = found && in.largest >= unseen // as a foot that underflows leads nowhere
	if isBlank && !found {
		reach := max(-in.limits[left], in.limits[right])
		found = in.resume(in.searchGrid(gridFrom*min(1, reach), min(gridTo, reach)))
		if isZero && !found && in.isHuge() && !in.isComponent {
			found = in.resume(in.searchGrid(wideGridFrom, min(wideGridTo, reach)))
		}
	}
	if isZero && !found && in.isHuge() && in.Evaluations >= in.MaxEvaluations {
		in.abort(Exhausted, in.panels.worst().center()) // the first panels cover only a small range well enough
	}
	if in.isInfinite() && in.hasConverged() && in.MaxEvaluations-in.Evaluations > surveyCalls {
		found = false
		for size := float64(surveyFrom); size < surveyTo; size *= gridRatio {
			found = in.survey(size) || found
			found = in.survey(-size) || found
		}
		in.resume(found)
	}
}

func (in *integration) hasConverged() bool { return in.Status == Done || in.Status == Rounding }

// resume converges again if a search has found something, and returns whether it has. Any cut can find, by raising the error.
func (in *integration) resume(found bool) bool {
	found = found || in.largest >= unseen && in.panels.currentError() > max(in.convergedAt*2, in.goal())
	if found && in.hasConverged() {
		in.Status, in.foundAt = Done, in.Evaluations
		in.converge()
	}
	return found
}

// searchEvenly distrusts each finite piece on which all samples are equal.
func (in *integration) searchEvenly(isBlank bool) (found bool) {
	finite := in.Points
	if !dd.IsFinite(finite[0]) {
		finite = finite[1:]
	}
	if !dd.IsFinite(finite[len(finite)-1]) {
		finite = finite[:len(finite)-1]
	}
	var pieces [][2]float64
	for i := range in.panels.all {
		p := &in.panels.all[i]
		isWholePiece := math.IsNaN(p.known[left]) && math.IsNaN(p.known[right])
		if p.blank && !p.isTail() && (isBlank || isWholePiece) && len(finite) > 1 {
			pieces = append(pieces, p.ends)
		}
	}
	for _, piece := range pieces {
		step := float64(finite[len(finite)-1]/evenSteps) - float64(finite[0]/evenSteps)
		for i := max(0, math.Floor(piece[left]/step-finite[0]/step)) + 0.5; i < evenSteps; i++ {
			x := finite[0] + float64(step*i)
			if x >= piece[right] {
				break
			}
			found = in.look(x) || found
		}
	}
	return found
}

// searchGrid ends at the first peak, and its mirror image. Each pass halves the steps of those before it.
func (in *integration) searchGrid(from, to float64) bool {
	const coarsest = 32
	for stride := coarsest; stride > 0 && in.hasConverged(); stride /= 2 {
		size, ratio := from*math.Pow(gridRatio, float64(stride)), math.Pow(gridRatio, float64(2*stride))
		if stride == coarsest {
			size, ratio = from, math.Pow(gridRatio, coarsest)
		}
		for ; size < to && size > narrowest; size *= ratio {
			if above, below := in.look(size), in.look(-size); above || below {
				return true
			}
		}
	}
	return false
}

// peek is callInside for a search, which ends without an error where the calls run out.
func (in *integration) peek(x float64) float64 {
	if in.Evaluations >= in.MaxEvaluations {
		return math.NaN()
	}
	return in.callInside(x)
}

func (in *integration) isInside(x float64) bool {
	_, isPoint := slices.BinarySearch(in.Points, x)
	return x > in.limits[left] && x < in.limits[right] && !isPoint
}

// survey looks at x only if f seems to have died there.
func (in *integration) survey(x float64) bool {
	index, _ := in.locate(x)
	return index >= 0 && in.panels.all[index].magnitude <= resolvedShare*in.panels.magnitude && in.look(x)
}

// locate returns the panel that can be cut at x, or −1, and the t of x.
func (in *integration) locate(x float64) (index int, t float64) {
	for i := range in.panels.all {
		p := &in.panels.all[i]
		if t = x; p.isTail() {
			t = p.length / (x - p.origin)
		}
		if t > p.ends[left] && t < p.ends[right] && p.canCut(t) {
			return i, t
		}
	}
	return -1, 0
}

// look calls f, and reports whether it has cut the panel there. It does if f differs from a constant
// panel's value. If f is far above all that a panel has seen, it cuts at the top of the peak.
func (in *integration) look(x float64) bool {
	value := in.peek(x)
	f := math.Abs(value)
	if !dd.IsFinite(f) || max(f, in.largest) < unseen {
		return false
	}
	index, t := in.locate(x)
	if index < 0 {
		return false
	}
	p := &in.panels.all[index]
	if p.constant != 0 {
		return math.Abs(value-p.constant) > 16*roundingNoise*f && in.cutThrough(x)
	}
	if f < unseen || !in.standsOut(p, t, f) {
		return false
	}
	start := x
	const climbs = 24
	for i, step := 0, math.Abs(x)/64; i < climbs; i++ {
		above, below := math.Abs(in.callInside(x+step)), math.Abs(in.callInside(x-step))
		switch {
		case above > 2*f && dd.IsFinite(above):
			x, f = x+step, above
		case below > 2*f && dd.IsFinite(below):
			x, f = x-step, below
		case min(above, below) < f/2:
			step /= 2
		default:
			i = climbs
		}
	}
	return in.cutThrough(x) || in.cutThrough(start)
}

// standsOut reports whether f is above the panel's highest level, or alone among zeros.
func (in *integration) standsOut(p *panel, t, f float64) bool {
	if p.level(t, f) > 2*p.highest {
		return true
	}
	const apart = 1.2
	x := p.x(t)
	return p.highest > unseen && f < 0x1p-20*p.highest*t && in.callInside(x/apart) == 0
}
