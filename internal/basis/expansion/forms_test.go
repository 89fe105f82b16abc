package expansion

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

// hahnTerms of Hahn's expansion reach 2^−60 from κθ = 47 on.
const hahnTerms = 24

// Hahn returns P_n by Hahn's expansion (DLMF 18.15.1), which reads no table. It holds
// where the elementary expansion does.
func (p *Point) Hahn() Value {
	factors := func(parameter, base float64) (f [hahnTerms]float64) {
		f[0] = 1
		for l := 1.0; l < hahnTerms; l++ {
			f[int(l)] = f[int(l)-1] * (l - 0.5 + parameter) * (l - 0.5 - parameter) / (l * base)
		}
		return f
	}
	near, far := factors(p.alpha, p.sin.Hi), factors(p.beta, p.cos.Hi)
	var sum dd.Float
	scale := 1.0
	for m := range hahnTerms {
		sin, cos := p.theta.MulAdd(dd.New(float64(m)/2), p.phase()).SinCos()
		for l := 0; l <= m; l++ {
			sum = sum.Add(cos.Times(near[l] * far[m-l] * scale))
			sin, cos = cos.Neg(), sin // a quarter turn back
		}
		scale /= 2 * p.kappa.Scale(2).Plus(float64(m+1)).Hi
	}
	front := dd.Ln2.Mul(p.kappa).Scale(2).Add(dd.LogBeta(dd.Sum(p.n+1, p.alpha), dd.Sum(p.n+1, p.beta)))
	return Value{sum.Div(dd.Pi), p.logFront.Sub(p.logG()).Add(front)}
}

// BesselOrders returns P_n by the Bessel expansion in its first form,
// Σ A_m(θ) J_(α+m)(κθ)/κ^m. It holds where the two-term form does, if κθ > 1.
func (p *Point) BesselOrders() Value {
	z, theta := p.kappa.Mul(p.theta), p.theta.Hi
	j, next, logScale := besselPair(p.alpha, z)
	var sum dd.Float
	for m := 0; ; m++ {
		a, err := gaussjacobi.A(m, p.alpha, p.beta, theta)
		if err != nil { // past the last order
			break
		}
		sum = sum.Add(j.Times(a / math.Pow(p.kappa.Hi, float64(m))))
		j, next = next, dd.Sum(p.alpha, float64(m+1)).Scale(2).Div(z).MulAdd(next, j.Neg())
	}
	return Value{sum.Mul(p.theta.Scale(0.5).Sqrt()), p.logFront.Add(logScale)}
}
