package jacobi

import (
	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/jacobi/nodeseries"
	"github.com/gaussjacobi/gaussjacobi/internal/march"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// equation is Jacobi's, in y = sin²(θ/2).
func equation(s nodeseries.Shape) march.Equation {
	first := s.Alpha.Plus(1)
	return march.Equation{N: float64(s.N), Bend: 1, First: first, Both: first.Add(s.Beta.Plus(1))}
}

// marchEnds stores the nodes before the first that the series serves. It marches one
// node further, whose density from the series sets the scale.
func marchEnds(r *rule.Rule, s nodeseries.Shape, first [2]int) {
	for side, count := range first {
		if side == left && s.Alpha == s.Beta {
			r.Halves[left].Stored = r.Halves[right].Stored
			break
		}
		m := equation(s).FromEnd(count)
		nodes := m.Collect(make([]table.Node, 0, count+1), count+1, 1)
		for i, node := range nodes { // the series has half a power more of each distance
			near := node.Near()
			nodes[i] = table.NewNode(near, node.Density().Div(near.Mul(near.Complement()).Sqrt()))
		}
		_, density := r.Node(side, count)
		march.Rescale(nodes, density.Div(nodes[count].Density()))
		r.Halves[side].Stored, s = nodes[:count], s.Mirror()
	}
}

// marchWhole stores every node. It marches from both ends to x = 0, where the two
// amplitudes must agree, and then scales the weights to their known sum.
func marchWhole(r *rule.Rule, s nodeseries.Shape) {
	fromRight := equation(s).FromEnd(s.N)
	if s.Alpha == s.Beta {
		nodes := fromRight.Collect(make([]table.Node, 0, (s.N+1)/2), (s.N+1)/2, 1)
		if middle := &nodes[len(nodes)-1]; s.N&1 == 1 {
			*middle = table.NewNode(dd.New(0.5), middle.Density())
		}
		store(r, s.N, nodes, nil)
	} else {
		nodes, fromLeft := fromRight.Collect(make([]table.Node, 0, s.N), s.N, 0.5), equation(s.Mirror()).FromEnd(s.N)
		rest := fromLeft.Collect(nodes[len(nodes):], s.N-len(nodes), 1)
		if len(nodes) > 0 && len(rest) > 0 {
			march.Rescale(rest, fromLeft.EnergyAt(0.5).Div(fromRight.EnergyAt(0.5)))
		}
		store(r, s.N, nodes, rest)
	}
	r.Weights.Powers = [2]dd.Float{s.Alpha, s.Beta}
	r.Normalize()
	r.Weights.Scale = r.Weights.Scale.Mul(dd.Beta(s.Alpha.Plus(1), s.Beta.Plus(1)))
}
