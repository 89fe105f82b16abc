package reference

import (
	"math"
	"math/big"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
)

// Ulps returns |got − want| in units of the spacing of float64 values at want.
func Ulps(got float64, want *big.Float) float64 { return UlpsAbove(got, want, 0) }

// NodeUlps returns the error of a node of an n-point rule on [−1, 1], in units of the
// spacing at max(|want|, 1/n).
func NodeUlps(got float64, want *big.Float, n int) float64 { return UlpsAbove(got, want, 1/float64(n)) }

// UlpsAbove returns |got − want| in units of the spacing at max(|want|, floor). It is
// +Inf if got is not finite.
func UlpsAbove(got float64, want *big.Float, floor float64) float64 {
	if math.IsNaN(got) || math.IsInf(got, 0) || want.IsInf() {
		return math.Inf(1)
	}
	exponent := big.NewFloat(max(floor, 0x1p-1022)).MantExp(nil)
	if want.Sign() != 0 {
		exponent = max(exponent, want.MantExp(nil))
	}
	if want.MantExp(nil) < exponent-4*Bits {
		want = new(big.Float) // subtracting it would take as many bits as lie between
	}
	difference := bm.Abs(bm.Sub(big.NewFloat(got), want))
	return bm.Float64(difference.SetMantExp(difference, 53-exponent))
}
