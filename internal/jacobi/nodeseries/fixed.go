package nodeseries

import (
	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/series"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// FixedZeros are Zeros as plain rows, for each half.
type FixedZeros [2][len(Zeros{})][4][stage.Lanes]float64

// FillFixed writes a whole Gauss rule on [−1, 1] from coefficients that are collapsed
// already. It is the entry point of the code that "gen kernel" writes.
func FillFixed(x, w []float64, alpha, beta float64, c *[2]Coefficients, zeros *FixedZeros) {
	s := Shape{N: len(x), Alpha: dd.New(alpha), Beta: dd.New(beta)}
	var halves [2]Half
	var work series.Workspace
	for side := range zeros {
		for i, rows := range &zeros[side] {
			halves[side].ends[i] = stage.End{AngleHi: rows[0], AngleLo: rows[1], DensityHi: rows[2], DensityLo: rows[3]}
		}
	}
	initLarge(halves[:], s, c)
	targets := [2]series.Target{{X: x, W: w, Origin: len(x) - 1, Direction: -1}, {X: x, W: w, Direction: 1}}
	for side, count := range s.Counts() {
		end := float64(-targets[side].Direction)
		place := stage.PlaceParams{Origin: end, Slope: [2]float64{-2 * end, 0}, Gain: 1}
		weigh := stage.NewLogarithmParams(s.Alpha.Add(s.Beta).Plus(1), s.Alpha.Plus(0.5), s.Beta.Plus(0.5))
		work.Fill(func(index, stride int, batches []stage.Batch, n int, weights bool) {
			halves[side].Evaluate(index, stride, batches, n)
			stage.Place(&place, batches, n)
			if weights {
				stage.Logarithm(&weigh, batches, n)
				stage.Exponential(&stage.ExponentialParams{}, batches, n)
			}
		}, halves[side].Layout(), &targets[side], 0, count)
		s = s.Mirror()
	}
	if alpha == beta && len(x)&1 == 1 {
		x[len(x)/2] = 0
	}
}
