package poly

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/bary"
)

// Given weights are a rule's, which belong to its nodes before rounding, or the nodes' own, or those of a
// rational interpolant. Where the first two would lose digits, the nodes' own are found anew, in O(n²) time.

// Up to this n, the own weights also serve wherever the basis is large.
const fewNodes = 256

// leastNormal is the magnitude below which a weight has lost digits.
const leastNormal = 0x1p-1022

func requireWeights(nodes, weights []float64) {
	requireLengths(nodes, weights)
	var positive, negative int
	for _, weight := range weights {
		if weight > 0 {
			positive++
		} else if weight < 0 {
			negative++
		}
		if positive > 0 && negative > 0 {
			return
		}
	}
	if positive+negative > 1 {
		panic("poly: the weights all have one sign, as those of a quadrature rule do; " +
			"want barycentric weights, from Rule.Barycentric or BarycentricWeights")
	}
}

// areFarFromZero reports whether rounding the nodes moves them by far more than an ulp of their span.
func areFarFromZero(nodes []float64) bool {
	allowed := max(16, float64(len(nodes))/16)
	isFar := func(low, high float64) bool { return math.Abs(low) > allowed*math.Abs(high-low) }
	low, high := nodes[0], nodes[len(nodes)-1]
	if !isFar(low, high) {
		return false
	}
	for _, node := range nodes {
		low, high = min(low, node), max(high, node)
	}
	return isFar(low, high)
}

// areRounded reports whether the weights differ from the nodes' own by a little, as a rule's do. It
// looks at a few, in O(n) time.
func areRounded(nodes, weights []float64) bool {
	n, heaviest := len(nodes), heaviestOf(weights)
	multiple := bary.Distances(nodes[heaviest], nodes, heaviest).Mul(dd.NewWide(weights[heaviest]))
	for _, i := range [...]int{(heaviest + 1) % n, (heaviest + n - min(2, n)) % n, n / 3} {
		own := multiple.Div(bary.Distances(nodes[i], nodes, i)).Float64()
		if off := math.Abs(weights[i] - own); !(off <= float64(0x1p-50*math.Abs(own))+leastNormal) {
			return !(off > float64((slack(nodes, i)+slack(nodes, heaviest))*math.Abs(own)))
		}
	}
	return false
}

// ownWeights returns those of the nodes, or nil if the given ones are of a rational interpolant.
func ownWeights(nodes, weights []float64) []dd.Wide {
	own := wideWeights(nodes)
	if !areMultiple(weights, own, nodes) {
		return nil
	}
	return own
}

// areMultiple reports whether the weights are a multiple of the nodes' own, but for the rounding of both.
func areMultiple(weights []float64, exact []dd.Wide, nodes []float64) bool {
	heaviest := heaviestOf(weights)
	multiple := dd.NewWide(weights[heaviest]).Div(exact[heaviest])
	heaviestSlack := 0.0
	for i, weight := range weights {
		want := multiple.Shifted(exact[i].Twos).Times(exact[i].Fraction)
		off := math.Abs(weight - want)
		if off <= 0x1p-50*math.Abs(want) { // which any slack allows
			continue
		}
		if heaviestSlack == 0 {
			heaviestSlack = slack(nodes, heaviest)
		}
		if !(off <= float64((slack(nodes, i)+heaviestSlack)*math.Abs(want))+0x1p-1072) {
			return false
		}
	}
	return true
}

// slack bounds the relative change of a node's weight as the nodes are rounded.
func slack(nodes []float64, i int) (sum float64) {
	for k, other := range nodes {
		if k != i {
			sum += 1 + max(math.Abs(nodes[i]), math.Abs(other))/math.Abs(nodes[i]-other)
		}
	}
	return float64(0x1p-50 * sum)
}

func heaviestOf(weights []float64) (heaviest int) {
	for i, weight := range weights {
		if math.Abs(weight) > math.Abs(weights[heaviest]) {
			heaviest = i
		}
	}
	return heaviest
}
