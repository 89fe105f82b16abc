// Package expansion evaluates P_n in O(1) time from the paper's expansions, for
// n ≥ MinN, −1 < α, β ≤ MaxParameter and 0 ≤ x < 1.
//
// Phases and front factors are in double-double. The series are in float64: they are
// 1 plus small terms.
package expansion

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/paper"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// The domain of the expansions.
const (
	MinN         = 100
	MaxParameter = paper.MaxParameter
)

// negligible is the size, relative to the envelope of P_n, of a term that is skipped.
const negligible = 0x1p-61

// A Value is Factor·e^Log, as the expansions find their front factors by their logarithms.
type Value struct{ Factor, Log dd.Float }

// Float64 returns v, rounded.
func (v Value) Float64() float64 { return v.Log.Exp().Times(v.Factor) }

// A Point is a polynomial and an argument.
type Point struct {
	n, alpha, beta float64
	kappa, theta   dd.Float
	sin, cos       dd.Float // of θ/2
	logFront       dd.Float // of G_κ/(sin^(α+½)(θ/2) cos^(β+½)(θ/2))
	skipBelow      float64
}

// NewPoint prepares to evaluate P_n^(α,β) at x.
func NewPoint(n int, alpha, beta, x float64) Point {
	below, above := dd.Sum(1, -x).Scale(0.5), dd.Sum(1, x).Scale(0.5)
	p := Point{n: float64(n), alpha: alpha, beta: beta, theta: below.Angle(), sin: below.Sqrt(), cos: above.Sqrt()}
	p.kappa = paper.Shape{N: n, Alpha: dd.New(alpha), Beta: dd.New(beta)}.Kappa()
	powers := below.Log().MulAdd(dd.Sum(alpha, 0.5), above.Log().Mul(dd.Sum(beta, 0.5))).Scale(0.5)
	p.logFront = p.logG().Sub(powers)
	return p
}

func (p *Point) logG() dd.Float {
	return dd.Sum(p.n+1, p.alpha).LogGamma().Sub(dd.New(p.n + 1).LogGamma()).Sub(p.kappa.Log().Times(p.alpha))
}

// Evaluate returns P_n, or dP_n/dx, by the expansion that holds at the point.
func (p *Point) Evaluate(derivative bool) Value {
	z := p.kappa.Hi * p.theta.Hi
	if p.skipBelow = negligible; derivative && z < 1 {
		p.skipBelow *= z * z // dP/dθ vanishes at θ = 0, but its terms do not
	}
	var v Value
	if z < besselReach {
		v = p.bessel(derivative)
	} else {
		v = p.elementary(derivative)
	}
	if derivative {
		v.Factor = v.Factor.Div(p.sin.Mul(p.cos).Scale(-2)) // dx/dθ
	}
	return v
}

// A bounded family has an upper bound on each coefficient, in the same layout.
type bounded struct {
	table.Family
	Bounds [][]float64
}

// sum returns Σ coefficient(m, j)·first·outer^m·inner^j over m ≥ from, without the
// entries that are bound to be negligible.
func (p *Point) sum(f bounded, from int, coefficient func(m, j int) float64, first, outer, inner float64) float64 {
	total := 0.0
	for m, row := range f.Family {
		scale := first
		for j := 0; m >= from && j < len(row); j++ {
			if f.Bounds[m][j]*math.Abs(scale) > p.skipBelow {
				total += float64(coefficient(m, j) * scale)
			}
			scale *= inner
		}
		first *= outer
	}
	return total
}
