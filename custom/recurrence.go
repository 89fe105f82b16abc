package custom

import (
	"github.com/gaussjacobi/gaussjacobi/internal/core"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// FromRecurrence returns the rule of n = len(a) nodes whose monic orthogonal polynomials obey
//
//	p_(k+1) = (x − a[k])·p_k − b[k]·p_(k−1),
//
// where b[0] is the integral of the weight function, as in Gautschi's books. It needs
// 1 ≤ len(a) = len(b) ≤ 4096 and every b[k] > 0, and takes O(n²) time.
//
// For the coefficients as they are given, each weight is within 1 ulp. So is each node, or within
// 2^−90 of the largest. Nodes too close for that get an error.
func FromRecurrence(a, b []float64) (x, w []float64, err error) {
	if len(a) != len(b) {
		const want = "want them equal, with the weight's integral in b[0]"
		return nil, nil, fail(quad.ErrInvalid, "len(a) is %d and len(b) is %d; "+want, len(a), len(b))
	}
	if err := checkCount("len(a)", len(a), core.MaxDiscreteN); err != nil {
		return nil, nil, err
	}
	x, w = make([]float64, len(a)), make([]float64, len(a))
	work := make([]float64, core.DiscreteWork(len(a), 0))
	if err := explain(core.FromRecurrence(a, b, x, w, work), len(a)); err != nil {
		return nil, nil, err
	}
	return x, w, nil
}
