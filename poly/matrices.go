package poly

import "strconv"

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
		if row[i] -= sum; !finite(sum) {
			panic("poly: row " + strconv.Itoa(i) + " of the differentiation matrix is not finite; want distinct nodes and nonzero weights")
		}
	}
	return matrix
}
