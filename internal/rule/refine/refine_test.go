package refine

import (
	"math"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// The zeros of T_48 lie at sin²(kπ/192), for odd k.
func TestMarchingAndDescendingReachTheSameZero(t *testing.T) {
	equation := stage.Equation{Shape: [3]float64{0.5}, Drift: [3]float64{1}, N: 48, Bend: 1}
	guessAt := func(k float64) (guesses [lanes]dd.Float) {
		for lane := range guesses {
			guesses[lane].Hi = (1 + 1e-9) * math.Pow(math.Sin(math.Pi*(k+2*float64(lane))/192), 2)
		}
		return guesses
	}
	marched, direct := marcher{equation: equation}, marcher{equation: equation}
	for k := 1.0; k <= 21; k += 2 {
		guesses := guessAt(k)
		if k == 1 {
			marched.descend(&guesses)
		}
		marched.walk(&guesses)
		marched.settle()
		direct.descend(&guesses)
		direct.settle()
	}
	_, first := direct.zero(0)
	for lane := range lanes {
		y, steepness := marched.zero(lane)
		want, _ := direct.zero(lane)
		// All of Chebyshev's weights are equal.
		ratio := steepness.Div(first)
		if off := ratio.Fraction.Shifted(int(ratio.Twos)).Plus(-1); !(math.Abs(y.Sub(want).Hi)+math.Abs(off.Hi) < 0x1p-130) {
			t.Errorf("lane %d has %v, want %v; its weight errs by %v", lane, y, want, off.Hi)
		}
	}
}
