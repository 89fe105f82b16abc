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
	estimate := bisect(lowest, func(y float64) bool { return phaseCount(p.n, a-1, b-1, y) >= float64(k) })
	switch {
	case p.n <= recurrenceLimit:
		return isolate(k, estimate, lowest, 1, func(y float64) (int, float64) { return sturmCount(p.n, a, b, y) })
	case k == 1 && a < 1:
		return lowest * (1 + a/2)
	}
	return estimate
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

// isolate returns the k-th zero of a polynomial, from any first y. at gives the number of zeros below a point, and the
// logarithmic derivative there. Bisection takes over wherever Newton's method does not head for that zero.
func isolate(k int, y, low, high float64, at func(y float64) (count int, logSlope float64)) float64 {
	const newtonSteps = 50 // after which only bisection is left, and must end
	for steps := 0; ; steps++ {
		if !(y > low && y < high) || steps > newtonSteps {
			if y = math.Float64frombits((math.Float64bits(low) + math.Float64bits(high)) / 2); y == low {
				return high
			}
		}
		count, logSlope := at(y)
		if count >= k {
			high = y
		} else {
			low = y
		}
		if step := 1 / logSlope; count == k && step > 0 || count == k-1 && step < 0 {
			if y -= step; math.Abs(step) < 0x1p-44*y {
				return y
			}
		}
	}
}

// A sturm follows the pivots of a shifted Jacobi matrix in factored form. The negative ones count
// the zeros below the shift, and their product is the polynomial.
type sturm struct {
	count       int
	shift, rate float64 // the rate is the shift's derivative
	logSlope    float64
}

// step takes the next entries q and e of the factors.
func (s *sturm) step(q, e, y float64) {
	pivot := q + s.shift
	if pivot <= 0 {
		s.count++
		pivot = min(pivot, -1e-200)
	}
	inverse := 1 / pivot
	s.logSlope += s.rate * inverse
	s.shift, s.rate = e*s.shift*inverse-y, e*q*inverse*inverse*s.rate-1
}

// sturmCount returns the number of zeros below y, and the logarithmic derivative. a and b are α+1 and β+1.
func sturmCount(n int, a, b, y float64) (count int, logSlope float64) {
	s, q := sturm{shift: -y, rate: -1}, a/(a+b)
	for k := 1.0; k <= float64(n); k++ {
		sum := 2*(k-1) + (a + b)
		s.step(q, k*(k-1+b)/(sum*(sum+1)), y)
		q = (k + a) * (k - 1 + (a + b)) / ((sum + 1) * (sum + 2))
	}
	return s.count, s.logSlope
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
