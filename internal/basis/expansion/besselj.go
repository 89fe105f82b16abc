package expansion

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/paper"
)

const (
	// powerSeriesReach is the z from which a zero of J_α lies within about π/2.
	powerSeriesReach = 12
	// nearZeroTerms reach 2^−64 at that distance.
	nearZeroTerms = 24
)

// besselPair returns J_α(z) and J_(α+1)(z), each divided by e^logScale, for z up to the
// last tabulated zero.
func besselPair(alpha float64, z dd.Float) (j, next, logScale dd.Float) {
	if z.Hi < powerSeriesReach {
		return powerSeries(alpha, z)
	}
	var zeros paper.Zeros
	zeros.Set(dd.New(alpha))
	k := 0
	for u, _ := zeros.At(0); k+1 < paper.EndNodes; k++ {
		following, _ := zeros.At(k + 1)
		if u.Hi+following.Hi > 2*z.Hi {
			break
		}
		u = following
	}
	u, density := zeros.At(k)
	slope := dd.New(2).Div(dd.Pi.Mul(u).Mul(density)).Sqrt().Scale(float64(1 - 2*(k&1)))
	j, next, logScale = nearZero(alpha, u, z.Sub(u), nearZeroTerms)
	return j.Mul(slope), next.Mul(slope), logScale
}

func powerSeries(alpha float64, z dd.Float) (j, next, logScale dd.Float) {
	half := z.Scale(0.5)
	for k, term := 1.0, dd.New(1); math.Abs(term.Hi) > 0x1p-70*math.Abs(j.Hi); k++ {
		j = j.Add(term)
		term = term.Mul(half).Div(dd.Sum(alpha, k))
		next = next.Add(term)
		term = term.Mul(half).Div(dd.New(-k))
	}
	return j, next, half.Log().Times(alpha).Sub(dd.Sum(alpha, 1).LogGamma())
}

// nearZero is besselPair at u + h, for a zero u of J_α, in units of J_(α+1)(u). It sums
// the multiplication theorem (DLMF 10.23.1) up to w^terms:
//
//	J_α(u+h) = λ^α Σ w^m J_(α+m)(u)/m!,  λ = 1 + h/u,  w = −h(2u+h)/(2u).
func nearZero(alpha float64, u, h dd.Float, terms int) (j, next, logScale dd.Float) {
	ratio, twoOverU := h.Div(u), dd.New(2).Div(u)
	w := ratio.Scale(0.5).Plus(1).Mul(h).Neg()
	power, previous, current := dd.New(1), dd.Float{}, dd.New(1)
	for m := 1.0; m <= float64(terms); m++ {
		next = power.MulAdd(current, next)
		power = power.Mul(w).Div(dd.New(m))
		j = power.MulAdd(current, j)
		previous, current = current, dd.Sum(alpha, m).Mul(twoOverU).MulAdd(current, previous.Neg())
	}
	return j, next.Mul(ratio.Plus(1)), ratio.Plus(1).Log().Times(alpha)
}
