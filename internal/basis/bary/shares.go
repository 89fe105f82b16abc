package bary

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// Shares sets the rows from one on to the terms weights[j]/(x − nodes[j]) of the second barycentric form, for
// up to Lanes points. It leaves their sum, and that of their magnitudes, in the batch.
func Shares(nodes, weights, points []float64, row int, a *memory.Matrix, batch []stage.Lagrange) {
	b, all := &batch[0], Nodes{x: nodes}
	b.Magnitude = [lanes]float64{}
	b.X, b.SumHi, b.SumLo = b.Magnitude, b.Magnitude, b.Magnitude
	copy(b.X[:], points)
	var tile stage.NodeTile
	for from := 0; from < len(nodes); from += lanes {
		all.load(&tile, from)
		count := copy(tile.WeightHi[:], weights[from:])
		clear(tile.WeightHi[count:])
		stage.Shares(&tile, batch, lanes)
		stage.WriteTile(a, row, from, &b.Value, len(points), count)
	}
}
