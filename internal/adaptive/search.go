package adaptive

import (
	"math"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
)

const (
	// unseen is the |f| below which a sample could underflow in the sums.
	unseen = 0x1p-900
	// A normal density is above unseen within 34 standard deviations of its mean. So a grid of
	// this ratio in |x| meets every one whose mean is at most 1000 of them from 0.
	gridRatio = 1.06
	// The grid spans these |x| while nothing has been seen.
	gridFrom, gridTo = 1e-11, 2e15
	// On an infinite range it always spans these, for a second peak.
	surveyFrom, surveyTo, surveyCalls = 4, 1e4, 1000
	// Elsewhere the search takes steps of this ratio, and this many even ones on a finite range.
	coarseRatio, evenSteps = 16, 256
)

// search looks between the nodes of a converged integration.
func (in *integration) search() {
	if in.largest < unseen && in.Status == Done {
		in.searchEverywhere()
		if in.Status == Exhausted && in.largest < unseen && !in.isHuge() {
			in.Status = Done // the first panels cover such a range well enough
		}
		in.converge()
	}
	infinite := !dd.IsFinite(in.limits[left]) || !dd.IsFinite(in.limits[right])
	if infinite && in.Status == Done && in.MaxEvaluations-in.Evaluations > surveyCalls {
		for size := float64(surveyFrom); size < surveyTo; size *= gridRatio {
			in.survey(size)
			in.survey(-size)
		}
		in.converge()
	}
}

// searchEverywhere distrusts an f that is 0 at every node. It ends at the first other value.
func (in *integration) searchEverywhere() {
	found := func(x float64) bool {
		in.look(x)
		return in.largest >= unseen || in.aborted
	}
	// Each pass halves the steps of those before it.
	const coarsest = 32
	steps := int(math.Log(gridTo/gridFrom) / math.Log(gridRatio))
	for stride := coarsest; stride > 0; stride /= 2 {
		for i := stride; i <= steps+coarsest; i += stride {
			if i/stride&1 == 0 && stride < coarsest {
				continue
			}
			if size := gridFrom * math.Pow(gridRatio, float64(i-1)); found(size) || found(-size) {
				return
			}
		}
	}
	width := in.limits[right] - in.limits[left]
	for i := 0.5; i < evenSteps && dd.IsFinite(width); i++ {
		if found(in.limits[left] + float64(width*(i/evenSteps))) {
			return
		}
	}
	anchors := []float64{in.limits[left], in.limits[right]}
	if in.isInside(0) {
		anchors = append(anchors, 0)
	}
	for _, anchor := range anchors {
		// The nearest points come first: far down the side of a narrow peak, its mass would underflow.
		nearest := max(2*narrowest, 0x1p-52*math.Abs(anchor))
		for distance := nearest; distance < min(width, 0x1p1000); distance *= coarseRatio {
			if found(anchor+distance) || found(anchor-distance) {
				return
			}
		}
	}
}

func (in *integration) isInside(x float64) bool {
	_, isPoint := slices.BinarySearch(in.Points, x)
	return x > in.limits[left] && x < in.limits[right] && !isPoint
}

// survey looks at x only if f seems to have died there.
func (in *integration) survey(x float64) {
	if index, _ := in.locate(x); index >= 0 && in.panels.all[index].magnitude <= resolvedShare*in.panels.magnitude {
		in.look(x)
	}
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

// look calls f. If that is far above all that its panel has seen, the panel is cut at the top of the peak.
func (in *integration) look(x float64) {
	f := math.Abs(in.callInside(x))
	if !(f >= unseen) || !dd.IsFinite(f) {
		return
	}
	index, t := in.locate(x)
	if index < 0 || !in.standsOut(&in.panels.all[index], t, f) {
		return
	}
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
	if top, topT := in.locate(x); top >= 0 {
		index, t = top, topT
	}
	in.split(index, cut{t, in.valueAt(&in.panels.all[index].span, t)}, 0)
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
