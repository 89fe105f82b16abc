package bary

import (
	"math"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

func TestWeightsOfEqualStepsAreBinomialsAtAnyScale(t *testing.T) {
	for _, twos := range []int{0, -500, 900} {
		x := []float64{3, 0, 1, 4, 2}
		for i := range x {
			x[i] = math.Ldexp(x[i], twos)
		}
		nodes, weights := Survey(x), make([]dd.Wide, 4)
		nodes.Weights(weights, 1)
		for i, binomial := range []float64{1, -4, 1, 6} {
			if got := weights[i].Shifted(int64(4 * twos)).Float64(); got != binomial/24 {
				t.Errorf("at 2^%d, weight %d is %v", twos, i+1, got)
			}
		}
	}
}

func TestSurveyFindsEveryFault(t *testing.T) {
	for _, x := range [][]float64{{1, 1}, {1, 2, 2, 3}, {3, 1, 2, 1}, {0, math.NaN(), 1}, {0, math.Inf(1)}, {math.NaN()}} {
		if nodes := Survey(x); nodes.AreDistinct() {
			t.Errorf("%v pass", x)
		}
	}
}
