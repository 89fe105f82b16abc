package poly

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/expansion"
)

// A family is the polynomials of every degree, for an α and a β outside the range of package ortho,
// where the recurrence can lose all its digits.
type family struct{ alpha, beta dd.Float }

// each yields the first count polynomials at x, in order.
func (f family) each(count int, x float64, yield func(k int, value dd.Wide)) {
	switch {
	case math.Abs(x) == 1: // where P_k is (α+1)_k/k!
		near, value := f.alpha, dd.NewWide(1)
		if x < 0 {
			near = f.beta
		}
		for k := range count {
			yield(k, value)
			next := float64(k) + 1
			value = value.Mul(near.Plus(next).Widen()).Div(dd.NewWide(x * next))
		}
	case x < 0:
		family{alpha: f.beta, beta: f.alpha}.eachWithNoise(count, -x, func(k int, value dd.Wide) {
			value.Fraction = value.Fraction.Scale(float64(1 - 2*(k&1)))
			yield(k, value)
		})
	default:
		f.eachWithNoise(count, x, yield)
	}
}

// eachWithNoise is polynomial.at for every degree. It takes a degree on its own where the
// recurrence does not reach it, or is too noisy.
func (f family) eachWithNoise(count int, x float64, yield func(k int, value dd.Wide)) {
	p := polynomial{count, f.alpha, f.beta}
	var s scaledPair
	start := p.firstRegular()
	for k := range count {
		if k == start {
			s = p.begin(start, x)
		} else if k > start {
			polynomial{k, f.alpha, f.beta}.recur(&s, k-1, x)
		}
		if k >= start && s.trusted() {
			yield(k, s.main.Widen().Shifted(int64(s.twos)))
		} else {
			yield(k, widen(polynomial{k, f.alpha, f.beta}.at(x)))
		}
	}
}

func widen(v expansion.Value) dd.Wide { return v.Factor.Widen().MulAny(v.Log.Mul(dd.Log2E).WideExp2()) }

// derivatives is JacobiDerivativeAll for such a family (DLMF 18.9.15).
func derivatives(p []float64, order int, alpha, beta, x float64) {
	clear(p)
	m, factor := float64(order), dd.Wide{}
	rising := func(j float64) dd.Wide { // α + β + j, even where α + β overflows
		if sum := dd.Sum(alpha, beta).Plus(j); dd.IsFinite(sum.Hi) {
			return sum.Widen()
		}
		return dd.Difference(alpha, -beta)
	}
	family{dd.Sum(alpha, m), dd.Sum(beta, m)}.each(max(len(p)-order, 0), x, func(k int, value dd.Wide) {
		// The factor is (k+m+α+β+1)_m/2^m.
		first := float64(k) + m
		if k > 0 && order > 0 && factor.Fraction.Hi != 0 {
			factor = factor.Mul(rising(first + m)).Div(rising(first))
		} else {
			factor = dd.NewWide(1).Shifted(-int64(order))
			for j := 1.0; j <= m; j++ {
				factor = factor.Mul(rising(first + j))
			}
		}
		p[k+order] = factor.MulAny(value).Float64()
	})
}
