package jacobi

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
)

// EndWeights sets the weights of f and its derivatives at both ends of [lower, upper], and
// reports whether they fit in float64.
func (p *Problem) EndWeights(lower, upper float64, atLeft, atRight []float64) bool {
	length := rule.Length(lower, upper).Log2()
	scale := dd.Extended{Factor: dd.New(1), Twos: length.Mul(p.lengthPower())}
	if p.Normalized {
		scale = scale.Div(p.mass())
	}
	return p.endWeights(left, scale, length, atLeft) && p.endWeights(right, scale, length, atRight)
}

// endMoment returns I_0 of endWeights on [0, 1], which is the weight of a simple end node.
func (p *Problem) endMoment(side int) dd.Extended {
	m, j, near := float64(p.Inner), float64(p.Multiplicity[side]), p.Parameter[side].Plus(1)
	far := p.Parameter[1-side].Plus(float64(p.Multiplicity[1-side]) + m + 1)
	// B(near, far)·B(near+j, m)/B(j, m), but without the pole at m = 0.
	above := near.Plus(j).Gamma().Mul(dd.New(j + m).Gamma())
	return dd.Beta(near, far).Mul(above).Div(near.Plus(j + m).Gamma().Mul(dd.New(j).Gamma()))
}

// endWeights sets the weights of f and its derivatives at one end.
//
// Let z be the distance from that end on [0, 1], and φ(z) the polynomial with φ(0) = 1
// that vanishes at all other nodes. The weight of f's i-th Taylor coefficient is
// Σ_k I_(i+k)·g_k, where I_r is the integral of z^r·φ and 1/φ = Σ g_k·z^k. Every term
// is positive.
func (p *Problem) endWeights(side int, scale dd.Extended, log2Length dd.Float, weights []float64) bool {
	if len(weights) == 0 {
		return true
	}
	m, j := float64(p.Inner), float64(len(weights))
	near := p.Parameter[side].Plus(1)
	far := p.Parameter[1-side].Plus(float64(p.Multiplicity[1-side]) + m + 1)
	moment := p.endMoment(side).Mul(scale)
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
		if weights[i] = sign * moment.Times(sum.Plus(1)).Float64(); math.IsInf(weights[i], 0) {
			return false
		}
		if i+1 < len(weights) {
			moment.Twos = moment.Twos.Add(momentRatio(float64(i)).Div(dd.New(float64(i + 1))).Log2()).Add(log2Length)
		}
		if side == right {
			sign = -sign
		}
	}
	return true
}

// reciprocalSeries returns g_k/growth^k for k < terms. They follow from the power sums
// of the reciprocal zeros, which obey the Riccati form of Jacobi's equation.
func (p *Problem) reciprocalSeries(side, terms int) (g []dd.Float, growth dd.Float) {
	if terms == 1 {
		return nil, growth
	}
	s := p.shape()
	if side == left {
		s = s.Mirror()
	}
	m, first, farEnd := float64(s.N), s.Alpha.Plus(1), dd.New(float64(p.Multiplicity[1-side]))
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
