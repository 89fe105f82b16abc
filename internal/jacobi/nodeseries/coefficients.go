package nodeseries

import (
	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// Coefficients are the tables of one half, collapsed to numbers for one α and β.
type Coefficients struct {
	Leading   dd.Float               // Cotangent[0], with more digits
	Cotangent [cotangentRoom]float64 // entry m(m−1)/2 + j multiplies cot^(2j+1)(t/2) in θ_m
	Bessel    [besselRoom]float64
	Zeros     Zeros
}

// The room for coefficients comes in whole vectors.
const (
	cotangentRoom = (Order*(Order+1)/2 + stage.Lanes - 1) / stage.Lanes * stage.Lanes
	besselRoom    = (len(stage.BesselParams{}.Terms) + stage.Lanes - 1) / stage.Lanes * stage.Lanes
)

// Zeros holds a high and a low row of angles, and then of densities, for each batch of
// the first EndNodes nodes. In Coefficients the angles are the zeros j of J_α, and the
// densities are 2/(π j J_(α+1)(j)²).
type Zeros [EndNodes / stage.Lanes][4][stage.Lanes]float64

// At returns one angle and its density.
func (z *Zeros) At(index int) (angle, density dd.Float) {
	rows, lane := &z[index/stage.Lanes], index%stage.Lanes
	return dd.Float{Hi: rows[0][lane], Lo: rows[1][lane]}, dd.Float{Hi: rows[2][lane], Lo: rows[3][lane]}
}

func (z *Zeros) load(i int, b *stage.Batch) {
	rows := &z[i]
	stage.CopyRow(&b.AngleHi, &rows[0])
	stage.CopyRow(&b.AngleLo, &rows[1])
	stage.CopyRow(&b.DensityHi, &rows[2])
	stage.CopyRow(&b.DensityLo, &rows[3])
}

// sum sets the coefficients of the powers of the cotangent in Σ ε^m·θ_m. It returns that
// of the first power in Σ ε^m·θ_(m+1).
func (c *Coefficients) sum(sums *[Order]float64, epsilon float64) (higher float64) {
	for m := Order - 1; m >= 0; m-- {
		higher = float64(sums[0] * epsilon)
		for j, term := range c.Cotangent[m*(m+1)/2:][:m+1] {
			sums[j] = float64(sums[j]*epsilon) + term
		}
	}
	scale := 1.0
	for j := range sums {
		scale *= epsilon
		sums[j] *= scale
	}
	return higher
}

// EndBatches hold the first EndNodes nodes.
type EndBatches [len(Zeros{})]stage.Batch

// LoadAll sets the rows angle and density.
func (z *Zeros) LoadAll(batches *EndBatches) {
	for i := range batches {
		z.load(i, &batches[i])
	}
}

func (z *Zeros) storeAll(batches *EndBatches) {
	for i := range batches {
		rows, b := &z[i], &batches[i]
		stage.CopyRow(&rows[0], &b.AngleHi)
		stage.CopyRow(&rows[1], &b.AngleLo)
		stage.CopyRow(&rows[2], &b.DensityHi)
		stage.CopyRow(&rows[3], &b.DensityLo)
	}
}
