package custom_test

import (
	"math"
	"math/big"
	"slices"
	"testing"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
)

const prec = 2000

func exact(x float64) *big.Float { return bm.New(x, prec) }

// moments returns Σ w·x^k and Σ w·|x|^k, for k < count.
func moments(x, w []float64, count int) (sums, sizes []*big.Float) {
	sums, sizes = slices.Repeat([]*big.Float{bm.New(0, 200)}, count), slices.Repeat([]*big.Float{bm.New(0, 200)}, count)
	for i := range x {
		term := bm.New(w[i], 200)
		for k := range count {
			sums[k], sizes[k], term = bm.Add(sums[k], term), bm.Add(sizes[k], bm.Abs(term)), bm.Times(term, x[i])
		}
	}
	return sums, sizes
}

// momentError returns the worst, over the moments that a rule must have.
func momentError(t *testing.T, x, w []float64, want func(k int) *big.Float) (worst float64) {
	t.Helper()
	if !slices.IsSorted(x) || slices.Min(w) < 0 {
		t.Errorf("the nodes are %v, and the weights %v", x, w)
	}
	sums, sizes := moments(x, w, 2*len(x)+1)
	for k := range 2 * len(x) {
		// One node at 0 says nothing of the integral of |x|.
		size := sizes[k]
		if len(x) == 1 && k == 1 {
			size = bm.Add(size, bm.Times(sizes[0], 1e-3))
		}
		worst = max(worst, math.Abs(bm.Float64(bm.Quo(bm.Sub(sums[k], want(k)), size))))
	}
	return worst
}

// relativeGap is the largest of |got/want − 1|, where a floor is added to |want|.
func relativeGap(got, want []float64, floor float64) (worst float64) {
	for i := range want {
		worst = max(worst, math.Abs(got[i]-want[i])/(math.Abs(want[i])+floor))
	}
	return worst
}
