package stages

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/vector/lanes"
)

// These stages collapse a table of polynomials to the coefficients of one rule's series. Each lane sums one
// polynomial of each group by Horner's scheme, and skips the monomials that the group does not have.
var collapsed = lanes.Layout{
	Name: "Collapsed", Lanes: derive.Lanes, Strip: 13 * derive.Lanes, Rows: []string{"terms"},
	Doc: "// Collapsed holds the coefficients of a series for one rule. Its stages take n = Lanes.",
}

// powers holds first·x^k, as far as it has been needed. The zero value for first stands for 1.
type powers struct {
	x      value
	values []value
}

func newPowers(first, x value) *powers { return &powers{x, []value{first}} }

func (p *powers) at(k int) value {
	for len(p.values) <= k {
		p.values = append(p.values, p.x.Times(p.values[len(p.values)-1]))
	}
	return p.values[k]
}

// A variable has the powers for the steps of Horner's scheme, and those for its last product.
type variable struct{ steps, last *powers }

func newVariable(x value) variable {
	all := newPowers(value{}, x)
	return variable{all, all}
}

// nestedHorner sums rows whose monomials differ only in their last variables.
func nestedHorner(rows []value, monomials []derive.Monomial, variables []variable) (sum value) {
	if len(variables) == 0 {
		return rows[0]
	}
	level, exponent := len(derive.Monomial{})-len(variables), 0
	for from, to := 0, 0; from < len(rows); from = to {
		for to < len(rows) && monomials[to][level] == monomials[from][level] {
			to++
		}
		inner := nestedHorner(rows[from:to], monomials[from:to], variables[1:])
		if from > 0 {
			inner = sum.MulAdd(variables[0].steps.at(exponent-monomials[from][level]), inner)
		}
		sum, exponent = inner, monomials[from][level]
	}
	return sum.Times(variables[0].last.at(exponent))
}

// collapse stores the sum of each group, after finish has seen it.
func (s stage) collapse(table derive.Sparse, variables []variable, finish func(sum value) value) *lanes.Program {
	first := 0
	for g, monomials := range table.Groups() {
		rows := s.TableRows(table.Name, first, len(monomials))
		s.Ahead(g * derive.Lanes)
		s.Store("terms", finish(nestedHorner(rows, monomials, variables)))
		first += len(rows)
	}
	return s.Program
}

func collapsePhase() *lanes.Program {
	// The sums carry 2^headroom, without which some that matter would underflow.
	const headroom = 900
	// Adding this rounds a term below 2^−200 to 0. It would change nothing, and lead to subnormals, which are slow.
	const flushGrid = 0x3p-148
	s := newStage(collapsed, "collapsePhase", "sets term l to that of (unit/T)^(2l+1) in Σ ψ_m/(2κ)^(2m−1).")
	factor, b, a := s.Param("factor", "c/2κ"), s.Param("b", "b/c"), s.Param("a", "a/c")
	innermost := variable{newPowers(value{}, a), newPowers(s.Const(math.Ldexp(1, headroom)), a)}
	twos, odd := s.Param("twos", "the unit is 2^twos"), s.TableRows(derive.OddNumbers, 0, 1)[0]
	exponent := twos.NegMulAdd(odd, s.Const(integers-headroom)) // of the next group's scales
	return s.collapse(derive.Phase, []variable{newVariable(factor), newVariable(b), innermost}, func(sum value) value {
		scale := exponent.Max(s.Const(integers - exponentBias)).ShiftUp()
		exponent = twos.NegMulAdd(s.Const(2*derive.Lanes), exponent)
		return sum.MulAdd(scale, s.Const(flushGrid)).Sub(s.Const(flushGrid))
	})
}

func asItIs(sum value) value { return sum }

func collapseLaguerre() *lanes.Program {
	s := newStage(collapsed, "collapseLaguerre", "sets the terms to those of LowShift and HighShift.")
	variables := []variable{newVariable(s.Param("spread", "α²/ν²")), newVariable(s.Param("epsilon", "1/ν²"))}
	return s.collapse(derive.LaguerreNodes, variables, asItIs)
}

func collapseLaguerreBessel() *lanes.Program {
	s := newStage(collapsed, "collapseLaguerreBessel", "sets the terms to those of LongBessel, for a Laguerre rule.")
	return s.collapse(derive.LaguerreBessel, []variable{newVariable(s.Param("alpha", "α"))}, asItIs)
}
