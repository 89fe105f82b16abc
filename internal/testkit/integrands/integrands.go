// Package integrands has the test problems of adaptive integration: (1−x)^α x^β f(x) on
// [0, 1], for the kinds of f in testdata/integrals.tsv, and a step.
package integrands

import (
	"math"
	"math/rand/v2"

	"github.com/gaussjacobi/gaussjacobi/quad"
)

// Families are the kinds of f in the table.
var Families = []string{"exp", "wave", "peak", "kink", "pole"}

// A Problem is one integral.
type Problem struct {
	Family            string
	P, Q, Alpha, Beta float64
}

// Draw returns a random problem of a family.
func Draw(family string, random *rand.Rand) Problem {
	between := func(low, high float64) float64 { return low + (high-low)*random.Float64() }
	q := map[string]float64{
		"exp": between(-30, 30), "wave": between(5, 300), "peak": math.Pow(10, between(-4, -1)),
		"kink": between(0.1, 2), "pole": math.Pow(10, between(-6, -1)), "step": between(0, 2),
	}
	return Problem{family, between(0.02, 0.98), q[family], between(-0.9, 4), between(-0.9, 1)}
}

// F is the function.
func (p Problem) F(x float64) float64 { return p.at(x, x-p.P) }

func (p Problem) at(x, offset float64) float64 {
	switch p.Family {
	case "exp":
		return math.Exp(p.Q * x)
	case "wave":
		return 2 + math.Cos(p.Q*x+p.P)
	case "peak":
		return p.Q / (p.Q*p.Q + offset*offset)
	case "kink":
		return math.Pow(math.Abs(offset), p.Q)
	case "step":
		return 2 + p.Q*math.Copysign(1, offset)
	}
	return 1 / (x + p.Q)
}

var legendre, _ = quad.Legendre(30)

// Integral returns the value to about 1e-15. It knows where the trouble lies, and sums
// fixed rules on panels that shrink towards 0, P and 1.
func (p Problem) Integral() float64 {
	const levels, widest = 60, 1.0 / 32
	var sum, lost float64
	add := func(term float64) {
		total := sum + term
		sum, lost = total, lost+(min(sum, term)-(total-max(sum, term)))
	}
	center := min(max(p.P, 0.01), 0.99)
	pieces := [][3]float64{
		{0, center / 2, p.Beta}, {center, -center / 2, 0}, {center, (1 - center) / 2, 0},
		{1, (center - 1) / 2, p.Alpha},
	}
	for _, piece := range pieces {
		from, direction := piece[0], math.Copysign(1, piece[1])
		g := func(distance float64) float64 {
			step := direction * distance
			return math.Pow(1-from-step, p.Alpha) * math.Pow(from+step, p.Beta) * p.at(from+step, from-p.P+step)
		}
		far := math.Abs(piece[1])
		for far > math.Ldexp(1, -levels) {
			near := max(far/2, far-widest)
			panel, _ := legendre.On(near, far)
			add(panel.Integrate(g))
			far = near
		}
		add(g(far) * far / (piece[2] + 1))
	}
	return sum + lost
}
