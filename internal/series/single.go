package series

import "github.com/gaussjacobi/gaussjacobi/internal/dd"

// single computes one node in the batch, and returns its lane.
func (h *Half) single(o *Output, index int, batches *[1]batch, weights bool) int {
	if index < EndNodes {
		h.ends.load(index/lanes, &batches[0])
		o.finish(outerZone, batches[:], index%lanes+1, weights)
		return index % lanes
	}
	for lane := range lanes {
		batches[0].k[lane] = float64(index + 1)
	}
	h.evaluate(o, h.stretchOf(index), batches[:], 1, weights)
	return 0
}

// At returns one node and its weight.
func (h *Half) At(o *Output, index int) (x, w float64) {
	var batches [1]batch
	lane := h.single(o, index, &batches, true)
	if index == h.center {
		return o.central.origin[0], batches[0].wHi[lane]
	}
	return batches[0].xHi[lane], batches[0].wHi[lane]
}

// Node returns one node, to about 58 bits.
func (h *Half) Node(index int) Node {
	var batches [1]batch
	b, lane := &batches[0], h.single(&Output{}, index, &batches, false)
	node := Node{dd.Sum(b.nearHi[lane], b.nearLo[lane]), dd.Sum(b.densityHi[lane], b.densityLo[lane])}
	if index == h.center {
		node.Near = dd.New(0.5)
	}
	return node
}
