package quad

import (
	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/series"
)

// marchEnds stores the nodes before the first that the series serves. It marches one
// node further, whose density from the series sets the scale.
func (r *innerRule) marchEnds(first [2]int) {
	s := r.shape
	for side, count := range first {
		h := &r.halves[side]
		if side == left && s.Alpha == s.Beta {
			h.stored = r.halves[right].stored
			break
		}
		m := newMarcher(s, count)
		nodes := m.collect(make([]series.Node, 0, count+1), count+1, 1)
		rescale(nodes, h.node(count).Density.Div(nodes[count].Density))
		h.stored, s = nodes[:count], s.Mirror()
	}
}

// marchWhole stores every node. It marches from both ends to x = 0, where the two
// amplitudes must agree, and then scales the weights to their known sum.
func (r *innerRule) marchWhole() {
	s := r.shape
	nodes, fromRight := make([]series.Node, 0, s.N), newMarcher(s, s.N)
	if s.Alpha == s.Beta {
		r.store([2][]series.Node{right: fromRight.collect(nodes, (s.N+1)/2, 1)})
	} else {
		nodes = fromRight.collect(nodes, s.N, 0.5)
		fromLeft := newMarcher(s.Mirror(), s.N)
		rest := fromLeft.collect(nodes[len(nodes):], s.N-len(nodes), 1)
		if len(nodes) > 0 && len(rest) > 0 {
			rescale(rest, fromLeft.energyInMiddle().Div(fromRight.energyInMiddle()))
		}
		r.store([2][]series.Node{nodes, rest})
	}
	r.exponents = [2]dd.Float{s.Alpha.Plus(0.5), s.Beta.Plus(0.5)}
	unscaled := weighting{exponents: r.exponents}
	_, peak := unscaled.peak(r)
	unscaled.logScale = peak.Neg()
	var sum dd.Float
	for side, h := range r.halves {
		for _, node := range h.stored {
			sum = unscaled.logFactor(side, node.Near).Exp().Float().MulAdd(node.Density, sum)
		}
	}
	r.logScale = dd.LogBeta(s.Alpha.Plus(1), s.Beta.Plus(1)).Sub(peak).Sub(sum.Log())
}

func rescale(nodes []series.Node, factor dd.Float) {
	for i := range nodes {
		nodes[i].Density = nodes[i].Density.Mul(factor)
	}
}
