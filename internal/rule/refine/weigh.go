package refine

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/td"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
)

// weigh sets the factors of the weights. With m ends among the nodes, and m_α at that of α, the scale of
// normalized weights is n!·(α+1)_(n+m_α)·(β+1)_(n+m_β)/(α+β+2)_(n+m−1). Laguerre's lacks the last two.
func (r *Rule) weigh() {
	g := r.Guess
	r.inner = g.Halves[left].Count + g.Halves[right].Count
	one := td.New(1)
	rising := [2]td.Wide{right: one.Widen(), left: r.Exponents[left].Plus(1).Rising(r.inner + g.EndNodes[left])}
	common := one.Rising(r.inner)
	if r.isBounded() {
		rising[right] = rising[left]
		if !r.isMirrored() {
			rising[right] = r.Exponents[right].Plus(1).Rising(r.inner + g.EndNodes[right])
		}
		common = common.Div(r.Exponents[left].Add(r.Exponents[right]).Plus(2).Rising(g.Len() - 1))
	}
	if !r.Normalized {
		common = common.Mul(r.mass())
	}
	r.scale = common.Mul(rising[left]).Mul(rising[right])
	for side, isNode := range g.EndNodes {
		if isNode == 1 {
			r.ends[side] = common.Mul(rising[1-side]).Div(rising[side]).Mul(r.Exponents[side].Plus(1).Widen())
		}
	}
	if g.Domain == rule.Line {
		r.scale = r.scale.Shifted(-1)
	}
}

// mass returns the integral of the weight function.
func (r *Rule) mass() td.Wide {
	length := r.Placement.length.Widen().Shifted(r.Placement.twos)
	log, below := r.Exponents[left].Plus(1).Gamma()
	if !r.isBounded() {
		return log.Exp().Div(below).Mul(length)
	}
	otherLog, otherBelow := log, below
	if r.Exponents[right] != r.Exponents[left] {
		otherLog, otherBelow = r.Exponents[right].Plus(1).Gamma()
	}
	sum := r.Exponents[left].Add(r.Exponents[right])
	sumLog, sumBelow := sum.Plus(2).Gamma()
	log = log.Add(otherLog).Sub(sumLog).Add(length.Log().Mul(sum.Plus(1)))
	return log.Exp().Mul(sumBelow).Div(below.Mul(otherBelow))
}

// weight returns that of the inner node at y from the origin.
func (r *Rule) weight(origin int, y td.Float, steepness td.Wide) td.Wide {
	if r.Guess.EndNodes[origin] == 1 {
		steepness = steepness.Mul(y.Widen())
	}
	if r.Guess.EndNodes[1-origin] == 1 {
		steepness = steepness.Mul(y.Neg().Plus(1).Widen())
	}
	return r.scale.Div(steepness)
}
