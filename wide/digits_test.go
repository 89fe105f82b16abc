package wide_test

import (
	"errors"
	"math"
	"math/big"
	"strings"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/quad"
	"github.com/gaussjacobi/gaussjacobi/wide"
)

func TestAResultThatLeavesItsFormatIsRefused(t *testing.T) {
	r, _ := wide.Jacobi(2, 1000, 1000, wide.Interval(rat("1e16"), rat("10000000000000002.9")))
	if err := r.FillFloat64(nil, make([]float64, 2)); !errors.Is(err, quad.ErrOverflow) {
		t.Errorf("a weight of 2e321 gives %v", err)
	}
	for alpha := 70; alpha < 80; alpha++ {
		r, _ = wide.Jacobi(2, alpha, alpha, wide.Interval(0, 1))
		w, want := []float32{7, 7}, make([]wide.Number, 2)
		err := errors.Join(r.Fill(nil, want), r.FillFloat32(nil, w))
		if isRefused := errors.Is(err, quad.ErrOverflow) && w[0] == 7; isRefused != (want[0].Float32() == 0) {
			t.Errorf("the weight %v gives %v, %v", want[0], w, err)
		}
	}
}

func TestATinyLimitKeepsItsDigitsOrIsRefused(t *testing.T) {
	r, _ := wide.Jacobi(2, 0, 0, wide.Interval(new(big.Rat), rat("1e-300")))
	w := make([]float64, 2)
	if err := r.FillFloat64(nil, w); err != nil || w[0] != 5e-301 {
		t.Errorf("got %v, %v", w, err)
	}
	if err := r.Fill(nil, make([]wide.Number, 2)); !errors.Is(err, quad.ErrLimit) {
		t.Errorf("got %v", err)
	}
}

func TestANumberPastTheRangeOfBigFloatPrints(t *testing.T) {
	r, _ := wide.Jacobi(1, 1e6, 1e6, wide.Interval(0, math.SmallestNonzeroFloat64))
	w := make([]wide.Number, 1)
	// log₁₀ of the weight is (2e6+1)·log₁₀ 2^−1074 + log₁₀ B(1e6+1, 1e6+1) = −647214817.04…
	if err := r.Fill(nil, w); err != nil || !strings.HasSuffix(w[0].String(), "e-647214818") || w[0].Text('f', 2) != "0.00" {
		t.Errorf("got %v, %v", w[0], err)
	}
}
