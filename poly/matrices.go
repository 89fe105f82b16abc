package poly

import (
	"strconv"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
)

// DifferentiationMatrix returns the n×n matrix D that maps values at the nodes to the
// derivative of their interpolant there. It is stored by rows, so gonum's
// mat.NewDense(n, n, D) takes it as it is. It panics unless the slices have the same
// length, of at least 1, and if an entry would not be finite: where two nodes
// coincide, or a weight has underflowed.
func DifferentiationMatrix(nodes, weights []float64) []float64 {
	requireLengths(nodes, weights)
	n := len(nodes)
	matrix := make([]float64, n*n)
	for i := range n {
		row := matrix[i*n:][:n]
		// The diagonal makes each row sum to 0. The far entries, which are small, come first.
		var sum float64
		for distance := n - 1; distance > 0; distance-- {
			for _, j := range [2]int{i - distance, i + distance} {
				if j >= 0 && j < n {
					row[j] = weights[j] / weights[i] / (nodes[i] - nodes[j])
					sum += row[j]
				}
			}
		}
		row[i] -= sum
		requireFiniteRow(i, sum)
	}
	return matrix
}

// HigherDifferentiationMatrix is [DifferentiationMatrix] for the derivative of any order ≥ 0,
// and also panics if that is negative. It takes O(order·n²) time, and is more accurate than a
// power of the first matrix.
func HigherDifferentiationMatrix(order int, nodes, weights []float64) []float64 {
	if requireLengths(nodes, weights); order < 0 {
		panic("poly: order is " + strconv.Itoa(order) + "; want order ≥ 0")
	}
	n := len(nodes)
	matrix, row := make([]float64, n*n), make([]dd.Float, n)
	for i := 0; i < n && order < n; i++ {
		clear(row)
		row[i] = dd.New(1)
		// Welfert's recurrence. Again the diagonal makes each row sum to 0.
		for m := 1.0; m <= float64(order); m++ {
			diagonal, sum := row[i].Div(dd.New(weights[i])), dd.Float{}
			for j := range row {
				if j != i {
					row[j] = diagonal.Times(weights[j]).Sub(row[j]).Times(m).Div(dd.Sum(nodes[i], -nodes[j]))
					sum = sum.Add(row[j])
				}
			}
			row[i] = sum.Neg()
		}
		requireFiniteRow(i, row[i].Hi)
		for j := range row {
			matrix[i*n+j] = row[j].Hi
		}
	}
	return matrix
}

func requireFiniteRow(i int, sum float64) {
	if !finite(sum) {
		panic("poly: row " + strconv.Itoa(i) + " of the differentiation matrix is not finite; want distinct nodes, nonzero weights and entries within float64")
	}
}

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
