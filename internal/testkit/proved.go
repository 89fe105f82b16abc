package testkit

import (
	"math/big"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

// Middle returns that of an enclosure, given its Center.
func Middle(middle, _ *big.Float) dd.Wide {
	twos := middle.MantExp(middle)
	return dd.Wide{Fraction: Pair(middle), Twos: int64(twos)}
}

// Pair rounds a number within the range of float64.
func Pair(x *big.Float) dd.Float {
	hi, _ := x.Float64()
	lo, _ := new(big.Float).Sub(x, big.NewFloat(hi)).Float64()
	return dd.Float{Hi: hi, Lo: lo}
}

// Log2 returns the logarithm of that middle.
func Log2(center, radius *big.Float) dd.Float {
	middle := Middle(center, radius)
	return middle.Fraction.Log2().Plus(float64(middle.Twos))
}
