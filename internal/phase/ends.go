package phase

import (
	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/march"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// StoredNodes is the room that StoreEnd needs.
const StoredNodes = EndNodes + 1

// As α nears −1 the first zero nears the end, and magnifies any error of the phase that reaches
// it. So below this α, marching starts at the end.
const outwardFrom = 1

// StoreEnd sets the first EndNodes nodes. The equation is that in near, and parameter belongs to the half's own end.
func (h *Half) StoreEnd(nodes []table.Node, e *march.Equation, parameter float64) {
	var batches [1]stage.Batch
	stage.Number(&batches[0].K, EndNodes+1, 0)
	h.Evaluate(batches[:], 1)
	b := &batches[0]
	near, density := dd.Sum(b.NearHi[0], b.NearLo[0]), dd.Sum(b.DensityHi[0], b.DensityLo[0])

	if parameter < outwardFrom {
		m := e.FromEnd(StoredNodes)
		m.Collect(nodes[:StoredNodes], march.Upwards)
		march.Rescale(nodes[:EndNodes], density.Div(nodes[EndNodes].Density()))
		return
	}
	direction := march.Downwards
	if h.Mirrored {
		direction = march.Upwards
	}
	m := e.FromZero(near, density, EndNodes)
	m.Collect(nodes[:EndNodes], direction)
	march.Reverse(nodes[:EndNodes])
}
