package poly

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/expansion"
)

// A family is the polynomials of every degree, for any finite α and β.
type family struct {
	alpha, beta dd.Float
	orthonormal bool
}

func newFamily(alpha, beta float64, orthonormal bool) family {
	return family{dd.New(alpha), dd.New(beta), orthonormal}
}

// step returns the one from degree k, given the one before, for α, β > −1 (DLMF 18.9.2).
func (f family) step(k int, before step) step {
	degree, both := float64(k), f.alpha.Plus(1).Add(f.beta.Plus(1))
	s := step{slope: both.Scale(0.5), shift: f.alpha.Sub(f.beta).Scale(0.5), gain: dd.New(1)}
	next, rising := both.Plus(2*degree), dd.New(1) // 2k+α+β+2, and (k+1)(k+α+β+1)/(2k+α+β+1)
	if k > 0 {
		odd := both.Plus(2*degree - 1)
		rising = both.Plus(degree - 1).Times(degree + 1).Div(odd)
		share := dd.New(1).Div(rising.Mul(both.Plus(2*degree - 2)))
		s.slope, s.shift = next.Div(rising).Scale(0.5), s.shift.Mul(f.alpha.Add(f.beta)).Mul(share)
		s.carry = f.alpha.Plus(degree).Mul(f.beta.Plus(degree)).Mul(next).Mul(share).Div(odd)
	}
	if f.orthonormal {
		s.normalize(next.Plus(1).Mul(rising).Div(f.alpha.Plus(degree+1).Mul(f.beta.Plus(degree+1))).Sqrt(), before)
	}
	return s
}

// steps returns the first count of them.
func (f family) steps(count int) []step {
	steps := make([]step, count)
	for k := range steps {
		steps[k] = f.step(k, steps[max(k-1, 0)])
	}
	return steps
}

// first returns the polynomial of degree 0.
func (f family) first() product {
	if !f.orthonormal {
		return product{fraction: dd.New(1)}
	}
	return productOf(expansion.Value{Factor: dd.New(1), Log: logSquaredNorm(0, f.alpha.Hi, f.beta.Hi).Scale(-0.5)})
}

// each yields the first count polynomials at x, in order. It is where their method is chosen.
func (f family) each(count int, x float64, yield func(k int, value product)) {
	classical := polynomial{alpha: f.alpha, beta: f.beta}.classical()
	value, s := f.first(), step{gain: dd.New(1)}
	switch {
	case math.Abs(x) == 1: // where the recurrence cancels as α nears −1
		near := f.alpha
		if x < 0 {
			near = f.beta
		}
		for k := range count {
			if yield(k, value); f.orthonormal {
				s = f.step(k, s)
			}
			value = value.times(newProduct(near.Plus(float64(k) + 1))).times(newProduct(s.gain.Div(dd.New(x * (float64(k) + 1)))))
		}
	case classical:
		recurrence(f.step).each(count, value, x, yield)
	case x < 0:
		family{alpha: f.beta, beta: f.alpha}.eachWithNoise(count, -x, func(k int, value product) {
			value.fraction = value.fraction.Scale(float64(1 - 2*(k&1)))
			yield(k, value)
		})
	default:
		f.eachWithNoise(count, x, yield)
	}
}

// eachWithNoise is polynomial.at for every degree. It takes a degree on its own where the
// recurrence does not reach it, or is too noisy.
func (f family) eachWithNoise(count int, x float64, yield func(k int, value product)) {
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
			yield(k, newProduct(s.main).shifted(int64(s.twos)))
		} else {
			yield(k, productOf(polynomial{k, f.alpha, f.beta}.at(x)))
		}
	}
}
