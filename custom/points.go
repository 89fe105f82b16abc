package custom

import (
	"github.com/gaussjacobi/gaussjacobi/internal/core"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// FromPoints returns the rule of n nodes for the sum Σ masses[i]·f(points[i]). If masses is nil,
// the sum is the mean over the points, as suits a sample. Points may repeat, in any order, and
// masses may be 0. It needs 1 ≤ n ≤ 4096, and at least n distinct points with a mass above 0. It
// takes O(n·len(points)) time.
//
// For n ≤ 100, the rule's sum of x^k is within 1e-12 times that of |x|^k, for every k < 2n.
// No node lies outside the points. Points that differ by less than about 1e-17 of a far one's distance
// cannot be told apart beside it, and get an error.
func FromPoints(n int, points, masses []float64) (x, w []float64, err error) {
	return fromPoints(core.FromPoints, n, points, masses)
}

// RecurrenceFromPoints returns the first n coefficients that [FromRecurrence] takes, for the measure of
// [FromPoints]. It has the limits of that, and refuses what that refuses.
func RecurrenceFromPoints(n int, points, masses []float64) (a, b []float64, err error) {
	return fromPoints(core.RecurrenceFromPoints, n, points, masses)
}

type pointsFunction = func(points, masses, first, second, work []float64) core.Outcome

func fromPoints(solve pointsFunction, n int, points, masses []float64) (first, second []float64, err error) {
	if err := checkCount("n", n, core.MaxDiscreteN); err != nil {
		return nil, nil, err
	}
	if masses != nil && len(masses) != len(points) {
		const want = "want them equal, or masses nil"
		const format = "len(points) is %d and len(masses) is %d; " + want
		return nil, nil, fail(quad.ErrInvalid, format, len(points), len(masses))
	}
	first, second = make([]float64, n), make([]float64, n)
	work := make([]float64, core.DiscreteWork(n, len(points)))
	if err := explain(solve(points, masses, first, second, work), n); err != nil {
		return nil, nil, err
	}
	return first, second, nil
}
