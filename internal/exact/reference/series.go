package reference

import (
	"math"
	"math/big"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
)

// byPowerSeries sums R = 2F1(−n, n+α+β+1; α+1; y), unless the recurrence is cheaper.
func (p *polynomial) byPowerSeries(y *big.Float) (value, slope *big.Float, ok bool) {
	// The terms grow to about e^z at most, and so does their cancellation.
	z := 2 * math.Sqrt(bm.Float64(bm.Mul(p.eigenvalue(), y)))
	if z*max(1, z/500) > float64(p.n) {
		return nil, nil, false
	}
	prec := y.Prec() + uint(1.5*z)
	value, slope = bm.New(1, prec), bm.New(0, prec)
	term, n := bm.New(1, prec), float64(p.n)
	alpha := bm.WithPrec(p.alpha, y.Prec()+64)
	sum := bm.Add(alpha, p.beta)
	for k := 1.0; k <= n && !bm.Negligible(term, value, y.Prec()+64); k++ {
		term.Mul(term, bm.Plus(sum, n+k)).Mul(term, y).Mul(term, big.NewFloat(k-1-n))
		slope.Add(slope, term.Quo(term, bm.Plus(alpha, k)))
		value.Add(value, term.Quo(term, big.NewFloat(k)))
	}
	return bm.WithPrec(value, y.Prec()), bm.WithPrec(bm.Quo(slope, y), y.Prec()), true
}

// byHahn sums Hahn's expansion (DLMF 18.15.1), if its terms become negligible.
func (p *polynomial) byHahn(y *big.Float) (value, slope *big.Float, ok bool) {
	const maxTerms, maxGrowth = 150, 16
	rest := bm.Plus(bm.Neg(y), 1)
	twoKappa := bm.Plus(bm.Add(p.alpha, p.beta), 2*float64(p.n)+1)
	sin, cos := bm.Sqrt(y), bm.Sqrt(rest)
	halfTheta := bm.Asin(sin)
	pi := bm.Pi(y.Prec())
	// Term m, l is near[l]·far[m−l]·scale·cos(phase − lπ/2).
	lag := bm.Mul(bm.Plus(bm.Times(p.alpha, 0.5), 0.25), pi)
	phaseSin, phaseCos := bm.SinCos(bm.Sub(bm.Mul(twoKappa, halfTheta), lag))
	near, far := []*big.Float{bm.New(1, y.Prec())}, []*big.Float{bm.New(1, y.Prec())}
	scale, sum, derivative := bm.New(1, y.Prec()), bm.New(0, y.Prec()), bm.New(0, y.Prec())
	cot, tan := bm.Quo(cos, sin), bm.Quo(sin, cos)
	for m := 0; ; m++ {
		turns := [4]*big.Float{phaseCos, phaseSin, bm.Neg(phaseCos), bm.Neg(phaseSin)}
		largest := math.MinInt
		for l := 0; l <= m; l++ {
			size := bm.Mul(bm.Mul(near[l], far[m-l]), scale)
			if size.Sign() != 0 {
				largest = max(largest, size.MantExp(nil))
			}
			fromBeta := bm.Mul(bm.Plus(p.beta, float64(m-l)+0.5), tan)
			drift := bm.Sub(fromBeta, bm.Mul(bm.Plus(p.alpha, float64(l)+0.5), cot))
			sum.Add(sum, bm.Mul(size, turns[l&3]))
			change := bm.Sub(bm.Mul(drift, turns[l&3]), bm.Mul(bm.Plus(twoKappa, float64(m)), turns[(l+1)&3]))
			derivative.Add(derivative, bm.Mul(size, change)) // with respect to θ/2
		}
		if largest < -int(p.bits) {
			break
		}
		if m == maxTerms || largest > maxGrowth {
			return nil, nil, false
		}
		next := float64(m + 1)
		near = append(near, bm.Mul(near[m], hahnRatio(p.alpha, sin, next)))
		far = append(far, bm.Mul(far[m], hahnRatio(p.beta, cos, next)))
		scale = bm.Quo(scale, bm.Times(bm.Plus(twoKappa, next), 2))
		nextCos := bm.Sub(bm.Mul(phaseCos, cos), bm.Mul(phaseSin, sin))
		phaseCos, phaseSin = nextCos, bm.Add(bm.Mul(phaseSin, cos), bm.Mul(phaseCos, sin))
	}
	front := bm.Sub(p.logHahnFront(), bm.Mul(bm.Plus(p.alpha, 0.5), bm.Log(sin)))
	front = bm.Exp(bm.Sub(front, bm.Mul(bm.Plus(p.beta, 0.5), bm.Log(cos))))
	return bm.Mul(front, sum), bm.Quo(bm.Mul(front, derivative), bm.Times(bm.Mul(sin, cos), 2)), true
}

// hahnRatio returns the ratio of term l to term l−1 of (½+p)_l (½−p)_l/(l! base^l).
func hahnRatio(p, base *big.Float, l float64) *big.Float {
	return bm.Quo(bm.Mul(bm.Plus(p, l-0.5), bm.Plus(bm.Neg(p), l-0.5)), bm.Times(base, l))
}

// hahnFront returns the logarithm of 2^2κ B(n+α+1, n+β+1)/(π P_n(1)).
func (p *polynomial) hahnFront() *big.Float {
	n, prec := float64(p.n), p.alpha.Prec()
	sum := bm.Mul(bm.Plus(bm.Add(p.alpha, p.beta), 2*n+1), bm.Log(bm.New(2, prec)))
	sum.Add(sum, logBeta(bm.Plus(p.alpha, n+1), bm.Plus(p.beta, n+1)))
	return sum.Sub(sum, bm.Add(bm.Log(bm.Pi(prec)), p.logAtEnd()))
}
