package poly_test

import (
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"

	"gonum.org/v1/gonum/floats"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/poly"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

func drawParameter(random *rand.Rand, n int) float64 {
	u := random.Float64()
	return [...]float64{6 - 7*u, 6 - 7*u, -0.5, -1 + math.Pow(0x1p-53, u), u * float64(n) / 8, u * 400}[random.IntN(6)]
}

// drawCoefficients are noise, a single degree, or a peak at one node, where errors add up most.
func drawCoefficients(random *rand.Rand, r *quad.Rule, alpha, beta float64) []float64 {
	c := make([]float64, r.Len())
	switch random.IntN(4) {
	case 0:
		c[len(c)-1] = 1
	case 1:
		x, _ := r.At([...]int{0, len(c) / 2, len(c) - 1}[random.IntN(3)])
		poly.JacobiOrthonormalAll(c, alpha, beta, x)
		if floats.Scale(1/floats.Norm(c, math.Inf(1)), c); floats.HasNaN(c) { // as a polynomial overflows there
			return drawCoefficients(random, r, alpha, beta)
		}
	default:
		for k := range c {
			c[k] = random.NormFloat64()
		}
	}
	return c
}

// The sums are the reference's, in high precision at its own nodes.
func TestFunctionsTransformWithinTheirBound(t *testing.T) {
	random := rand.New(rand.NewPCG(19, 1))
	worst := 0.0
	for range testkit.Size(20, 150) {
		n := int(math.Pow(400, random.Float64()))
		alpha, beta := drawParameter(random, n), drawParameter(random, n)
		if random.IntN(8) == 0 {
			alpha = math.Pow(1e10, random.Float64())
			beta = alpha
		}
		r, _ := quad.Jacobi(n, alpha, beta, quad.Normalized())
		c, values, back := drawCoefficients(random, r, alpha, beta), make([]float64, n), make([]float64, n)
		poly.ToValues(values, c, alpha, beta)
		truth, errs := reference.Gauss(n, alpha, beta), make([]float64, n)
		series := reference.OrthonormalSeries(c, alpha, beta)
		for i := range values {
			node := truth.Node(i)
			errs[i] = bm.Float64(bm.Mul(bm.Plus(series(node.X), -values[i]), bm.Sqrt(node.Weight())))
		}
		poly.ToCoefficients(back, values, alpha, beta)
		share := max(floats.Norm(errs, 2), floats.Distance(back, c, 2)) / floats.Norm(c, 2) / 0x1p-52 / (2 + float64(n)/64)
		if worst = max(worst, share); !(share <= 1) {
			t.Errorf("(%d, %v, %v): %v of the bound", n, alpha, beta, share)
		}
	}
	t.Logf("%.2f of the bound", worst)
}

func TestSweepPlansAgainstTheFunctions(t *testing.T) {
	random := rand.New(rand.NewPCG(19, 2))
	worst := 0.0
	for range *sweepPoints / 6 {
		n := int(math.Pow(3000, math.Sqrt(random.Float64())))
		alpha, beta := drawParameter(random, n), drawParameter(random, n)
		plan, err := poly.NewTransform(n, alpha, beta)
		r, _ := quad.Jacobi(n, alpha, beta, quad.Normalized())
		if err != nil {
			t.Fatal(err)
		}
		c, want, logs := drawCoefficients(random, r, alpha, beta), make([]float64, n), make([]float64, n)
		floats.Scale([...]float64{1, 1, 1e-150, 1e50}[random.IntN(4)], c)
		if overflows(plan.ToValuesMany(want, c, 1, n, 1)) || floats.Norm(want, math.Inf(1)) > 1e300 {
			continue
		}
		poly.ToValues(want, c, alpha, beta)
		got, forth, back := slices.Clone(c), make([]float64, n), make([]float64, n)
		plan.ToValues(got, got)
		plan.ToCoefficients(forth, want)
		plan.ToCoefficients(back, got)
		r.LogWeights(logs)
		for i := range got {
			got[i] = math.Exp(math.Log(math.Abs(got[i]-want[i])) + logs[i]/2 - math.Log(poly.JacobiOrthonormal(0, alpha, beta, 0)))
		}
		share := max(floats.Norm(got, 2), floats.Distance(forth, c, 2), floats.Distance(back, c, 2)) / floats.Norm(c, 2) / 0x1p-52 / max(16, float64(n))
		if worst = max(worst, share); !(share <= 1) {
			t.Errorf("(%d, %v, %v): %v of the bound", n, alpha, beta, share)
		}
	}
	t.Logf("%.2f of the bound", worst)
}

// Each route has a case: a matrix, a recurrence in float64, and one in double-double.
var planCases = []struct {
	n           int
	alpha, beta float64
}{{63, 0.3, 2.5}, {700, 0.3, 2.5}, {700, 1e6, 1e6}}

func TestPlansAreSafeForConcurrentUseAndDoNotAllocate(t *testing.T) {
	for _, c := range planCases {
		plan, _ := poly.NewTransform(c.n, c.alpha, c.beta)
		roundTrip := func(data []float64) {
			clear(data)
			data[0], data[3] = 1, -2
			plan.ToValues(data, data)
			plan.ToCoefficients(data, data)
		}
		want := make([]float64, c.n)
		if allocations := testing.AllocsPerRun(2, func() { roundTrip(want) }); allocations != 0 || !testkit.Within(want[3]+2, 1e-12) {
			t.Errorf("%v: %v allocations, and c[3] = %v", c, allocations, want[3])
		}
		var group sync.WaitGroup
		for range 4 {
			group.Go(func() {
				for range 5 {
					got := make([]float64, c.n)
					if roundTrip(got); !slices.Equal(got, want) {
						t.Errorf("%v: the results differ", c)
					}
				}
			})
		}
		group.Wait()
	}
}

func TestTransformsPassOnNaNAndZero(t *testing.T) {
	for _, c := range planCases {
		plan, _ := poly.NewTransform(c.n, c.alpha, c.beta)
		for _, transform := range []func(out, in []float64){plan.ToValues, plan.ToCoefficients} {
			in, out := make([]float64, c.n), make([]float64, c.n)
			in[5] = math.NaN()
			if transform(out, in); !math.IsNaN(out[0]) || !math.IsNaN(out[c.n-1]) {
				t.Errorf("%v: NaN gives %v", c, out[0])
			}
			in[5] = 0
			if transform(out, in); floats.Norm(out, 1) != 0 {
				t.Errorf("%v: 0 gives %v", c, out[0])
			}
		}
	}
	poly.ToValues(nil, nil, 0, 0)
	poly.ToCoefficients(nil, nil, 0, 0)
}

func TestPlansKeepToTheirMemoryAndLimits(t *testing.T) {
	for _, c := range [][2]float64{{1200, 200}, {131072, 0.5}, {131072, 1e5}} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := poly.NewTransform(int(c[0]), c[1], c[1])
		if runtime.ReadMemStats(&after); err != nil || after.TotalAlloc-before.TotalAlloc > 32e6 {
			t.Errorf("%v: %d bytes (%v)", c, after.TotalAlloc-before.TotalAlloc, err)
		}
	}
	for c, want := range map[[2]float64]string{{0, 0}: "1 ≤ n", {131073, 0}: "n ≤ 131072", {5, -1}: "-1 < alpha", {5, math.Inf(1)}: "alpha is +Inf"} {
		if _, err := poly.NewTransform(int(c[0]), c[1], 0); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: got %v", c, err)
		}
	}
}

func TestSweepManyVectorsAgainstOne(t *testing.T) {
	random, worst := rand.New(rand.NewPCG(33, 6)), 0.0
	for range *sweepPoints / 6 {
		n, m := int(math.Pow(1500, random.Float64())), 1+random.IntN(1+random.IntN(70))
		alpha, beta := drawParameter(random, n), drawParameter(random, n)
		plan, _ := poly.NewTransform(n, alpha, beta)
		r, _ := quad.Jacobi(n, alpha, beta, quad.Normalized())
		strides := [...][2]int{{1, n}, {m, 1}, {2, 2*n + 3}, {m + 1, 1}}[random.IntN(4)]
		data, vectors := make([]float64, (n-1)*strides[0]+(m-1)*strides[1]+1), make([][]float64, m)
		for v := range vectors {
			vectors[v] = drawCoefficients(random, r, alpha, beta)
			floats.Scale([...]float64{1, 1, 1e-150, 1e20, 0}[random.IntN(5)], vectors[v])
			for k, c := range vectors[v] {
				data[k*strides[0]+v*strides[1]] = c
			}
		}
		values := make([]float64, len(data))
		if err := plan.ToValuesMany(values, data, strides[0], strides[1], m); err != nil {
			if !overflows(err) || floats.Norm(values, 1) != 0 {
				t.Errorf("(%d, %v, %v): %v", n, alpha, beta, err)
			}
			continue
		}
		copy(data, values)
		if err := plan.ToCoefficientsMany(data, data, strides[0], strides[1], m); err != nil {
			t.Fatal(err)
		}
		for v, c := range vectors {
			one, back := make([]float64, n), make([]float64, n)
			for k := range n {
				at := k*strides[0] + v*strides[1]
				one[k], back[k], data[at] = values[at], data[at], 0
			}
			if v%8 == 0 {
				poly.ToCoefficients(one, one, alpha, beta)
			} else {
				one = back
			}
			share := max(floats.Distance(one, c, 2), floats.Distance(back, c, 2)) / max(floats.Norm(c, 2), 1e-300) / 0x1p-52 / max(16, float64(n))
			if worst = max(worst, share); !(share <= 1) {
				t.Fatalf("(%d, %v, %v), vector %d of %d with strides %v: %v of the bound", n, alpha, beta, v, m, strides, share)
			}
		}
		if floats.Norm(data, 1) != 0 {
			t.Errorf("strides %v: it wrote between the entries", strides)
		}
	}
	t.Logf("%.2f of the bound", worst)
}

func TestManyVectorsAreRefusedAsAWhole(t *testing.T) {
	const m = 120 // more than one group
	for _, c := range planCases[:2] {
		plan, _ := poly.NewTransform(c.n, c.alpha, c.beta)
		in, out := slices.Repeat([]float64{1}, c.n*m), make([]float64, c.n*m)
		for want, last := range map[string]float64{"finite": math.NaN(), "overflows": 1e308} {
			in[len(in)-1] = last
			if err := plan.ToValuesMany(out, in, 1, c.n, m); err == nil || !strings.Contains(err.Error(), want) || floats.Norm(out, 1) != 0 {
				t.Errorf("%v, %s: %v", c, want, err)
			}
		}
		if err := plan.ToValuesMany(out, in, 1, c.n-1, m); err == nil || !strings.Contains(err.Error(), "vectorStride") {
			t.Errorf("%v: %v", c, err)
		}
	}
}
