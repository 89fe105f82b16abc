package quad_test

import (
	"cmp"
	"math"
	"math/big"
	"slices"
	"testing"

	gonum "gonum.org/v1/gonum/integrate/quad"

	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

func laguerre(n int, alpha float64) accuracy.Spec {
	return accuracy.Spec{Family: accuracy.Laguerre, N: n, Alpha: alpha}
}

func hermite(n int) accuracy.Spec { return accuracy.Spec{Family: accuracy.Hermite, N: n} }

func TestUnboundedRulesHaveTheirMoments(t *testing.T) {
	d := newDraw(20)
	specs := []accuracy.Spec{laguerre(200, 0), laguerre(200, 1), laguerre(1e9, 2.5), laguerre(1e9, 3e4), hermite(1e9 + 1)}
	for range 200 {
		specs = append(specs, d.unbounded(3e4))
	}
	for _, spec := range specs {
		mean, variance := spec.Alpha+1, spec.Alpha+1
		if spec.Family != accuracy.Laguerre {
			mean, variance = spec.Mean, cmp.Or(spec.SD*spec.SD, 0.5)
		}
		r, calls := build(t, spec, quad.Normalized()), 0
		sum := r.Integrate(func(float64) float64 { calls++; return 1 })
		got := r.Integrate(func(x float64) float64 { return (x - mean) * (x - mean) })
		if ulpsApart(sum, 1) > 1 || spec.N > 1 && !(math.Abs(got/variance-1) < 0x1p-50*(1+math.Abs(mean)/math.Sqrt(variance))) {
			t.Errorf("%v: the weights sum to %v, and the variance is %v, not %v", spec, sum, got, variance)
		}
		if start, end := r.NonZero(); calls != end-start || float64(calls) > 40*math.Sqrt(float64(spec.N)) {
			t.Errorf("%v: %d calls for the range %d to %d", spec, calls, start, end)
		}
	}
}

func TestUnboundedRulesAreTheSameEveryWay(t *testing.T) {
	d := newDraw(21)
	for i := range 150 {
		spec := d.unbounded([...]float64{3000, 3000, 1e5}[i%3])
		option := [...]quad.Option{quad.Normalized(), quad.Scaled()}[i&1]
		r := build(t, spec, option, quad.Workers(2))
		x, w := filled(r)
		otherX, _ := filled(build(t, spec, quad.Scaled(), quad.Normalized()))
		gotX, gotW := make([]float64, spec.N), slices.Repeat([]float64{-1}, spec.N)
		for start, end := 0, 0; start < spec.N; start = end {
			end = min(spec.N, start+d.size(1, float64(spec.N)))
			r.FillRange(start, gotX[start:end], nil)
			r.FillRange(start, nil, gotW[start:end])
		}
		if !slices.Equal(x, gotX) || !slices.Equal(w, gotW) || !slices.Equal(x, otherX) || !slices.IsSorted(x) {
			t.Fatalf("%v: stretches or options change the rule, or nodes descend", spec)
		}
		for i := range x {
			if j := spec.N - 1 - i; spec.Family == accuracy.Hermite && (x[i] != -x[j] || w[i] != w[j]) {
				t.Fatalf("%v: nodes %d and %d are not exactly symmetric", spec, i, j)
			}
		}
		checkNonZero(t, r)
	}
}

func TestNormalNodesNextToZero(t *testing.T) {
	spec := accuracy.Spec{Family: accuracy.Normal, N: 9000, Mean: 70.3, SD: 1}
	x, _ := filled(build(t, spec))
	truth := spec.Reference()
	middle, _ := slices.BinarySearch(x, 0)
	for i := middle - 60; i < middle+60; i += 7 {
		if e := spec.NodeUlps(x[i], truth.Node(i).X); e > 1 {
			t.Errorf("node %d, %v, errs by %v ulp", i, x[i], e)
		}
	}
}

func TestLogWeightsOfUnboundedRules(t *testing.T) {
	for _, spec := range []accuracy.Spec{laguerre(7, 100), laguerre(1200, 0.3), hermite(1), hermite(1601)} {
		logs, truth := make([]float64, spec.N), spec.Reference()
		build(t, spec).LogWeights(logs)
		for _, i := range []int{0, spec.N / 3, spec.N / 2, spec.N - 1} {
			if e := reference.UlpsAbove(logs[i], truth.Node(i).LogWeight, 1); e > 1 {
				t.Errorf("%v: logarithm %d, %v, errs by %v ulp", spec, i, logs[i], e)
			}
		}
	}
}

func TestCasesThatFailElsewhere(t *testing.T) {
	if _, w := filled(build(t, laguerre(200, 0), quad.Scaled())); !(slices.Min(w) > 0.01 && slices.Max(w) < 100) {
		t.Errorf("scaled weights from %v to %v", slices.Min(w), slices.Max(w))
	}
	r := build(t, laguerre(27, 0))
	for degree := range 27 {
		norm := r.Integrate(func(x float64) float64 {
			before, value := 0.0, 1.0
			for k := 0.0; k < float64(degree); k++ {
				before, value = value, ((2*k+1-x)*value-k*before)/(k+1)
			}
			return value * value
		})
		if start, end := r.NonZero(); end-start != 27 || !testkit.Within(norm-1, 1e-13) {
			t.Errorf("L_%d has the norm %v", degree, norm)
		}
	}
	x, w := filled(build(t, accuracy.Spec{Family: accuracy.Normal, N: 3, SD: 1}))
	if root, _ := new(big.Float).Sqrt(big.NewFloat(3)).Float64(); !slices.Equal(x, []float64{-root, 0, root}) || !slices.Equal(w, []float64{1.0 / 6, 2.0 / 3, 1.0 / 6}) {
		t.Errorf("the standard normal rule is %v, %v", x, w)
	}
}

func TestUnboundedAdaptersWithGonum(t *testing.T) {
	inf := math.Inf(1)
	if got := gonum.Fixed(math.Cos, -inf, inf, 7000, quad.HermiteAdapter{}, 0); !testkit.Within(got-math.SqrtPi*math.Exp(-0.25), 1e-14) {
		t.Errorf("Hermite gives %v", got)
	}
	if got := gonum.Fixed(math.Sin, 0, inf, 300, quad.LaguerreAdapter{Alpha: 1}, 2); !testkit.Within(got-0.5, 1e-14) {
		t.Errorf("Laguerre gives %v", got)
	}
}

// A node next to 0 cancels against the mean, which magnifies its error up to 256 times.
func TestNormalNodesThatCancel(t *testing.T) {
	d := newDraw(44)
	for i := range testkit.Size(60, 600) {
		n, sd := d.size(2, 4000)|i&1, 317.0
		k := max(0, n/2-1-d.IntN(1+min(n/2, 40)))
		standard, _ := build(t, accuracy.Spec{Family: accuracy.Normal, N: n, SD: sd}).At(k)
		spec := accuracy.Spec{Family: accuracy.Normal, N: n, Mean: -standard * (1 + d.between(-1, 1)/256), SD: sd}
		x, _ := filled(build(t, spec))
		if ulps := spec.NodeUlps(x[k], spec.Reference().Node(k).X); !(ulps <= 1) {
			t.Errorf("%v: node %d errs by %v ulp", spec, k, ulps)
		}
	}
	if x, _ := build(t, accuracy.Spec{Family: accuracy.Normal, N: 2, SD: 1e308}).At(1); x != 1e308 {
		t.Errorf("the largest rule has the node %v", x)
	}
}

func TestAdaptersDoNotCallFWhereItCannotCount(t *testing.T) {
	x, w := make([]float64, 370), make([]float64, 370)
	quad.LaguerreAdapter{}.FixedLocations(x, w, 0, math.Inf(1))
	sum := 0.0
	for i := range x {
		sum += w[i] * math.Exp(x[i]/2)
	}
	if !(math.Abs(sum-2) < 1e-14) {
		t.Errorf("the integral of e^(−x/2) is %v", sum)
	}
}
