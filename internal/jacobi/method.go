package jacobi

import (
	"github.com/gaussjacobi/gaussjacobi"
	"github.com/gaussjacobi/gaussjacobi/internal/corrector"
	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/jacobi/nodeseries"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// Storage spares a small rule its allocations. The rule is good until the storage is used again.
type Storage struct {
	nodes  [corrector.MaxN]table.Node
	halves [2]nodeseries.Half
}

// findNodes is the one place where a method is chosen. It sets the halves, and weights on
// [0, 1]. If it reports that they are normalized, they sum to 1 together with the ends. It
// does nothing if the rule would hold more than rule.MaxStored nodes, and returns how many.
func (p *Problem) findNodes(r *rule.Rule, storage *Storage) (normalized bool, excess int64) {
	s := p.shape()
	moderate := max(s.Alpha.Hi, s.Beta.Hi) <= nodeseries.MaxParameter
	switch {
	case s.N == 0:
	case s.N <= maxLegendre && p.Parameter == [2]dd.Float{} && p.Multiplicity == [2]int{}:
		store(r, s.N, legendreNodes(s.N), nil)
		return true, 0
	case s.N >= nodeseries.MinN && moderate:
		useNodeSeries(r, s, storage)
	case s.N <= corrector.MaxN && correct(r, s, storage):
		if r.EndNodes == p.Multiplicity {
			return true, 0
		}
		r.Weights.Scale = dd.Beta(s.Alpha.Plus(1), s.Beta.Plus(1))
	default:
		if first, ok := firstIndices(s); ok {
			if stored := int64(first[right]) + int64(first[left]); stored > rule.MaxStored {
				return false, stored
			}
			usePreciseSeries(r, s, first)
		} else {
			if s.N > rule.MaxStored {
				return false, int64(s.N)
			}
			marchWhole(r, s)
		}
	}
	p.divideByEnds(r)
	return false, 0
}

// divideByEnds turns the weights of the inner nodes' Gauss rule into those of the problem.
func (p *Problem) divideByEnds(r *rule.Rule) {
	for side, multiplicity := range p.Multiplicity {
		if multiplicity > 0 {
			r.Weights.Powers[side] = r.Weights.Powers[side].Plus(-float64(multiplicity))
		}
	}
}

// store takes all n nodes of a rule. Of a symmetric one it takes those on the right.
func store(r *rule.Rule, n int, onRight, onLeft []table.Node) {
	if len(onRight)+len(onLeft) < n {
		onLeft = onRight[:n/2]
	}
	r.Halves = [2]rule.Half{{Count: len(onRight), Stored: onRight}, {Count: len(onLeft), Stored: onLeft}}
}

// correct stores a normalized rule with the end nodes of r, unless it reports a failure.
func correct(r *rule.Rule, s nodeseries.Shape, storage *Storage) bool {
	problem := corrector.Problem{N: s.N, First: [2]dd.Float{s.Alpha.Plus(1), s.Beta.Plus(1)}, EndNodes: r.EndNodes}
	var nodes []table.Node
	if storage != nil {
		nodes = storage.nodes[:problem.Stored()]
	} else {
		nodes = make([]table.Node, problem.Stored())
	}
	result := problem.Solve(nodes)
	if !result.Settled {
		return false
	}
	store(r, s.N, nodes[:result.Counts[right]], nodes[result.Counts[right]:])
	for side, weight := range result.Ends {
		r.Weights.Ends[side].Factor = weight
	}
	return true
}

// useSeries sets what both forms of the node series share.
func useSeries(r *rule.Rule, s nodeseries.Shape, onRight, onLeft rule.Series) {
	counts := s.Counts()
	r.Halves = [2]rule.Half{{Count: counts[right], Series: onRight}, {Count: counts[left], Series: onLeft}}
	r.Weights.Powers = [2]dd.Float{s.Alpha.Plus(0.5), s.Beta.Plus(0.5)}
}

func useNodeSeries(r *rule.Rule, s nodeseries.Shape, storage *Storage) {
	sides := 2
	if s.Alpha == s.Beta {
		sides = 1
	}
	var halves []nodeseries.Half
	if storage != nil {
		halves = storage.halves[:sides]
	} else {
		halves = make([]nodeseries.Half, sides)
	}
	tables := gaussjacobi.RuleTables(table.Key{})
	nodeseries.Solve(halves, &tables, s)
	useSeries(r, s, &halves[right], &halves[sides-1])
	r.Moderate = true
}
