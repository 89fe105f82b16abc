package jacobi

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
)

// MaxMultiplicity is the largest of an end.
const MaxMultiplicity = 100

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

// momentRatio returns I_(r+1)/I_r of endWeights.
func (p *Problem) momentRatio(side int, r float64) dd.Float {
	m, j, near := float64(p.Inner), float64(p.Multiplicity[side]), p.Parameter[side].Plus(1)
	far := p.Parameter[1-side].Plus(float64(p.Multiplicity[1-side]) + m + 1)
	return near.Plus(r).Times(j - r - 1).Div(near.Add(far).Plus(r).Times(j - r - 1 + m))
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
	moment := p.endMoment(side).Mul(scale)
	var g [MaxMultiplicity]dd.Float
	growth := p.reciprocalSeries(side, g[:len(weights)])
	sign := 1.0
	for i := range weights {
		var sum dd.Float
		for r := len(weights) - 1; r > i; r-- {
			sum = sum.Add(g[r-i]).Mul(p.momentRatio(side, float64(r-1)).Mul(growth))
		}
		weights[i] = sign * moment.Times(sum.Plus(1)).Float64()
		if math.Abs(weights[i]) > math.MaxFloat64 {
			return false
		}
		if i+1 < len(weights) {
			ratio := p.momentRatio(side, float64(i)).Div(dd.New(float64(i + 1)))
			moment.Twos = moment.Twos.Add(ratio.Log2()).Add(log2Length)
		}
		if side == right {
			sign = -sign
		}
	}
	return true
}

// reciprocalSeries sets g[k] to g_k/growth^k. They follow from the power sums
// of the reciprocal zeros, which obey the Riccati form of Jacobi's equation.
func (p *Problem) reciprocalSeries(side int, g []dd.Float) (growth dd.Float) {
	if len(g) == 1 {
		return growth
	}
	s := p.shape()
	if side == left {
		s = s.Mirror()
	}
	m, first, farEnd := float64(s.N), s.Alpha.Plus(1), dd.New(float64(p.Multiplicity[1-side]))
	both := first.Add(s.Beta.Plus(1))
	var sums, slope [MaxMultiplicity]dd.Float // the slope is that of −ln φ
	sums[0] = both.Plus(m - 1).Times(m).Div(first)
	growth = sums[0].Add(farEnd).Plus(1)
	shrink := dd.New(1).Div(growth)
	sums[0], g[0] = sums[0].Mul(shrink), dd.New(1)
	var previousSquare dd.Float
	for k := 1; k < len(g); k++ {
		farEnd = farEnd.Mul(shrink)
		slope[k-1] = sums[k-1].Add(farEnd)
		g[k] = convolution(slope[:k], g[:k]).Div(dd.New(float64(k)))
		square := convolution(sums[:k], sums[:k])
		next := both.Plus(float64(k-1)).Mul(sums[k-1]).Sub(previousSquare).MulAdd(shrink, square)
		sums[k], previousSquare = next.Div(first.Plus(float64(k))), square
	}
	return growth
}

func convolution(a, b []dd.Float) dd.Float {
	var sum dd.Float
	for i := range a {
		sum = a[i].MulAdd(b[len(b)-1-i], sum)
	}
	return sum
}
