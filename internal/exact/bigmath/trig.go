package bigmath

import (
	"math"
	"math/big"
)

const guardBits = 32

// Pi returns π, by the Gauss–Legendre iteration.
func Pi(prec uint) *big.Float {
	work := prec + guardBits
	a, b, t := New(1, work), Sqrt(New(0.5, work)), New(0.25, work)
	for weight := 1.0; weight < float64(work); weight *= 2 {
		gap := Times(Sub(a, b), 0.5)
		a, b, t = Sub(a, gap), Sqrt(Mul(a, b)), Sub(t, Times(Mul(gap, gap), weight))
	}
	return WithPrec(Quo(Mul(a, b), t), prec)
}

// SinCos returns sin x and cos x for |x| < 2^53.
func SinCos(x *big.Float) (sin, cos *big.Float) {
	work := x.Prec() + guardBits
	r := WithPrec(x, work)
	if turns := math.Round(Float64(x) / (2 * math.Pi)); turns != 0 {
		r = Sub(r, Times(Pi(work+64), 2*turns))
	}
	sin, cos = New(0, work), New(1, work)
	term := New(1, work)
	for k := 1.0; !Negligible(term, r, work) && r.Sign() != 0; k += 2 {
		term = Over(Mul(term, r), k)
		sin.Add(sin, term)
		term = Over(Mul(term, r), -k-1)
		cos.Add(cos, term)
	}
	return WithPrec(sin, x.Prec()), WithPrec(cos, x.Prec())
}

// Asin returns arcsin x for |x| ≤ 0.99.
func Asin(x *big.Float) *big.Float {
	angle := New(math.Asin(Float64(x)), x.Prec())
	for bits := uint(40); bits < x.Prec(); bits *= 2 {
		sin, cos := SinCos(angle)
		angle.Sub(angle, Quo(Sub(sin, x), cos))
	}
	return angle
}

// Angle returns θ in [0, π], given sin²(θ/2) and cos²(θ/2).
func Angle(sin2, cos2 *big.Float) *big.Float {
	if sin2.Cmp(cos2) > 0 {
		return Sub(Pi(sin2.Prec()), Angle(cos2, sin2))
	}
	return Times(Asin(Sqrt(sin2)), 2)
}
