package paper

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// Zeros holds the angles and densities of the first EndNodes nodes. Before a Bessel stage
// the angles are the zeros j of J_α, and the densities are 2/(π j J_(α+1)(j)²).
type Zeros [EndNodes / stage.Lanes]stage.End

// At returns one angle and its density.
func (z *Zeros) At(index int) (angle, density dd.Float) {
	e, lane := &z[index/stage.Lanes], index%stage.Lanes
	return dd.Float{Hi: e.AngleHi[lane], Lo: e.AngleLo[lane]}, dd.Float{Hi: e.DensityHi[lane], Lo: e.DensityLo[lane]}
}

// Load sets the rows angle and density to those of the i-th batch of nodes.
func (z *Zeros) Load(i int, b *stage.Batch) {
	stage.CopyRow(&b.AngleHi, &z[i].AngleHi)
	stage.CopyRow(&b.AngleLo, &z[i].AngleLo)
	stage.CopyRow(&b.DensityHi, &z[i].DensityHi)
	stage.CopyRow(&b.DensityLo, &z[i].DensityLo)
}

// Set evaluates the fits of the Bessel zeros and their densities, for α ≤ MaxParameter.
func (z *Zeros) Set(alpha dd.Float) {
	fits := table.BesselZeros
	const head = 4 // rows with the low parts and the high parts of the first two terms
	first := alpha.Plus(1)
	perUnit := float64(len(fits)) / (MaxParameter + 1)
	piece := min(int(first.Hi*perUnit), len(fits)-1)
	h := first.Plus(-(float64(piece) + 0.5) / perUnit)
	var powers [20][2]float64
	for i, even, square := 0, 1.0, h.Hi*h.Hi; i < len(powers); i, even = i+2, even*square {
		powers[i][0], powers[i+1][0] = even, even*h.Hi
	}
	var batches [2 * len(z)]stage.ZeroFit
	var spare [stage.Lanes]float64
	for i := range batches {
		b, rows := &batches[i], fits[piece][i]
		stage.CopyRow(&b.ValueLo, &rows[0])
		stage.CopyRow(&b.LinearLo, &rows[1])
		stage.CopyRow(&b.ValueHi, &rows[2])
		stage.CopyRow(&b.LinearHi, &rows[3])
		stage.Combine(powers[:len(rows)-head], rows[head:], &b.Rest, &spare)
	}
	stage.BesselZero(&stage.BesselZeroParams{H: h}, batches[:], len(batches)*stage.Lanes)
	for i := range z {
		stage.CopyRow(&z[i].AngleHi, &batches[i].ValueHi)
		stage.CopyRow(&z[i].AngleLo, &batches[i].ValueLo)
		stage.CopyRow(&z[i].DensityHi, &batches[len(z)+i].ValueHi)
		stage.CopyRow(&z[i].DensityLo, &batches[len(z)+i].ValueLo)
	}
	if first.Hi < 1 { // the fits leave out a factor of the first zero, and one of its density
		zero, density := z.At(0)
		zero = zero.Mul(first.Sqrt())
		density = density.Mul(alpha.Plus(2).Div(first).Log().Mul(alpha.Plus(1.5)).Exp().Float())
		z[0].AngleHi[0], z[0].AngleLo[0] = zero.Hi, zero.Lo
		z[0].DensityHi[0], z[0].DensityLo[0] = density.Hi, density.Lo
	}
}
