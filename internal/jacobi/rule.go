package jacobi

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/series"
)

// A Rule is a solved Problem.
type Rule struct {
	n        int
	workers  int
	bounds   [2]float64
	endNodes [2]int // 1 where the end is a node
	inner    innerRule
	weights  weighting
}

// Len returns the number of nodes.
func (r *Rule) Len() int { return r.n }

// locate returns the side of node i and its index from that side's end, which is −1 for
// the end itself.
func (r *Rule) locate(i int) (side, index int) {
	if index = i - r.endNodes[left]; index < r.inner.halves[left].count {
		return left, index
	}
	return right, r.n - 1 - r.endNodes[right] - i
}

// At returns node i and its weight, in O(1) time. They are as accurate as those of
// [Rule.Fill], but can differ from them in the last bit.
func (r *Rule) At(i int) (x, w float64) {
	side, index := r.locate(i)
	if index < 0 {
		return r.bounds[side], r.weights.ends[side]
	}
	h := &r.inner.halves[side]
	if r.weights.outputs != nil && index >= len(h.stored) {
		return h.vector.At(&r.weights.outputs[side], index)
	}
	node := h.node(index)
	return r.position(side, node), r.weights.of(side, node)
}

func (r *Rule) position(side int, node series.Node) float64 {
	return dd.Sum(r.bounds[1-side], -r.bounds[side]).MulAdd(node.Near, dd.New(r.bounds[side])).Hi
}

// Theta returns the arccosine of node i, to full relative accuracy. With [Interval] it
// is that of the node on [−1, 1].
func (r *Rule) Theta(i int) float64 {
	side, index := r.locate(i)
	if index < 0 {
		return [2]float64{left: math.Pi}[side]
	}
	theta := r.inner.halves[side].node(index).Near.Angle()
	if side == left {
		theta = dd.Pi.Sub(theta)
	}
	return theta.Hi
}

// fill writes a range that fits the rule.
func (r *Rule) fill(weights *weighting, start int, x, w []float64) {
	end := start + max(len(x), len(w))
	first, last := r.endNodes[left], r.n-1-r.endNodes[right]
	r.fillHalf(weights, left, &series.Target{X: x, W: w, Origin: first - start, Direction: 1}, start-first, end-first)
	r.fillHalf(weights, right, &series.Target{X: x, W: w, Origin: last - start, Direction: -1}, last+1-end, last+1-start)
}

// fillHalf writes the nodes of one side with from ≤ index < to, where index −1 is its end.
func (r *Rule) fillHalf(weights *weighting, side int, t *series.Target, from, to int) {
	h := &r.inner.halves[side]
	if from < 0 && to > -1 && r.endNodes[side] == 1 {
		set(t.X, t.Position(-1), r.bounds[side])
		set(t.W, t.Position(-1), weights.ends[side])
	}
	from, to = max(from, 0), min(to, h.count)
	scalarTo := to
	if weights.outputs != nil {
		scalarTo = min(to, len(h.stored))
	}
	for index := from; index < scalarTo; index++ {
		node := h.node(index)
		set(t.X, t.Position(index), r.position(side, node))
		if t.W != nil {
			t.W[t.Position(index)] = weights.of(side, node)
		}
	}
	if from = max(from, scalarTo); from < to {
		h.vector.Fill(&weights.outputs[side], t, from, to)
	}
}

func set(values []float64, i int, value float64) {
	if values != nil {
		values[i] = value
	}
}

// FillRange writes a range that fits the rule.
func (r *Rule) FillRange(start int, x, w []float64) { r.fillInParallel(&r.weights, start, x, w) }
