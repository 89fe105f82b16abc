package poly_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/poly"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

func requirePanic(t *testing.T, words string, call func()) {
	t.Helper()
	defer func() {
		if message := fmt.Sprint(recover()); !strings.HasPrefix(message, "poly:") || !strings.Contains(message, words) {
			t.Errorf("got the panic %q; want %q", message, words)
		}
	}()
	call()
}

func TestARulesOwnWeightsAreRefused(t *testing.T) {
	r, _ := quad.Lobatto(5, 0, 0)
	x, w := make([]float64, 5), make([]float64, 5)
	r.Fill(x, w)
	requirePanic(t, "one sign", func() { poly.Interpolate(x, w, x, 0.3) })
	requirePanic(t, "one sign", func() { poly.HermiteFejer(0, 0, x, w, x, 0.3) })
	requirePanic(t, "one sign", func() { poly.InterpolationMatrix(x, w, x) })
	requirePanic(t, "one sign", func() { poly.DifferentiationMatrix(x, w) })
}

func TestSweepInterpolationOnAnyInterval(t *testing.T) {
	random := rand.New(rand.NewPCG(17, 18))
	for i := range *sweepPoints / 10 {
		n, start := 2+random.IntN(30), math.Copysign(math.Pow(10, 2+9*random.Float64()), random.NormFloat64())
		r, err := quad.Jacobi(n, 3*random.Float64(), 0, quad.Interval(start, start+1))
		if i%3 == 0 {
			r, err = quad.Normal(n, start, 0.1)
		}
		x, v, values := sampled(t, r, err, func(float64) float64 { return random.NormFloat64() })
		at := start + 2*random.Float64() - 0.5
		want, condition := exactInterpolant(x, values, at, false)
		byMatrix := bm.New(0, 200)
		for j, entry := range poly.InterpolationMatrix(x, v, []float64{at}) {
			byMatrix.Add(byMatrix, bm.Times(bm.New(entry, 200), values[j]))
		}
		for _, got := range []float64{poly.Interpolate(x, v, values, at), bm.Float64(byMatrix)} {
			if e := units(got, want, condition); !(e <= 16) {
				t.Errorf("n = %d from %v, at %v: got %v, want %.17g: %.3g units", n, start, at, got, want, e)
			}
		}
	}
}

func TestWeightsThatUnderflowStillCount(t *testing.T) {
	r, err := quad.Laguerre(400, 0)
	x, v, values := sampled(t, r, err, func(float64) float64 { return 0 })
	values[399] = 1
	at := x[399] + 1e-9
	exact, _ := exactInterpolant(x, values, at, false)
	want := bm.Float64(exact)
	for _, weights := range [][]float64{v, poly.BarycentricWeights(x)} {
		for _, got := range []float64{poly.Interpolate(x, weights, values, at), poly.InterpolationMatrix(x, weights, []float64{at})[399]} {
			if !(math.Abs(got-want) < 1e-15) {
				t.Errorf("got %v; want %v", got, want)
			}
		}
	}
}

func TestRationalWeightsKeepTheirInterpolantFarFromZero(t *testing.T) {
	nodes := []float64{1e6, 1e6 + 1, 1e6 + 2}
	if got := poly.Interpolate(nodes, []float64{1, -1, 1}, []float64{0, 1, 0}, 1e6+0.5); !(math.Abs(got-0.6) < 1e-15) {
		t.Errorf("got %v; want 0.6", got)
	}
}

func TestHermiteFejerNextToAnEnd(t *testing.T) {
	r, err := quad.Jacobi(2, -1+1e-15, 0)
	x, v, _ := sampled(t, r, err, math.Abs)
	if got := poly.HermiteFejer(-1+1e-15, 0, x, v, []float64{0, 1}, 0.3); !(math.Abs(got-0.46253125000000044) < 1e-15) {
		t.Errorf("got %v", got)
	}
}

func TestADerivativeThatCancelsIsRefused(t *testing.T) {
	row := []float64{7, 7, 7}
	err := poly.LagrangeBasis(row, 3, 1, []float64{0, 1e-30, 3}, 1, []float64{1.5})
	if err == nil || !strings.Contains(err.Error(), "cancels") || row[0] != 7 {
		t.Errorf("got %v, %v", row, err)
	}
	if err := poly.LagrangeBasis(row, 3, 1, []float64{0, 1e-30, 3}, 1, []float64{1}); err != nil || !(math.Abs(row[1]*3e-30-1) < 1e-15) {
		t.Errorf("away from the zero, got %v, %v", row, err)
	}
}

func TestManyNodesShareTheirRowsProducts(t *testing.T) {
	const n = 1600
	r, err := quad.Legendre(n)
	x, _, _ := sampled(t, r, err, math.Abs)
	rows := []int{0, 700, 1599, 3, 4, 5, 6, 7, 1100}
	points, a := []float64{}, make([]float64, n*len(rows))
	for _, i := range rows {
		points = append(points, x[i])
	}
	for order := 1; order <= 3; order++ {
		if err := poly.LagrangeBasis(a, n, 1, x, order, points); err != nil {
			t.Fatal(err)
		}
		for row, i := range rows {
			largest := bm.New(slices.Max(a[row*n:][:n]), 200)
			for _, j := range []int{1, 9, 600, 1101, 1599} {
				if e := units(a[row*n+j], exactDerivative(x, order, i, j), largest); !(e <= 2) {
					t.Errorf("order %d: entry %d, %d errs by %.3g units", order, i, j, e)
				}
			}
		}
	}
}

func TestATransformThatLeavesFloat64Panics(t *testing.T) {
	plan, _ := poly.NewTransform(3, 5000, 0)
	out := make([]float64, 3)
	requirePanic(t, "overflows", func() { plan.ToCoefficients(out, []float64{1, 1, 1}) })
	requirePanic(t, "underflows", func() { poly.ToValues(out, []float64{1, 0, 0}, 5000, 0) })
}
