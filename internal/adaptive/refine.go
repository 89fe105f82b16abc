package adaptive

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

// refine replaces the worst panel, or else sets the status.
func (in *integration) refine() {
	set := &in.panels
	if len(set.queue) == 0 || set.settledError > in.goal() && set.error <= 2*set.settledError {
		in.giveUp()
		return
	}
	index := set.queue[0].index
	parent := &set.all[index]
	where, stalled := parent.center(), parent.stalled
	size, whole := in.plan(parent)
	var successor panel
	switch {
	case in.extrapolate(&successor, parent):
		in.substitute(index, &successor)
	case whole:
		in.evaluate(&successor, &parent.span, size, &parent.dominant)
		successor.retryBelow = parent.retryBelow
		in.substitute(index, &successor)
	default:
		in.split(index, parent.cuts[parent.graded], size)
	}
	switch {
	case !in.aborted:
	case stalled >= divergentStall && !math.IsNaN(in.FWhere) && (in.Status != Exhausted || in.panels.all[index].isOpen()):
		in.Status, in.Where = Divergent, where
	case in.Status == Exhausted:
		in.Where = where
	}
}

// giveUp says why no panel can improve.
func (in *integration) giveUp() {
	worst := in.panels.worst()
	// Rounding is no excuse for a large error in a small part of the range.
	isSpot := worst.width() < (in.limits[right]-in.limits[left])*widestSliver && worst.error > extrapolatedShare*in.panels.magnitude
	switch in.Where = worst.center(); {
	case worst.stalled >= divergentStall || math.IsInf(worst.error, 1):
		in.Status = Divergent
	case !worst.splittable() || isSpot && !in.isInfinite():
		in.Status = Unresolved
	default:
		in.Status = Rounding
	}
}

// plan chooses the size of a panel's successors, and whether one takes the whole of it. It
// does if the decay promises to meet its share of the tolerance. Otherwise few nodes suffice
// to tell which part holds the trouble, unless waves fill both.
func (in *integration) plan(p *panel) (size int, whole bool) {
	const share = 1.0 / 8
	if p.smooth() {
		needed := float64(sizes[p.size]) + float64(2*math.Log(share*in.goal()/p.error)/math.Log(p.decay))
		for size = p.size + 1; size < len(sizes); size++ {
			if float64(sizes[size]) >= needed {
				return size, true
			}
		}
	}
	if p.wavy {
		return len(sizes) - 1, false
	}
	return 0, false
}

// fits reports whether a new panel is complete, and leaves the integral within float64.
func (in *integration) fits(p *panel) bool {
	if !dd.IsFinite(p.magnitude) || !dd.IsFinite(in.panels.value.Hi+p.value) {
		in.abort(Overflow, p.center())
	}
	return !in.aborted
}

func (in *integration) substitute(index int, p *panel) {
	if !dd.IsFinite(p.magnitude) {
		in.abort(Overflow, p.center())
	}
	if !in.aborted {
		in.panels.release(index)
		in.panels.replace(index, p)
	}
}

// split replaces a panel by its parts on both sides of a cut.
func (in *integration) split(index int, at cut, size int) {
	parent := &in.panels.all[index]
	var children [2]panel
	for side := range children {
		part := parent.span
		part.ends[1-side], part.known[1-side], part.sliver[1-side] = at.t, at.f, 0
		in.evaluate(&children[side], &part, size, &parent.dominant)
	}
	for side := range children {
		children[side].inherit(parent)
		// Trouble that stays at a limit probably lies there.
		if child := &children[side]; math.IsNaN(child.known[side]) && children[1-side].smooth() && !child.smooth() {
			child.graded = side
		}
	}
	both := children[0].value + children[1].value
	if !dd.IsFinite(children[1].magnitude) || !dd.IsFinite(in.panels.value.Hi-parent.value+both) {
		in.abort(Overflow, parent.center())
	}
	if in.substitute(index, &children[0]); !in.aborted {
		in.panels.add(&children[1])
	}
}

// inherit carries on the count of halvings in which a panel's magnitude has not fallen.
func (p *panel) inherit(parent *panel) {
	p.retryBelow = parent.retryBelow
	if p.smooth() || p.magnitude <= parent.stalledAt/4 || parent.stalledAt == 0 {
		return
	}
	p.stalledAt = parent.stalledAt
	p.stalled = parent.stalled + math.Log2(parent.width()/p.width())
	// Most of the integral of so strong a singularity lies between the nodes.
	p.error *= max(1, p.stalled/4)
}
