package testrows

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
)

// Ulps returns |got − want| in units of the spacing of float64 at max(|want|, floor).
func Ulps(got float64, want dd.Wide, floor float64) float64 {
	_, twos := math.Frexp(want.Fraction.Hi)
	_, least := math.Frexp(max(floor, 0x1p-1022))
	if twos = max(twos+int(want.Twos), least); want.Fraction.Hi == 0 {
		twos = least
	}
	want.Twos += int64(53 - twos)
	return math.Abs(want.Float().Plus(-math.Ldexp(got, 53-twos)).Hi)
}
