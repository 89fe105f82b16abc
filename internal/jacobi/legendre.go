package jacobi

import (
	"github.com/gaussjacobi/gaussjacobi"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// maxLegendre is the largest n in the table of Legendre rules.
const maxLegendre = 100

// legendreNodes returns the first ⌈n/2⌉ nodes.
func legendreNodes(n int) []table.Node {
	return gaussjacobi.RuleTables(table.Key{}).Legendre[n*n/4:][:(n+1)/2]
}

// FillLegendre is a short cut to the bits of a tabulated rule on an interval of ordinary
// length. It reports whether it could take it.
func FillLegendre(x, w []float64, lower, upper float64) bool {
	n, length := len(x), rule.Length(lower, upper)
	if n < 1 || n > maxLegendre || !(length.Hi > 0x1p-600 && length.Hi < 0x1p600) {
		return false
	}
	nodes := legendreNodes(n)
	rule.FillFlat(nodes[:n/2], nodes, lower, upper, length, length, x, w)
	return true
}
