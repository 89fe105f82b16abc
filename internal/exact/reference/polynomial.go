package reference

import (
	"math"
	"math/big"
	"sync"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
)

// recurrenceLimit is the largest n for which the recurrence is always used.
const recurrenceLimit = 4096

// A polynomial is R(y) = P_n(1−2y)/P_n(1).
type polynomial struct {
	n            int
	alpha, beta  *big.Float
	bits         uint // wanted of a zero
	steps        func() []step
	logAtEnd     func() *big.Float // ln P_n(1)
	logHahnFront func() *big.Float
	fixed        func() *fixedPolynomial
}

func newPolynomial(n int, alpha, beta *big.Float, bits uint) *polynomial {
	p := &polynomial{n: n, alpha: alpha, beta: beta, bits: bits}
	p.steps = sync.OnceValue(func() []step {
		steps := make([]step, min(n, recurrenceLimit))
		for k := range steps {
			steps[k] = p.step(k)
		}
		return steps
	})
	p.logAtEnd = sync.OnceValue(func() *big.Float {
		first, count := bm.Plus(alpha, 1), bm.New(float64(n)+1, alpha.Prec())
		return bm.Neg(bm.Add(logBeta(first, count), bm.Log(bm.Add(alpha, count))))
	})
	p.logHahnFront = sync.OnceValue(p.hahnFront)
	p.fixed = sync.OnceValue(func() *fixedPolynomial {
		return p.equation().fixed(0, int(min(bm.Float64(p.logAtEnd())/math.Ln2, maxFixedBits)))
	})
	return p
}

func (p *polynomial) equation() equation {
	return equation{float64(p.n), 1, bm.Plus(p.alpha, 1), bm.Plus(bm.Add(p.alpha, p.beta), 2)}
}

// A step of the recurrence is R_(k+1) − R_k = carry·(R_k − R_(k−1)) − gain·y·R_k.
type step struct{ carry, gain *big.Float }

func (p *polynomial) step(k int) step {
	degree := float64(k)
	sum := bm.Plus(bm.Add(p.alpha, p.beta), 2*degree)
	gain := bm.Quo(bm.Plus(sum, 2), bm.Plus(p.alpha, degree+1))
	if k == 0 {
		return step{bm.New(0, gain.Prec()), gain}
	}
	gain = bm.Quo(gain, bm.Plus(sum, 1-degree))
	return step{bm.Quo(bm.Mul(gain, bm.Times(bm.Plus(p.beta, degree), degree)), sum), bm.Mul(gain, bm.Plus(sum, 1))}
}

// byRecurrence returns R and dR/dy, for 0 < y < 1 and n ≥ 1.
func (p *polynomial) byRecurrence(y *big.Float) (value, slope *big.Float) {
	prec := y.Prec()
	value, difference := bm.New(1, prec), bm.New(0, prec)
	a, b, c := bm.New(0, prec), bm.New(0, prec), bm.New(0, prec)
	steps := p.steps()
	for k := range p.n {
		var s step
		if k < len(steps) {
			s = steps[k]
		} else {
			s = p.step(k)
		}
		difference.Sub(a.Mul(s.carry, difference), b.Mul(s.gain, c.Mul(y, value)))
		value, c = c.Add(value, difference), value
	}
	// DLMF 18.9.17.
	n := float64(p.n)
	ratio := bm.Quo(bm.Plus(p.beta, n), bm.Plus(bm.Add(p.alpha, p.beta), 2*n))
	slope = bm.Times(bm.Sub(bm.Mul(ratio, difference), bm.Mul(y, value)), n)
	return value, slope.Quo(slope, bm.Mul(y, bm.Plus(bm.Neg(y), 1)))
}

// evaluate returns R and dR/dy, for 0 < y < 1 and n ≥ 1.
func (p *polynomial) evaluate(y *big.Float) (value, slope *big.Float) {
	if p.n > recurrenceLimit {
		if value, slope, ok := p.byHahn(y); ok {
			return value, slope
		}
		if value, slope, ok := p.byPowerSeries(y); ok {
			return value, slope
		}
	}
	return p.byRecurrence(y)
}

// refine returns the zero next to guess, and dR/dy there. For a rough guess, Newton's method is applied
// to y^((α+1)/2) (1−y)^((β+1)/2) R, which has no curvature at a zero.
func (p *polynomial) refine(guess float64) (zero, slope *big.Float) {
	zero = bm.New(guess, p.alpha.Prec())
	if p.n <= recurrenceLimit {
		value, slope, ok := p.fixed().at(guess, zero.Prec())
		if !ok {
			value, slope = p.byRecurrence(zero)
		}
		return p.equation().zeroNextTo(zero, value, slope)
	}
	for range 100 {
		value, slope := p.evaluate(zero)
		drift := bm.Add(bm.Quo(bm.Plus(p.alpha, 1), zero), bm.Quo(bm.Plus(p.beta, 1), bm.Plus(zero, -1)))
		step := bm.Quo(value, bm.Add(slope, bm.Mul(bm.Times(drift, 0.5), value)))
		if bm.Negligible(step, zero, p.bits+guardBits/2) {
			return zero, slope
		}
		zero = bm.Sub(zero, step)
	}
	panic("reference: Newton's method did not converge")
}

// Jacobi returns P_n(x) and its derivative, for α, β > −1 and −1 ≤ x ≤ 1.
func Jacobi(n int, alpha, beta, x float64) (value, derivative *big.Float) {
	const prec = Bits + guardBits
	if x < 0 {
		value, derivative = Jacobi(n, beta, alpha, -x)
		sign := float64(1 - 2*(n&1))
		return bm.Times(value, sign), bm.Times(derivative, -sign)
	}
	p := newPolynomial(n, bm.New(alpha, prec), bm.New(beta, prec), Bits)
	if n == 0 || x == 1 {
		value, derivative = bm.New(1, prec), bm.Quo(p.eigenvalue(), bm.Neg(bm.Plus(p.alpha, 1)))
	} else {
		value, derivative = p.evaluate(bm.Times(bm.Plus(bm.New(-x, prec), 1), 0.5))
	}
	atEnd := bm.Exp(p.logAtEnd())
	return bm.Mul(value, atEnd), bm.Times(bm.Mul(derivative, atEnd), -0.5)
}

// eigenvalue returns n(n+α+β+1).
func (p *polynomial) eigenvalue() *big.Float {
	return bm.Times(bm.Plus(bm.Add(p.alpha, p.beta), float64(p.n)+1), float64(p.n))
}
