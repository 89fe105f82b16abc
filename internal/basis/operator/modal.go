package operator

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/bary"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/ortho"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
)

// A Modal finds the Jacobi coefficients of each ℓ_j = w_j·ω/(x − x_j), where ω = Π(x − x_k).
//
// A Gauss sum gives those of ω, once. The recurrence, run backwards, then divides by x − x_j in O(n) time. Where the
// polynomials grow at x_j, that would magnify the errors, and a Gauss sum of its own gives the column.
type Modal struct {
	gauss         gauss
	weights       []dd.Wide // barycentric
	omega, column []dd.Wide // coefficients of the p_k
	// ratios[k] is function k of the basis over p_k, divided by that for k = 0.
	ratios []dd.Wide
	steps  []ortho.Step
}

// LayOut divides an arena for n nodes.
func (m *Modal) LayOut(arena *memory.Arena, n int) {
	m.gauss.layOut(arena, n+1)
	m.weights = memory.Take[dd.Wide](arena, n)
	m.omega = memory.Take[dd.Wide](arena, n+1)
	m.column = memory.Take[dd.Wide](arena, n+1)
	m.ratios = memory.Take[dd.Wide](arena, n)
	m.steps = memory.Take[ortho.Step](arena, n)
}

// Begin takes the distinct nodes in two forms, the basis, and its Gauss rule of n + 1 nodes on [0, 1].
func (m *Modal) Begin(x []float64, nodes *bary.Nodes, basis *ortho.Recurrence, r *rule.Rule, alpha, beta float64) {
	m.gauss.refine(r, alpha, beta)
	nodes.Weights(m.weights, 0)
	m.project(m.omega, x, -1)
	basis.Steps(m.steps)
	ratio := dd.NewWide(1)
	for k := range m.ratios {
		m.ratios[k] = ratio
		ratio = ratio.Mul(m.steps[k].Slope.Div(m.gauss.steps[k].Slope).Widen())
	}
}

// project sets the coefficients of the product of x − nodes[k], over all k but one.
func (m *Modal) project(c []dd.Wide, nodes []float64, except int) {
	clear(c)
	for q, x := range m.gauss.nodes {
		product := m.gauss.weights[q]
		for k, node := range nodes {
			if k != except {
				product = product.Mul(x.Plus(-node).Widen())
			}
		}
		walk := ortho.NewWalk(product)
		for k := range c {
			c[k] = c[k].Add(walk.Value())
			walk.Advance(&m.gauss.steps[k], x)
		}
	}
}

// divide sets the column to ω/(x − node), and reports whether that has kept its digits. As
//
//	(x − node)·p_k = (p_(k+1) − (slope·node + shift)·p_k + carry·p_(k−1))/slope,
//
// the quotients b_k = c_k/slope_k have b_(k−1) = ω_k + (slope_k·node + shift_k)·b_k − carry_(k+1)·b_(k+1).
func (m *Modal) divide(node float64) bool {
	steps, n := m.gauss.steps, len(m.weights)
	// Beside the quotients run two independent solutions without ω, which show how errors grow.
	var current, later [3]dd.Wide
	growth, largestOmega, largest := int64(0), int64(math.MinInt64), int64(math.MinInt64)
	for k := n; k > 0; k-- {
		factor := steps[k].Slope.Widen().Mul(dd.NewWide(node)).Add(steps[k].Shift.Widen())
		carry := steps[min(k+1, n)].Carry.Neg().Widen()
		for i := range current {
			next := factor.Mul(current[i]).Add(carry.Mul(later[i]))
			later[i] = current[i]
			current[i] = next
		}
		if current[0] = current[0].Add(m.omega[k]); k == n {
			current[1], later[2] = dd.NewWide(1), dd.NewWide(1)
		}
		m.column[k-1] = current[0].Mul(steps[k-1].Slope.Widen())
		growth = max(growth, max(current[1].Exponent(), current[2].Exponent())+steps[k-1].Slope.Widen().Exponent())
		largestOmega = max(largestOmega, max(m.omega[k].Exponent(), m.omega[k-1].Exponent()))
		largest = max(largest, m.column[k-1].Exponent())
	}
	// The errors begin at 2^−104·n·slope, as the two terms of each factor cancel where the weight is narrow.
	const spareBits = 40
	return growth+largestOmega+int64(dd.Exponent(float64(n)*steps[0].Slope.Hi)) < largest+spareBits
}

// Column sets that of node j. first is function 0 of the basis there.
func (m *Modal) Column(column, nodes []float64, j int, first dd.Wide) {
	if !m.divide(nodes[j]) {
		m.project(m.column, nodes, j)
	}
	factor := m.weights[j].Div(first)
	for k := range column {
		column[k] = m.column[k].Mul(factor).Div(m.ratios[k]).Float64()
	}
}
