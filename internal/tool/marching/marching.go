// Package marching gives tests every node of any rule, at O(1) each and by none of the runtime's methods. It
// follows the differential equation from zero to zero, by Taylor series in double-double (Glaser, Liu and
// Rokhlin, "A fast algorithm for the calculation of the roots of special functions").
package marching

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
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

// A Marcher follows v = p·exp∫τ/2σ, which neither grows nor decays. It obeys σ²v″ + Qv = 0.
// The density of a zero is 1/v′²: its Gauss weight over the weight function, up to a factor.
type Marcher struct {
	e           Equation
	q           [3]dd.Float // Q, by powers of y
	y, v, slope dd.Float
	sign        float64 // of v, just past y
	tolerance   float64 // of each series
}

func (e *Equation) marcher(zeros int) Marcher {
	lambda, half := e.lambda(0), e.Drift.Scale(0.5)
	shifted := half.Plus(-e.Bend)
	return Marcher{
		e: *e, sign: 1,
		q: [3]dd.Float{
			e.Shape.Mul(e.Shape.Neg().Plus(2)).Scale(0.25), e.Shape.MulAdd(shifted, lambda),
			half.MulAdd(shifted, lambda.Scale(e.Bend)).Neg(),
		},
		// Errors add up, and a weight magnifies that of the phase by less than 64·⁴√(n+α+β).
		tolerance: 0x1p-66 / (float64(zeros) * math.Sqrt(math.Sqrt(e.N+e.Shape.Hi+e.Drift.Hi))),
	}
}

// FromEnd starts below the first zero, and will keep its accuracy over the given number of them.
func (e *Equation) FromEnd(zeros int) Marcher {
	m := e.marcher(zeros)
	// No zero lies below Newton's first step from 0, nor below the turning point.
	start := e.Shape.Hi / e.lambda(0).Hi * 0.875
	if m.q[0].Hi < 0 {
		discriminant := m.q[1].MulAdd(m.q[1], m.q[0].Mul(m.q[2]).Scale(-4))
		start = max(start, -2*m.q[0].Hi/(m.q[1].Hi+math.Sqrt(discriminant.Hi)))
	}
	if m.y, m.v = dd.New(start), dd.New(1); start*e.Bend < 0.5 {
		m.slope = e.logDerivative(m.y).Add(e.Drift.MulAdd(m.y.Neg(), e.Shape).Div(e.sigma(m.y)).Scale(0.5))
	}
	return m
}

// FromZero starts at a known zero. Later densities are on the scale of its own.
func (e *Equation) FromZero(y, density dd.Float, zeros int) Marcher {
	m := e.marcher(zeros)
	m.y, m.slope = y, dd.New(1).Div(density.Sqrt())
	return m
}

// logDerivative returns p′/p at a y below the first zero. The derivatives of p obey a
// three-term recurrence, which gives a continued fraction.
func (e *Equation) logDerivative(y dd.Float) dd.Float {
	sigma := e.sigma(y)
	var previous dd.Float
	for depth := min(16, e.N); ; depth = min(2*depth, e.N) {
		var ratio dd.Float
		for k := depth - 1; k >= 0; k-- {
			tau := e.Drift.Plus(float64(e.Bend*(k+k))).MulAdd(y.Neg(), e.Shape.Plus(k))
			ratio = e.lambda(k).Neg().Div(sigma.MulAdd(ratio, tau))
		}
		// Doubling the depth at least squares the error.
		if depth == e.N || math.Abs(ratio.Sub(previous).Hi) < 0x1p-58*math.Abs(ratio.Hi) {
			return ratio
		}
		previous = ratio
	}
}

// The directions in y.
const (
	Upwards   = 1.0
	Downwards = -1.0
)

// Collect sets the nodes to the next zeros in one direction. There must be as many.
func (m *Marcher) Collect(nodes []table.Node, direction float64) {
	var t taylorSeries
	if m.v.Hi == 0 {
		m.sign = direction * math.Copysign(1, m.slope.Hi)
	}
	for count := 0; count < len(nodes); {
		t.expand(m, direction)
		z, found := t.zero(m.sign)
		m.advance(&t, z)
		if found {
			// v″ is 0 here, so one Newton step doubles the digits and leaves the slope as it is.
			m.y = m.y.Plus(-m.v.Hi / m.slope.Hi)
			m.v, m.sign = dd.Float{}, -m.sign
			nodes[count] = table.NewNode(m.y, dd.New(1).Div(m.slope.Mul(m.slope)))
			count++
		}
	}
}

func (m *Marcher) advance(t *taylorSeries, z float64) {
	v, slope := t.at(z)
	m.y = m.y.Add(dd.Product(t.step, z))
	m.v, m.slope = v, slope.Div(dd.New(t.step))
}

// Rescale multiplies the densities of nodes.
func Rescale(nodes []table.Node, factor dd.Float) {
	for i := range nodes {
		nodes[i] = table.NewNode(nodes[i].Near(), nodes[i].Density().Mul(factor))
	}
}
