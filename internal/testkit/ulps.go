package testkit

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

// Ulps returns |got − want| in units of the spacing of float64 at max(|want|, floor).
func Ulps(got float64, want dd.Wide, floor float64) float64 {
	_, twos := math.Frexp(want.Fraction.Hi)
	_, least := math.Frexp(max(floor, 0x1p-1022))
	if twos = max(twos+int(want.Twos), least); want.Fraction.Hi == 0 {
		twos = least
	}
	want.Twos += int64(53 - twos)
	ulps := math.Abs(want.Float().Plus(-math.Ldexp(got, 53-twos)).Hi)
	if math.IsNaN(ulps) { // which would pass for small
		return math.Inf(1)
	}
	return ulps
}

// Within reports whether a difference is no larger than the tolerance. A NaN is not.
func Within(difference, tolerance float64) bool { return math.Abs(difference) <= tolerance }
