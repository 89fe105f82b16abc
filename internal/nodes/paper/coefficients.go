package paper

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// Coefficients are the tables of one half, collapsed to numbers for one α and β.
type Coefficients struct {
	Leading   dd.Float               // Cotangent[0], with more digits
	Cotangent [cotangentRoom]float64 // entry m(m−1)/2 + j multiplies cot^(2j+1)(t/2) in θ_m
	Bessel    [besselRoom]float64
}

// The room for coefficients comes in whole vectors.
const (
	cotangentRoom = (Order*(Order+1)/2 + stage.Lanes - 1) / stage.Lanes * stage.Lanes
	besselRoom    = (len(stage.BesselParams{}.Terms) + stage.Lanes - 1) / stage.Lanes * stage.Lanes
)

// sum sets the coefficients of the powers of the cotangent in Σ ε^m·θ_m. It returns that
// of the first power in Σ ε^m·θ_(m+1).
func (c *Coefficients) sum(sums *[Order]float64, epsilon float64) (higher float64) {
	scale := 1.0
	for j := range sums {
		at, rest := Order*(Order-1)/2+j, 0.0
		for m := Order - 1; m > j; m-- {
			rest, at = float64((rest+c.Cotangent[at])*epsilon), at-m
		}
		if scale *= epsilon; j == 0 {
			higher = rest
		}
		sums[j] = (rest + c.Cotangent[at]) * scale
	}
	return higher
}
