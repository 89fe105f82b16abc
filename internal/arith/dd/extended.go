package dd

import "math"

// An Extended is Factor·2^Twos. Unlike a Wide's, its Twos need not be whole, so that a product of powers and
// gamma functions costs one exponential. It has no sum. Products keep their factors, so those must stay moderate.
type Extended struct{ Factor, Twos Float }

// Extend returns x with a factor near 1.
func (x Float) Extend() Extended {
	hi, twos := math.Frexp(x.Hi)
	return Extended{Float{hi, ldexp(x.Lo, -twos)}, New(float64(twos))}
}

// Mul returns e·f.
func (e Extended) Mul(f Extended) Extended {
	return Extended{e.Factor.Mul(f.Factor), e.Twos.Add(f.Twos)}
}

// Div returns e/f.
func (e Extended) Div(f Extended) Extended {
	return Extended{e.Factor.Div(f.Factor), e.Twos.Sub(f.Twos)}
}

// Inverse returns 1/e.
func (e Extended) Inverse() Extended { return Extended{New(1).Div(e.Factor), e.Twos.Neg()} }

// Times returns x·e.
func (e Extended) Times(x Float) Extended { return Extended{e.Factor.Mul(x), e.Twos} }

// Log2 returns log₂ e.
func (e Extended) Log2() Float { return e.Factor.Log2().Add(e.Twos) }

// Wide returns e with a whole exponent.
func (e Extended) Wide() Wide {
	if whole := nearest(e.Twos.Hi); e.Twos == New(whole) && math.Abs(whole) <= maxTwos {
		return Wide{e.Factor, int64(whole)}
	}
	w := e.Twos.Exp2()
	return Wide{w.Fraction.Mul(e.Factor), w.Twos}
}

// Float64 returns e, rounded.
func (e Extended) Float64() float64 {
	return e.Wide().Float64()
}

// ldexp is math.Ldexp, but quick where 2^twos is a float64.
func ldexp(x float64, twos int) float64 {
	if twos < -1022 || twos > 1023 {
		return math.Ldexp(x, twos)
	}
	return float64(x * PowerOfTwo(twos))
}

// PowerOfTwo returns 2^twos, for −1022 ≤ twos ≤ 1023.
func PowerOfTwo(twos int) float64 {
	return math.Float64frombits(uint64(twos+exponentBias) << mantissaBits)
}

// Exponent returns the e for which 2^(e−1) ≤ x < 2^e, for a normal x > 0.
func Exponent(x float64) int { return int(math.Float64bits(x)>>mantissaBits) - exponentBias + 1 }

const mantissaBits, exponentBias = 52, 1023
