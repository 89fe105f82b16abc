package main

import (
	"math"
	"testing"
)

// With this f the solution is u = 1.
func TestConstantSolution(t *testing.T) {
	const alpha, beta = 1.0 / 3, 1.0 / 4
	f := func(x float64) float64 {
		// The Taylor series of cos(xt), with the weight function's moments by their recurrence.
		moment := math.Pow(2, alpha+beta+1) * math.Gamma(alpha+1) * math.Gamma(beta+1) / math.Gamma(alpha+beta+2)
		previous, power, integral := 0.0, complex(1, 0), 0.0
		for k := 0.0; k < 25; k++ {
			integral += real(power) * moment
			previous, moment = moment, ((beta-alpha)*moment+k*previous)/(k+alpha+beta+2)
			power *= complex(0, x/(k+1))
		}
		return 1 - lambda*integral
	}
	for _, x := range []float64{-1, 0.2, 0.9} {
		if got := solve(f, 120)(x); !(math.Abs(got-1) <= 1e-14) {
			t.Errorf("u(%v) = %v", x, got)
		}
	}
}
