package poly

import (
	"math"
	"strconv"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/bary"
)

// Interpolate returns, at x, the polynomial of least degree that takes the values at
// the nodes. The weights are the barycentric ones, from [BarycentricWeights] or quad's
// Rule.Barycentric. At a node it returns that node's value exactly. It panics unless the slices have
// the same length, of at least 1, and if the weights all have one sign, as a rule's own do.
//
// At every finite x, inside the span of the nodes or not, the error is a small multiple of
// 2^−52·Σ|ℓ_i(x)·values[i]|, where ℓ_i is the Lagrange basis. That is what rounding the
// values alone can cause. The weights of Rule.Barycentric add what moving each node by some ulps of
// the span would.
//
// It takes O(n) time. It takes O(n²) where the weights cannot give that bound: those of Rule.Barycentric on
// an interval far from 0, and any that have underflowed at nodes that count.
func Interpolate(nodes, weights, values []float64, x float64) float64 {
	requireWeights(nodes, weights)
	requireLengths(nodes, values)
	return newBasis(nodes, weights, x, nil).blend(values)
}

// HermiteFejer is [Interpolate] for the polynomial of degree below 2n that also has
// slope 0 at every node. The nodes must be those of the Gauss–Jacobi rule for α and β on
// [−1, 1]. For α, β < 0 it converges to every continuous function.
func HermiteFejer(alpha, beta float64, nodes, weights, values []float64, x float64) float64 {
	requireWeights(nodes, weights)
	requireLengths(nodes, values)
	return newBasis(nodes, weights, x, &[2]float64{alpha + 1, beta + 1}).blend(values)
}

// A givenBasis is that of Lagrange, or of Hermite and Fejér, at x. Unlike package bary it takes the
// weights as they are given, in O(n) time. Its functions are known up
// to a common factor, as shares that cannot overflow.
type givenBasis struct {
	nodes, weights    []float64
	x                 float64
	fejer             *[2]float64 // α+1 and β+1
	nearest, heaviest int
	unit              float64 // of length: 1, or ½ where distances could overflow
	gap               float64 // from the nearest node
	perWeight         float64 // a power of two near the inverse of the heaviest weight
}

func newBasis(nodes, weights []float64, x float64, fejer *[2]float64) *givenBasis {
	b := &givenBasis{nodes: nodes, weights: weights, x: x, fejer: fejer, unit: 1}
	b.locate()
	return b
}

func (b *givenBasis) locate() {
	if math.Abs(b.x) > 0x1p969 {
		b.unit = 0.5
	}
	b.gap, b.heaviest = b.distance(0), heaviestOf(b.weights)
	for i := range b.nodes {
		if d := b.distance(i); math.Abs(d) < math.Abs(b.gap) {
			b.nearest, b.gap = i, d
		}
	}
	_, twos := math.Frexp(b.weights[b.heaviest])
	b.perWeight = math.Ldexp(1, min(max(-twos, -1000), 1000))
}

func (b *givenBasis) distance(i int) float64 { return float64(b.x*b.unit) - float64(b.nodes[i]*b.unit) }

func (b *givenBasis) share(i int) float64 {
	share := float64(b.weights[i] * b.perWeight * (b.gap / b.distance(i)))
	if b.fejer == nil {
		return share
	}
	return float64(share * share * b.fejerFactor(i))
}

// fejerFactor turns a squared share of Lagrange's basis into one of Hermite and Fejér's.
func (b *givenBasis) fejerFactor(i int) float64 {
	reach := max(math.Abs(b.gap), 1)
	return b.unit/reach - float64(b.bend(i)*(b.distance(i)/reach))
}

// bend returns P″/P′ at a zero. Jacobi's equation gives it, unless rounding has spoilt the node's distance from an end.
func (b *givenBasis) bend(i int) (bend float64) {
	node, n := b.nodes[i], float64(len(b.nodes))
	if (1-math.Abs(node))*n*n > 1 {
		return b.fejer[0]/(1-node) - b.fejer[1]/(1+node)
	}
	for k, other := range b.nodes {
		if k != i {
			bend += 2 / (node - other)
		}
	}
	return bend
}

// factor returns what turns the shares into the basis, by the first barycentric form.
func (b *givenBasis) factor() dd.Wide {
	heaviest := dd.NewWide(b.weights[b.heaviest] * b.perWeight)
	constant := bary.Distances(b.nodes[b.heaviest], b.nodes, b.heaviest).Mul(heaviest)
	f := bary.Distances(b.x, b.nodes, b.nearest).Div(constant)
	if b.fejer == nil {
		return f
	}
	return f.Mul(f).Mul(dd.NewWide(max(math.Abs(b.gap), 1))).Div(dd.NewWide(b.unit))
}

// maxLebesgue is the sum of the basis's magnitudes up to which the shares are divided by
// their sum, as in the second barycentric form. That forgives the rounding of the nodes,
// but cancels by as much.
const maxLebesgue = 16

// blend returns the sum of the values times the basis.
func (b *givenBasis) blend(values []float64) float64 {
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
	underflowed := 0.0 // the values whose weights have
	for i, value := range values {
		if math.Abs(b.weights[i]) < leastNormal {
			underflowed += math.Abs(value * scale)
		}
		share := b.share(i)
		total.add(share)
		plain.add(float64(share * (value * scale)))
		shifted.add(float64(share * (float64(value*scale) - nearest)))
	}
	hasLostTerms := underflowed > 0 && !(plain.magnitude/b.perWeight/underflowed > leastNormal)
	if dd.IsFinite(b.x) && (hasLostTerms || b.isSensitive(&total) && areRounded(b.nodes, b.weights)) {
		if own := ownWeights(b.nodes, b.weights); own != nil {
			return b.blendOwn(own, values)
		}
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
		change := b.factor().Mul(dd.NewWide(sum))
		if scale > 1 {
			return nearest/scale + change.Div(dd.NewWide(scale)).Float64()
		}
		return (nearest + change.Float64()) / scale
	}
}

// isSensitive reports whether the rounding of the nodes would show through a rule's weights.
func (b *givenBasis) isSensitive(total *compensated) bool {
	return total.cancels() && len(b.nodes) <= fewNodes || areFarFromZero(b.nodes)
}

// blendOwn is the first barycentric form, with the nodes' own weights.
func (b *givenBasis) blendOwn(own []dd.Wide, values []float64) float64 {
	product := bary.Distances(b.x, b.nodes, -1)
	var sum dd.Wide
	for i, value := range values {
		distance := dd.Difference(b.x, b.nodes[i])
		basis := product.Mul(own[i]).Div(distance)
		if b.fejer != nil {
			basis = basis.Mul(basis).Mul(dd.NewWide(1).Add(distance.Mul(dd.NewWide(-b.bend(i)))))
		}
		sum = sum.Add(basis.MulAny(dd.NewWide(value)))
	}
	return sum.Float64()
}

// blendWidely is for large values whose shares are so small that they could underflow.
func (b *givenBasis) blendWidely(values []float64, total *compensated) float64 {
	var sum dd.Wide
	for i, value := range values {
		share := dd.NewWide(b.weights[i]).Mul(dd.NewWide(b.perWeight))
		share = share.Mul(dd.NewWide(b.gap)).Div(dd.NewWide(b.distance(i)))
		if b.fejer != nil {
			share = share.Mul(share).Mul(dd.NewWide(b.fejerFactor(i)))
		}
		sum = sum.Add(share.MulAny(dd.NewWide(value)))
	}
	if total.cancels() {
		return sum.MulAny(b.factor()).Float64()
	}
	return sum.MulAny(dd.NewWide(1 / total.sum())).Float64()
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

func requireLengths(nodes, other []float64) {
	if len(nodes) == 0 || len(other) != len(nodes) {
		counts := strconv.Itoa(len(nodes)) + " nodes have " + strconv.Itoa(len(other))
		panic("poly: " + counts + " weights or values; want as many, and at least 1")
	}
}
