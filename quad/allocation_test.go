//go:build !race

package quad_test

import (
	"math"
	"runtime"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

func TestSerialUseDoesNotAllocate(t *testing.T) {
	for _, spec := range []accuracy.Spec{gauss(50, 1, 2), gauss(50000, 1, 2), gauss(3000, 50, 2), laguerre(5000, 1), hermite(301)} {
		r := build(t, spec)
		x, w := filled(r)
		if allocations := testing.AllocsPerRun(3, func() { r.Fill(x, w); r.At(30); r.NonZero() }); allocations != 0 {
			t.Errorf("%v: %v allocations", spec, allocations)
		}
	}
}

func TestEveryRuleIsSmall(t *testing.T) {
	d := newDraw(31)
	for range 300 {
		for _, spec := range []accuracy.Spec{d.anywhere(largestN), d.withEnds(d.anywhere(largestN)), d.unbounded(largestN), d.anywhere(200)} {
			if size := allocatedBy(t, spec); size > 32<<10 {
				t.Errorf("%v takes %d bytes", spec, size)
			}
		}
	}
}

func TestFillJacobiNeverAllocates(t *testing.T) {
	d := newDraw(32)
	for range 100 {
		spec := d.anywhere(50000)
		x, w := make([]float64, spec.N), make([]float64, spec.N)
		allocations := testing.AllocsPerRun(3, func() {
			if err := quad.FillJacobi(x, w, spec.Alpha, spec.Beta, quad.Normalized()); err != nil {
				t.Fatal(err)
			}
		})
		if allocations != 0 {
			t.Errorf("%v: %v allocations", spec, allocations)
		}
	}
}

func allocatedBy(t *testing.T, spec accuracy.Spec) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	for range 10 {
		build(t, spec, quad.Normalized())
	}
	runtime.ReadMemStats(&after)
	return (after.TotalAlloc - before.TotalAlloc) / 10
}

func TestSmallRulesAndMovesDoNotAllocate(t *testing.T) {
	for _, n := range []int{1, 5, 47, 64, 128} {
		x, w, r := make([]float64, n), make([]float64, n), build(t, gauss(n, 0.5, 2))
		allocations := testing.AllocsPerRun(20, func() {
			moved, err := r.On(1, 3)
			if err != nil || quad.FillJacobi(x, w, 0.3, 4) != nil || quad.FillJacobi(x, w, 30, 4, quad.Normalized(), quad.Interval(0, 1)) != nil {
				t.Fatal("an error")
			}
			moved.Fill(x, w)
			moved.Integrate(math.Exp)
			quad.Adapter{Alpha: 1, Left: true}.FixedLocations(x, w, 0, 1)
		})
		if allocations != 0 {
			t.Errorf("n = %d: %v allocations", n, allocations)
		}
	}
}
