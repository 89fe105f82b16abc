package operator

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/bary"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
)

// Integrals integrates Lagrange's basis by a Gauss–Legendre rule, which is exact for it.
type Integrals struct {
	gauss                  gauss
	weights                []dd.Wide // barycentric
	distances, terms, sums []dd.Wide
}

// LegendreSize returns that of the rule for n nodes.
func LegendreSize(n int) int { return (n + 1) / 2 }

// LayOut divides an arena for n nodes.
func (s *Integrals) LayOut(arena *memory.Arena, n int) {
	s.gauss.layOut(arena, LegendreSize(n))
	s.weights = memory.Take[dd.Wide](arena, n)
	s.distances = memory.Take[dd.Wide](arena, n)
	s.terms = memory.Take[dd.Wide](arena, n)
	s.sums = memory.Take[dd.Wide](arena, n)
}

// Begin takes distinct nodes, and Legendre's rule on [0, 1].
func (s *Integrals) Begin(nodes *bary.Nodes, legendre *rule.Rule) {
	s.gauss.refine(legendre, 0, 0)
	nodes.Weights(s.weights, 0)
}

// Row sets one entry for each node. Distances are measured from the start, so the nodes may lie far from 0.
func (s *Integrals) Row(row, nodes []float64, start, end float64) {
	length := dd.Difference(end, start)
	clear(s.sums)
	for q, x := range s.gauss.nodes {
		offset, product := length.Mul(x.Plus(1).Scale(0.5).Widen()), s.gauss.weights[q]
		for j, node := range nodes {
			s.distances[j], s.terms[j] = dd.Difference(start, node).Add(offset), product
			product = product.Mul(s.distances[j])
		}
		product = dd.NewWide(1)
		for j := len(nodes) - 1; j >= 0; j-- {
			s.sums[j] = s.sums[j].Add(s.terms[j].Mul(product))
			product = product.Mul(s.distances[j])
		}
	}
	for j, sum := range s.sums {
		row[j] = sum.Mul(s.weights[j]).Mul(length).Float64()
	}
}
