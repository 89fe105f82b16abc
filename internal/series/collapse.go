package series

import (
	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// CollapseElementary sets the Cotangent terms of both halves.
func CollapseElementary(c *[2]Coefficients, t *table.Rule, s Shape) {
	a, b := float64(s.Alpha.Hi*s.Alpha.Hi), float64(s.Beta.Hi*s.Beta.Hi)
	for m := range Order {
		for j, p := range t.Nodes[m+1] {
			c[0].Cotangent[m][j], c[1].Cotangent[m][j] = bothWays(p, a, b)
		}
	}
}

// CollapseEnds sets the remaining coefficients of both halves, for α, β ≤ MaxParameter.
func CollapseEnds(c *[2]Coefficients, t *table.Rule, s Shape) {
	collapseBessel(c, t, s, besselOrder)
	BesselZeros(t.Zeros, s.Alpha, c[0].Zeros[:], c[0].Densities[:])
	BesselZeros(t.Zeros, s.Beta, c[1].Zeros[:], c[1].Densities[:])
}

func collapseBessel(c *[2]Coefficients, t *table.Rule, s Shape, order int) {
	a, b := float64(s.Alpha.Hi*s.Alpha.Hi), float64(s.Beta.Hi*s.Beta.Hi)
	i := 0
	for m, count := range besselTerms[:order] {
		for _, p := range t.BesselNodes[m+1][:count] {
			c[0].Bessel[i], c[1].Bessel[i] = bothWays(p, a, b)
			i++
		}
	}
}

// bothWays returns p(a, b) and p(b, a).
func bothWays(p table.Poly, a, b float64) (direct, mirrored float64) {
	for q := len(p) - 1; q >= 0; q-- {
		row := p[q]
		var inA, inB float64
		for i := len(row) - 1; i >= 0; i-- {
			inA, inB = float64(inA*a)+row[i], float64(inB*b)+row[i]
		}
		direct, mirrored = float64(direct*b)+inA, float64(mirrored*a)+inB
	}
	return direct, mirrored
}

// BesselZeros sets the first zeros j of J_α and their densities 2/(π j J_(α+1)(j)²),
// for α ≤ MaxParameter. Each slice holds at most EndNodes values.
func BesselZeros(fits table.Zeros, alpha dd.Float, zeros, densities []dd.Float) {
	const lows = 2 // leading rows, which hold low parts
	width := (MaxParameter + 1) / float64(len(fits))
	piece := min(int((alpha.Hi+1)/width), len(fits)-1)
	rows, h := fits[piece], alpha.Plus(1-float64((float64(piece)+0.5)*width))
	evaluate := func(values []dd.Float, first int) {
		var tails [EndNodes]float64
		for i := len(rows) - 1; i >= 2*lows; i-- {
			for k, c := range rows[i][first : first+len(values)] {
				tails[k] = float64(tails[k]*h.Hi) + c
			}
		}
		for k := range values {
			linear := dd.Sum(rows[lows+1][first+k], float64(tails[k]*h.Hi)+rows[1][first+k])
			values[k] = linear.MulAdd(h, dd.Float{Hi: rows[lows][first+k], Lo: rows[0][first+k]})
		}
	}
	if len(zeros) > 0 {
		evaluate(zeros, 0)
		zeros[0] = zeros[0].Mul(alpha.Plus(1).Sqrt())
	}
	if len(densities) > 0 {
		evaluate(densities, EndNodes)
		densities[0] = densities[0].Mul(alpha.Plus(2).Div(alpha.Plus(1)).Log().Mul(alpha.Plus(1.5)).Exp().Float())
	}
}
