package proof

import (
	"math"
	"math/big"
)

// A ball is the set of reals within radius of hi + lo. Each operation returns a ball that holds every result
// of members of its operands. An operation that cannot do so returns NaN, which fails every later test.
//
// Only three facts of IEEE arithmetic are used: twoSum is exact, so is the residual of a product by FMA, and any
// other operation errs by at most roundoff times its own result. Underflow adds 2^−1074 to the last two.
type ball struct{ hi, lo, radius float64 }

const roundoff = 0x1p-53

// up bounds a sum of products ≥ 0 from above, given its value after fewer than 30 roundings and underflows.
func up(x float64) float64 { return x*(1+0x1p-48) + 0x1p-600 }

func exact(x float64) ball { return ball{hi: x} }

// within returns the ball of all numbers of at most that magnitude.
func within(bound float64) ball { return ball{radius: bound} }

var (
	one    = exact(1)
	failed = exact(math.NaN())
)

func fromRat(x *big.Rat) ball {
	var parts [3]float64
	rest := new(big.Rat).Set(x)
	for i := range parts {
		if parts[i], _ = rest.Float64(); math.IsInf(parts[i], 0) {
			return failed
		}
		rest.Sub(rest, new(big.Rat).SetFloat64(parts[i]))
	}
	return ball{parts[0], parts[1], up(math.Abs(parts[2]))}
}

// twoSum returns a + b, and what its rounding took.
func twoSum(a, b float64) (sum, rest float64) {
	sum = a + b
	fromB := sum - a
	return sum, (a - (sum - fromB)) + (b - fromB)
}

// upper bounds the magnitude of the members from above.
func (a ball) upper() float64 { return up(math.Abs(a.hi) + math.Abs(a.lo) + a.radius) }

// lower bounds the members from below if it is positive.
func (a ball) lower() float64 { return (a.hi - up(math.Abs(a.lo)+a.radius)) * (1 - 0x1p-50) }

func (a ball) isPositive() bool { return a.lower() > 0 }

// magnitude returns the upper bound, as a ball.
func (a ball) magnitude() ball { return exact(a.upper()) }

// looseness steers choices, and proves nothing.
func (a ball) looseness() float64 { return a.radius / math.Abs(a.hi) }

func (a ball) neg() ball { return ball{-a.hi, -a.lo, a.radius} }

func (a ball) add(b ball) ball {
	sum, rest := twoSum(a.hi, b.hi)
	lows := a.lo + b.lo
	rest += lows
	hi, lo := twoSum(sum, rest)
	rounding := roundoff * (math.Abs(lows) + math.Abs(rest))
	return ball{hi, lo, up(a.radius + b.radius + rounding)}
}

func (a ball) sub(b ball) ball { return a.add(b.neg()) }

func (a ball) mul(b ball) ball {
	product := float64(a.hi * b.hi)
	first := math.FMA(a.hi, b.lo, math.FMA(a.hi, b.hi, -product))
	second := math.FMA(a.lo, b.hi, first)
	hi, lo := twoSum(product, second)
	rounding := roundoff*(math.Abs(first)+math.Abs(second)) + math.Abs(a.lo*b.lo)
	spread := (math.Abs(a.hi)+math.Abs(a.lo))*b.radius + (math.Abs(b.hi)+math.Abs(b.lo)+b.radius)*a.radius
	return ball{hi, lo, up(spread + rounding)}
}

// inverse takes any r, and e = 1 − a·r. Then 1/a = r/(1 − e), which for |e| < ½ is within |r·e|·(1 + 2|e|) of r.
func (a ball) inverse() ball {
	hi := 1 / a.hi
	r := ball{hi: hi, lo: (math.FMA(-hi, a.hi, 1) - hi*a.lo) * hi}
	e := one.sub(a.mul(r)).upper()
	if !(e < 0.5) {
		return failed
	}
	return ball{r.hi, r.lo, up(r.upper() * e * (1 + 2*e))}
}

func (a ball) div(b ball) ball { return a.mul(b.inverse()) }

// sqrt takes any r > 0. Then |√a − r| = |a − r²|/(√a + r) ≤ |a − r²|/r.
func (a ball) sqrt() ball {
	hi := math.Sqrt(a.hi)
	r := ball{hi: hi, lo: (math.FMA(-hi, hi, a.hi) + a.lo) / (2 * hi)}
	if !a.isPositive() || !r.isPositive() {
		return failed
	}
	return ball{r.hi, r.lo, up(a.sub(r.mul(r)).upper() / r.lower())}
}

// shift returns a·2^twos, which is exact but for underflow.
func (a ball) shift(twos int64) ball {
	const pastAnyFloat = 3000
	k := int(min(max(twos, -pastAnyFloat), pastAnyFloat))
	return ball{math.Ldexp(a.hi, k), math.Ldexp(a.lo, k), up(math.Ldexp(a.radius, k))}
}

// exponent returns the e with 2^(e−1) ≤ |x| < 2^e, or 0 for 0.
func exponent(x float64) int64 {
	_, twos := math.Frexp(x)
	return int64(twos)
}
