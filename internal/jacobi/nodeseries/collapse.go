package nodeseries

import (
	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// monomials weigh the rows of a table.Columns, for each half. The spare entry is for its padding.
type monomials [(maxDegree+1)*(maxDegree+2)/2 + 1][2]float64

// set lists the powers of α² and β² by their total degree.
func (m *monomials) set(s Shape) {
	a, b := s.Alpha.Hi*s.Alpha.Hi, s.Beta.Hi*s.Beta.Hi
	m[0] = [2]float64{1, 1}
	for d, start := 1, 1; d <= maxDegree; d, start = d+1, start+d+1 {
		previous, next := m[start-d:start], m[start:start+d+1]
		for q := range previous {
			next[q][0], next[q][1] = previous[q][0]*a, previous[q][1]*b
		}
		next[d][0], next[d][1] = next[0][1], next[0][0]
	}
}

func (m *monomials) collapse(first, second []float64, columns []table.Columns) {
	for i, rows := range columns {
		stage.Combine(m[:len(rows)], rows, (*[stage.Lanes]float64)(first[i*stage.Lanes:]), (*[stage.Lanes]float64)(second[i*stage.Lanes:]))
	}
}

// Solve prepares the halves of a rule: both, or the one that serves a symmetric rule.
func Solve(halves []Half, t *table.Rule, s Shape) {
	var m monomials
	var c [2]Coefficients
	m.set(s)
	m.collapse(c[0].Cotangent[:], c[1].Cotangent[:], t.NodeColumns)
	leading := t.NodeColumns[0] // in lane 0, and linear in α² with exact entries
	for side, alpha := range []dd.Float{s.Alpha, s.Beta}[:len(halves)] {
		c[side].Leading = alpha.Mul(alpha).Times(leading[1][0]).Plus(leading[0][0])
		c[side].Zeros.Set(t.Zeros, alpha)
	}
	if s.N >= LargeN {
		m.collapse(c[0].Bessel[:], c[1].Bessel[:], t.BesselNodeColumns)
		initLarge(halves, s, &c)
		return
	}
	var params [2]stage.LongBesselParams
	var batches EndBatches
	m.collapse(params[0].Terms[:], params[1].Terms[:], t.LongBesselNodeColumns)
	scales := initInside(halves, s, &c)
	for side := range halves {
		p := &params[side]
		p.Scale, p.Epsilon, p.Spacing = scales.Scale, scales.Epsilon, scales.Spacing
		c[side].Zeros.LoadAll(&batches)
		stage.LongBessel(p, batches[:], EndNodes)
		halves[side].ends.storeAll(&batches)
	}
}

// Set evaluates the fits of the Bessel zeros and their densities, for α ≤ MaxParameter.
func (z *Zeros) Set(fits table.Zeros, alpha dd.Float) {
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
	stage.BesselZero(&stage.BesselZeroParams{H: stage.Parts(h)}, batches[:], len(batches)*stage.Lanes)
	for i := range z {
		for j, b := range [2]*stage.ZeroFit{&batches[i], &batches[len(z)+i]} {
			stage.CopyRow(&z[i][2*j], &b.ValueHi)
			stage.CopyRow(&z[i][2*j+1], &b.ValueLo)
		}
	}
	if first.Hi < 1 { // the fits leave out a factor of the first zero, and one of its density
		zero, density := z.At(0)
		zero, density = zero.Mul(first.Sqrt()), density.Mul(alpha.Plus(2).Div(first).Log().Mul(alpha.Plus(1.5)).Exp().Float())
		z[0][0][0], z[0][1][0], z[0][2][0], z[0][3][0] = zero.Hi, zero.Lo, density.Hi, density.Lo
	}
}
