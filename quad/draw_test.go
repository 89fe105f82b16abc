package quad_test

import (
	"math"
	"math/rand/v2"

	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// largestN keeps the tests compiling where int has 32 bits.
const largestN = min(quad.MaxN, math.MaxInt)

type draw struct{ *rand.Rand }

func newDraw(seed uint64) draw { return draw{rand.New(rand.NewPCG(seed, 0))} }

func (d draw) between(low, high float64) float64 { return high - (high-low)*d.Float64() }
func (d draw) logBetween(low, high float64) float64 {
	return math.Exp(d.between(math.Log(low), math.Log(high)))
}
func (d draw) size(low, high float64) int { return int(min(d.logBetween(low, high+1), high)) }

// parameter is in (−1, high], and often at an edge of that range or a round number.
func (d draw) parameter(high float64) float64 {
	switch d.IntN(10) {
	case 0:
		return -1 + d.logBetween(0x1p-53, 0.1)
	case 1:
		return high
	case 2:
		return float64(d.IntN(int(2*high)+2)-1) / 2
	}
	return d.between(-1, high)
}

func (d draw) spec(n int, alpha, beta float64) accuracy.Spec {
	switch d.IntN(9) {
	case 0:
		beta = alpha
	case 1, 2, 3, 4:
		alpha, beta = beta, alpha
	}
	return accuracy.Spec{N: n, Alpha: alpha, Beta: beta}
}

func (d draw) moderate(n int, high float64) accuracy.Spec {
	return d.spec(n, d.parameter(high), d.parameter(high))
}

// wide has one parameter between low and high, and the other no larger.
func (d draw) wide(n int, low, high float64) accuracy.Spec {
	alpha := d.logBetween(low, high)
	return d.spec(n, alpha, [...]float64{d.parameter(6), d.between(0, alpha), d.logBetween(1, alpha)}[d.IntN(3)])
}

func (d draw) withEnds(s accuracy.Spec) accuracy.Spec {
	kind := d.IntN(3)
	s.Left, s.Right, s.N = kind != 0, kind != 1, max(s.N, 2)
	return s
}

// anywhere draws from the whole domain, but keeps the rule small enough to fill.
func (d draw) anywhere(maxN float64) accuracy.Spec {
	s := d.moderate(d.size(1, maxN), 6)
	if d.IntN(2) == 0 {
		s = d.wide(s.N, 6, [...]float64{30, 1e3, quad.MaxParameter}[d.IntN(3)])
	}
	return s
}

func (d draw) laguerre(n int, high float64) accuracy.Spec {
	s := accuracy.Spec{Family: accuracy.Laguerre, N: n, Alpha: d.parameter(6)}
	if high > 6 && d.IntN(3) > 0 {
		s.Alpha = d.logBetween(6, high)
	}
	return s
}

func (d draw) hermite(n int) accuracy.Spec {
	if d.IntN(2) == 0 {
		return accuracy.Spec{Family: accuracy.Hermite, N: n}
	}
	sd := d.logBetween(1e-3, 1e3)
	return accuracy.Spec{Family: accuracy.Normal, N: n, Mean: sd * d.between(-30, 30), SD: sd}
}

func (d draw) unbounded(maxN float64) accuracy.Spec {
	if n := d.size(1, maxN); d.IntN(2) == 0 {
		return d.hermite(n)
	}
	return d.laguerre(d.size(1, maxN), [...]float64{6, 300, 1e10}[d.IntN(3)])
}
