package integrands

import (
	"math"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
)

func TestIntegralsWithClosedForms(t *testing.T) {
	for p, want := range map[Problem]float64{
		{"exp", 0.3, 0, -0.5, -0.5}: math.Pi,
		{"exp", 0.3, 2, 0, 0}:       math.Expm1(2) / 2,
		{"wave", 0.3, 200, 0, 0}:    2 + (math.Sin(200.3)-math.Sin(0.3))/200,
		{"peak", 0.25, 1e-4, 0, 0}:  math.Atan(7500) + math.Atan(2500),
		{"kink", 0.25, 0.5, 0, 0}:   (math.Pow(0.25, 1.5) + math.Pow(0.75, 1.5)) / 1.5,
		{"step", 0.25, 1, 0, 1}:     1.5 - 0.25*0.25,
		{"pole", 0.3, 1e-6, 0, 0}:   math.Log1p(1e6),
	} {
		if got := p.Integral(); !testkit.Within(got/want-1, 2e-15) {
			t.Errorf("%v gives %v; want %v", p, got, want)
		}
	}
}
