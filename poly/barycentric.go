package poly

import (
	"slices"
	"strconv"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/bary"
)

// BarycentricWeights returns C/Π(x_i − x_k) over k ≠ i, for any distinct, finite nodes
// in any order. The constant C > 0 makes the largest magnitude 1, and each is within
// 1 ulp. Nothing overflows on the way, and only weights below 2^−1074 become 0. It takes
// O(n²) time, and panics if two nodes coincide or one is not finite.
//
// These weights belong to the nodes as they are stored. Those of quad's Rule.Barycentric take O(n) time,
// but belong to the nodes before rounding. [Interpolate] is right with either, and quicker with these
// on an interval far from 0.
func BarycentricWeights(nodes []float64) []float64 {
	if len(nodes) == 0 {
		return []float64{}
	}
	exact := wideWeights(nodes)
	scale := dd.NewWide(1).Div(largest(exact))
	weights := make([]float64, len(nodes))
	for i := range weights {
		weights[i] = scale.Shifted(exact[i].Twos).Times(exact[i].Fraction)
	}
	return weights
}

// wideWeights returns 1/Π(x_i − x_k) for each i.
func wideWeights(nodes []float64) []dd.Wide {
	surveyed := bary.Survey(nodes)
	for i, node := range nodes {
		if !dd.IsFinite(node) {
			panic("poly: node " + strconv.Itoa(i) + " is not finite; want distinct, finite nodes")
		}
		if !surveyed.AreDistinct() && slices.Contains(nodes[i+1:], node) {
			panic("poly: node " + strconv.Itoa(i) + " is repeated; want distinct, finite nodes")
		}
	}
	weights := make([]dd.Wide, len(nodes))
	surveyed.Weights(weights, 0)
	return weights
}

// largest returns the largest magnitude.
func largest(values []dd.Wide) (most dd.Wide) {
	for _, value := range values {
		if value.Fraction.Hi < 0 {
			value = value.Neg()
		}
		if most.Fraction.Hi == 0 || value.Shifted(-most.Twos).Float64() > most.Fraction.Hi {
			most = value
		}
	}
	return most
}
