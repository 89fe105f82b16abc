package series

// A Target says where the nodes and weights of a half go: those of index i to position
// Origin + Direction·i. Either slice may be nil.
type Target struct {
	X, W              []float64
	Origin, Direction int
}

// Position returns where an index goes.
func (t *Target) Position(index int) int { return t.Origin + t.Direction*index }

// A workspace has a batch for each sample of a block. That is also enough to hide the
// latency of each stage behind other batches.
type workspace [blockSamples]batch

const workspaceLanes = len(workspace{}) * lanes

// Fill writes the nodes with from ≤ index < to. The bits of each do not depend on the range.
func (h *Half) Fill(o *Output, t *Target, from, to int) {
	var work workspace
	h.fillEnds(o, t, &work, from, min(to, EndNodes))
	h.fillDirectly(o, t, &work, max(from, EndNodes), min(to, h.blocks.from))
	h.fillBlocks(o, t, &work, max(from, h.blocks.from), min(to, h.blocks.to))
	h.fillDirectly(o, t, &work, max(from, h.blocks.to), to)
	if t.X != nil && from <= h.center && h.center < to {
		t.X[t.Position(h.center)] = o.central.origin[0]
	}
}

func (h *Half) fillEnds(o *Output, t *Target, work *workspace, from, to int) {
	if from >= to {
		return
	}
	for i := range h.ends {
		h.ends.load(i, &work[i])
	}
	o.finish(outerZone, work[:], to, t.W != nil)
	for i := uint(from); i < uint(to); i++ {
		if t.X != nil {
			t.X[t.Position(int(i))] = work[i/lanes].xHi[i%lanes]
		}
		if t.W != nil {
			t.W[t.Position(int(i))] = work[i/lanes].wHi[i%lanes]
		}
	}
}

// fillDirectly evaluates the series at every node.
func (h *Half) fillDirectly(o *Output, t *Target, work *workspace, from, to int) {
	for from < to {
		s := h.stretchOf(from)
		n := min(min(to, s.end)-from, workspaceLanes)
		// The lanes follow the order of the slices.
		first := from
		if t.Direction < 0 {
			first = from + n - 1
		}
		batches := work[:(n+lanes-1)/lanes]
		k, step := float64(first+1), float64(t.Direction)
		twoSteps, threeSteps, fourSteps := float64(2*t.Direction), float64(3*t.Direction), float64(4*t.Direction)
		for i := range batches {
			for lane := 0; lane < lanes; lane += 4 {
				row := (*[4]float64)(batches[i].k[lane:])
				row[0], row[1], row[2], row[3] = k, k+step, k+twoSteps, k+threeSteps
				k += fourSteps
			}
		}
		h.evaluate(o, s, batches, n, t.W != nil)
		start := t.Position(first)
		for i := range batches {
			if t.X != nil {
				copyRow(t.X[start+i*lanes:start+n], &batches[i].xHi)
			}
			if t.W != nil {
				copyRow(t.W[start+i*lanes:start+n], &batches[i].wHi)
			}
		}
		from += n
	}
}

func copyRow(to []float64, row *[lanes]float64) {
	if len(to) >= lanes {
		*(*[lanes]float64)(to) = *row
	} else {
		copy(to, row[:])
	}
}
