package custom

import (
	"math"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// A panel's rule is exact for the moments if the weight is a polynomial of this degree there.
const resolvedDegree = 47

// spareSamples is the number that a panel takes beside the n, for that degree.
const spareSamples = (resolvedDegree + 1) / 2

// A pattern is a Gauss rule for t^exponent on [0, 1], with what tells how well it resolves a function.
type pattern struct {
	exponent    float64
	t, rest     []float64 // the nodes, and 1 less each
	weights     []float64 // which sum to 1
	barycentric []float64
	// Each row gives a coefficient, for the orthonormal polynomials of the last resolved degrees.
	tails [4][]float64
}

func newPattern(n int, exponent float64) *pattern {
	size := (max(n, spareSamples) + spareSamples + 1) &^ 1 // an even one has no node in the middle, where 0/0 is common
	p := &pattern{
		exponent: exponent, t: make([]float64, size), rest: make([]float64, size),
		weights: make([]float64, size), barycentric: make([]float64, size),
	}
	r, _ := quad.Jacobi(size, 0, exponent, quad.Interval(0, 1), quad.Normalized()) // whose arguments are valid
	r.Fill(p.t, p.weights)
	r.Barycentric(p.barycentric)
	mirrored, _ := r.On(-1, 0)
	mirrored.Fill(p.rest, nil)
	for j := range p.rest {
		p.rest[j] = -p.rest[j]
	}
	previous, current := make([]dd.Float, size), slices.Repeat([]dd.Float{dd.New(1)}, size)
	var coupling dd.Float
	for k := 1; k <= resolvedDegree; k++ { // DLMF 18.9.2, for these polynomials
		degree := float64(k)
		sum := dd.Sum(exponent, 2*degree)
		center := dd.Sum(exponent, 1).Div(sum)
		if k > 1 {
			center = dd.Product(exponent, exponent).Div(sum.Mul(sum.Plus(-2))).Plus(1).Scale(0.5)
		}
		next := dd.Sum(exponent, degree).Times(degree).Div(sum.Mul(sum.Plus(1).Mul(sum.Plus(-1)).Sqrt()))
		inverse := dd.New(1).Div(next)
		for j, t := range p.t {
			previous[j] = center.Neg().Plus(t).MulAdd(current[j], coupling.Mul(previous[j]).Neg()).Mul(inverse)
		}
		previous, current, coupling = current, previous, next
		if row := resolvedDegree - k; row < len(p.tails) {
			for j, value := range current {
				p.tails[row] = append(p.tails[row], value.Hi*p.weights[j])
			}
		}
	}
	return p
}

func (p *pattern) interpolate(values []float64, t float64) float64 {
	var above, below float64
	for j, value := range values {
		share := p.barycentric[j] / (t - p.t[j])
		above, below = above+float64(share*(value-values[0])), below+share
	}
	return values[0] + above/below
}

// tail returns the largest of the last resolved coefficients.
func (p *pattern) tail(values []float64) (tail float64) {
	for _, row := range p.tails {
		sum := 0.0
		for j, value := range values {
			sum += float64(row[j] * (value - values[len(row)/2])) // a constant would only add rounding errors
		}
		tail = max(tail, math.Abs(sum))
	}
	return tail
}
