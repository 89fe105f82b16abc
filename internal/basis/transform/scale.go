package transform

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

// Values within 2^±safeTwos leave room for their low parts, and for their growth within a tile.
const safeTwos = 800

// weigh turns values into √w_i·values[i]/2^twos, of which the largest is about 1.
func (p *Plan) weigh(values []float64) (twos int) {
	for i, root := range p.roots {
		values[i] *= root
	}
	return normalize(values)
}

// normalize divides the values by 2^twos, so that the largest is about 1.
func normalize(values []float64) (twos int) {
	twos, _ = exponentRange(values)
	scale := dd.PowerOfTwo(-twos)
	for i := range values {
		values[i] *= scale
	}
	return twos
}

// exponentRange returns the exponent of the largest value, kept where its power of two has an inverse.
// It reports whether all others that are not 0 lie within 2^safeTwos of that.
func exponentRange(values []float64) (twos int, isNarrow bool) {
	const magnitudeBits, limit = 1<<63 - 1, 1000
	largest, belowLeast := uint64(0), uint64(math.MaxUint64)
	for _, value := range values {
		bits := math.Float64bits(value) & magnitudeBits
		largest, belowLeast = max(largest, bits), min(belowLeast, bits-1) // which wraps 0 around
	}
	twos = dd.Exponent(math.Float64frombits(largest))
	return min(max(twos, -limit), limit), twos-dd.Exponent(math.Float64frombits(belowLeast+1)) < safeTwos
}

// Largest returns the largest magnitude, or NaN if there is one.
func Largest(values []float64) float64 {
	var largest uint64
	for _, value := range values {
		largest = max(largest, math.Float64bits(value)<<1)
	}
	return math.Float64frombits(largest >> 1)
}
