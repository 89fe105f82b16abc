package adaptive

import (
	"cmp"
	"math"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
)

func TestEachStatusHasItsIntegral(t *testing.T) {
	noisy := func(x float64) float64 { return math.Sin(1e3 * x) }
	for want, p := range map[Status]Problem{
		Done:      {F: math.Exp, Exponents: [2]float64{left: -0.5}},
		NotFinite: {F: func(x float64) float64 { return math.Sqrt(x - 0.5) }},
		Divergent: {F: func(x float64) float64 { return 1 / x }},
		Rounding:  {F: func(x float64) float64 { return x - 0.5 }},
		Exhausted: {F: noisy, MaxEvaluations: 200},
		Overflow:  {F: func(float64) float64 { return 1e308 }, Points: []float64{0, 100}},
	} {
		calls, f := 0, p.F
		p.F = func(x float64) float64 { calls++; return f(x) }
		if p.RelTol = 1e-12; p.Points == nil {
			p.Points = []float64{0, 1}
		}
		if p.MaxEvaluations == 0 {
			p.MaxEvaluations = 100_000
		}
		got := p.Integrate()
		if got.Status != want || got.Evaluations != calls || calls > p.MaxEvaluations {
			t.Errorf("got %+v after %d calls, want the status %d", got, calls, want)
		}
		// That integral is Σ 1/(k!(k+½)).
		if want == Done && !(testkit.Within(got.Value-2.925303491814363, max(got.Error, 1e-15)) && got.Error < 3e-12) {
			t.Errorf("got %+v", got)
		}
	}
}

func TestWhatMeetsTheToleranceIsDone(t *testing.T) {
	halfLine := []float64{0, math.Inf(1)}
	for name, c := range map[string]struct {
		Problem
		want float64
	}{
		"with no calls left for a survey": {
			Problem{F: func(x float64) float64 { return 1 / (1 + x) / (1 + x) }, Points: halfLine, MaxEvaluations: 150}, 1,
		},
		"a low peak among zeros": {
			Problem{F: func(x float64) float64 { return math.Exp(-x*x) + 1e-7*math.Exp(-(x-3000)*(x-3000)/100) }, Points: halfLine},
			math.SqrtPi * (0.5 + 1e-6),
		},
		"rounding noise alone": {
			Problem{F: func(x float64) float64 { return 1 + x - 1 - x }, Points: []float64{1e9, 1e9 + 1e-5}, AbsTol: 1e-9}, 0,
		},
		"a step that float64 cannot resolve": {
			Problem{F: func(x float64) float64 { return math.Copysign(1, x-1e9-3e-6) }, Points: []float64{1e9, 1e9 + 6e-6}, AbsTol: 1e-4}, 0,
		},
	} {
		c.RelTol, c.MaxEvaluations = 1e-10, cmp.Or(c.MaxEvaluations, 100_000)
		if got := c.Integrate(); got.Status != Done || !testkit.Within(got.Value-c.want, max(c.AbsTol, 1e-10)) {
			t.Errorf("%s: got %+v, want %v", name, got, c.want)
		}
	}
}
