package poly

import (
	"math"
	"strconv"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
)

// Interpolate returns, at x, the polynomial of least degree that takes the values at
// the nodes. The weights are the barycentric ones, from [BarycentricWeights] or quad's
// Rule.Barycentric. At a node it returns that node's value exactly. It takes O(n) time,
// and panics unless the slices have the same length, of at least 1.
//
// At every finite x, inside the span of the nodes or not, the error is a small multiple of
// 2^−52·Σ|ℓ_i(x)·values[i]|, where ℓ_i is the Lagrange basis. That is what rounding the
// values alone can cause. With the weights of Rule.Barycentric, the rounding of the
// nodes adds to it. A node whose weight has underflowed to 0 counts only at itself.
func Interpolate(nodes, weights, values []float64, x float64) float64 {
	requireLengths(nodes, weights, values)
	return newBasis(nodes, weights, x, nil).blend(values)
}

// HermiteFejer is [Interpolate] for the polynomial of degree below 2n that also has
// slope 0 at every node. The nodes must be those of the Gauss–Jacobi rule for α and β on
// [−1, 1]. For α, β < 0 it converges to every continuous function.
func HermiteFejer(alpha, beta float64, nodes, weights, values []float64, x float64) float64 {
	requireLengths(nodes, weights, values)
	return newBasis(nodes, weights, x, &[2]float64{alpha + 1, beta + 1}).blend(values)
}

// A basis is that of Lagrange, or of Hermite and Fejér, at x. Its functions are known up
// to a common factor, as shares that cannot overflow.
type basis struct {
	nodes, weights    []float64
	x                 float64
	fejer             *[2]float64 // α+1 and β+1
	nearest, heaviest int
	unit              float64 // of length: 1, or ½ where distances could overflow
	gap               float64 // from the nearest node
	perWeight         float64 // a power of two near the inverse of the heaviest weight
}

func newBasis(nodes, weights []float64, x float64, fejer *[2]float64) *basis {
	b := &basis{nodes: nodes, weights: weights, x: x, fejer: fejer, unit: 1}
	b.locate()
	return b
}

func (b *basis) locate() {
	if math.Abs(b.x) > 0x1p969 {
		b.unit = 0.5
	}
	b.gap = b.distance(0)
	for i, weight := range b.weights {
		if d := b.distance(i); math.Abs(d) < math.Abs(b.gap) {
			b.nearest, b.gap = i, d
		}
		if math.Abs(weight) > math.Abs(b.weights[b.heaviest]) {
			b.heaviest = i
		}
	}
	_, twos := math.Frexp(b.weights[b.heaviest])
	b.perWeight = math.Ldexp(1, min(max(-twos, -1000), 1000))
}

func (b *basis) distance(i int) float64 { return float64(b.x*b.unit) - float64(b.nodes[i]*b.unit) }

func (b *basis) share(i int) float64 {
	share := float64(b.weights[i] * b.perWeight * (b.gap / b.distance(i)))
	if b.fejer == nil {
		return share
	}
	return float64(share * share * b.fejerFactor(i))
}

// fejerFactor turns a squared share of Lagrange's basis into one of Hermite and Fejér's.
func (b *basis) fejerFactor(i int) float64 {
	// P″/P′ at a zero, from Jacobi's equation. A node that has rounded to an end is
	// taken to lie half an ulp inside.
	bend := b.fejer[0]/max(1-b.nodes[i], 0x1p-54) - b.fejer[1]/max(1+b.nodes[i], 0x1p-54)
	reach := max(math.Abs(b.gap), 1)
	return b.unit/reach - float64(bend*(b.distance(i)/reach))
}

// factor returns what turns the shares into the basis, by the first barycentric form.
func (b *basis) factor() product {
	heaviest := newProduct(dd.New(b.weights[b.heaviest] * b.perWeight))
	f := distances(b.x, b.nodes, b.nearest).over(distances(b.nodes[b.heaviest], b.nodes, b.heaviest).times(heaviest))
	if b.fejer == nil {
		return f
	}
	return f.times(f).times(newProduct(dd.New(max(math.Abs(b.gap), 1)))).over(newProduct(dd.New(b.unit)))
}

// maxLebesgue is the sum of the basis's magnitudes up to which the shares are divided by
// their sum, as in the second barycentric form. That forgives the rounding of the nodes,
// but cancels by as much.
const maxLebesgue = 16

// blend returns the sum of the values times the basis.
func (b *basis) blend(values []float64) float64 {
	if b.gap == 0 {
		return values[b.nearest]
	}
	largest := 0.0
	for _, value := range values {
		largest = max(largest, math.Abs(value))
	}
	scale := 1.0
	if largest > 0x1p800 {
		scale = 0x1p-200
	} else if largest < 0x1p-200 {
		scale = 0x1p600
	}
	// Differences from the nearest value keep the digits of smooth data, but not of all data.
	nearest := float64(values[b.nearest] * scale)
	var total, plain, shifted compensated
	for i, value := range values {
		share := b.share(i)
		total.add(share)
		plain.add(float64(share * (value * scale)))
		shifted.add(float64(share * (float64(value*scale) - nearest)))
	}
	if plain.magnitude < 0x1p-400*(largest*scale) {
		return b.blendWidely(values, &total)
	}
	if plain.magnitude < shifted.magnitude {
		shifted, nearest = plain, 0
	}
	switch sum := shifted.sum(); {
	case sum == 0:
		return nearest / scale
	case !total.cancels():
		return (nearest + sum/total.sum()) / scale
	default:
		change := b.factor().times(newProduct(dd.New(sum)))
		if scale > 1 {
			return nearest/scale + change.over(newProduct(dd.New(scale))).float64()
		}
		return (nearest + change.float64()) / scale
	}
}

// blendWidely is for large values whose shares are so small that they could underflow.
func (b *basis) blendWidely(values []float64, total *compensated) float64 {
	var sum product
	for i, value := range values {
		share := newProduct(dd.New(b.weights[i])).times(newProduct(dd.New(b.perWeight)))
		share = share.times(newProduct(dd.New(b.gap))).over(newProduct(dd.New(b.distance(i))))
		if b.fejer != nil {
			share = share.times(share).times(newProduct(dd.New(b.fejerFactor(i))))
		}
		sum = sum.plus(share.timesAny(newProduct(dd.New(value))))
	}
	if total.cancels() {
		return sum.timesAny(b.factor()).float64()
	}
	return sum.timesAny(newProduct(dd.New(1 / total.sum()))).float64()
}

// A compensated is a sum that keeps its rounding errors, and the sum of its terms' magnitudes.
type compensated struct{ hi, lo, magnitude float64 }

func (c *compensated) add(term float64) {
	sum := dd.Sum(c.hi, term)
	c.hi, c.lo, c.magnitude = sum.Hi, c.lo+sum.Lo, c.magnitude+math.Abs(term)
}

func (c *compensated) cancels() bool {
	return !(c.magnitude <= maxLebesgue*math.Abs(c.sum())) || c.magnitude == 0
}

func (c *compensated) sum() float64 { return c.hi + c.lo }

func requireLengths(nodes []float64, others ...[]float64) {
	for _, other := range others {
		if len(nodes) == 0 || len(other) != len(nodes) {
			panic("poly: " + strconv.Itoa(len(nodes)) + " nodes have " + strconv.Itoa(len(other)) + " weights or values; want as many, and at least 1")
		}
	}
}
