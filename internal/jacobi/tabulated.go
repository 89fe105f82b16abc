package jacobi

import (
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// Table returns the nodes of a rule that is Tabulated.
func Table(r *rule.Rule) []table.Node { return table.Tabulated(table.Legendre, r.Len()) }

func useTable(r *rule.Rule, n int) {
	store(r, n, n-n/2, 0)
	r.Tabulated, r.Storage.Nodes = true, table.Tabulated(table.Legendre, n)
}

// SetLegendre is a short cut to the rule on [−1, 1], for 1 ≤ n ≤ table.MaxTabulated. r must be zero.
func SetLegendre(r *rule.Rule, n int) {
	useTable(r, n)
	r.Halves[left].Origin, r.Symmetric = left, true
	r.Weights.Scale.Factor.Hi, r.LengthPower.Hi = 1, 1
	r.Barycentric.Powers[right].Hi, r.Barycentric.Powers[left].Hi = 1, 1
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
