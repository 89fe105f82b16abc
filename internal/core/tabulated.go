package core

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// HasTable reports whether a Jacobi rule is tabulated.
func HasTable(n int, alpha, beta float64, kind Kind) bool {
	const sign = 1 << 63
	isLegendre := (math.Float64bits(alpha)|math.Float64bits(beta))&^sign == 0
	return isLegendre && (kind == Gauss || kind == Lobatto) && table.HasLegendre(n, kind == Lobatto)
}

// CopyJacobi copies the whole of such a rule on [−1, 1], and reports whether it is one. Either slice may
// be nil. It rounds nothing, so it does not depend on the floating-point mode.
func CopyJacobi(n int, alpha, beta float64, kind Kind, x, w []float64) bool {
	switch {
	case !HasTable(n, alpha, beta, kind):
		return false
	case kind == Lobatto:
		copyBounded(table.Tabulated(table.Lobatto, n), table.LobattoX[n*n/4:], x, w)
	default:
		copyBounded(table.Tabulated(table.Legendre, n), table.LegendreX[n*n/4:], x, w)
	}
	return true
}

func copyBounded(nodes []table.Node, rounded, x, w []float64) {
	for i, node := range rounded[:min(len(nodes), len(x))] {
		x[i] = -node
		x[len(x)-1-i] = node
	}
	for i := range min(len(nodes), len(w)) {
		weight := nodes[i].DensityHi + nodes[i].DensityHi
		w[i], w[len(w)-1-i] = weight, weight
	}
}

// CopyHermite is CopyJacobi for Hermite's rule.
func CopyHermite(n int, x, w []float64) bool {
	if n < 1 || n > table.MaxTabulated {
		return false
	}
	nodes, below, above := table.Tabulated(table.Hermite, n), (n-1)/2, n/2
	for i := range min(len(nodes), len(x)) {
		x[below-i] = -nodes[i].NearHi
		x[above+i] = nodes[i].NearHi
	}
	for i := range min(len(nodes), len(w)) {
		w[below-i], w[above+i] = nodes[i].DensityHi, nodes[i].DensityHi
	}
	return true
}
