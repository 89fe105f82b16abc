package rule

import (
	"github.com/gaussjacobi/gaussjacobi/internal/jacobi/nodeseries"
	"github.com/gaussjacobi/gaussjacobi/internal/laguerre/smallalpha"
	"github.com/gaussjacobi/gaussjacobi/internal/layout"
	"github.com/gaussjacobi/gaussjacobi/internal/phase"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// A Half holds the nodes that count from one end. The first are stored. If a series serves the
// rest, those fill whole batches.
type Half struct {
	Count  int
	Origin int // the side that near is measured from
	Stored []table.Node

	// A half has at most one series, and then that one's layout.
	Paper    *nodeseries.Half
	Phase    *phase.Half
	Laguerre *smallalpha.Half
	Layout   *layout.Layout
}

// load sets the rows near and density of n lanes, from the row K. Batch i takes the method that
// serves index + i·stride. With a stride of Lanes the batches hold the indices from index on. With a
// stride of 0 they hold the samples of blocks, and with StencilStride those of stencils.
func (r *Rule) load(side, index, stride int, batches []stage.Batch, n int) {
	h, stored := &r.Halves[side], 0
	if index < len(h.Stored) {
		stored = loadStored(h.Stored[index:], batches, n)
	}
	if stored < n {
		rest := batches[stored/lanes:]
		switch {
		case h.Paper != nil:
			h.Paper.Evaluate(index+stored, stride, rest, n-stored)
		case h.Phase != nil:
			h.Phase.Evaluate(rest, n-stored)
		default:
			h.Laguerre.Evaluate(rest, n-stored)
		}
	}
	hasMiddleNode := r.Symmetric && r.Halves[Left].Count < h.Count
	if middle := h.Count - 1 - index; hasMiddleNode && stride == lanes && middle < n {
		b := &batches[middle/lanes]
		b.NearHi[middle%lanes], b.NearLo[middle%lanes] = 0.5, 0
	}
	if r.Squared {
		stage.NearRoot(batches, n)
	}
}

// loadStored fills whole batches, with the last node where they run out. It returns the number of lanes.
func loadStored(nodes []table.Node, batches []stage.Batch, n int) int {
	count := stage.Batches(min(n, len(nodes)))
	for i := range count {
		b := &batches[i]
		for lane := range lanes {
			node := &nodes[min(i*lanes+lane, len(nodes)-1)]
			b.NearHi[lane], b.NearLo[lane] = node.NearHi, node.NearLo
			b.DensityHi[lane], b.DensityLo[lane] = node.DensityHi, node.DensityLo
		}
	}
	return count * lanes
}
