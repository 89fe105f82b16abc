// Package rule is what every family shares once its nodes are found: it places and
// weighs them, one at a time or into slices.
//
// A rule has two halves, and each counts its nodes from its own end. A node is known by
// near, its distance from the half's origin, and by its density, from which a Form makes
// its weight.
package rule

import (
	"sync"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/series"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// The sides of a rule, which index every pair. Jacobi's α belongs to the right.
const (
	Right = 0
	Left  = 1
)

// MaxStored is the most nodes that a rule may hold.
const MaxStored = 1 << 24

// A Domain says what near measures.
type Domain uint8

// The domains.
const (
	Interval Domain = iota // near is the distance from the half's own end of [0, 1]
	HalfLine               // near is x, in both halves
	Line                   // near is x², so each node but one at 0 stands for two
)

// A Series computes nodes at any real index.
type Series interface {
	// Evaluate is a series.Evaluator that sets the rows near and density.
	Evaluate(index, stride int, batches []stage.Batch, n int)
	Layout() *series.Layout
}

// A Half has stored nodes at its end. If a series serves the rest, they fill whole batches.
type Half struct {
	Count  int
	Stored []table.Node
	Series Series
}

// A Rule is filled in by a family, and then made ready by Move or Place.
type Rule struct {
	Halves   [2]Half
	EndNodes [2]int // 1 where the end is a node; on the line, the left end is 0
	Domain   Domain
	// Symmetric says that the right half also serves the left, less a node in the middle.
	Symmetric bool
	// Moderate says that the powers are within ±7, and near is between 2^−140 and about ½.
	Moderate bool

	Weights     Form     // for a length of 1
	LengthPower dd.Float // of the length, by which they grow
	MaxTwos     float64  // bounds their base-2 logarithms
	// The squared barycentric weights are proportional to Weights times this form.
	Barycentric Shift

	out output
}

// Len returns the number of nodes.
func (r *Rule) Len() int {
	if r.Domain == Line {
		return r.EndNodes[Left] + 2*r.inner()
	}
	return r.EndNodes[Left] + r.inner() + r.EndNodes[Right]
}

func (r *Rule) inner() int { return r.Halves[Left].Count + r.Halves[Right].Count }

// locate returns the side of node i and its index from that side's end, which is −1 for
// the end itself. On the line, it also reports whether the node lies below the center.
func (r *Rule) locate(i int) (side, index int, negative bool) {
	if r.Domain == Line {
		if i -= r.inner(); i < 0 {
			i, negative = r.EndNodes[Left]-1-i, true
		}
	}
	side, index = r.Inner(i - r.EndNodes[Left])
	return side, index, negative
}

// Inner returns the side of the i-th node inside the domain, and its index from that side's end.
func (r *Rule) Inner(i int) (side, index int) {
	if i < r.Halves[Left].Count {
		return Left, i
	}
	return Right, r.inner() - 1 - i
}

// A workspace is too large to clear on the stack at each call.
var workspaces sync.Pool

func borrowWorkspace() *series.Workspace {
	if work, ok := workspaces.Get().(*series.Workspace); ok {
		return work
	}
	return new(series.Workspace)
}

// load sets the rows near and density, as a series.Evaluator would.
func (r *Rule) load(side, index, stride int, batches []stage.Batch, n int) {
	h, stored := &r.Halves[side], 0
	if index < len(h.Stored) {
		nodes := h.Stored[index:]
		stored = stage.Batches(min(n, len(nodes))) * stage.Lanes
		for lane := range uint(stored) {
			b, i, node := &batches[lane/stage.Lanes], lane%stage.Lanes, &nodes[min(int(lane), len(nodes)-1)]
			b.NearHi[i], b.NearLo[i], b.DensityHi[i], b.DensityLo[i] = node[0], node[1], node[2], node[3]
		}
	}
	if stored < n {
		h.Series.Evaluate(index+stored, stride, batches[stored/stage.Lanes:], n-stored)
	}
	if middle := r.Halves[Left].Count; r.Symmetric && stride == stage.Lanes && middle < h.Count && middle-index < n {
		b, i := &batches[(middle-index)/stage.Lanes], (middle-index)%stage.Lanes
		b.NearHi[i], b.NearLo[i] = 0.5, 0
	}
}

// Node returns a node of a half, to 58 bits or more.
func (r *Rule) Node(side, index int) (near, density dd.Float) {
	if h := &r.Halves[side]; index < len(h.Stored) {
		return h.Stored[index].Near(), h.Stored[index].Density()
	}
	work, lane := borrowWorkspace(), index%stage.Lanes
	batches := work.Number(index-lane, 1)
	r.load(side, index-lane, stage.Lanes, batches, lane+1)
	b := &batches[0]
	near, density = dd.Sum(b.NearHi[lane], b.NearLo[lane]), dd.Sum(b.DensityHi[lane], b.DensityLo[lane])
	workspaces.Put(work)
	return near, density
}

// At returns node i and its weight.
func (r *Rule) At(i int) (x, w float64) {
	side, index, negative := r.locate(i)
	if index < 0 {
		return r.out.bounds[side], r.out.ends[side]
	}
	p := r.plan(side, negative)
	work, lane := borrowWorkspace(), index%stage.Lanes
	batches := work.Number(index-lane, 1)
	p.evaluate(index-lane, stage.Lanes, batches, lane+1, true)
	x, w = batches[0].XHi[lane], batches[0].WHi[lane]
	workspaces.Put(work)
	return x, w
}

// Theta returns the angle of node i of a rule on an interval.
func (r *Rule) Theta(i int) float64 {
	side, index, _ := r.locate(i)
	var theta dd.Float
	if index >= 0 {
		near, _ := r.Node(side, index)
		theta = near.Angle()
	}
	if side == Left {
		theta = dd.Pi.Sub(theta)
	}
	return theta.Hi
}
