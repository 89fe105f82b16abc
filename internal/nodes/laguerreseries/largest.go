package laguerreseries

import (
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/march"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

const (
	// largestNodes come after the last that the series serves.
	largestNodes = stage.Lanes
	// StoredLargest are those, and the last batch of the series, from which marching starts.
	StoredLargest = largestNodes + stage.Lanes
	// guessTerms are the powers of the tangent in X_1. The later ones diverge at the largest node.
	guessTerms = 2
)

// StoreLargest sets the first StoredLargest nodes of the high half.
func (h *Half) StoreLargest(work *march.Workspace, nodes []table.Node, e *march.Equation) {
	batches := &work.Batches
	guessed, served := batches[:1], batches[1:]
	stage.Number(&guessed[0].K, 1, 1)
	stage.Number(&served[0].K, largestNodes+1, 1)
	stage.LinearAngle(&h.angle, batches[:], StoredLargest)
	stage.HighPhase(batches[:], StoredLargest)
	rough := h.shift
	clear(rough.Terms[order+guessTerms:])
	stage.HighShift(&rough, guessed, largestNodes)
	stage.HighShift(&h.shift, served, stage.Lanes)
	guessed[0].StoreNodes(nodes)
	served[0].StoreNodes(nodes[largestNodes:])
	e.Inwards(work, nodes[:largestNodes+1])
}
