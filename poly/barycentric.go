package poly

import (
	"math"
	"strconv"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
)

// BarycentricWeights returns C/Π(x_i − x_k) over k ≠ i, for any distinct, finite nodes
// in any order. The constant C > 0 makes the largest magnitude 1, and each is within
// 1 ulp. Nothing overflows on the way, and only weights below 2^−1074 become 0. It takes
// O(n²) time, and panics if two nodes coincide or one is not finite.
//
// These weights belong to the nodes as they are stored. Those of quad's Rule.Barycentric
// take O(n) time, but belong to the nodes before rounding. Prefer these where rounding
// moves a node by a noticeable part of its distance from the next: on an interval far
// from 0, and for the last digits outside the span of the nodes.
func BarycentricWeights(nodes []float64) []float64 {
	products, least := make([]product, len(nodes)), 0
	for i, node := range nodes {
		if !finite(node) {
			panic("poly: node " + strconv.Itoa(i) + " is not finite; want distinct, finite nodes")
		}
	}
	for i, node := range nodes {
		if products[i] = distances(node, nodes, i); products[i].fraction.Hi == 0 {
			panic("poly: node " + strconv.Itoa(i) + " is repeated; want distinct, finite nodes")
		}
		if math.Abs(products[i].over(products[least]).float64()) < 1 {
			least = i
		}
	}
	weights := make([]float64, len(nodes))
	for i := range weights {
		weights[i] = math.Copysign(products[least].over(products[i]).float64(), products[i].fraction.Hi)
	}
	return weights
}

// distances returns the product of x − nodes[k] over all k but one.
func distances(x float64, nodes []float64, except int) product {
	p := product{fraction: dd.New(1)}
	for k, node := range nodes {
		if k != except {
			p = p.times(difference(x, node))
		}
	}
	return p
}
