package quad_test

import (
	"slices"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// A whole symmetric rule is mirrored, and its ranges are not.
func TestSweepRangesOfSymmetricRules(t *testing.T) {
	d := newDraw(*sweepSeed + 21)
	specs := []accuracy.Spec{gauss(170, 500, 500), gauss(315, 1000, 1000)}
	for i := range testkit.Size(1500, 20000) {
		s := d.anywhere([...]float64{400, 400, 400, 3000, 6e4}[i%5])
		s.Beta = s.Alpha
		if s.N > 1 && d.IntN(4) == 0 {
			s.Left, s.Right = true, true
		}
		if d.IntN(10) == 0 {
			s = accuracy.Spec{Family: accuracy.Hermite, N: s.N}
		}
		specs = append(specs, s)
	}
	for i, spec := range specs {
		r, err := spec.Rule([]quad.Option{{}, {}, quad.Normalized(), quad.Scaled()}[i%4])
		if err != nil {
			r = build(t, spec, quad.Normalized())
		}
		for name, fill := range map[string]func(int, []float64){
			"nodes":       func(start int, x []float64) { r.FillRange(start, x, nil) },
			"weights":     func(start int, w []float64) { r.FillRange(start, nil, w) },
			"logarithms":  r.LogWeightsRange,
			"barycentric": r.BarycentricRange,
		} {
			whole, parts, cut := make([]float64, spec.N), make([]float64, spec.N), d.IntN(spec.N)
			fill(0, whole)
			fill(0, parts[:cut])
			fill(cut, parts[cut:])
			if !slices.Equal(whole, parts) {
				t.Errorf("%v: the %s differ when cut at %d", spec, name, cut)
			}
			for k, value := range parts {
				if mirrored := parts[spec.N-1-k]; value != mirrored && value != -mirrored {
					t.Fatalf("%v: the %s at %d are not symmetric", spec, name, k)
				}
			}
		}
	}
}
