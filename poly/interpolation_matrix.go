package poly

import "github.com/gaussjacobi/gaussjacobi/internal/dd"

// InterpolationMatrix returns the matrix that maps values at the nodes to their interpolant
// at the points, as [Interpolate] does. It has a row for each point, and is stored by rows, so
// gonum's mat.NewDense(len(points), len(nodes), M) takes it as it is.
func InterpolationMatrix(nodes, weights, points []float64) []float64 {
	requireLengths(nodes, weights)
	matrix := make([]float64, len(points)*len(nodes))
	for i, x := range points {
		newBasis(nodes, weights, x, nil).fillRow(matrix[i*len(nodes):][:len(nodes)])
	}
	return matrix
}

// fillRow sets a row of zeros to the basis.
func (b *basis) fillRow(row []float64) {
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
			row[i] = newProduct(dd.New(row[i])).timesAny(factor).float64()
		}
		return
	}
	for i := range row {
		row[i] /= total.sum()
	}
}
