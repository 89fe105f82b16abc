package proof

import (
	"math"
	"math/big"
)

// An Enclosure holds one real number, of any magnitude: it is a ball times 2^twos.
type Enclosure struct {
	ball ball
	twos int64
}

// enclose moves the ball's exponent out, so that products neither overflow nor underflow.
func enclose(b ball, twos int64) Enclosure {
	own := exponent(b.hi)
	return Enclosure{b.shift(-own), twos + own}
}

func encloseRat(x *big.Rat) Enclosure {
	if x.Sign() == 0 {
		return Enclosure{}
	}
	twos := ratExponent(x)
	return enclose(fromRat(shiftRat(x, -twos)), twos)
}

func (e Enclosure) mul(f Enclosure) Enclosure { return enclose(e.ball.mul(f.ball), e.twos+f.twos) }
func (e Enclosure) times(b ball) Enclosure    { return e.mul(enclose(b, 0)) }
func (e Enclosure) inverse() Enclosure        { return enclose(e.ball.inverse(), -e.twos) }

// Ulps bounds |got − x| from above, for the enclosed x. Its unit is the spacing of float64 at max(|x|, floor).
// It is +Inf if that overflows, or if got is not finite.
func (e Enclosure) Ulps(got, floor float64) float64 {
	twos := exponent(max(floor, 0x1p-1022))
	// A lower bound of |x| gives a spacing that is not too large.
	if least := max(e.ball.lower(), e.ball.neg().lower()); least > 0 {
		// That bound is some ulps low. The difference from the next power of two has all its digits.
		own := exponent(least)
		if next := exact(1).shift(own); e.ball.sub(next).isPositive() || e.ball.neg().sub(next).isPositive() {
			own++
		}
		twos = max(twos, own+e.twos)
	}
	ulps := e.ball.shift(e.twos + 53 - twos).sub(exact(got).shift(53 - twos)).upper()
	if math.IsNaN(ulps) {
		return math.Inf(1)
	}
	return ulps
}

// Center returns the middle, and the distance from it within which the number lies. Past the range of big.Float
// they are 0 or ±Inf.
func (e Enclosure) Center() (middle, radius *big.Float) {
	const allBits = 2200
	twos := int(min(max(e.twos, big.MinExp), big.MaxExp))
	middle = new(big.Float).SetPrec(allBits).Add(big.NewFloat(e.ball.hi), big.NewFloat(e.ball.lo))
	radius = big.NewFloat(e.ball.radius)
	return middle.SetMantExp(middle, twos), radius.SetMantExp(radius, twos)
}

// Float64 returns about the middle.
func (e Enclosure) Float64() float64 { return e.ball.shift(e.twos).hi }

// ratExponent returns an e with 2^(e−1) < |x| < 2^(e+1), for x ≠ 0.
func ratExponent(x *big.Rat) int64 { return int64(x.Num().BitLen() - x.Denom().BitLen()) }

func shiftRat(x *big.Rat, twos int64) *big.Rat {
	power := new(big.Rat).SetInt(new(big.Int).Lsh(big.NewInt(1), uint(max(twos, -twos))))
	if twos < 0 {
		power.Inv(power)
	}
	return power.Mul(power, x)
}
