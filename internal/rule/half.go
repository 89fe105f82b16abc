package rule

import (
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/layout"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// A Series names the slice of the Storage from which the nodes that are not stored come.
type Series int

// The series.
const (
	NoSeries Series = iota
	PaperSeries
	PhaseSeries
	LaguerreSeries
)

// A Half holds the nodes that count from one end. The first are stored. If a series serves the
// rest, those fill whole batches.
type Half struct {
	Count  int
	Origin int // the side that near is measured from
	// Its stored nodes are Storage.Nodes[From:To], and its series has the index Part.
	From, To, Part int
}

func (r *Rule) stored(side int) []table.Node {
	h := &r.Halves[side]
	return r.Storage.Nodes[h.From:h.To]
}

// Layout returns that of a half's series, or nil.
func (r *Rule) Layout(side int) *layout.Layout {
	part := r.Halves[side].Part
	switch r.Series {
	case PaperSeries:
		return &r.Storage.Paper[part].Layout
	case PhaseSeries:
		return &r.Storage.Phase[part].Layout
	case LaguerreSeries:
		return &r.Storage.Laguerre[part].Layout
	}
	return nil
}

// load sets the rows near and density of n lanes, from the row K. Batch i takes the method that
// serves index + i·stride. With a stride of Lanes the batches hold the indices from index on. With a
// stride of 0 they hold the samples of blocks, and with StencilStride those of stencils.
func (r *Rule) load(side, index, stride int, batches []stage.Batch, n int) {
	h, stored := &r.Halves[side], 0
	if index < h.To-h.From {
		stored = loadStored(r.stored(side)[index:], batches, n)
	}
	if stored < n {
		rest := batches[stored/lanes:]
		switch r.Series {
		case PaperSeries:
			r.Storage.Paper[h.Part].Evaluate(index+stored, stride, rest, n-stored)
		case LaguerreSeries:
			r.Storage.Laguerre[h.Part].Evaluate(rest, n-stored)
		default:
			r.Storage.Phase[h.Part].Evaluate(rest, n-stored)
		}
	}
	hasMiddleNode := r.Symmetric && r.Halves[Left].Count < h.Count
	middle := h.Count - 1 - index
	if hasMiddleNode && stride == lanes && middle < n {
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
		b, rest := &batches[i], nodes[i*lanes:]
		if len(rest) >= lanes {
			b.LoadNodes(rest)
			continue
		}
		for lane := range lanes {
			node := &rest[min(lane, len(rest)-1)]
			b.NearHi[lane], b.NearLo[lane] = node.NearHi, node.NearLo
			b.DensityHi[lane], b.DensityLo[lane] = node.DensityHi, node.DensityLo
		}
	}
	return count * lanes
}
