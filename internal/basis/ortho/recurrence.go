// Package ortho evaluates the classical orthogonal polynomials and their derivatives, by their
// three-term recurrences in double-double.
//
// A derivative of order m is a multiple of the family's polynomial of degree j = k − m, with each parameter
// raised by m. That multiple, and a norm, grow from one degree to the next by a gain. The gain or its
// square is a product of ratios that are linear in j, so each form is one more recurrence.
package ortho

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

const lanes = stage.Lanes

type family uint8

const (
	jacobi family = iota
	laguerre
	hermite
)

// A Form says which multiple of the polynomials is meant.
type Form uint8

// The forms.
const (
	Standard    Form = iota
	Orthonormal      // for the weight function on its usual range
	Functions        // orthonormal, times the root of the weight function; for the orders 0 and 1
	Unit             // 1 at x = 1; only for Jacobi
)

// A Recurrence is set by one method, while it is zero, for parameters above −1.
type Recurrence struct {
	IsShifted bool // says that the polynomials are taken at 2x − 1

	family      family
	form        Form
	order       int
	isSlope     bool     // says that the functions' derivatives are meant, which keep the order 0
	alpha, beta dd.Float // raised by the order
	linear      stage.LinearStepsParams

	ratios [4]stage.GainFactorsParams
	count  int // of the ratios

	// The polynomial of degree j = 0 is first·2^firstTwos, but for the weight function.
	first     dd.Wide
	firstTwos dd.Float
}

func (r *Recurrence) setForm(f family, form Form, order int) {
	r.family, r.form, r.order = f, form, order
	if form == Functions {
		r.order, r.isSlope = 0, order == 1
	}
}

// addRatio multiplies the gain, or its square, by (aboveRate·j + above)/(belowRate·j + below).
func (r *Recurrence) addRatio(aboveRate float64, above dd.Float, belowRate float64, below dd.Float) {
	ratio := &r.ratios[r.count]
	ratio.AboveRate, ratio.Above = aboveRate, above
	ratio.BelowRate, ratio.Below = belowRate, below
	r.count++
}

// rising returns x(x+1)…(x+count−1).
func rising(x dd.Float, count int) dd.Wide {
	product := dd.NewWide(1)
	for i := range count {
		product = product.Mul(x.Plus(float64(i)).Widen())
	}
	return product
}

// setFirst takes the square of the first polynomial as a quotient.
func (r *Recurrence) setFirst(above dd.Wide, below dd.Extended) {
	r.first, r.firstTwos = above.Div(below.Factor.Widen()).Sqrt(), below.Twos.Scale(-0.5)
	if r.form != Functions && r.firstTwos.Hi != 0 {
		r.first = r.first.Mul(r.firstTwos.WideExp2())
	}
}

// SetJacobi follows DLMF 18.9.15 and table 18.3.1.
func (r *Recurrence) SetJacobi(alpha, beta dd.Float, order int, form Form) {
	r.setForm(jacobi, form, order)
	order = r.order
	m, one := float64(order), dd.New(1)
	r.alpha, r.beta = alpha.Plus(m), beta.Plus(m)
	sum := r.alpha.Add(r.beta)
	r.first = dd.Wide{Fraction: one}
	if order > 0 {
		r.addRatio(1, sum.Plus(1), 1, sum.Plus(1-m))
		r.first = rising(sum.Plus(1-m), order)
	}
	if form == Unit {
		r.addRatio(1, dd.New(m+1), 1, r.alpha.Plus(1))
		r.first = r.first.Mul(rising(one, order)).Div(rising(alpha.Plus(1), order))
	}
	if form == Standard || form == Unit {
		r.first = r.first.Shifted(-int64(order))
		return
	}
	r.addRatio(2, sum.Plus(3), 1, r.alpha.Plus(1))
	r.addRatio(1, dd.New(m+1), 1, r.beta.Plus(1))
	r.ratios[r.count].Cancels = 1
	r.addRatio(1, sum.Plus(1), 2, sum.Plus(1))
	mass := dd.Beta(r.alpha.Plus(1), r.beta.Plus(1))
	mass.Twos = mass.Twos.Add(sum.Plus(1))
	r.setFirst(r.first.Mul(rising(one, order)), mass)
}

// SetMonicShifted sets Abramowitz and Stegun's G_k(p, q, x), which is monic once it is shifted (22.5.2).
func (r *Recurrence) SetMonicShifted(p, q float64) {
	r.SetJacobi(dd.Sum(p, -q), dd.Sum(q, -1), 0, Standard)
	r.addRatio(1, dd.New(1), 2, dd.Sum(p, 1))
	r.ratios[r.count].Cancels = 1
	r.addRatio(1, dd.New(p), 2, dd.New(p))
}

// SetGegenbauer sets C_k^(λ), for λ > −½ (DLMF 18.7.1).
func (r *Recurrence) SetGegenbauer(lambda float64) {
	alpha := dd.Sum(lambda, -0.5)
	r.SetJacobi(alpha, alpha, 0, Standard)
	r.addRatio(1, dd.New(2*lambda), 1, dd.Sum(lambda, 0.5))
}

// SetChebyshev sets T_k (DLMF 18.7.3).
func (r *Recurrence) SetChebyshev() {
	r.SetJacobi(dd.New(-0.5), dd.New(-0.5), 0, Standard)
	r.addRatio(1, dd.New(1), 1, dd.New(0.5))
}

// SetLaguerre follows DLMF table 18.9.1 and 18.9.23.
func (r *Recurrence) SetLaguerre(alpha float64, order int, form Form) {
	r.setForm(laguerre, form, order)
	order = r.order
	m := float64(order)
	r.alpha = dd.Sum(alpha, m)
	shape := r.alpha.Plus(1)
	r.linear = stage.LinearStepsParams{
		DivisorRate: 1, Slope: -1, ShiftRate: 2, Shift: shape, CarryRate: 1, Carry: r.alpha,
	}
	r.first = dd.NewWide(1)
	if form != Standard {
		r.addRatio(1, dd.New(m+1), 1, shape)
		r.setFirst(rising(dd.New(1), order), shape.Gamma())
	}
	if order&1 == 1 {
		r.first = r.first.Neg()
	}
}

// SetHermite sets the physicists' polynomials (DLMF table 18.9.1 and 18.9.25).
func (r *Recurrence) SetHermite(order int, form Form) {
	r.setForm(hermite, form, order)
	order = r.order
	r.linear = stage.LinearStepsParams{Slope: 2, CarryRate: 2}
	r.first = rising(dd.New(1), order).Shifted(int64(order))
	if order > 0 {
		r.addRatio(1, dd.New(float64(order)+1), 1, dd.New(1))
	}
	if form != Standard {
		r.addRatio(0, dd.New(1), 2, dd.New(2))
		r.first = r.first.Mul(dd.InverseRootPi.Widen()).Sqrt()
	}
}

// SetHermiteE sets the probabilists' polynomials.
func (r *Recurrence) SetHermiteE() {
	r.family, r.first = hermite, dd.NewWide(1)
	r.linear = stage.LinearStepsParams{Slope: 1, CarryRate: 1}
}

// Past this x or x², the functions of every degree that fits in memory round to 0.
const pastEveryZero = 0x1p50

// First returns the first polynomial that is not 0, at a point where the weight function is finite.
func (r *Recurrence) First(x float64) dd.Wide {
	if r.form != Functions {
		return r.first
	}
	var log dd.Float // of the weight function
	switch r.family {
	case jacobi:
		if x == 1 && r.alpha.Hi > 0 || x == -1 && r.beta.Hi > 0 {
			return dd.Wide{}
		}
		log = logOfPower(dd.Sum(1, -x), r.alpha).Add(logOfPower(dd.Sum(1, x), r.beta))
	case laguerre:
		if x == 0 && r.alpha.Hi > 0 || x > pastEveryZero {
			return dd.Wide{}
		}
		log = logOfPower(dd.New(x), r.alpha).Plus(-x)
	default:
		if x*x > pastEveryZero {
			return dd.Wide{}
		}
		log = dd.Product(x, x).Neg()
	}
	return r.first.Mul(log.Scale(0.5).MulAdd(dd.Log2E, r.firstTwos).WideExp2())
}

// firstSlope returns the derivative of the first function, where that is finite.
func (r *Recurrence) firstSlope(x float64) dd.Wide {
	if r.family == hermite {
		return r.First(x).Mul(dd.NewWide(-x))
	}
	// Each end adds ±(exponent/2)·F/distance. At an end whose exponent is 2, the distance cancels.
	ends, exponents := [2]float64{1, -1}, [2]dd.Float{r.alpha, r.beta}
	var rate dd.Wide
	if r.family == laguerre {
		ends[0], rate = 0, dd.NewWide(-0.5)
	}
	for side, end := range ends {
		switch exponent := exponents[side]; {
		case exponent.Hi == 0:
		case x != end:
			rate = rate.Add(exponent.Scale(0.5).Widen().Div(dd.Difference(x, end)))
		case exponent.Hi == 2 && r.family == laguerre:
			return r.first.Mul(r.firstTwos.WideExp2())
		case exponent.Hi == 2:
			return r.first.Mul(exponents[1-side].Scale(0.5).Add(r.firstTwos).WideExp2()).Mul(dd.NewWide(-end))
		}
	}
	return r.First(x).Mul(rate)
}

func logOfPower(base, exponent dd.Float) dd.Float {
	if exponent.Hi == 0 {
		return dd.Float{}
	}
	return base.Log().Mul(exponent)
}
