package adaptive

import (
	"math"
	"sync"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/rule/jacobi"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

const (
	right, left = rule.Right, rule.Left
	maxNodes    = 41
	// Places in sizes: of the first panels, and of the four that cover the whole line.
	firstSize, firstSizeOnLine = 3, 1
	// tailTerms are the last coefficients of a panel's interpolant, from which its error is judged.
	tailTerms = 6
)

// sizes are the numbers of nodes in a panel. They are odd, so that one lies in the middle.
var sizes = [...]int{9, 13, 17, 21, 27, 33, maxNodes}

// A row has a value for each node, and then for each end.
type row = [maxNodes + 2]float64

// A basis is a Gauss rule on [0, 1], and what it takes to judge an interpolant at its nodes.
type basis struct {
	n         int
	exponents [2]float64
	mass      dd.Wide
	probe     [2]float64 // the distance from each end of a point to check, or 0
	nodes     [maxNodes]basisNode
	// A row holds a node's share in the sums of a summary. The first begins with the orthonormal
	// coefficients, from the last down.
	tailAndEnds, meanAndRungs [maxNodes + 1][stage.Lanes]float64
}

type basisNode struct {
	distance [2]float64 // from each end
	weight   float64    // these sum to 1
	perGap   float64    // the weight over the distance from the node before
}

func (b *basis) outermost(side int) int {
	if side == left {
		return 0
	}
	return b.n - 1
}

// The bases without exponents are constants, which are set up when they are first needed.
var plainBases [len(sizes)]struct {
	once sync.Once
	basis
}

// A basisCache holds one integration's bases, by size and by the ends that have a power.
type basisCache struct {
	valid [len(sizes)][3]bool
	bases [len(sizes)][3]*basis
}

func (c *basisCache) reset() { clear(c.valid[:]) }

// basis returns the rule that takes in the powers of the limits that a span touches.
func (in *integration) basis(size int, s *span) *basis {
	var exponents [2]float64
	kind := -1
	for side, power := range in.Exponents {
		if power != 0 && !s.isTail() && s.ends[side] == in.limits[side] {
			exponents[side] = power
			kind += 1 + side
		}
	}
	if kind < 0 {
		return plainBasis(size)
	}
	c := &in.bases
	if c.bases[size][kind] == nil {
		c.bases[size][kind] = new(basis)
	}
	if !c.valid[size][kind] {
		c.bases[size][kind].set(sizes[size], exponents)
		c.valid[size][kind] = true
	}
	return c.bases[size][kind]
}

func plainBasis(size int) *basis {
	plain := &plainBases[size]
	plain.once.Do(func() { plain.set(sizes[size], [2]float64{}) })
	return &plain.basis
}

func (b *basis) set(n int, exponents [2]float64) {
	b.n, b.exponents = n, exponents
	b.mass = dd.Beta(dd.Sum(exponents[right], 1), dd.Sum(exponents[left], 1)).Wide()
	var found [maxNodes]table.Node
	onLeft := jacobi.SmallRule(found[:n], exponents[right], exponents[left])
	for i := range n {
		node, side := &b.nodes[i], left
		if i >= onLeft {
			side = right
		}
		near := found[i].Near()
		node.distance[side], node.distance[1-side] = near.Hi, 1-near.Hi-near.Lo
		node.weight = found[i].Density().Hi
		b.meanAndRungs[i][columnMean] = node.weight
		if i > 0 {
			before := &b.nodes[i-1]
			node.perGap = min(node.weight, before.weight) / math.Abs(node.distance[side]-before.distance[side])
		}
	}
	b.setTail()
	b.setEnds()
}

// setTail runs the recurrence of the orthonormal polynomials down from p_n, which is 0 at the
// nodes. There the weight times p_(n−1) is a multiple of the barycentric weight, ±√(w·y(1−y)).
func (b *basis) setTail() {
	// The distance y is from the end that the nodes lie nearer to.
	side := left
	if b.nodes[b.n/2].distance[left] > 0.5 {
		side = right
	}
	near, far := b.exponents[side], b.exponents[1-side]
	// Jacobi's matrix on [0, 1] is the product of a bidiagonal one, of √q and √e, and its transpose.
	q := func(k float64) float64 {
		s := float64(2*k) + near + far
		return (k + near + 1) * (k + near + far + 1) / ((s + 1) * (s + 2))
	}
	e := func(k float64) float64 {
		s := float64(2*k) + near + far
		return k * (k + far) / (s * (s + 1))
	}
	var diagonal, above, perBelow [tailTerms]float64
	for j := 1; j < tailTerms; j++ {
		k := float64(b.n - j)
		below := math.Sqrt(q(k-1) * e(k))
		diagonal[j], perBelow[j] = q(k)+e(k), 1/below
		above[(j+1)%tailTerms] = below
	}
	norm := 0.0
	for i := range b.n {
		norm += float64(b.nodes[i].distance[left] * b.nodes[i].distance[right])
	}
	factor := 1 / math.Sqrt(norm)
	for i := range b.n {
		node, tail := &b.nodes[i], &b.tailAndEnds[i]
		current, before := float64(factor*math.Sqrt(node.weight*node.distance[left]*node.distance[right])), 0.0
		tail[0], factor = current, -factor
		for j := 1; j < tailTerms; j++ {
			next := (float64((node.distance[side]-diagonal[j])*current) - float64(above[j]*before)) * perBelow[j]
			tail[j], current, before = next, next, current
		}
	}
}

// probeDistance is about that of Legendre's outermost node. A moderate power at an end keeps
// the nodes further off, though the mass beyond them still counts. So f is checked there too.
const probeDistance, maxProbedPower = 1.0 / 320, 10

func (b *basis) setEnds() {
	for side, power := range b.exponents {
		b.probe[side] = 0
		if power > 0 && power <= maxProbedPower && b.nodes[b.outermost(side)].distance[side] > 2*probeDistance {
			b.probe[side] = probeDistance
		}
		b.setInterpolant(&b.tailAndEnds, columnAtEnd, side, b.probe[side])
		b.setInterpolant(&b.meanAndRungs, columnAtLimit, side, 0)
		rung := float64(b.nodes[b.outermost(side)].distance[side] * middleRung)
		b.setInterpolant(&b.meanAndRungs, columnAtRung, side, rung)
	}
}

// setInterpolant sets the column of one side to Lagrange's basis at a distance from that end.
func (b *basis) setInterpolant(matrix *[maxNodes + 1][stage.Lanes]float64, firstColumn, side int, distance float64) {
	column, sum := firstColumn+side, 0.0
	for i := range b.n {
		matrix[i][column] = b.tailAndEnds[i][0] / (b.nodes[i].distance[side] - distance)
		sum += matrix[i][column]
	}
	perSum := 1 / sum
	for i := range b.n {
		matrix[i][column] *= perSum
	}
}
