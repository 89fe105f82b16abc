package phase

import (
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/march"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// StoredNodes are the EndNodes, and the rest of their last batch. Marching starts from the first of those.
const StoredNodes = 2 * stage.Lanes

// StoreEnd sets the first StoredNodes nodes. The equation is that in near, and parameter belongs to the half's own end.
func (h *Half) StoreEnd(work *march.Workspace, nodes []table.Node, e *march.Equation, parameter float64) {
	batches := &work.Batches
	stage.Number(&batches[0].K, 1, 1)
	stage.Number(&batches[1].K, stage.Lanes+1, 1)
	h.estimate(batches[:], StoredNodes)
	stage.PhaseCorrection(&h.params, batches[1:], stage.Lanes)
	h.refine(batches[1:], stage.Lanes)
	batches[1].StoreNodes(nodes[stage.Lanes:]) // good enough as guesses, where the series does not serve
	for lane, t := range &batches[0].RatioHi {
		nodes[lane].NearHi = h.roughNear(t)
	}
	if parameter < 0 {
		e.Outwards(work, nodes[:EndNodes+1])
	} else {
		e.Inwards(work, nodes[:EndNodes+1])
	}
}

// roughNear returns near in float64, from T.
func (h *Half) roughNear(t float64) float64 {
	p, square := &h.params, float64(t*t)
	own, other := float64(p.Q.Hi*square)+p.P.Hi, float64(p.RestQ.Hi*square)+p.RestP.Hi
	return (float64(p.Origin[0]*own) + float64(p.Origin[1]*other)) / (1 + square)
}
