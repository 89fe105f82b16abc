package bary

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// Columns is the number of nodes whose weights a Workspace holds. More are taken in turns.
const Columns = 512

// A Workspace holds the weights of the nodes from an index on.
//
//gj:scratch
type Workspace struct {
	from, count int
	weights     [Columns]dd.Wide
	// For the stages: the weights over 2^twos, unless they lie too far apart.
	hi, lo  [Columns]float64
	twos    int64
	isDense bool
	// MayOverflow is set by Fill, unless the stages have served every row since the first nodes were weighed.
	MayOverflow bool
	batch       [1]stage.Lagrange
}

// With the weights within 2^−maxSpread of 1, a row's own factor must be within these powers of two.
const (
	maxSpread               = 600
	leastFactor, mostFactor = -300, 700
)

// Weigh makes the workspace that of the nodes from an index on, and returns their weights.
func (w *Workspace) Weigh(nodes *Nodes, from int) []dd.Wide {
	w.from, w.count = from, min(Columns, len(nodes.x)-from)
	w.MayOverflow = from > 0 && w.MayOverflow
	weights := w.weights[:w.count]
	nodes.Weights(weights, from)
	least := weights[0].Twos
	w.twos = least
	for i := range weights {
		least, w.twos = min(least, weights[i].Twos), max(w.twos, weights[i].Twos)
	}
	w.isDense = nodes.areOrdinary() && w.twos-least < maxSpread
	for i := 0; w.isDense && i < stage.Batches(w.count)*lanes; i++ {
		weight := &weights[min(i, w.count-1)]
		scaled := weight.Fraction.Scale(dd.PowerOfTwo(int(weight.Twos - w.twos)))
		w.hi[i], w.lo[i] = scaled.Hi, scaled.Lo
	}
	return weights
}

// Fill sets entry (i, j) to the derivative of ℓ_j at point i, for the nodes that were weighed. The
// order is that of the Taylor, and below the number of nodes.
func (w *Workspace) Fill(nodes *Nodes, taylor *Taylor, points []float64, a *memory.Matrix) {
	for row := 0; row < len(points); row += lanes {
		some := points[row:min(len(points), row+lanes)]
		isStaged := w.isDense && taylor.Order <= 1
		if isStaged {
			w.fillByStages(nodes, taylor.Order, some, row, a)
		}
		for lane, x := range some {
			if !isStaged || !w.isInRange(lane, x) {
				w.MayOverflow = true
				taylor.fillRow(nodes.x, w.weights[:w.count], w.from, x, row+lane, a)
			}
		}
	}
}

// isInRange reports whether the stages have served a point.
func (w *Workspace) isInRange(lane int, x float64) bool {
	twos := w.batch[0].Twos[lane] + float64(w.twos)
	return math.Abs(x) < ordinary/2 && twos > leastFactor && twos < mostFactor
}

func (w *Workspace) fillByStages(nodes *Nodes, order int, points []float64, row int, a *memory.Matrix) {
	batch := w.batch[:]
	b, areNodes := &batch[0], true
	for lane := range lanes {
		x := points[min(lane, len(points)-1)]
		nearest := min(row+lane, len(nodes.x)-1) // as in a differentiation matrix
		if nodes.x[nearest] != x {
			nearest, areNodes = nodes.nearest(x), false
		}
		b.X[lane], b.Nearest[lane], b.NearestX[lane] = x, float64(nearest), nodes.x[nearest]
	}
	nodes.multiply(batch, order == 1)
	params := stage.BeginBasisParams{Twos: float64(w.twos)}
	if order == 0 {
		stage.BeginValues(&params, batch, lanes)
	} else {
		stage.BeginSlopes(&params, batch, lanes)
	}
	var tile stage.NodeTile
	for i := 0; i < w.count; i += lanes {
		nodes.load(&tile, w.from+i)
		stage.CopyRow(&tile.WeightHi, (*[lanes]float64)(w.hi[i:]))
		stage.CopyRow(&tile.WeightLo, (*[lanes]float64)(w.lo[i:]))
		if order == 0 || areNodes { // where the slopes lack their second term
			stage.BasisValues(&tile, batch, lanes)
		} else {
			stage.BasisSlopes(&tile, batch, lanes)
		}
		stage.WriteTile(a, row, w.from+i, &b.Value, len(points), min(lanes, w.count-i))
	}
}
