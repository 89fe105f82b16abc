package bigmath

import (
	"math"
	"math/big"
)

// besselSeries returns f = 0F1(; α+1; −q) and df/dq, where q = z²/4.
func besselSeries(alpha, q *big.Float) (f, slope *big.Float) {
	prec := q.Prec()
	work := prec + guardBits + uint(3*math.Sqrt(Float64(q))) // the terms reach e^z
	f, slope = New(1, work), New(0, work)
	term, divisor := New(1, work), New(0, work)
	for k := 1.0; term.MantExp(nil) > -int(prec+2*guardBits); k++ {
		term.Quo(term, divisor.Add(alpha, big.NewFloat(k)))
		slope.Sub(slope, term)
		term.Quo(term.Mul(term, q), big.NewFloat(-k))
		f.Add(f, term)
	}
	return WithPrec(f, prec), WithPrec(slope, prec)
}

// BesselJ returns J_α(z) for α > −1 and z > 0.
func BesselJ(alpha, z *big.Float) *big.Float {
	half := Times(z, 0.5)
	f, _ := besselSeries(alpha, Mul(half, half))
	return Mul(f, Exp(Sub(Mul(alpha, Log(half)), LogGamma(Plus(alpha, 1)))))
}

// BesselZeros returns the zeros j_k of J_α for the given k, which count from 1, and
// 2/(π j_k J_(α+1)(j_k)²), which tends to 1. It needs −1 < α ≤ 11.
func BesselZeros(alpha *big.Float, indices ...int) (zeros, densities []*big.Float) {
	prec := alpha.Prec()
	gamma := Exp(LogGamma(Plus(alpha, 1)))
	front := Quo(Mul(gamma, gamma), Pi(prec))
	for _, k := range indices {
		q := Plus(alpha, 1) // below the first zero, whence Newton's method is monotone
		if k > 1 {
			a := Float64(alpha)
			b := (float64(k) + a/2 - 0.25) * math.Pi
			j := b - (4*a*a-1)/(8*b)
			q = New(j*j/4, prec)
		}
		var slope *big.Float
		for {
			var f *big.Float
			f, slope = besselSeries(alpha, q)
			step := Quo(f, slope)
			if Negligible(step, q, prec-8) {
				break
			}
			q = Sub(q, step)
		}
		// J_(α+1)(j) = −q^((α+1)/2)·slope/Γ(α+1).
		zeros = append(zeros, Times(Sqrt(q), 2))
		densities = append(densities, Quo(front, Mul(Pow(q, Plus(alpha, 1.5)), Mul(slope, slope))))
	}
	return zeros, densities
}
