package quad

import "github.com/gaussjacobi/gaussjacobi/internal/jacobi"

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
func (a Adapter) FixedLocations(x, weight []float64, lower, upper float64) {
	requireLen("weight", weight, len(x))
	if a == (Adapter{}) && jacobi.FillLegendre(x, weight, lower, upper) {
		return
	}
	var ends [2]int
	for side, isNode := range [2]bool{right: a.Right, left: a.Left} {
		if isNode {
			ends[side] = 1
		}
	}
	var q request
	err := q.initWithEnds(len(x), a.Alpha, a.Beta, ends, []Option{Interval(lower, upper)})
	if err == nil {
		err = q.fillOnce(x, weight)
	}
	if err != nil {
		panic(err.Error())
	}
}
