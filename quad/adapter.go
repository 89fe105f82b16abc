package quad

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/core"
	"github.com/gaussjacobi/gaussjacobi/internal/rule/jacobi"
)

// An Adapter lets Fixed, in gonum.org/v1/gonum/integrate/quad, use this package's
// rules. Fixed(f, a, b, n, Adapter{Alpha: α, Beta: β}, 0) integrates
// (b−x)^α (x−a)^β f(x) over [a, b]. The zero Adapter is the Gauss–Legendre rule.
type Adapter struct {
	Alpha, Beta float64
	// Left and Right make that end a node: one gives a Radau rule, both a Lobatto rule.
	Left, Right bool
}

// FixedLocations sets x and weight to the rule on [lower, upper] with len(x) nodes. It
// cannot return an error, so it panics with the error's message.
//
// A node whose weight is 0 in float64 is replaced by the nearest whose weight is not, so f may overflow there.
func (a Adapter) FixedLocations(x, weight []float64, lower, upper float64) {
	requireLen("weight", weight, len(x))
	if a == (Adapter{}) && jacobi.FillLegendre(x, weight, lower, upper) {
		return
	}
	kind := core.Gauss
	if a.Left {
		kind |= core.RadauLeft
	}
	if a.Right {
		kind |= core.RadauRight
	}
	var q request
	q.setJacobi(len(x), a.Alpha, a.Beta, kind)
	err := q.fillOnce(x, weight, []Option{Interval(lower, upper)})
	if err != nil && err.Error() == "quad: "+underflowMessage {
		panic("quad: every weight underflows float64; change the variable to a longer interval" + withoutAdapter)
	}
	if f, ok := err.(*core.Failure); ok && f.Kind == ErrOverflow { //nolint:errorlint // nothing here wraps an error
		panic("quad: a weight overflows float64; " +
			"change the variable to a shorter interval, such as [0, 1]" + withoutAdapter)
	}
	if err != nil {
		panic(err.Error())
	}
	hideIdleNodes(x, weight)
}

const withoutAdapter = ", or call Integrate on a rule with the option Normalized in place of Fixed"

// hideIdleNodes moves each node at either end whose weight is 0 onto the nearest that counts. Fixed
// calls f there too, where it may overflow, and Inf·0 is NaN.
func hideIdleNodes(x, weight []float64) {
	first, last := 0, len(weight)-1
	for first < last && weight[first] == 0 {
		first++
	}
	for last > first && weight[last] == 0 {
		last--
	}
	if x == nil || len(weight) == 0 || weight[first] == 0 {
		return
	}
	for i := range first {
		x[i] = x[first]
	}
	for i := last + 1; i < len(x); i++ {
		x[i] = x[last]
	}
}

// A LaguerreAdapter is an [Adapter] for [Laguerre]. Fixed(f, 0, math.Inf(1), n,
// LaguerreAdapter{Alpha: α}, 0) integrates x^α e^−x f(x) over [0, ∞).
type LaguerreAdapter struct{ Alpha float64 }

// FixedLocations is that of [Adapter], for lower = 0 and upper = +Inf.
func (a LaguerreAdapter) FixedLocations(x, weight []float64, lower, upper float64) {
	requireBounds(lower, upper, 0)
	mustFill(x, weight)(Laguerre(len(x), a.Alpha))
}

// A HermiteAdapter is an [Adapter] for [Hermite]. Fixed(f, math.Inf(-1), math.Inf(1), n,
// HermiteAdapter{}, 0) integrates e^−x² f(x) over the whole line.
type HermiteAdapter struct{}

// FixedLocations is that of [Adapter], for lower = −Inf and upper = +Inf.
func (HermiteAdapter) FixedLocations(x, weight []float64, lower, upper float64) {
	requireBounds(lower, upper, math.Inf(-1))
	mustFill(x, weight)(Hermite(len(x)))
}

func requireBounds(lower, upper, wantLower float64) {
	if lower != wantLower || !math.IsInf(upper, 1) {
		bounds := formatFloat(lower) + " and " + formatFloat(upper)
		panic("quad: the bounds are " + bounds + "; want " + formatFloat(wantLower) + " and +Inf")
	}
}

func mustFill(x, w []float64) func(*Rule, error) {
	return func(r *Rule, err error) {
		if f, ok := err.(*core.Failure); ok && f.Kind == ErrOverflow { //nolint:errorlint // nothing here wraps an error
			panic("quad: a weight overflows float64; use Alpha ≤ 170" + withoutAdapter)
		}
		if err != nil {
			panic(err.Error())
		}
		r.Fill(x, w)
		hideIdleNodes(x, w)
	}
}
