package adaptive

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

// Components is a problem whose f has several values. Its own F is not used.
type Components struct {
	Problem
	Count int
	Each  func(x float64, values []float64)
	// Share is the part of the tolerance that each component may use.
	Share float64

	values   map[float64][]float64 // by x
	outlines []outline
}

// Integrate returns a result for each component, and the calls of Each.
// The relative tolerance applies to the largest component. Each component begins with the panels
// of the one before, so most values of f serve all of them.
func (c *Components) Integrate() (results []Result, evaluations int) {
	const roughCalls = 300
	c.values = map[float64][]float64{}
	// A component that is only noise must not be held to its own size.
	largest, rough := 0.0, c.Problem
	rough.RelTol, rough.MaxEvaluations = resolvedShare, min(roughCalls, c.MaxEvaluations/2)
	for i := range c.Count {
		if r := c.solve(rough, i, false); r.Status == Done {
			largest = max(largest, math.Abs(r.Value)-r.Error)
		}
	}
	for i := range c.Count {
		p := c.Problem
		p.RelTol, p.AbsTol = c.Share*c.RelTol, c.Share*max(c.AbsTol, c.RelTol*largest)
		p.isComponent = largest > 0
		r := c.solve(p, i, true)
		results = append(results, r)
		largest = max(largest, math.Abs(r.Value)-r.Error)
	}
	for i := range results {
		if r := &results[i]; (r.Status == Rounding || r.Status == AllZero) && r.Error < c.Share*c.RelTol*largest {
			r.Status = Done
		}
	}
	return results, len(c.values)
}

func (c *Components) solve(p Problem, component int, handOn bool) Result {
	var in *integration
	p.F = func(x float64) float64 {
		values, ok := c.values[x]
		if !ok && len(c.values) >= c.MaxEvaluations {
			in.abort(Exhausted, x)
			return 0
		}
		if !ok {
			values = make([]float64, c.Count)
			c.values[x] = values
			c.Each(x, values)
		}
		return values[component]
	}
	in = p.start()
	in.solve(c.outlines)
	if handOn && (!in.aborted || in.Status == Exhausted && dd.IsFinite(in.Error)) {
		c.outlines = c.outlines[:0]
		for i := range in.panels.all {
			c.outlines = append(c.outlines, outline{in.panels.all[i].span, in.panels.all[i].size})
		}
	}
	return in.finish()
}
