package poly

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
)

// InterpolationMatrix returns the matrix that maps values at the nodes to their interpolant
// at the points, as [Interpolate] does. It has a row for each point, and is stored by rows, so
// gonum's mat.NewDense(len(points), len(nodes), M) takes it as it is.
func InterpolationMatrix(nodes, weights, points []float64) []float64 {
	requireLengths(nodes, weights)
	matrix := make([]float64, len(points)*len(nodes))
	for i, x := range points {
		row := matrix[i*len(nodes):][:len(nodes)]
		if !fillOrdinaryRow(row, nodes, weights, x) {
			clear(row)
			newBasis(nodes, weights, x, nil).fillRow(row)
		}
	}
	return matrix
}

// fillOrdinaryRow takes the second barycentric form as it stands. It reports whether that has served: it has
// not at a node, where its sum cancels, or at extreme scales.
func fillOrdinaryRow(row, nodes, weights []float64, x float64) bool {
	var hi, lo, magnitude float64
	nodes, weights = nodes[:len(row)], weights[:len(row)]
	for j := range row {
		share := weights[j] / (x - nodes[j])
		sum := dd.Sum(hi, share)
		row[j], hi, lo, magnitude = share, sum.Hi, lo+sum.Lo, magnitude+math.Abs(share)
	}
	total := compensated{hi, lo, magnitude}
	if total.cancels() || !(magnitude > 0x1p-50 && magnitude < 0x1p500 && math.Abs(x) < 0x1p500) {
		return false
	}
	inverse := 1 / total.sum()
	for j := range row {
		row[j] *= inverse
	}
	return true
}

// fillRow sets a row of zeros to the basis.
func (b *givenBasis) fillRow(row []float64) {
	if b.gap == 0 {
		row[b.nearest] = 1
		return
	}
	var total compensated
	for i := range row {
		row[i] = b.share(i)
		total.add(row[i])
	}
	if total.cancels() {
		factor := b.factor()
		for i := range row {
			row[i] = dd.NewWide(row[i]).MulAny(factor).Float64()
		}
		return
	}
	for i := range row {
		row[i] /= total.sum()
	}
}
