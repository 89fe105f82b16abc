package poly_test

import (
	"math"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/poly"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

func TestADerivativePastTheDegreeIsWrittenAsZero(t *testing.T) {
	for degree := range 3 {
		values := []float64{7}
		if err := poly.JacobiBasis(0, 0, 3, poly.Standard).Values(values, degree, []float64{0.5}); err != nil || values[0] != 0 {
			t.Errorf("degree %d: got %v, %v", degree, values, err)
		}
	}
}

func TestABasisWhoseWeightsLieFarApart(t *testing.T) {
	const n = 40
	nodes, a := make([]float64, n), make([]float64, n)
	for k := range nodes {
		nodes[k] = math.Ldexp(1, 40-2*k)
	}
	// Here the product of the distances is moderate, and the largest node's weight is 2^−1400 of the smallest's.
	x := nodes[n-1] * 1.5
	if err := poly.LagrangeBasis(a, n, 1, nodes, 0, []float64{x}); err != nil {
		t.Fatal(err)
	}
	for j, got := range a {
		want := 1.0
		for k, node := range nodes {
			if k != j {
				want *= (x - node) / (nodes[j] - node)
			}
		}
		if !testkit.Within(got-want, 1e-14) {
			t.Errorf("function %d is %v; want %v", j, got, want)
		}
	}
}

func TestADifferentiationMatrixThatOverflowsPanics(t *testing.T) {
	defer func() {
		if recover() == nil {
			t.Error("no panic")
		}
	}()
	nodes := []float64{0, 1e-310, 2e-310}
	poly.DifferentiationMatrix(nodes, poly.BarycentricWeights(nodes))
}

// The polynomials of such a rule leave float64, so only a walk with its own exponent can sum them.
func TestTransformsWhosePolynomialsLeaveFloat64(t *testing.T) {
	const n, alpha = 1100, 1e5
	x, _, _ := quad.NodesAndWeights(n, alpha, alpha, quad.Normalized())
	plan, err := poly.NewTransform(n, alpha, alpha)
	if err != nil {
		t.Fatal(err)
	}
	c, values := make([]float64, n), make([]float64, n)
	c[0], c[n-1] = 1e100, 1e-300
	plan.ToValues(values, c)
	for i, got := range values {
		if want := poly.JacobiOrthonormalSum(c, alpha, alpha, x[i]); !testkit.Within(got/want-1, 1e-6) {
			t.Fatalf("value %d is %v; want %v", i, got, want)
		}
	}
}
