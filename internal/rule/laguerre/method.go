package laguerre

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/corrector"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/laguerreseries"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/march"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/phase"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// Laguerre's zeros are Jacobi's on [0, β], within 2^−85, for this β.
const hugeBeta = 0x1p128

type method uint8

const (
	byCorrector method = iota
	bySmallAlphaSeries
	byPhase
)

// method is the one place where one is chosen.
func (p *Problem) method() method {
	switch {
	case laguerreseries.Serves(p.N, p.Alpha):
		return bySmallAlphaSeries
	case p.N < phase.MinN, p.N <= corrector.MaxN && p.Alpha < phase.MinParameter:
		return byCorrector
	}
	return byPhase
}

// Needs returns the storage that Solve fills.
func (p *Problem) Needs() rule.Needs {
	if p.Hermite && p.N <= table.MaxTabulated {
		return rule.Needs{}
	}
	if p.Hermite {
		squares := p.squares()
		return squares.Needs()
	}
	switch p.method() {
	case byCorrector:
		return rule.Needs{Nodes: p.N, Corrector: true}
	case bySmallAlphaSeries:
		stored := laguerreseries.StoredSmallest(p.Alpha) + laguerreseries.StoredLargest
		return rule.Needs{Nodes: stored, Laguerre: 2, Marching: true}
	}
	return rule.Needs{Nodes: 2 * phase.StoredNodes, Phase: 2, Marching: true}
}

// findNodes sets the halves and their weights, and reports whether those sum to 1.
func (p *Problem) findNodes(r *rule.Rule, work rule.Scratch) (normalized bool) {
	switch p.method() {
	case byCorrector:
		p.useCorrector(r, work.Corrector)
		return true
	case bySmallAlphaSeries:
		p.useSmallAlphaSeries(r, work.Marching)
	case byPhase:
		p.usePhase(r, work.Marching)
	}
	r.Weights.Powers[left], r.Weights.Decay = dd.New(p.Alpha), 1
	return false
}

func (p *Problem) equation() march.Equation {
	return march.Equation{N: float64(p.N), Shape: dd.Sum(p.Alpha, 1), Drift: dd.New(1)}
}

func (p *Problem) useCorrector(r *rule.Rule, work *corrector.Workspace) {
	problem := corrector.Problem{N: p.N, Shapes: [2]dd.Float{dd.Sum(p.Alpha, 1), dd.New(hugeBeta)}}
	nodes := r.Storage.Nodes[:p.N]
	problem.Solve(work, nodes)
	for i := range nodes {
		nodes[i] = table.NewNode(nodes[i].Near().Scale(hugeBeta), nodes[i].Density())
	}
	r.Halves[left].Count, r.Halves[left].To = p.N, p.N
}

// Both series count their first half from the smallest node.

func (p *Problem) useSmallAlphaSeries(r *rule.Rule, work *march.Workspace) {
	halves := r.Storage.Laguerre
	laguerreseries.Solve(halves, p.N, p.Alpha)
	for i, side := range [2]int{left, right} {
		h := &r.Halves[side]
		h.Count, h.Part = halves[i].Count, i
	}
	r.Series = rule.LaguerreSeries
	smallest := r.Storage.Nodes[:laguerreseries.StoredSmallest(p.Alpha)]
	if len(smallest) > 0 {
		halves[0].StoreSmallest(&work.Batches, smallest, p.Alpha)
	}

	largest := r.Storage.Nodes[len(smallest):][:laguerreseries.StoredLargest]
	e := p.equation()
	halves[1].StoreLargest(work, largest, &e)
	r.Halves[left].To = len(smallest)
	r.Halves[right].From, r.Halves[right].To = len(smallest), len(smallest)+len(largest)
}

func (p *Problem) usePhase(r *rule.Rule, work *march.Workspace) {
	s := phase.Shape{N: p.N, Parameter: [2]dd.Float{dd.New(p.Alpha), dd.New(hugeBeta)}, Unit: hugeBeta}
	phase.Solve(r.Storage.Phase, &s)
	e := p.equation()
	for i, side := range [2]int{left, right} {
		h, series := &r.Halves[side], &r.Storage.Phase[i]
		h.Count, h.Part = series.Count, i
		h.From = i * phase.StoredNodes
		h.To = h.From + phase.StoredNodes
		series.StoreEnd(work, r.Storage.Nodes[h.From:], &e, s.Parameter[i].Hi)
	}
	r.Series = rule.PhaseSeries
}
