package march

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// An Equation is σp″ + τp′ + λp = 0, with σ = y(1 − Bend·y), τ = Shape − Drift·y, and the λ
// for which a polynomial of degree N solves it. Bend is 1 for Jacobi's and 0 for Laguerre's.
type Equation struct {
	N, Bend      float64
	Shape, Drift dd.Float
}

func (e *Equation) sigma(y dd.Float) dd.Float { return y.Mul(y.Scale(e.Bend).Complement()) }

// lambda returns λ in the equation of the k-th derivative.
func (e *Equation) lambda(k float64) dd.Float {
	return e.Drift.Plus(float64(e.Bend * (e.N + k - 1))).Times(e.N - k)
}

// setNormalForm gives −Q by powers of y.
func (e *Equation) setNormalForm(form *stage.MarchParams) {
	lambda, half := e.lambda(0), e.Drift.Scale(0.5)
	shifted := half.Plus(-e.Bend)
	form.Q0 = e.Shape.Mul(e.Shape.Plus(-2)).Scale(0.25)
	form.Q1 = e.Shape.MulAdd(shifted, lambda).Neg()
	form.Q2 = half.MulAdd(shifted, lambda.Scale(e.Bend))
	form.MinusBend = -e.Bend
}

// bendAt returns v″/v.
func (e *Equation) bendAt(form *stage.MarchParams, y dd.Float) float64 {
	sum := form.Q2.MulAdd(y, form.Q1).MulAdd(y, form.Q0)
	sigma := e.sigma(y).Hi
	return sum.Hi / sigma / sigma
}

// belowFirstZero returns 96 to 99% of it, for a Shape of at most 1. It shortens a step of Laguerre's method from 0.
func (e *Equation) belowFirstZero() float64 {
	shape, sum := e.Shape.Hi, e.Drift.Hi+float64(e.Bend*(e.N-1))
	// This is (n−1)(n·S_2/S_1² − 1), for the power sums S of the reciprocal zeros.
	spread := (e.N - 1) * (e.N - 1) * (sum - float64(e.Bend*shape)) / ((shape + 1) * sum)
	return (63.0 / 64) * shape / (sum * (1 + math.Sqrt(spread)))
}

// logDerivative returns p′/p at a y below the first zero, for a Shape of at most 1. The derivatives of p obey
// a three-term recurrence, which gives a continued fraction. Level k changes it by less than 1.5^k/k!².
func (e *Equation) logDerivative(y dd.Float) dd.Float {
	const depth = 16
	sigma := e.sigma(y)
	var ratio dd.Float
	for k := min(depth, e.N) - 1; k >= 0; k-- {
		tau := e.Drift.Plus(float64(e.Bend*(k+k))).MulAdd(y.Neg(), e.Shape.Plus(k))
		ratio = e.lambda(k).Neg().Div(sigma.MulAdd(ratio, tau))
	}
	return ratio
}
