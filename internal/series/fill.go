package series

import "github.com/gaussjacobi/gaussjacobi/internal/stage"

const lanes = stage.Lanes

// An Evaluator sets the rows X and, if asked, W of n lanes from the row K. Batch i takes
// the method that serves index + i·stride. With a stride of Lanes the batches hold the
// indices from index on, which is a multiple of Lanes unless it lies past the last stencil. With a stride
// of 0 they hold the samples of blocks, and with StencilStride those of stencils.
type Evaluator func(index, stride int, batches []stage.Batch, n int, weights bool)

// A Target says where the nodes and weights of a half go: those of index i to position
// Origin + Direction·i. Either slice may be nil.
type Target struct {
	X, W              []float64
	Origin, Direction int
}

// Position returns where an index goes.
func (t *Target) Position(index int) int { return t.Origin + t.Direction*index }

// A Workspace has room for the samples of blocks, or for a half of a small rule. It holds no
// pointer, so the allocator aligns it to the cache's lines.
type Workspace struct {
	batches [workspaceBatches]stage.Batch
	strip   [1]stage.Strip
}

const workspaceBatches = 16

// MaxLanes is the most nodes that a Workspace holds.
const MaxLanes = workspaceBatches * lanes

// Number sets the row K to the indices from start on, and returns the batches of n lanes.
func (work *Workspace) Number(start, n int) []stage.Batch {
	batches, k := work.batches[:stage.Batches(n)], float64(start)+1
	for i := range batches {
		stage.Number(&batches[i].K, k, 1)
		k += lanes
	}
	return batches
}

// Fill writes the nodes with from ≤ index < to. The bits of each do not depend on the range.
func (work *Workspace) Fill(evaluate Evaluator, l *Layout, t *Target, from, to int) {
	work.FillDirectly(evaluate, t, from, min(to, l.from))
	work.Interpolate(evaluate, l, t, from, to)
	work.fillInBatches(evaluate, t, l.to, max(from, l.to), to)
}

// Interpolate writes those of these nodes that stencils and blocks serve.
func (work *Workspace) Interpolate(evaluate Evaluator, l *Layout, t *Target, from, to int) {
	work.fillByStencils(evaluate, l, t, max(from, l.from), min(to, l.blocksFrom))
	work.fillBlocks(evaluate, l, t, max(from, l.blocksFrom), min(to, l.blocksTo))
	work.fillByStencils(evaluate, l, t, max(from, l.blocksTo), min(to, l.to))
}

// FillDirectly evaluates every node.
func (work *Workspace) FillDirectly(evaluate Evaluator, t *Target, from, to int) {
	work.fillInBatches(evaluate, t, 0, from, to)
}

// fillInBatches counts its batches from the origin.
func (work *Workspace) fillInBatches(evaluate Evaluator, t *Target, origin, from, to int) {
	for from < to {
		start := from - (from-origin)&(lanes-1)
		n := min(to-start, MaxLanes)
		batches := work.Number(start, n)
		evaluate(start, lanes, batches, n, t.W != nil)
		t.copyRows(t.X, batches, false, start, from, start+n)
		t.copyRows(t.W, batches, true, start, from, start+n)
		from = start + n
	}
}

// copyRows writes the nodes or the weights with from ≤ index < to, of batches that begin at index start.
func (t *Target) copyRows(values []float64, batches []stage.Batch, weights bool, start, from, to int) {
	if values == nil {
		return
	}
	at, step := t.Position(start), t.Direction
	from, to = from-start, to-start
	for i := range batches {
		row := &batches[i].XHi
		if weights {
			row = &batches[i].WHi
		}
		switch {
		case from > 0 || to < lanes:
			for lane := max(from, 0); lane < min(to, lanes); lane++ {
				values[at+step*lane] = row[lane]
			}
		case step > 0:
			stage.CopyRow((*[lanes]float64)(values[at:]), row)
		default:
			v := (*[lanes]float64)(values[at-(lanes-1):])
			v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7] = row[7], row[6], row[5], row[4], row[3], row[2], row[1], row[0]
		}
		at, from, to = at+step*lanes, from-lanes, to-lanes
	}
}
