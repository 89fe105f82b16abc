// Package bary evaluates Lagrange's basis and its derivatives, for any distinct nodes, from products of
// differences in double-double. With d_k = x − x_k and the weights w_j = 1/Π(x_j − x_k),
//
//	ℓ_j(x + h) = w_j·ω(h)/(d_j + h),  where ω(h) = Π(d_k + h).
//
// That division is stable up to the power m of h if m nodes, and at least one, are no farther from x
// than x_j. Those near ones have their factor left out in place of divided.
//
// Vector stages serve the orders 0 and 1 at ordinary scales, and dd.Wide all else.
package bary

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

const lanes = stage.Lanes

// The stages multiply Lanes distances at a time, so each must be within this factor of 1.
const ordinary = 0x1p100

// Nodes are any numbers, and what one look at them shows.
type Nodes struct {
	x         []float64
	gap, span float64 // the least and the largest distance between two
	size      float64 // the largest magnitude
	ascend    bool
}

// Survey takes O(n) time if the nodes ascend or descend, and else O(n²).
func Survey(x []float64) Nodes {
	first, last := x[0], x[len(x)-1]
	direction := math.Copysign(1, last-first)
	nodes := Nodes{x: x, gap: math.MaxFloat64, size: max(math.Abs(first), math.Abs(last)), ascend: direction > 0}
	for i := 1; i < len(x) && nodes.gap > 0; i++ {
		if step := direction * (x[i] - x[i-1]); !(step >= nodes.gap) {
			nodes.gap = step
		}
	}
	if nodes.span = math.Abs(last - first); nodes.gap > 0 {
		return nodes
	}
	nodes.gap, nodes.ascend = math.MaxFloat64, false
	for i, node := range x {
		nodes.size, nodes.span = max(nodes.size, math.Abs(node)), max(nodes.span, 2*math.Abs(node-first))
		for _, other := range x[:i] {
			if distance := math.Abs(node - other); distance < nodes.gap {
				nodes.gap = distance
			}
		}
	}
	return nodes
}

// AreDistinct reports whether all are finite, and no two are equal.
func (n *Nodes) AreDistinct() bool { return n.gap > 0 && dd.IsFinite(n.size) }

func (n *Nodes) areOrdinary() bool { return n.gap > 2/ordinary && n.size < ordinary/2 }

// nearest returns the index of the node nearest to x.
func (n *Nodes) nearest(x float64) int {
	low, high := 0, len(n.x)-1
	for n.ascend && high-low > 1 {
		if middle := (low + high) >> 1; n.x[middle] < x {
			low = middle
		} else {
			high = middle
		}
	}
	best := low
	for k := low + 1; k <= high; k++ {
		if math.Abs(x-n.x[k]) < math.Abs(x-n.x[best]) {
			best = k
		}
	}
	return best
}

// load puts the nodes from an index on in a tile.
func (n *Nodes) load(tile *stage.NodeTile, from int) {
	tile.Index = float64(from)
	if from+lanes <= len(n.x) {
		stage.CopyRow(&tile.Nodes, (*[lanes]float64)(n.x[from:]))
		stage.CopyRow(&tile.Counts, &ones)
		return
	}
	tile.Nodes, tile.Counts = [lanes]float64{}, [lanes]float64{}
	count := copy(tile.Nodes[:], n.x[from:])
	copy(tile.Counts[:count], ones[:])
}

var ones = [lanes]float64{1, 1, 1, 1, 1, 1, 1, 1}

// multiply sets the products of a batch whose points and nearest nodes are set, and the sums if asked.
func (n *Nodes) multiply(batch []stage.Lagrange, withSums bool) {
	b := &batch[0]
	b.ProductHi, b.ProductLo = ones, [lanes]float64{}
	b.Twos, b.SumHi, b.SumLo = b.ProductLo, b.ProductLo, b.ProductLo
	var tile stage.NodeTile
	for from := 0; from < len(n.x); from += lanes {
		n.load(&tile, from)
		if withSums {
			stage.SumInverses(&tile, batch, lanes)
		} else {
			stage.MultiplyDistances(&tile, batch, lanes)
		}
	}
}

// Weights sets those of the distinct nodes from an index on.
func (n *Nodes) Weights(weights []dd.Wide, from int) {
	if !n.areOrdinary() {
		for i := range weights {
			weights[i] = dd.NewWide(1).Div(Distances(n.x[from+i], n.x, from+i))
		}
		return
	}
	var batch [1]stage.Lagrange
	for first := 0; first < len(weights); first += lanes {
		n.weighBatch(batch[:], weights[first:], from+first, false)
	}
}

// weighBatch is Weights for up to Lanes ordinary nodes. It leaves the batch as multiply does, for those as points.
func (n *Nodes) weighBatch(batch []stage.Lagrange, weights []dd.Wide, from int, withSums bool) {
	b := &batch[0]
	for lane := range lanes {
		i := min(from+lane, len(n.x)-1)
		b.X[lane], b.Nearest[lane], b.NearestX[lane] = n.x[i], float64(i), n.x[i]
	}
	n.multiply(batch, withSums)
	stage.InvertProduct(batch, lanes)
	for lane := range min(lanes, len(weights)) {
		inverse := dd.Float{Hi: b.OwnHi[lane], Lo: b.OwnLo[lane]}
		weights[lane] = dd.Wide{Fraction: inverse, Twos: -int64(b.Twos[lane])}
	}
}

// are reports whether the points are the nodes.
func (n *Nodes) are(points []float64) bool {
	for i := 0; i < len(points) && len(points) == len(n.x); i++ {
		if points[i] != n.x[i] {
			return false
		}
	}
	return len(points) == len(n.x)
}

// Distances returns the product of x − nodes[k] over all k but one.
func Distances(x float64, nodes []float64, except int) dd.Wide {
	product := dd.NewWide(1)
	for k, node := range nodes {
		if k != except {
			product = product.Mul(dd.Difference(x, node))
		}
	}
	return product
}
