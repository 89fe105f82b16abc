// Package rule is what every family shares once its nodes are found: it places and
// weighs them, one at a time or into slices. A node's way from its index to its weight is:
//
//	index   → near, density   half.go: stored, or from a series
//	near    → x               place.go
//	density → w               weigh.go, by the Form of form.go
//
// route.go chooses which nodes take that way, and which are interpolated between them.
//
// The files named …_host.go, here and in the families, hold all that allocates or starts a
// goroutine. The rest is also translated to C.
package rule

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// The sides of a rule, which index every pair. Jacobi's α belongs to the right.
const (
	Right = 0
	Left  = 1
)

const lanes = stage.Lanes

// A Domain says what near measures.
type Domain uint8

// The domains.
const (
	Interval Domain = iota // near is the distance from an end of [0, 1]
	HalfLine               // near is x
	Line                   // near is |x|, so each node but one at 0 stands for two
)

// A Rule is filled in by a family, and then made ready by Move or Place.
type Rule struct {
	Storage  Storage
	Halves   [2]Half
	Series   Series
	EndNodes [2]int // 1 where the end is a node; on the line, the left end is 0
	Domain   Domain
	// Tabulated says that Storage.Nodes lies in a table.
	Tabulated bool
	// Symmetric says that the right half also serves the left, less a node in the middle.
	Symmetric bool
	// Squared says that the halves hold the square of near, and near times the density.
	Squared bool

	Weights     Form     // for a length of 1
	LengthPower dd.Float // of the length, by which they grow
	MaxLog2     float64  // bounds their base-2 logarithms
	// The squared barycentric weights are proportional to Weights times this.
	Barycentric Shift

	placement placement
	weighing  weighing
	route     route
}

// Len returns the number of nodes.
func (r *Rule) Len() int {
	if r.Domain == Line {
		return r.EndNodes[Left] + 2*r.inner()
	}
	return r.EndNodes[Left] + r.inner() + r.EndNodes[Right]
}

// inner returns the number of nodes in the halves.
func (r *Rule) inner() int { return r.Halves[Left].Count + r.Halves[Right].Count }

// locate returns the side of node i and its index from that side's end, which is −1 for
// the end itself. On the line, it also reports whether the node lies below the center.
func (r *Rule) locate(i int) (side, index int, negative bool) {
	if r.Domain == Line {
		i -= r.inner()
		if i < 0 {
			i, negative = r.EndNodes[Left]-1-i, true
		}
	}
	side, index = r.sideOf(i - r.EndNodes[Left])
	return side, index, negative
}

// Locate returns the side of node i, and its place among the nodes of the halves, which is −1 for an end.
func (r *Rule) Locate(i int) (side, inner int) {
	side, index, _ := r.locate(i)
	if side == Right && index >= 0 {
		return side, r.inner() - 1 - index
	}
	return side, index
}

// sideOf returns the side of the i-th node of the halves, and its index from that side's end.
func (r *Rule) sideOf(i int) (side, index int) {
	if i < r.Halves[Left].Count {
		return Left, i
	}
	return Right, r.inner() - 1 - i
}

// Inner returns the i-th node of the halves, to 58 bits or more, and the end that it is measured from.
func (r *Rule) Inner(i int) (origin int, near, density dd.Float) {
	side, index := r.sideOf(i)
	h := &r.Halves[side]
	if stored := r.stored(side); index < len(stored) && !r.Squared {
		return h.Origin, stored[index].Near(), stored[index].Density()
	}
	var batches [1]stage.Batch
	b, lane := &batches[0], index%lanes
	stage.Number(&b.K, float64(index-lane)+1, 1)
	r.load(side, index-lane, lanes, batches[:], lane+1)
	return h.Origin, dd.Sum(b.NearHi[lane], b.NearLo[lane]), dd.Sum(b.DensityHi[lane], b.DensityLo[lane])
}

// At returns node i, and its weight with the part that rounding takes.
func (r *Rule) At(i int) (x float64, w dd.Float) {
	side, index, negative := r.locate(i)
	if index < 0 {
		return r.placement.origins[side], dd.New(r.weighing.ends[side])
	}
	var batches [1]stage.Batch
	b, lane := &batches[0], index%lanes
	stage.Number(&b.K, float64(index-lane)+1, 1)
	run := r.newRun(side, negative)
	run.evaluate(index-lane, lanes, batches[:], lane+1, wantWeights)
	return b.XHi[lane], dd.Float{Hi: b.WHi[lane], Lo: b.WLo[lane]}
}

// Theta returns the angle of node i of a rule on an interval.
func (r *Rule) Theta(i int) float64 {
	origin, index, _ := r.locate(i)
	var near dd.Float
	if index >= 0 {
		origin, near, _ = r.Inner(i - r.EndNodes[Left])
	}
	if near.Hi > 0.5 {
		origin, near = 1-origin, near.Complement()
	}
	if origin == Left {
		return dd.Pi.Sub(near.Angle()).Hi
	}
	return near.Angle().Hi
}
