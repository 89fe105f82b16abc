package poly

import (
	"math"
	"strconv"
)

// Interpolate returns, at x, the polynomial of least degree that takes the values at
// the nodes. The weights are the barycentric ones, as from quad's Rule.Barycentric. At a
// node it returns that node's value exactly. It takes O(n) time, and panics unless the
// slices have the same length, of at least 1.
func Interpolate(nodes, weights, values []float64, x float64) float64 {
	requireLengths(nodes, weights, values)
	return blend(nodes, values, x, func(i int, ratio, _ float64) float64 { return weights[i] * ratio })
}

// HermiteFejer is [Interpolate] for the polynomial of degree below 2n that also has
// slope 0 at every node. The nodes must be those of the Gauss–Jacobi rule for α and β on
// [−1, 1]. For α, β < 0 it converges to every continuous function.
func HermiteFejer(alpha, beta float64, nodes, weights, values []float64, x float64) float64 {
	requireLengths(nodes, weights, values)
	return blend(nodes, values, x, func(i int, ratio, distance float64) float64 {
		// P″/P′ at a zero, from Jacobi's equation. A node that has rounded to an end is
		// taken to lie half an ulp inside.
		bend := (alpha+1)/max(1-nodes[i], 0x1p-54) - (beta+1)/max(1+nodes[i], 0x1p-54)
		term := weights[i] * ratio
		return term * term * (1 - float64(bend*distance))
	})
}

// blend returns the mean of the values with the given shares. A share receives the
// distance x − nodes[i], and the nearest node's distance divided by that, which cannot
// overflow. Working in differences from the nearest value keeps its digits.
func blend(nodes, values []float64, x float64, share func(i int, ratio, distance float64) float64) float64 {
	nearest := 0
	for i, node := range nodes {
		if math.Abs(x-node) < math.Abs(x-nodes[nearest]) {
			nearest = i
		}
	}
	gap := x - nodes[nearest]
	if gap == 0 {
		return values[nearest]
	}
	var sum, total float64
	for i, node := range nodes {
		s := share(i, gap/(x-node), x-node)
		sum, total = sum+float64(s*(values[i]-values[nearest])), total+s
	}
	if sum == 0 {
		return values[nearest]
	}
	return values[nearest] + sum/total
}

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

func requireLengths(nodes []float64, others ...[]float64) {
	for _, other := range others {
		if len(nodes) == 0 || len(other) != len(nodes) {
			panic("poly: " + strconv.Itoa(len(nodes)) + " nodes have " + strconv.Itoa(len(other)) + " weights or values; want as many, and at least 1")
		}
	}
}
