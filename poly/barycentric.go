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

// A product is fraction·2^twos. Its fraction is 0, or within 2^±400.
type product struct {
	fraction dd.Float
	twos     int64
}

func newProduct(x dd.Float) product {
	if size := math.Abs(x.Hi); size < 0x1p400 && size > 0x1p-400 {
		return product{x, 0}
	}
	hi, twos := math.Frexp(x.Hi)
	return product{dd.Float{Hi: hi, Lo: math.Ldexp(x.Lo, -twos)}, int64(twos)}
}

func (p product) shifted(twos int64) product { return product{p.fraction, p.twos + twos} }
func (p product) times(q product) product {
	return newProduct(p.fraction.Mul(q.fraction)).shifted(p.twos + q.twos)
}
func (p product) over(q product) product {
	return newProduct(p.fraction.Div(q.fraction)).shifted(p.twos - q.twos)
}
func (p product) float64() float64 {
	return math.Ldexp(p.fraction.Hi, int(min(max(p.twos, -4000), 4000)))
}

// difference returns a − b exactly.
func difference(a, b float64) product {
	if d := dd.Sum(a, -b); finite(d.Lo) {
		return newProduct(d)
	}
	return newProduct(dd.Sum(float64(a/4), float64(-b/4))).shifted(2)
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
