package jacobi

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/corrector"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/march"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/paper"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/phase"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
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
	alpha := p.Parameter[right].Hi + float64(p.Multiplicity[right])
	beta := p.Parameter[left].Hi + float64(p.Multiplicity[left])
	switch {
	case p.isTabulated():
		return byTable
	case p.Inner == 0:
		return noInnerNodes
	case p.Inner >= paper.MinN && max(alpha, beta) <= paper.MaxParameter:
		return byPaper
	case p.Inner < phase.MinN, p.Inner <= corrector.MaxN && min(alpha, beta) < phase.MinParameter:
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
		return rule.Needs{Nodes: 2 * phase.StoredNodes, Phase: 2, Marching: true}
	}
	return rule.Needs{}
}

// findNodes sets the halves, and weights on [0, 1]. If it reports that they are normalized, they sum
// to 1 together with the ends.
func (p *Problem) findNodes(r *rule.Rule, work rule.Scratch) (normalized bool) {
	switch p.method() {
	case byTable:
		useTable(r, p.Inner)
		return true
	case byPaper:
		usePaper(r, p.shape())
	case byCorrector:
		p.useCorrector(r, work.Corrector)
		if r.EndNodes == p.Multiplicity {
			return true
		}
		r.Weights.Scale = dd.Beta(p.raised(right).Plus(1), p.raised(left).Plus(1))
	case byPhase:
		p.usePhase(r, work.Marching)
	}
	// So far these are the weights of the inner nodes' own Gauss rule.
	for side, multiplicity := range p.Multiplicity {
		if multiplicity > 0 {
			r.Weights.Powers[side] = r.Weights.Powers[side].Plus(-float64(multiplicity))
		}
	}
	return false
}

// store takes the first nodes of the storage: those on the right, and then those on the left. Of a
// symmetric rule of n there are only those on the right.
func store(r *rule.Rule, n, onRight, onLeft int) {
	r.Halves[right].Count, r.Halves[right].To = onRight, onRight
	h := &r.Halves[left]
	if onRight+onLeft < n {
		h.Count, h.To = n/2, n/2
	} else {
		h.Count, h.From, h.To = onLeft, onRight, n
	}
}

// useCorrector stores a normalized rule with the end nodes of r.
func (p *Problem) useCorrector(r *rule.Rule, work *corrector.Workspace) {
	problem := corrector.Problem{N: p.Inner, EndNodes: r.EndNodes}
	problem.Shapes[right], problem.Shapes[left] = p.raised(right).Plus(1), p.raised(left).Plus(1)
	nodes := r.Storage.Nodes[:problem.Stored()]
	result := problem.Solve(work, nodes)
	store(r, p.Inner, result.Counts[right], len(nodes)-result.Counts[right])
	for side, weight := range result.Ends {
		r.Weights.Ends[side].Factor = weight
	}
}

func usePaper(r *rule.Rule, s paper.Shape) {
	halves := r.Storage.Paper[:1]
	if s.Alpha != s.Beta {
		halves = r.Storage.Paper[:2]
	}
	paper.Solve(halves, s)
	for side, count := range s.Counts() {
		h := &r.Halves[side]
		h.Count, h.Part = count, min(side, len(halves)-1)
	}
	r.Series = rule.PaperSeries
	r.Weights.Powers = [2]dd.Float{s.Alpha.Plus(0.5), s.Beta.Plus(0.5)}
}

func (p *Problem) usePhase(r *rule.Rule, work *march.Workspace) {
	s := phase.Shape{N: p.Inner, Unit: 1}
	parameter := &s.Parameter
	parameter[right], parameter[left] = p.raised(right), p.raised(left)
	phase.Solve(r.Storage.Phase, &s)
	for side := range r.Halves {
		h, series := &r.Halves[side], &r.Storage.Phase[side]
		if side == left && parameter[right] == parameter[left] { // its own series could differ in the last bit
			*h = r.Halves[right]
			h.Count, h.Origin = series.Count, left
			break
		}
		h.Count, h.Part = series.Count, side
		if series.Mirrored {
			h.Origin = 1 - side
		}
		h.From = side * phase.StoredNodes
		h.To = h.From + phase.StoredNodes
		e := equation(s.N, parameter[h.Origin], parameter[1-h.Origin])
		series.StoreEnd(work, r.Storage.Nodes[h.From:], &e, parameter[side].Hi)
	}
	r.Series = rule.PhaseSeries
	r.Weights.Powers = s.Parameter
}

// equation is Jacobi's, in the distance from the end of α.
func equation(n int, alpha, beta dd.Float) march.Equation {
	shape := alpha.Plus(1)
	return march.Equation{N: float64(n), Bend: 1, Shape: shape, Drift: shape.Add(beta.Plus(1))}
}
