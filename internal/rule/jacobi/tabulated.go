package jacobi

import (
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// Table returns the nodes of a rule that is Tabulated.
func Table(r *rule.Rule) []table.Node { return tableOf(r.Len(), r.EndNodes[left]) }

func tableOf(n, endIsNode int) []table.Node {
	if endIsNode == 1 {
		return table.Tabulated(table.Lobatto, n)[1:]
	}
	return table.Tabulated(table.Legendre, n)
}

// useTable takes the number of inner nodes, of a rule whose end nodes are set.
func useTable(r *rule.Rule, inner int) {
	store(r, inner, inner-inner/2, 0)
	n := r.Len()
	r.Tabulated, r.Storage.Nodes = true, tableOf(n, r.EndNodes[left])
	if r.EndNodes[left] == 1 {
		weight := table.Tabulated(table.Lobatto, n)[0].Density()
		r.Weights.Ends[left].Factor, r.Weights.Ends[right].Factor = weight, weight
	}
}

// SetLegendre is a short cut to a rule on [−1, 1] that has a table: Gauss's, or Lobatto's if the ends are
// nodes. r must be zero.
func SetLegendre(r *rule.Rule, n, endIsNode int) {
	r.EndNodes = [2]int{endIsNode, endIsNode}
	useTable(r, n-2*endIsNode)
	r.Halves[left].Origin, r.Symmetric = left, true
	r.Weights.Scale.Factor.Hi, r.LengthPower.Hi = 1, 1
	for side := range r.EndNodes {
		r.Barycentric.Powers[side].Hi, r.Barycentric.Ends[side].Hi = float64(1-endIsNode), float64(endIsNode)
	}
	r.MaxLog2 = maxLog2Mass
	r.PlaceTabulated()
}

// FillLegendre is a short cut to the bits of a tabulated rule on an interval of ordinary
// length. It reports whether it could take it.
func FillLegendre(x, w []float64, lower, upper float64) bool {
	n, length := len(x), rule.Length(lower, upper)
	if n < 1 || n > table.MaxTabulated || !(length.Hi > 0x1p-600 && length.Hi < 0x1p600) {
		return false
	}
	rule.FillSymmetric(table.Tabulated(table.Legendre, n), lower, upper, length, x, w)
	return true
}
