package poly_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"

	"strings"
	"testing"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"

	"github.com/gaussjacobi/gaussjacobi/poly"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

func sampled(t *testing.T, r *quad.Rule, err error, f func(float64) float64) (x, v, values []float64) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
	x, v = make([]float64, r.Len()), make([]float64, r.Len())
	r.Fill(x, nil)
	r.Barycentric(v)
	for _, node := range x {
		values = append(values, f(node))
	}
	return x, v, values
}

func TestInterpolate(t *testing.T) {
	r, err := quad.Lobatto(201, 0.3, 0.3)
	x, v, values := sampled(t, r, err, math.Exp)
	points := []float64{5e-324, -1e-310, 0.123, -0.9999}
	for i, node := range x {
		if got := poly.Interpolate(x, v, values, node); got != values[i] {
			t.Errorf("at node %d: %v, want %v", i, got, values[i])
		}
		points = append(points, math.Nextafter(node, 0.01))
	}
	for _, at := range points {
		if got := poly.Interpolate(x, v, values, at); !(math.Abs(got-math.Exp(at)) < 2e-15) {
			t.Errorf("at %v: %v, want %v", at, got, math.Exp(at))
		}
	}
}

func TestHermiteFejer(t *testing.T) {
	const n, alpha, beta = 6, 0.4, -0.7
	r, err := quad.Jacobi(n, alpha, beta)
	x, v, values := sampled(t, r, err, math.Abs)
	for _, at := range []float64{-1, -0.41, x[2], math.Nextafter(x[3], 1), 0.77, 1} {
		want := 0.0 // from the Lagrange basis
		for i := range x {
			basis, slope := 1.0, 0.0
			for k := range x {
				if k != i {
					basis, slope = basis*(at-x[k])/(x[i]-x[k]), slope+1/(x[i]-x[k])
				}
			}
			want += values[i] * basis * basis * (1 - 2*slope*(at-x[i]))
		}
		if got := poly.HermiteFejer(alpha, beta, x, v, values, at); !(math.Abs(got-want) < 1e-13) {
			t.Errorf("at %v: %v, want %v", at, got, want)
		}
	}
}

func TestDifferentiationMatrix(t *testing.T) {
	r, err := quad.Radau(30, 0.5, -0.25, quad.Right, quad.Interval(1, 4))
	x, v, values := sampled(t, r, err, math.Sin)
	d := poly.DifferentiationMatrix(x, v)
	for i := range x {
		got := 0.0
		for j := range x {
			got += d[i*len(x)+j] * values[j]
		}
		if !(math.Abs(got-math.Cos(x[i])) < 1e-12) {
			t.Errorf("at node %d: %v, want %v", i, got, math.Cos(x[i]))
		}
	}
}

func TestMisusePanics(t *testing.T) {
	two := []float64{1, 1}
	for name, call := range map[string]func(){
		"empty":      func() { poly.Interpolate(nil, nil, nil, 0) },
		"short":      func() { poly.HermiteFejer(0, 0, two, two, two[:1], 0) },
		"coinciding": func() { poly.DifferentiationMatrix(two, two) },
	} {
		t.Run(name, func(t *testing.T) {
			defer func() {
				if message, _ := recover().(string); !strings.HasPrefix(message, "poly:") {
					t.Errorf("panic %q", message)
				}
			}()
			call()
		})
	}
}

// exactInterpolant returns the interpolant through the stored nodes, and its condition.
func exactInterpolant(nodes, values []float64, x float64, fejer bool) (sum, condition *big.Float) {
	const prec = 400
	sum, condition = bm.New(0, prec), bm.New(0, prec)
	for i, node := range nodes {
		basis, slope := bm.New(1, prec), bm.New(0, prec)
		for k, other := range nodes {
			if gap := bm.Plus(bm.New(node, prec), -other); k != i {
				basis, slope = bm.Quo(bm.Mul(basis, bm.Plus(bm.New(x, prec), -other)), gap), bm.Add(slope, bm.Quo(bm.New(-2, prec), gap))
			}
		}
		size := bm.Abs(basis)
		if bend := bm.Mul(slope, bm.Plus(bm.New(x, prec), -node)); fejer {
			basis.Mul(basis, basis)
			basis, size = bm.Mul(basis, bm.Plus(bend, 1)), bm.Mul(basis, bm.Plus(bm.Abs(bend), 1))
		}
		sum, condition = bm.Add(sum, bm.Times(basis, values[i])), bm.Add(condition, bm.Times(size, math.Abs(values[i])))
	}
	return sum, condition
}

func TestSweepInterpolationAtEveryX(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 10))
	var worst [3]float64
	for range *sweepPoints {
		n, alpha, beta := 1+random.IntN(40), math.Pow(60, random.Float64())-1.9, math.Pow(60, random.Float64())-1.9
		size := [...]float64{1, 1, 1e308, 1e-300}[random.IntN(4)]
		r, err := quad.Jacobi(n, alpha, beta)
		x, v, values := sampled(t, r, err, [...]func(float64) float64{
			func(x float64) float64 { return size / (1 + 25*x*x) },
			func(float64) float64 { return size * (2*random.Float64() - 1) },
			func(float64) float64 { return size * math.Pow(1e-7, random.Float64()) },
		}[random.IntN(3)])
		at := (2*random.Float64() - 1) * [...]float64{1, 1, 1.1, 1e3, 1e9}[random.IntN(5)]
		// The weights of a rule belong to the nodes before rounding.
		rounding := 16 + float64(n*n)/min(1, alpha+1, beta+1)
		for k, c := range []struct {
			got, bound float64
			fejer      bool
		}{
			{poly.Interpolate(x, poly.BarycentricWeights(x), values, at), 16, false},
			{poly.Interpolate(x, v, values, at), rounding, false},
			{poly.HermiteFejer(alpha, beta, x, v, values, at), 4 * rounding, true},
		} {
			want, condition := exactInterpolant(x, values, at, c.fejer)
			if math.IsInf(c.got, 0) && bm.Times(condition, c.bound*0x1p-52).MantExp(nil) > 1023 || c.got == bm.Float64(want) {
				continue
			}
			e := units(c.got, want, condition)
			if worst[k] = max(worst[k], e); e > c.bound {
				t.Errorf("case %d of (%d, %v, %v) at %v = %v, want %.17g: %.1f units", k, n, alpha, beta, at, c.got, want, e)
			}
		}
	}
	t.Logf("in units of the condition: own weights %.1f, a rule's %.1f, Hermite–Fejér %.1f", worst[0], worst[1], worst[2])
}

func TestInterpolationOutsideTheNodes(t *testing.T) {
	at := func(x float64, f func(float64) float64) func(*quad.Rule, error) float64 {
		return func(r *quad.Rule, err error) float64 {
			nodes, v, values := sampled(t, r, err, f)
			return poly.Interpolate(nodes, v, values, x)
		}
	}
	runge := func(x float64) float64 { return 1 / (1 + 25*x*x) }
	r, err := quad.Jacobi(4, 0.3, -0.4)
	x, v, values := sampled(t, r, err, math.Exp)
	for i, c := range [][3]float64{
		{at(1e9, func(x float64) float64 { return x * x })(quad.Legendre(3)), 1e18, 1e-15},
		{at(10, runge)(quad.Lobatto(14, -0.5, -0.5)), 2.32363215e13, 1e-8},
		{at(100, runge)(quad.Lobatto(14, -0.5, -0.5)), 2.4128e25, 1e-4},
		{at(1, func(x float64) float64 { return poly.Jacobi(99, 30, 30, x) })(quad.Jacobi(100, 30, 30)), 2.009491040542e29, 1e-12},
		{poly.HermiteFejer(0.3, -0.4, x, v, values, 50), -9.4532019261e12, 1e-10},
		{poly.Interpolate([]float64{-1, 1}, []float64{-1, 1}, []float64{-1e308, 1e308}, 0), 0, 0},
		{poly.Interpolate([]float64{-1e308, 1e308}, []float64{-1, 1}, []float64{-1, 1}, 1.5e308), 1.5, 1e-15},
	} {
		if !testkit.Within(c[0]-c[1], c[2]*math.Abs(c[1])) {
			t.Errorf("case %d: got %v, want %v", i, c[0], c[1])
		}
	}
}

func TestBarycentricWeightsOfAnyNodes(t *testing.T) {
	const start = 1.7e9
	r, err := quad.Lobatto(32, 0, 0, quad.Interval(start, start+1))
	x, _, values := sampled(t, r, err, func(x float64) float64 { return math.Sin(10 * (x - start)) })
	if got := poly.Interpolate(x, poly.BarycentricWeights(x), values, start+0.375); !(math.Abs(got-math.Sin(3.75)) < 1e-15) {
		t.Errorf("far from 0, got %v", got)
	}
	random, scattered := rand.New(rand.NewPCG(1, 2)), make([]float64, 300)
	for i := range scattered {
		scattered[i] = 1e200 * random.NormFloat64()
	}
	for _, nodes := range [][]float64{x, scattered, {3}, {math.MaxFloat64, 0, -math.MaxFloat64, 1e308}, {0, 5e-324, 1.5e-323}} {
		want, largest := make([]*big.Float, len(nodes)), new(big.Float)
		for i := range nodes {
			want[i] = bm.New(1, 200)
			for _, other := range slices.Delete(slices.Clone(nodes), i, i+1) {
				want[i].Quo(want[i], bm.Plus(bm.New(nodes[i], 200), -other))
			}
			if bm.Abs(want[i]).Cmp(largest) > 0 {
				largest = bm.Abs(want[i])
			}
		}
		for i, got := range poly.BarycentricWeights(nodes) {
			if reference.Ulps(got, bm.Quo(want[i], largest)) > 1 {
				t.Errorf("weight %d of %d is %v", i, len(nodes), got)
			}
		}
	}
}
