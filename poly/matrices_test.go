package poly_test

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/mat"

	"github.com/gaussjacobi/gaussjacobi/poly"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

func TestMatricesActOnAPolynomial(t *testing.T) {
	const n, alpha, beta = 24, 0.5, 2
	derivative := func(order int, x float64) float64 {
		p := make([]float64, n)
		poly.JacobiDerivativeAll(p, order, alpha, beta, x)
		return p[n-1]
	}
	r, err := quad.Lobatto(n, 0, 0)
	nodes, _, values := sampled(t, r, err, func(x float64) float64 { return derivative(0, x) })
	weights := poly.BarycentricWeights(nodes)
	check := func(order int, matrix, points []float64) {
		var got mat.VecDense
		got.MulVec(mat.NewDense(len(points), n, matrix), mat.NewVecDense(n, values))
		for i, x := range points {
			condition := 0.0
			for j, value := range values {
				condition += math.Abs(matrix[i*n+j] * value)
			}
			if want := derivative(order, x); !(math.Abs(got.AtVec(i)-want) <= 64*0x1p-52*condition) {
				t.Errorf("order %d at %v: got %v, want %v", order, x, got.AtVec(i), want)
			}
		}
	}
	points := []float64{-1, -0.77, 0.123, nodes[5], 1.5, -40}
	check(0, poly.InterpolationMatrix(nodes, weights, points), points)
	for _, order := range []int{0, 1, 2, 4, n} {
		check(order, poly.HigherDifferentiationMatrix(order, nodes, weights), nodes)
	}
}
