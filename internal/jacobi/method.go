package jacobi

import (
	"github.com/gaussjacobi/gaussjacobi/internal/corrector"
	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/jacobi/nodeseries"
	"github.com/gaussjacobi/gaussjacobi/internal/march"
	"github.com/gaussjacobi/gaussjacobi/internal/phase"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

type method uint8

const (
	noInnerNodes method = iota
	byTable
	byPaper
	byCorrector
	byPhase
)

// method is the one place where one is chosen.
func (p *Problem) method() method {
	largest := max(p.Parameter[right].Hi+float64(p.Multiplicity[right]), p.Parameter[left].Hi+float64(p.Multiplicity[left]))
	switch {
	case p.Inner == 0:
		return noInnerNodes
	case p.Inner <= table.MaxTabulated && p.isLegendre():
		return byTable
	case p.Inner >= nodeseries.MinN && largest <= nodeseries.MaxParameter:
		return byPaper
	case p.Inner <= corrector.MaxN:
		return byCorrector
	}
	return byPhase
}

// Needs returns the storage that Solve fills.
func (p *Problem) Needs() rule.Needs {
	sides, nodes := 2, p.Inner
	if p.isSymmetric() {
		sides, nodes = 1, p.Inner-p.Inner/2
	}
	switch p.method() {
	case byPaper:
		return rule.Needs{Paper: sides}
	case byCorrector:
		return rule.Needs{Nodes: nodes, Corrector: true}
	case byPhase:
		return rule.Needs{Nodes: 2 * phase.StoredNodes, Phase: 2}
	}
	return rule.Needs{}
}

// findNodes sets the halves, and weights on [0, 1]. If it reports that they are normalized, they sum
// to 1 together with the ends.
func (p *Problem) findNodes(r *rule.Rule, storage *rule.Storage) (normalized bool) {
	s := p.shape()
	switch p.method() {
	case byTable:
		useTable(r, s.N)
		return true
	case byPaper:
		usePaper(r, s, storage)
	case byCorrector:
		useCorrector(r, s, storage)
		if r.EndNodes == p.Multiplicity {
			return true
		}
		r.Weights.Scale = dd.Beta(s.Alpha.Plus(1), s.Beta.Plus(1))
	case byPhase:
		usePhase(r, s, storage)
	}
	// So far these are the weights of the inner nodes' own Gauss rule.
	for side, multiplicity := range p.Multiplicity {
		if multiplicity > 0 {
			r.Weights.Powers[side] = r.Weights.Powers[side].Plus(-float64(multiplicity))
		}
	}
	return false
}

// store takes all n nodes of a rule. Of a symmetric one it takes those on the right.
func store(r *rule.Rule, n int, onRight, onLeft []table.Node) {
	if len(onRight)+len(onLeft) < n {
		onLeft = onRight[:n/2]
	}
	r.Halves[right].Count, r.Halves[right].Stored = len(onRight), onRight
	r.Halves[left].Count, r.Halves[left].Stored = len(onLeft), onLeft
}

// useCorrector stores a normalized rule with the end nodes of r.
func useCorrector(r *rule.Rule, s nodeseries.Shape, storage *rule.Storage) {
	problem := corrector.Problem{N: s.N, Shapes: [2]dd.Float{s.Alpha.Plus(1), s.Beta.Plus(1)}, EndNodes: r.EndNodes}
	nodes := storage.Nodes[:problem.Stored()]
	result := problem.Solve(storage.Corrector, nodes)
	store(r, s.N, nodes[:result.Counts[right]], nodes[result.Counts[right]:])
	for side, weight := range result.Ends {
		r.Weights.Ends[side].Factor = weight
	}
}

func usePaper(r *rule.Rule, s nodeseries.Shape, storage *rule.Storage) {
	halves := storage.Paper[:1]
	if s.Alpha != s.Beta {
		halves = storage.Paper[:2]
	}
	nodeseries.Solve(halves, s)
	for side, count := range s.Counts() {
		h, series := &r.Halves[side], &halves[min(side, len(halves)-1)]
		h.Count, h.Paper, h.Layout = count, series, &series.Layout
	}
	r.Weights.Powers = [2]dd.Float{s.Alpha.Plus(0.5), s.Beta.Plus(0.5)}
	r.Moderate = true
}

func usePhase(r *rule.Rule, s nodeseries.Shape, storage *rule.Storage) {
	parameter := [2]dd.Float{s.Alpha, s.Beta}
	phase.Solve(storage.Phase, &phase.Shape{N: s.N, Parameter: parameter, Unit: 1})
	for side := range r.Halves {
		h, series := &r.Halves[side], &storage.Phase[side]
		if side == left && s.Alpha == s.Beta { // its own series could differ in the last bit
			*h = r.Halves[right]
			h.Count, h.Origin = series.Count, left
			break
		}
		h.Count, h.Phase, h.Layout = series.Count, series, &series.Layout
		if series.Mirrored {
			h.Origin = 1 - side
		}
		nodes := storage.Nodes[side*phase.StoredNodes:]
		e := equation(s.N, parameter[h.Origin], parameter[1-h.Origin])
		series.StoreEnd(nodes, &e, parameter[side].Hi)
		h.Stored = nodes[:phase.EndNodes]
	}
	r.Weights.Powers = parameter
}

// equation is Jacobi's, in the distance from the end of α.
func equation(n int, alpha, beta dd.Float) march.Equation {
	shape := alpha.Plus(1)
	return march.Equation{N: float64(n), Bend: 1, Shape: shape, Drift: shape.Add(beta.Plus(1))}
}
