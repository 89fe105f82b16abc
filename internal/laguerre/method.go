package laguerre

import (
	"math"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/internal/corrector"
	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/jacobi/nodeseries"
	"github.com/gaussjacobi/gaussjacobi/internal/march"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// findNodes is the one place where a method is chosen. It sets the halves and their
// weights, and reports whether those sum to 1. It does nothing if the rule would hold more
// than rule.MaxStored nodes, and returns how many.
func (p Problem) findNodes(r *rule.Rule) (normalized bool, excess int64) {
	switch {
	case p.N == 0:
		return false, 0
	case p.N <= corrector.MaxN && p.correct(r):
		return true, 0
	}
	s := newSeries(p)
	first, ok := s.firstIndices()
	stored := int64(p.N)
	if ok {
		stored = int64(first[right]) + int64(first[left])
	}
	if stored > rule.MaxStored {
		return false, stored
	}
	if !ok {
		p.marchWhole(r)
		return true, 0
	}
	r.Weights.Powers[left], r.Weights.Decay = dd.New(p.Alpha), 1
	if p.Alpha <= nodeseries.MaxParameter && first[left] <= nodeseries.EndNodes {
		first[left] = nodeseries.EndNodes
		s.attach(r, first)
		nodes := new([nodeseries.EndNodes]table.Node)
		s.besselNodes(nodes)
		r.Halves[left].Stored = nodes[:]
	} else {
		s.attach(r, first)
		p.marchSmallest(r, first[left])
	}
	p.marchLargest(r, first[right])
	return false, 0
}

// correct takes Laguerre's polynomial as Jacobi's in x/β, for a β so large that they differ by 2^−85.
func (p Problem) correct(r *rule.Rule) bool {
	const beta = 0x1p128
	problem, nodes := corrector.Problem{N: p.N, First: [2]dd.Float{dd.Sum(p.Alpha, 1), dd.New(beta)}}, make([]table.Node, p.N)
	if !problem.Solve(nodes).Settled {
		return false
	}
	for i := range nodes {
		nodes[i] = table.NewNode(nodes[i].Near().Scale(beta), nodes[i].Density())
	}
	r.Halves[left] = rule.Half{Count: p.N, Stored: nodes}
	return true
}

func (p Problem) equation() march.Equation {
	return march.Equation{N: float64(p.N), First: dd.Sum(p.Alpha, 1), Both: dd.New(1)}
}

// marchSmallest marches one node further than it stores, whose density from the series sets the scale.
func (p Problem) marchSmallest(r *rule.Rule, count int) {
	m := p.equation().FromEnd(count)
	nodes := m.Collect(make([]table.Node, 0, count+1), count+1, math.MaxFloat32)
	_, density := r.Node(left, count)
	march.Rescale(nodes, density.Div(nodes[count].Density()))
	r.Halves[left].Stored = nodes[:count]
}

// marchLargest starts from the last node of the series.
func (p Problem) marchLargest(r *rule.Rule, count int) {
	x, density := r.Node(right, count)
	m := p.equation().FromZero(x, density, count)
	nodes := m.Collect(make([]table.Node, 0, count), count, math.MaxFloat32)
	slices.Reverse(nodes)
	r.Halves[right].Stored = nodes
}

// marchWhole stores every node, and normalizes the weights.
func (p Problem) marchWhole(r *rule.Rule) {
	m := p.equation().FromEnd(p.N)
	r.Halves[left] = rule.Half{Count: p.N, Stored: m.Collect(make([]table.Node, 0, p.N), p.N, math.MaxFloat32)}
	r.Weights.Powers[left], r.Weights.Decay = dd.New(p.Alpha), 1
	r.Normalize()
}
