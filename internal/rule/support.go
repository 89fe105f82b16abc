package rule

// Support returns the range from the first weight that is not 0 to the last.
func (r *Rule) Support() (start, end int) {
	n := r.Len()
	nonzero := func(i int) bool {
		_, w := r.At(i)
		return w != 0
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
