package series

import (
	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// monomials weigh the rows of a table.Columns. The spare entries are for its padding.
type monomials [(maxDegree+1)*(maxDegree+2)/2 + 3]float64

// set lists the powers of α² and β² up to a total degree.
func (m *monomials) set(s Shape, degree int) {
	a, b := s.Alpha.Hi*s.Alpha.Hi, s.Beta.Hi*s.Beta.Hi
	m[0] = 1
	for d, start := 1, 1; d <= degree; d, start = d+1, start+d+1 {
		previous, next := m[start-d:start], m[start:start+d+1]
		for q, value := range previous {
			next[q] = value * a
		}
		next[d] = previous[d-1] * b
	}
}

func (m *monomials) collapse(values []float64, columns []table.Columns) {
	for i, rows := range columns {
		combine(m[:len(rows)], rows, (*[lanes]float64)(values[i*lanes:]))
	}
}

// Collapse sets the coefficients of both halves. It sets those of the ends only if asked,
// which needs α, β ≤ MaxParameter.
func Collapse(c *[2]Coefficients, t *table.Rule, s Shape, ends bool) {
	var m monomials
	for side := range c {
		leading := t.Nodes[1][0][0] // linear in α², with exact entries
		c[side].Leading = s.Alpha.Mul(s.Alpha).Times(leading[1]).Plus(leading[0])
		m.set(s, maxDegree)
		m.collapse(c[side].Cotangent[:], t.NodeColumns)
		if ends {
			m.collapse(c[side].Bessel[:], t.BesselNodeColumns)
			c[side].Zeros.Set(t.Zeros, s.Alpha)
		}
		s = s.Mirror()
	}
}

// Set evaluates the fits of the Bessel zeros and their densities, for α ≤ MaxParameter.
func (z *Zeros) Set(fits table.Zeros, alpha dd.Float) {
	var batches [2 * len(z)]batch
	fitZeros(batches[:], fits, alpha)
	for i := range z {
		zeros, densities := &batches[i], &batches[len(z)+i]
		z[i][0], z[i][1], z[i][2], z[i][3] = zeros.angleHi, zeros.angleLo, densities.angleHi, densities.angleLo
	}
	_, density := z.At(0)
	density = density.Mul(alpha.Plus(2).Div(alpha.Plus(1)).Log().Mul(alpha.Plus(1.5)).Exp().Float())
	z[0][2][0], z[0][3][0] = density.Hi, density.Lo
}

// fitZeros sets the angles of the batches to the table's first columns, with the factor
// of the first zero taken out.
func fitZeros(batches []batch, fits table.Zeros, alpha dd.Float) {
	const head = 4 // rows with the low parts and the high parts of the first two terms
	width := (MaxParameter + 1) / float64(len(fits))
	piece := min(int((alpha.Hi+1)/width), len(fits)-1)
	h := alpha.Plus(1 - float64((float64(piece)+0.5)*width))
	powers := [20]float64{1, h.Hi}
	for i := 2; i < len(powers); i++ {
		powers[i] = powers[i/2] * powers[i-i/2]
	}
	for i := range batches {
		b, rows := &batches[i], fits[piece][i]
		b.angleLo, b.wLo, b.angleHi, b.wHi = rows[0], rows[1], rows[2], rows[3]
		combine(powers[:len(rows)-head], rows[head:], &b.k)
	}
	besselZero(&besselZeroParams{parts(h)}, batches, len(batches)*lanes)
	first := dd.Float{Hi: batches[0].angleHi[0], Lo: batches[0].angleLo[0]}.Mul(alpha.Plus(1).Sqrt())
	batches[0].angleHi[0], batches[0].angleLo[0] = first.Hi, first.Lo
}
