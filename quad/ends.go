package quad

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
)

// A GeneralizedRule also weighs derivatives at the ends of [a, b]:
//
//	∫ ≈ Σ Left[i]·f⁽ⁱ⁾(a) + Σ w·f(x) over Inner + Σ Right[i]·f⁽ⁱ⁾(b).
type GeneralizedRule struct {
	Inner       *Rule
	Left, Right []float64
}

// GeneralizedLobatto returns the rule with m ≥ 0 inner nodes that takes f and its
// derivatives below order ja at the left end, and below order jb at the right. It is
// exact up to degree 2m + ja + jb − 1. It needs 0 ≤ ja, jb ≤ [MaxMultiplicity], and at
// least one node.
func GeneralizedLobatto(m int, alpha, beta float64, ja, jb int, opts ...Option) (*GeneralizedRule, error) {
	p, err := newProblem(m, alpha, beta, [2]int{right: jb, left: ja}, opts)
	if err := firstError(checkCount("ja", ja, 0, MaxMultiplicity), checkCount("jb", jb, 0, MaxMultiplicity),
		checkCount("m", m, max(0, 1-ja-jb), MaxN), err); err != nil {
		return nil, err
	}
	g := &GeneralizedRule{Left: make([]float64, ja), Right: make([]float64, jb)}
	logScale := p.logScale()
	if err := firstError(p.endWeights(left, logScale, g.Left), p.endWeights(right, logScale, g.Right)); err != nil {
		return nil, err
	}
	if g.Inner, err = newRule(p, false); err != nil {
		return nil, err
	}
	return g, nil
}

// endWeights sets the weights of f and its derivatives at one end.
//
// Let z be the distance from that end on [0, 1], and φ(z) the polynomial with φ(0) = 1
// that vanishes at all other nodes. The weight of f's i-th Taylor coefficient is
// Σ_k I_(i+k)·g_k, where I_r is the integral of z^r·φ and 1/φ = Σ g_k·z^k. Every term
// is positive.
func (p *problem) endWeights(side int, logScale dd.Float, weights []float64) error {
	if len(weights) == 0 {
		return nil
	}
	m, j := float64(p.inner), float64(len(weights))
	near := p.parameter[side].Plus(1)
	far := p.parameter[1-side].Plus(float64(p.multiplicity[1-side]) + m + 1)
	logMoment := dd.LogBeta(near, far).Add(logScale)
	if m > 0 {
		logMoment = logMoment.Add(dd.LogBeta(near.Plus(j), dd.New(m))).Sub(dd.LogBeta(dd.New(j), dd.New(m)))
	}
	momentRatio := func(r float64) dd.Float { // I_(r+1)/I_r
		return near.Plus(r).Times(j - r - 1).Div(near.Add(far).Plus(r).Times(j - r - 1 + m))
	}
	g, growth := p.reciprocalSeries(side, len(weights))
	sign := 1.0
	for i := range weights {
		var sum dd.Float
		for r := len(weights) - 1; r > i; r-- {
			sum = sum.Add(g[r-i]).Mul(momentRatio(float64(r - 1)).Mul(growth))
		}
		if weights[i] = sign * logMoment.Exp().Times(sum.Plus(1)); math.IsInf(weights[i], 0) {
			return overflowError()
		}
		if i+1 < len(weights) {
			logMoment = logMoment.Add(momentRatio(float64(i)).Div(dd.New(float64(i + 1))).Log()).Add(p.logLength())
		}
		if side == right {
			sign = -sign
		}
	}
	return nil
}

// reciprocalSeries returns g_k/growth^k for k < terms. They follow from the power sums
// of the reciprocal zeros, which obey the Riccati form of Jacobi's equation.
func (p *problem) reciprocalSeries(side, terms int) (g []dd.Float, growth dd.Float) {
	if terms == 1 {
		return nil, growth
	}
	s := p.shape()
	if side == left {
		s = s.Mirror()
	}
	m, first, farEnd := float64(s.N), s.Alpha.Plus(1), dd.New(float64(p.multiplicity[1-side]))
	both := first.Add(s.Beta.Plus(1))
	sums := []dd.Float{both.Plus(m - 1).Times(m).Div(first)}
	growth = sums[0].Add(farEnd).Plus(1)
	shrink := dd.New(1).Div(growth)
	sums[0] = sums[0].Mul(shrink)
	g = []dd.Float{dd.New(1)}
	var slope []dd.Float // of −ln φ
	var previousSquare dd.Float
	for k := 1; k < terms; k++ {
		farEnd = farEnd.Mul(shrink)
		slope = append(slope, sums[k-1].Add(farEnd))
		g = append(g, convolution(slope, g).Div(dd.New(float64(k))))
		square := convolution(sums, sums)
		next := both.Plus(float64(k-1)).Mul(sums[k-1]).Sub(previousSquare).MulAdd(shrink, square)
		sums, previousSquare = append(sums, next.Div(first.Plus(float64(k)))), square
	}
	return g, growth
}

func convolution(a, b []dd.Float) dd.Float {
	var sum dd.Float
	for i := range a {
		sum = a[i].MulAdd(b[len(b)-1-i], sum)
	}
	return sum
}
