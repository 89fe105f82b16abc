package laguerre

import (
	"github.com/gaussjacobi/gaussjacobi/internal/corrector"
	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/laguerre/smallalpha"
	"github.com/gaussjacobi/gaussjacobi/internal/march"
	"github.com/gaussjacobi/gaussjacobi/internal/phase"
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
	case p.N >= smallalpha.MinN && p.Alpha <= smallalpha.MaxAlpha:
		return bySmallAlphaSeries
	case p.N <= corrector.MaxN:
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
		return rule.Needs{Nodes: smallalpha.SmallestNodes + smallalpha.LargestNodes(p.Alpha), Laguerre: 2}
	}
	return rule.Needs{Nodes: 2 * phase.StoredNodes, Phase: 2}
}

// findNodes sets the halves and their weights, and reports whether those sum to 1.
func (p *Problem) findNodes(r *rule.Rule, storage *rule.Storage) (normalized bool) {
	switch p.method() {
	case byCorrector:
		p.useCorrector(r, storage)
		return true
	case bySmallAlphaSeries:
		p.useSmallAlphaSeries(r, storage)
	case byPhase:
		p.usePhase(r, storage)
	}
	r.Weights.Powers[left], r.Weights.Decay = dd.New(p.Alpha), 1
	return false
}

func (p *Problem) equation() march.Equation {
	return march.Equation{N: float64(p.N), Shape: dd.Sum(p.Alpha, 1), Drift: dd.New(1)}
}

func (p *Problem) useCorrector(r *rule.Rule, storage *rule.Storage) {
	problem := corrector.Problem{N: p.N, Shapes: [2]dd.Float{dd.Sum(p.Alpha, 1), dd.New(hugeBeta)}}
	nodes := storage.Nodes[:p.N]
	problem.Solve(storage.Corrector, nodes)
	for i := range nodes {
		nodes[i] = table.NewNode(nodes[i].Near().Scale(hugeBeta), nodes[i].Density())
	}
	r.Halves[left].Count, r.Halves[left].Stored = p.N, nodes
}

// Both series count their first half from the smallest node.

func (p *Problem) useSmallAlphaSeries(r *rule.Rule, storage *rule.Storage) {
	halves := storage.Laguerre
	smallalpha.Solve(halves, p.N, p.Alpha)
	for i, side := range [2]int{left, right} {
		h := &r.Halves[side]
		h.Count, h.Laguerre, h.Layout = halves[i].Count, &halves[i], &halves[i].Layout
	}
	smallest := storage.Nodes[:smallalpha.SmallestNodes]
	halves[0].StoreSmallest(smallest, p.Alpha)

	// The largest nodes are marched to, from the last of the series.
	largest := storage.Nodes[len(smallest):][:smallalpha.LargestNodes(p.Alpha)]
	_, x, density := r.Inner(p.N - 1 - len(largest))
	e := p.equation()
	m := e.FromZero(x, density, len(largest))
	m.Collect(largest, march.Upwards)
	march.Reverse(largest)
	r.Halves[left].Stored, r.Halves[right].Stored = smallest, largest
}

func (p *Problem) usePhase(r *rule.Rule, storage *rule.Storage) {
	s := phase.Shape{N: p.N, Parameter: [2]dd.Float{dd.New(p.Alpha), dd.New(hugeBeta)}, Unit: hugeBeta}
	phase.Solve(storage.Phase, &s)
	e := p.equation()
	for i, side := range [2]int{left, right} {
		h, series, nodes := &r.Halves[side], &storage.Phase[i], storage.Nodes[i*phase.StoredNodes:]
		series.StoreEnd(nodes, &e, s.Parameter[i].Hi)
		h.Count, h.Stored = series.Count, nodes[:phase.EndNodes]
		h.Phase, h.Layout = series, &series.Layout
	}
}
