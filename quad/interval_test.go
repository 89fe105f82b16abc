package quad_test

import (
	"math"
	"slices"
	"testing"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// Next to a 0 inside the interval, the unit is that of the distance from the nearer end.
func TestSweepIntervals(t *testing.T) {
	d, huge := newDraw(15), math.MaxFloat64
	intervals := [][2]float64{{-1, 2}, {0, huge}, {-huge, 0}, {-huge, -1e300}, {-huge / 2, huge / 2}, {0, 1e-307}, {-1e-320, 0}, {1.7e9, 1.7e9 + 1}, {-0.3, 0.1}}
	for i := range 9 * *sweepRules {
		a, b := intervals[i%len(intervals)][0], intervals[i%len(intervals)][1]
		spec := d.anywhere(300)
		if i%2 == 0 {
			spec = d.moderate(d.size(1e4, 1e6), 5)
		}
		r, truth := build(t, spec, quad.Interval(a, b), quad.Normalized()), spec.Reference()
		x, _ := filled(r)
		nextToZero, _ := slices.BinarySearch(x, 0)
		for _, i := range append(accuracy.Sample(spec.N, 8, d.Rand), min(nextToZero, spec.N-1)) {
			node, floor := truth.Node(i), 0.0
			if a == -b {
				floor = b / float64(spec.N)
			} else if a < 0 && b > 0 {
				floor = min(x[i]-a, b-x[i])
			}
			if e := reference.UlpsAbove(x[i], bm.Add(bm.Times(node.Below, a), bm.Times(node.Above, b)), floor); e > 1 {
				t.Errorf("%v on [%v, %v]: node %d, %v, errs by %v ulp", spec, a, b, i, x[i], e)
			}
		}
	}
	if x, w, err := quad.NodesAndWeights(2, 0, 0, quad.Interval(0, huge)); err != nil || !testkit.Within(x[1]/1.4178e308-1, 1e-4) || w[1] != huge/2 {
		t.Errorf("got %v, %v, %v", x, w, err)
	}
}

func TestIntegrateLeavesOutZeroWeights(t *testing.T) {
	r := build(t, gauss(400, 89999, 9999), quad.Normalized(), quad.Interval(0, 1))
	if got := r.Integrate(func(x float64) float64 { return math.Exp(5000 * x) }); !(math.Abs(got/1.46798401400989e222-1) < 1e-13) {
		t.Errorf("got %v", got)
	}
}

func TestLogWeightsAndNonZero(t *testing.T) {
	d := newDraw(16)
	for i := range 30 {
		spec := d.anywhere(1500)
		if i%3 == 0 {
			spec = d.withEnds(spec)
		}
		r, truth, logs := build(t, spec, quad.Normalized()), spec.Reference(), make([]float64, spec.N)
		r.LogWeights(logs)
		for _, i := range accuracy.Sample(spec.N, 8, d.Rand) {
			if e := reference.UlpsAbove(logs[i], bm.Sub(truth.Node(i).LogWeight, truth.LogMass), 1); e > 1 {
				t.Errorf("%v: logarithm %d, %v, errs by %v ulp", spec, i, logs[i], e)
			}
		}
		checkNonZero(t, r)
	}
	checkNonZero(t, build(t, gauss(50, 5, 5), quad.Interval(0, 1e-40)))
}

func checkNonZero(t *testing.T, r *quad.Rule) {
	t.Helper()
	_, w := filled(r)
	start, end := r.NonZero()
	positive := func(w float64) bool { return w > 0 }
	if slices.ContainsFunc(w[:start], positive) || slices.ContainsFunc(w[end:], positive) || start < end && (w[start] == 0 || w[end-1] == 0) {
		t.Errorf("of %d weights, those from %d to %d are not the ones above 0", len(w), start, end)
	}
}

func TestASumOutlivesWeightsThatAllUnderflow(t *testing.T) {
	for _, n := range []int{1, 5, 150, 5000} {
		r, _ := quad.Jacobi(n, 600, 600, quad.Interval(0, 1))
		if got := r.Integrate(func(float64) float64 { return 1e300 }); !(math.Abs(got/2.099922347503103e-63-1) < 1e-15) {
			t.Errorf("n = %d gives %v", n, got)
		}
	}
}
