package quad

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
)

// Integrate returns Σ w_i·f(x_i), summed in twice the precision of float64. It calls f
// at the nodes in ascending order, from the calling goroutine. It leaves out the nodes
// whose weight is 0 in float64, so f may overflow there, and a Laguerre or Hermite rule
// takes O(√n) time. See [Rule.LogWeights] for an f so large that they matter. If all
// weights are tiny, they are first scaled up.
func (r *Rule) Integrate(f func(x float64) float64) float64 {
	const short, long = 32, 512
	if r.solved.MayNeedLift() && !r.listsSizableWeight() {
		lifted := Rule{n: r.n, solved: r.solved}
		if twos := lifted.solved.Lift(); twos != 0 {
			return dd.NewWide(lifted.Integrate(f)).Shifted(-twos).Float64()
		}
	}
	var sum dd.Float
	switch {
	case r.list != nil:
		x, w := r.listed()
		sum = accumulate(sum, f, x, w)
	case r.n <= short:
		var x, w [short]float64
		sum = r.integrateBy(f, x[:], w[:])
	default:
		var x, w [long]float64
		sum = r.integrateBy(f, x[:], w[:])
	}
	if math.IsNaN(sum.Lo) { // as the sum is not finite
		return sum.Hi
	}
	return sum.Hi + sum.Lo
}

func (r *Rule) listsSizableWeight() bool {
	if r.list == nil {
		return false
	}
	_, w := r.listed()
	return w[r.n/2] > rule.TinyWeight
}

// integrateBy takes the rule in stretches that fit the slices.
func (r *Rule) integrateBy(f func(float64) float64, x, w []float64) (sum dd.Float) {
	start, end := r.solved.Visited()
	for count := 0; start < end; start += count {
		count = min(len(x), end-start)
		r.solved.FillSerially(start, x[:count], w[:count])
		sum = accumulate(sum, f, x[:count], w[:count])
	}
	return sum
}

// accumulate keeps the rounding errors of the sum in its low part. It sums some values at a
// time, as each call of f would move the sum out of its registers.
func accumulate(sum dd.Float, f func(float64) float64, x, w []float64) dd.Float {
	var values [16]float64
	for len(w) > 0 {
		count := min(len(w), len(values))
		weights := w[:count]
		for i, node := range x[:count] {
			value := 0.0
			if weights[i] != 0 {
				value = f(node)
			}
			values[i] = value
		}
		for i, weight := range weights {
			term := dd.Product(weight, values[i])
			total := dd.Sum(sum.Hi, term.Hi)
			sum = dd.Float{Hi: total.Hi, Lo: sum.Lo + (total.Lo + term.Lo)}
		}
		x, w = x[count:], w[count:]
	}
	return sum
}
