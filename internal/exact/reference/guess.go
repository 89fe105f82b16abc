package reference

import (
	"math"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
)

// guess returns about the k-th smallest zero in y, for k from 1.
func (p *polynomial) guess(k int) float64 {
	// α+1 and β+1, which keep their digits next to −1.
	a, b := bm.Float64(bm.Plus(p.alpha, 1)), bm.Float64(bm.Plus(p.beta, 1))
	lowest := a / bm.Float64(p.eigenvalue()) // Newton's first step from 0
	switch {
	case p.n <= recurrenceLimit:
		return bisect(lowest, func(y float64) bool { return sturmCount(p.n, a, b, y) >= k })
	case k == 1 && a < 1:
		return lowest * (1 + a/2)
	}
	return bisect(lowest, func(y float64) bool { return phaseCount(p.n, a-1, b-1, y) >= float64(k) })
}

// bisect returns the least y in [lowest, 1] at which past holds.
func bisect(lowest float64, past func(y float64) bool) float64 {
	low, high := math.Float64bits(lowest), math.Float64bits(1)
	for low < high {
		if middle := low + (high-low)/2; past(math.Float64frombits(middle)) {
			high = middle
		} else {
			low = middle + 1
		}
	}
	return math.Float64frombits(low)
}

// sturmCount returns the number of zeros below y, from the signs of the pivots of the
// shifted Jacobi matrix in factored form. a and b are α+1 and β+1.
func sturmCount(n int, a, b, y float64) int {
	count, shift, q := 0, -y, a/(a+b)
	for k := 1.0; k <= float64(n); k++ {
		pivot := q + shift
		if pivot <= 0 {
			count++
			pivot = min(pivot, -1e-200)
		}
		sum := 2*(k-1) + (a + b)
		shift = k*(k-1+b)/(sum*(sum+1))*shift/pivot - y
		q = (k + a) * (k - 1 + (a + b)) / ((sum + 1) * (sum + 2))
	}
	return count
}

// phaseCount returns the WKB estimate of the index of a zero at y. For large n it
// errs by a small fraction.
func phaseCount(n int, alpha, beta, y float64) float64 {
	kappa := float64(n) + (alpha+beta+1)/2
	a, b := math.Abs(alpha)/(2*kappa), math.Abs(beta)/(2*kappa)
	// The turning points are sin²(outer ∓ inner), and 1 minus them cos².
	outer, inner := math.Acos(b-a)/2, math.Acos(a+b)/2
	low, high := math.Sin(outer-inner), math.Sin(outer+inner)
	if high > 0 {
		low = a / high
	}
	if y <= low*low {
		return 0
	}
	above, below := math.Sqrt(y-low*low), math.Sqrt(max(0, high*high-y))
	phase := 2*kappa*math.Atan2(above, below) - math.Abs(alpha)*math.Atan2(high*above, low*below) -
		math.Abs(beta)*math.Atan2(b*above, (1-low*low)*below)
	return phase/math.Pi + 0.25 - min(alpha, 0)
}
