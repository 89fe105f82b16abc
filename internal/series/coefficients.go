package series

import "github.com/gaussjacobi/gaussjacobi/internal/dd"

// Coefficients are the tables of one half, collapsed to numbers for one α and β.
type Coefficients struct {
	Leading   dd.Float               // Cotangent[0], with more digits
	Cotangent [cotangentRoom]float64 // entry m(m−1)/2 + j multiplies cot^(2j+1)(t/2) in θ_m
	Bessel    [besselRoom]float64
	Zeros     Zeros
}

// The room for coefficients comes in whole vectors.
const (
	cotangentRoom = (Order*(Order+1)/2 + lanes - 1) / lanes * lanes
	besselRoom    = (len(besselParams{}.terms) + lanes - 1) / lanes * lanes
)

// Zeros holds a high and a low row of angles, and then of densities, for each batch of
// the first EndNodes nodes. In Coefficients the angles are the zeros j of J_α, and the
// densities are 2/(π j J_(α+1)(j)²).
type Zeros [EndNodes / lanes][4][lanes]float64

// At returns one angle and its density.
func (z *Zeros) At(index int) (angle, density dd.Float) {
	rows, lane := &z[index/lanes], index%lanes
	return dd.Float{Hi: rows[0][lane], Lo: rows[1][lane]}, dd.Float{Hi: rows[2][lane], Lo: rows[3][lane]}
}

func (z *Zeros) load(i int, b *batch) {
	b.angleHi, b.angleLo, b.densityHi, b.densityLo = z[i][0], z[i][1], z[i][2], z[i][3]
}

// sum returns the coefficient of cot^(2j+1) in θ_(first+1) + ε·θ_(first+2) + ….
func (c *Coefficients) sum(j, first int, epsilon float64) float64 {
	sum := 0.0
	for m := Order - 1; m >= first; m-- {
		sum = float64(sum*epsilon) + c.Cotangent[m*(m+1)/2+j]
	}
	return sum
}
