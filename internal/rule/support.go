package rule

// Support returns the range from the first weight that is not 0 to the last.
func (r *Rule) Support() (start, end int) {
	n := r.Len()
	nonzero := func(i int) bool {
		_, w := r.At(i)
		return w != 0
	}
	if r.Domain != Interval {
		if start, end = r.Visited(); !nonzero(start) {
			return 0, 0 // scaled weights on a tiny scale
		}
		return start, end
	}
	first, last := r.EndNodes[Left], n-1-r.EndNodes[Right]
	if nonzero(0) && nonzero(n-1) {
		return 0, n
	}
	// The inner weights turn at most once, so those that are not 0 lie around their peak.
	inner := *r
	inner.EndNodes = [2]int{}
	peak, _ := inner.peak()
	if start, end = n, 0; r.inner() > 0 && nonzero(peak+first) {
		peak += first
		start = Search(first, peak, nonzero)
		end = Search(peak, last+1, func(i int) bool { return !nonzero(i) })
	}
	for _, i := range [4]int{0, min(first, n-1), max(last, 0), n - 1} {
		if nonzero(i) {
			start, end = min(start, i), max(end, i+1)
		}
	}
	return min(start, end), end
}

// Visited returns a range outside which all weights are 0, at no cost.
func (r *Rule) Visited() (start, end int) {
	switch r.Domain {
	case HalfLine:
		return r.out.from, r.out.to
	case Line:
		return r.inner() - r.out.to, r.Len() - (r.inner() - r.out.to)
	}
	return 0, r.Len()
}

// narrow finds the weights that are not 0, which lie around the peak of near^power·e^−near.
func (r *Rule) narrow() {
	nonzero := func(i int) bool {
		_, w := r.At(r.Len() - r.inner() + i)
		return w != 0
	}
	peak := 0
	if !nonzero(0) {
		peak = Search(0, r.inner()-1, func(i int) bool {
			near, _ := r.Node(r.Inner(i))
			return near.Hi >= r.Weights.Powers[Left].Hi
		})
		r.out.from = Search(0, peak, nonzero)
	}
	r.out.to = Search(peak, r.inner(), func(i int) bool { return !nonzero(i) })
}

// Search returns the first i from low on at which a monotone condition holds, or else high.
func Search(low, high int, holds func(i int) bool) int {
	for low < high {
		if middle := low + (high-low)/2; holds(middle) {
			high = middle
		} else {
			low = middle + 1
		}
	}
	return low
}
