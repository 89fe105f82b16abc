package ortho

import (
	"math"
	"testing"
)

func TestChebyshevInsideAndPastTheRangeOfFloat64(t *testing.T) {
	var r Recurrence
	r.SetChebyshev()
	values := []float64{0.5, 0, 1.25, -1.25}
	r.Polynomial(1024, values, values)
	// At ±5/4 it is (2^n + 2^−n)/2, whose last steps overflow unless they carry an exponent.
	if values[0] != -0.5 || values[1] != 1 || values[2] != 0x1p1023 || values[3] != 0x1p1023 {
		t.Errorf("got %v", values)
	}
	c := make([]float64, 1102)
	c[1101], values[0] = 0x1p-1000, -1.25
	if r.Series(c, values[:1], values[:1]); values[0] != -math.Ldexp(1, 100) {
		t.Errorf("a term whose polynomial overflows is %v", values[0])
	}
}
