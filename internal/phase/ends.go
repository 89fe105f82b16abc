package phase

import (
	"github.com/gaussjacobi/gaussjacobi/internal/march"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// StoredNodes are the EndNodes, and the first batch of the series, from which marching starts.
const StoredNodes = EndNodes + stage.Lanes

// StoreEnd sets the first StoredNodes nodes. The equation is that in near, and parameter belongs to the half's own end.
func (h *Half) StoreEnd(nodes []table.Node, e *march.Equation, parameter float64) {
	const guessed = EndNodes / stage.Lanes
	var batches [guessed + 1]stage.Batch
	for i := range batches {
		stage.Number(&batches[i].K, float64(i*stage.Lanes+1), 1)
	}
	h.estimate(batches[:], StoredNodes)
	h.refine(batches[guessed:], stage.Lanes)
	batches[guessed].StoreNodes(nodes[EndNodes:])
	for i := range uint(EndNodes) {
		nodes[i].NearHi = h.roughNear(batches[i/stage.Lanes].RatioHi[i%stage.Lanes])
	}
	if parameter < 0 {
		e.Outwards(nodes[:EndNodes+1])
	} else {
		e.Inwards(nodes[:EndNodes+1])
	}
}

// roughNear returns near in float64, from T.
func (h *Half) roughNear(t float64) float64 {
	p, square := &h.params, float64(t*t)
	own, other := float64(p.Q[0]*square)+p.P[0], float64(p.RestQ[0]*square)+p.RestP[0]
	return (float64(p.Origin[0]*own) + float64(p.Origin[1]*other)) / (1 + square)
}
