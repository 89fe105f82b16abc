package rule

import "math"

// fallsOff reports whether the weight function falls steeply on both sides of a peak, which may be an end.
func (r *Rule) fallsOff() bool {
	f := &r.Weights
	return f.Decay > 0 || r.Domain == Interval && max(f.Powers[Right].Hi, f.Powers[Left].Hi) > 8
}

// narrow sets the route's range, from a weight that is not 0 on the way to the weight function's peak.
func (r *Rule) narrow() {
	const slack = 64 // nodes, which cost less than a closer search
	low, high, inside := 0, r.inner()-1, 0
	for !r.counts(inside) {
		if r.beforePeak(inside) {
			low = inside + 1
		} else {
			high = inside - 1
		}
		if low > high {
			return
		}
		inside = low + (high-low)/2
	}
	r.route.from = r.edge(inside, low-1, slack) + 1
	r.route.to = r.edge(inside, high+1, slack)
	if r.Symmetric {
		r.route.from = r.inner() - r.route.to
	}
}

// beforePeak reports whether the weight function still rises at the halves' i-th node.
func (r *Rule) beforePeak(i int) bool {
	origin, near, _ := r.Inner(i)
	own, other := max(r.Weights.Powers[origin].Hi, 0), max(r.Weights.Powers[1-origin].Hi, 0)
	if r.Domain != Interval {
		return near.Hi*r.Weights.Decay < own
	}
	return (near.Hi*(own+other) < own) == (origin == Left)
}

// counts reports whether the weight of the halves' i-th node is not 0.
func (r *Rule) counts(i int) bool {
	_, w := r.At(r.Len() - r.EndNodes[Right] - r.inner() + i)
	return w.Hi != 0
}

// edge takes a node that counts, and one that does not or lies past the end. It returns a node
// between them from which on none counts, within slack of the first such.
func (r *Rule) edge(inside, outside, slack int) int {
	for math.Abs(float64(outside)-float64(inside)) > float64(slack) {
		if between := inside + (outside-inside)/2; r.counts(between) {
			inside = between
		} else {
			outside = between
		}
	}
	return outside
}

// Visited returns a range outside which all weights are 0, at no cost.
func (r *Rule) Visited() (start, end int) {
	switch {
	case r.Domain == Line:
		return r.inner() - r.route.to, r.Len() - (r.inner() - r.route.to)
	case r.EndNodes[Left]+r.EndNodes[Right] == 0:
		return r.route.from, r.route.to
	}
	return 0, r.Len()
}

// Support returns the range from the first weight that is not 0 to the last.
func (r *Rule) Support() (start, end int) {
	n, last := r.Len(), r.inner()-1
	first := n - r.EndNodes[Right] - r.inner() // the place of the halves' first node
	start, end = n, 0
	// The weights of the halves turn at most once, so those that count lie around their peak, or at both ends.
	if last >= 0 && r.counts(0) && r.counts(last) {
		start, end = first, first+last+1
	} else if last >= 0 {
		if peak, _ := r.innerPeak(); r.counts(peak) {
			start, end = first+r.edge(peak, -1, 1)+1, first+r.edge(peak, last+1, 1)
		}
	}
	for side, i := range [2]int{Right: n - 1, Left: first - 1} {
		if r.EndNodes[side] == 1 && r.weighing.ends[side] != 0 {
			start, end = min(start, i), max(end, i+1)
		}
	}
	if r.Domain == Line && end > 0 {
		start = n - end
	}
	return min(start, end), end
}
