package poly

import (
	"strconv"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/jacobi"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
)

// ToCoefficients sets c to the coefficients, for [JacobiOrthonormalSum], of the polynomial
// that takes the values at the nodes of quad.Jacobi(len(values), α, β). [ToValues] is its
// inverse. Both take O(n²) time and O(n) memory, and the two slices may be the same.
// They panic unless the lengths are equal and at most 2^24, and −1 < α, β ≤ 1e10.
//
// With the rule's weights w_i, the map from √w_i·values[i] to c is orthogonal. Either
// transform, and a round trip, errs by at most (2 + n/64)·2^−52 times the 2-norm of c, in
// that measure. This holds where w_i underflows too, while values and coefficients are normal
// numbers. So a value whose weight is tiny comes back with few digits, or none.
func ToCoefficients(c, values []float64, alpha, beta float64) {
	sums := make([]product, len(c))
	eachNode(len(c), len(values), alpha, beta, func(i int, p []product) {
		// The weight is 1/Σp_k², by Christoffel's formula.
		var squares product
		for _, value := range p {
			squares = squares.plus(value.times(value))
		}
		weighted := newProduct(dd.New(values[i])).timesAny(product{fraction: dd.New(1)}.over(squares))
		for k, value := range p {
			sums[k] = sums[k].plus(weighted.timesAny(value))
		}
	})
	for k := range c {
		c[k] = sums[k].float64()
	}
}

// ToValues is the inverse of [ToCoefficients].
func ToValues(values, c []float64, alpha, beta float64) {
	coefficients := make([]product, len(c))
	for k := range c {
		coefficients[k] = newProduct(dd.New(c[k]))
	}
	eachNode(len(c), len(values), alpha, beta, func(i int, p []product) {
		var sum product
		for k, value := range p {
			sum = sum.plus(coefficients[k].timesAny(value))
		}
		values[i] = sum.float64()
	})
}

// eachNode yields the orthonormal polynomials at each node of the Gauss rule. It takes the
// nodes before rounding, at which alone the polynomials are orthogonal.
func eachNode(n, values int, alpha, beta float64, yield func(i int, p []product)) {
	if n != values || n > 1<<24 {
		panic("poly: " + strconv.Itoa(n) + " coefficients have " + strconv.Itoa(values) + " values; want as many, and at most 2^24")
	}
	if !hasNorm(alpha, beta) {
		format := func(x float64) string { return strconv.FormatFloat(x, 'g', -1, 64) }
		panic("poly: alpha is " + format(alpha) + " and beta is " + format(beta) + "; want -1 < alpha, beta ≤ 1e10")
	}
	var r rule.Rule
	f := newFamily(alpha, beta, true)
	(&jacobi.Problem{Inner: n, Parameter: [2]dd.Float{f.alpha, f.beta}, Normalized: true}).Build(&r, nil)
	steps, first, p := f.steps(n), f.first(), make([]product, n)
	for i := range n {
		side, near, _ := r.Inner(i)
		x, w := near.Scale(2).Complement(), walk{current: first.fraction, twos: first.twos}
		if side == rule.Left {
			x = x.Neg()
		}
		for k := range p {
			p[k] = w.value()
			w.advance(&steps[k], x)
		}
		yield(i, p)
	}
}
