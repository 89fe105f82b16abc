package quad_test

import (
	"math"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

func build(t testing.TB, spec accuracy.Spec, opts ...quad.Option) *quad.Rule {
	t.Helper()
	r, err := spec.Rule(opts...)
	if err != nil {
		t.Fatal(spec, err)
	}
	return r
}

func gauss(n int, alpha, beta float64) accuracy.Spec {
	return accuracy.Spec{N: n, Alpha: alpha, Beta: beta}
}

func filled(r *quad.Rule) (x, w []float64) {
	x, w = make([]float64, r.Len()), make([]float64, r.Len())
	r.Fill(x, w)
	return x, w
}

// ulpsApart is for two computed values.
func ulpsApart(a, b float64) float64 {
	return math.Abs(a-b) / (math.Nextafter(math.Abs(b), math.Inf(1)) - math.Abs(b))
}

func one(float64) float64 { return 1 }
