package quad

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
)

// Integrate returns Σ w_i·f(x_i), summed in twice the precision of float64. It calls f
// at the nodes in ascending order, from the calling goroutine, and does not store the rule.
func (r *Rule) Integrate(f func(x float64) float64) float64 {
	var x, w [512]float64
	var sum, lost float64
	for start, count := 0, 0; start < r.n; start += count {
		count = min(len(x), r.n-start)
		r.solved.FillRange(start, x[:count], w[:count])
		for i := range count {
			term := dd.Product(w[i], f(x[i]))
			total := dd.Sum(sum, term.Hi)
			sum, lost = total.Hi, lost+(total.Lo+term.Lo)
		}
	}
	if math.IsInf(sum, 0) {
		return sum
	}
	return sum + lost
}
