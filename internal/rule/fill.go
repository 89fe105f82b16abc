package rule

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// maxMirrored is the n up to which copying a half of a symmetric rule is quicker than computing it.
const maxMirrored = 1 << 15

// A Workspace has room for the samples of blocks, or for a half of a small rule. It holds no
// pointer, so Go's allocator aligns it to the cache's lines.
//
//gj:scratch
type Workspace struct {
	batches [workspaceBatches]stage.Batch
	strip   [1]stage.Strip
	fitted  fittedBlocks
}

const (
	workspaceBatches = 16
	workspaceLanes   = workspaceBatches * lanes
)

// A target says where the nodes and weights of a half go: those of index i to position
// origin + direction·i. Either slice may be nil.
type target struct {
	x, w              []float64
	origin, direction int
}

func (t *target) position(index int) int { return t.origin + t.direction*index }

func (t *target) wants() wanted {
	if t.w == nil {
		return wantNodes
	}
	return wantWeights
}

// FillWith writes the nodes from start on, as many as the slices hold. Either may be nil. The bits
// of each do not depend on the range. A flat route needs no workspace.
func (r *Rule) FillWith(work *Workspace, start int, x, w []float64) {
	if r.route.kind != flat {
		work.fitted.count, work.fitted.areKept = 0, false
	}
	r.FillStretch(work, start, x, w)
}

// BeginStretches prepares a workspace for many short ranges of one rule, in ascending order.
func (work *Workspace) BeginStretches() { work.fitted.count, work.fitted.areKept = 0, true }

// FillStretch is FillWith for such a range. It fits blocks ahead, and keeps them for the next.
func (r *Rule) FillStretch(work *Workspace, start int, x, w []float64) {
	n := r.Len()
	whole := max(len(x), len(w)) == n
	if whole && r.route.kind == flat {
		r.fillWholeFlat(x, w)
		return
	}
	isMirrored := r.Symmetric || r.Domain == Line
	if !whole || !isMirrored || n > maxMirrored {
		r.fillRange(work, start, x, w)
		return
	}
	half := n / 2
	r.fillRange(work, half, part(x, half, n), part(w, half, n))
	mirror(w, 1)
	if origins := &r.placement.origins; origins[Left] == -origins[Right] {
		mirror(x, -1)
	} else {
		r.fillRange(work, 0, part(x, 0, half), nil)
	}
}

// mirror sets the first half of the values from the second.
func mirror(values []float64, sign float64) {
	for i, j := 0, len(values)-1; i < j; i, j = i+1, j-1 {
		values[i] = sign * values[j]
	}
}

func (r *Rule) fillRange(work *Workspace, start int, x, w []float64) {
	count := max(len(x), len(w))
	if r.Domain != Line {
		r.fillHalves(work, &target{x, w, -start, 1}, start, start+count)
		return
	}
	inner, center := r.inner(), r.EndNodes[Left]
	last := inner - 1 + center - start
	r.fillHalves(work, &target{x, w, last, -1}, max(center, last+1-count), last+1)
	r.fillHalves(work, &target{x, w, inner - start, 1}, max(0, start-inner), start+count-inner)

	// Next to 0, a node that cancels against the center needs more digits than a block has.
	radius := math.Abs(r.placement.origins[Left]) / 2
	if radius > 0 && r.route.kind != direct && r.route.kind != flat {
		from, to := countBelow(x, -radius), countBelow(x, radius)
		exact := *r
		exact.route.kind = direct
		exact.fillRange(work, start+from, part(x, from, to), nil)
	}
}

// countBelow returns how many of the ascending values are below the bound.
func countBelow(values []float64, bound float64) int {
	low, high := 0, len(values)
	for low < high {
		if middle := low + (high-low)/2; values[middle] < bound {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}

// fillHalves writes the nodes from ≤ i < to, counted from the left end. On the line, a
// descending target takes those below the center.
func (r *Rule) fillHalves(work *Workspace, t *target, from, to int) {
	first := r.EndNodes[Left]
	last := first + r.inner() - 1
	negative := t.direction < 0
	r.fillHalf(work, Left, negative, &target{t.x, t.w, t.position(first), t.direction}, from-first, to-first)
	r.fillHalf(work, Right, negative, &target{t.x, t.w, t.position(last), -t.direction}, last+1-to, last+1-from)
}

// fillHalf writes the nodes of one side with from ≤ index < to, where index −1 is its end.
func (r *Rule) fillHalf(work *Workspace, side int, negative bool, t *target, from, to int) {
	h := &r.Halves[side]
	if from < 0 && to > -1 {
		r.fillEnd(side, t.x, t.w, t.position(-1))
	}
	from, to = max(from, 0), min(to, h.Count)
	if from >= to {
		return
	}
	u := r.newRun(side, negative)
	if r.route.kind == flat {
		fromFirst := target{t.x, t.w, t.position(from), t.direction}
		fillFlat(r.stored(side)[from:to], u.place.Origin, u.place.Slope, r.weighing.scale, &fromFirst)
		return
	}
	// The weights are 0 outside low ≤ index < high.
	low, high := r.route.from, r.route.to
	if side == Right {
		low, high = r.inner()-high, r.inner()-low
	}
	low, high = min(max(low, from), to), max(min(high, to), from)
	u.writeWeightless(work, t, from, low)
	u.write(work, t, low, high)
	u.writeWeightless(work, t, high, to)
}

// fillEnd writes an end if it is a node.
func (r *Rule) fillEnd(side int, x, w []float64, at int) {
	if r.EndNodes[side] == 1 && x != nil {
		x[at] = r.placement.origins[side]
	}
	if r.EndNodes[side] == 1 && w != nil {
		w[at] = r.weighing.ends[side]
	}
}

func (u *run) writeWeightless(work *Workspace, t *target, from, to int) {
	if from < to {
		first, last := t.position(from), t.position(to-1)
		clear(part(t.w, min(first, last), max(first, last)+1))
		u.write(work, &target{t.x, nil, t.origin, t.direction}, from, to)
	}
}

// write follows the route.
func (u *run) write(work *Workspace, t *target, from, to int) {
	l, kind := u.rule.Layout(u.side), u.rule.route.kind
	switch {
	case t.x == nil && t.w == nil:
	case kind == direct:
		u.writeDirectly(work, t, 0, from, to)
	case kind == interpolateNodes && t.w != nil:
		u.writeDirectly(work, t, 0, from, min(to, l.To))
		u.writeDirectly(work, t, l.To, max(from, l.To), to)
		if t.x != nil {
			u.interpolate(work, &target{t.x, nil, t.origin, t.direction}, from, to)
		}
	default:
		u.writeDirectly(work, t, 0, from, min(to, l.From))
		u.interpolate(work, t, from, to)
		u.writeDirectly(work, t, l.To, max(from, l.To), to)
	}
}

// interpolate writes those of the nodes that stencils and blocks serve.
func (u *run) interpolate(work *Workspace, t *target, from, to int) {
	l := u.rule.Layout(u.side)
	u.writeByStencils(work, t, max(from, l.From), min(to, l.BlocksFrom))
	if u.rule.route.kind == stencilLogarithms && t.w != nil {
		u.write(work, &target{t.x, nil, t.origin, t.direction}, max(from, l.BlocksFrom), min(to, l.BlocksTo))
		u.writeByStencils(work, &target{nil, t.w, t.origin, t.direction}, max(from, l.BlocksFrom), min(to, l.BlocksTo))
	} else {
		u.writeByBlocks(work, t, max(from, l.BlocksFrom), min(to, l.BlocksTo))
	}
	u.writeByStencils(work, t, max(from, l.BlocksTo), min(to, l.To))
}

// wants returns what the samples of stencils and blocks must hold.
func (u *run) wants(t *target) wanted {
	if kind := u.rule.route.kind; t.w != nil && (kind == interpolateLogarithms || kind == stencilLogarithms) {
		return wantLogarithms
	}
	return t.wants()
}

// writeDirectly evaluates every node, in batches that count from an index.
func (u *run) writeDirectly(work *Workspace, t *target, firstBatch, from, to int) {
	for from < to {
		start := from - (from-firstBatch)&(lanes-1)
		n := min(to-start, workspaceLanes)
		batches := work.number(n, float64(start)+1, 1)
		u.evaluate(start, lanes, batches, n, t.wants())
		t.copyRows(t.x, batches, wantNodes, start, from, start+n)
		t.copyRows(t.w, batches, wantWeights, start, from, start+n)
		from = start + n
	}
}

// number sets the row K of n lanes to k, k+step, …, and returns their batches.
func (work *Workspace) number(n int, k, step float64) []stage.Batch {
	batches := work.batches[:stage.Batches(n)]
	for i := range batches {
		stage.Number(&batches[i].K, k, step)
		k += float64(lanes * step)
	}
	return batches
}

// copyRows writes the nodes or the weights with from ≤ index < to, of batches that begin at index start.
func (t *target) copyRows(values []float64, batches []stage.Batch, which wanted, start, from, to int) {
	if values == nil {
		return
	}
	at, step := t.position(start), t.direction
	from, to = from-start, to-start
	for ; from < to && from&(lanes-1) > 0; from++ {
		values[at+step*from] = which.row(&batches[uint(from)/lanes])[uint(from)%lanes]
	}
	for ; from < to && to&(lanes-1) > 0; to-- {
		values[at+step*(to-1)] = which.row(&batches[uint(to-1)/lanes])[uint(to-1)%lanes]
	}
	at += step * from
	whole := batches[uint(from)/lanes : uint(to)/lanes]
	if step > 0 {
		for i := range whole {
			stage.CopyRow((*[lanes]float64)(values[at:at+lanes]), which.row(&whole[i]))
			at += lanes
		}
		return
	}
	for i := range whole {
		stage.ReverseRow((*[lanes]float64)(values[at+1-lanes:at+1]), which.row(&whole[i]))
		at -= lanes
	}
}

// row returns the rounded nodes or weights of a batch.
func (which wanted) row(b *stage.Batch) *[lanes]float64 {
	if which == wantWeights {
		return &b.WHi
	}
	return &b.XHi
}

func part(values []float64, from, to int) []float64 {
	if values == nil {
		return nil
	}
	return values[from:to]
}
