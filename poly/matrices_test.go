package poly_test

import (
	"math"
	"math/big"
	"slices"
	"testing"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"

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
			if want := derivative(order, x); !testkit.Within(got.AtVec(i)-want, 64*0x1p-52*condition) {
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

// exactDerivative returns ℓ_j^(order)(x_i), by multiplying out Lagrange's basis about x_i.
func exactDerivative(nodes []float64, order, i, j int) *big.Float {
	const prec = 400
	c := slices.Repeat([]*big.Float{bm.New(0, prec)}, order+1)
	c[0] = bm.New(1, prec)
	for k, node := range nodes {
		if k == j {
			continue
		}
		gap, divisor := bm.Plus(bm.New(nodes[i], prec), -node), bm.Plus(bm.New(nodes[j], prec), -node)
		for m := order; m > 0; m-- {
			c[m] = bm.Quo(bm.Add(bm.Mul(c[m], gap), bm.Times(c[m-1], float64(m))), divisor)
		}
		c[0] = bm.Quo(bm.Mul(c[0], gap), divisor)
	}
	return c[order]
}

func TestDifferentiationMatricesAreWithinAnUlpOnAnyNodes(t *testing.T) {
	laguerre, _ := quad.Laguerre(30, 0)
	hermite, _ := quad.Hermite(50)
	skewed, _ := quad.Jacobi(100, 20, 0)
	distant, _ := quad.Lobatto(24, 0.3, 0, quad.Interval(1e6, 1e6+1))
	for _, r := range []*quad.Rule{laguerre, hermite, skewed, distant} {
		n := r.Len()
		nodes, weights := make([]float64, n), make([]float64, n)
		r.Fill(nodes, nil)
		r.Barycentric(weights)
		for _, order := range []int{1, 2, 5, 20} {
			matrix := poly.HigherDifferentiationMatrix(order, nodes, weights)
			for _, i := range []int{0, 3, n / 2, n - 1} {
				for _, j := range []int{0, 1, i, n / 3, n - 1} {
					if ulps := reference.Ulps(matrix[i*n+j], exactDerivative(nodes, order, i, j)); ulps > 1 {
						t.Errorf("n = %d, order %d: entry %d, %d errs by %.3g ulp", n, order, i, j, ulps)
					}
				}
			}
		}
	}
}

func TestRationalWeightsKeepTheirOwnMatrix(t *testing.T) {
	got := poly.DifferentiationMatrix([]float64{0, 1, 2}, []float64{1, -1, 1})
	if want := []float64{-0.5, 1, -0.5, -1, 0, 1, 0.5, -1, 0.5}; !slices.Equal(got, want) {
		t.Errorf("got %v; want %v", got, want)
	}
}

func TestValuesFarApartInMagnitude(t *testing.T) {
	nodes := []float64{0, 1e200}
	if got := poly.Interpolate(nodes, poly.BarycentricWeights(nodes), nodes, 1e-200); !testkit.Within(got/1e-200-1, 1e-15) {
		t.Errorf("the line gives %v at 1e-200", got)
	}
	if got := poly.JacobiOrthonormal(2, 5000, 0, 1e306); !testkit.Within(got/4.165390287414188e-133-1, 1e-15) {
		t.Errorf("the orthonormal polynomial is %v", got)
	}
}
