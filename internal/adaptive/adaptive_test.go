package adaptive

import (
	"math"
	"testing"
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
		if want == Done && !(math.Abs(got.Value-2.925303491814363) <= max(got.Error, 1e-15) && got.Error < 3e-12) {
			t.Errorf("got %+v", got)
		}
	}
}
