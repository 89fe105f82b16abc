package paper

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// monomials weigh the rows of a table.Columns, for each half. The spare entry is for its padding.
type monomials [(maxDegree+1)*(maxDegree+2)/2 + 1][2]float64

// collapse sets the first count terms, which read at most height rows. The others stay 0.
func (m *monomials) collapse(first, second []float64, columns []table.Columns, count, height int) {
	for i, rows := range columns[:stage.Batches(count)] {
		rows = rows[:min(len(rows), height)]
		toFirst := (*[stage.Lanes]float64)(first[i*stage.Lanes:])
		toSecond := (*[stage.Lanes]float64)(second[i*stage.Lanes:])
		stage.Combine(m[:len(rows)], rows, toFirst, toSecond)
	}
	for i := count; i%stage.Lanes > 0; i++ {
		first[i], second[i] = 0, 0
	}
}

// A need is what the α and β up to some whole number need.
type need struct {
	order     int // of the elementary series
	longTerms int // of the long Bessel series
	largeN    int // from which the shorter one serves
}

// Solve prepares the halves of a rule: both, or the one that serves a symmetric rule.
func Solve(halves []Half, s Shape) {
	var m monomials
	var c [2]Coefficients
	need := &needs[int(math.Ceil(max(max(s.Alpha.Hi, s.Beta.Hi), 0)))]
	order := need.order
	height := table.SetMonomials(m[:], s.Alpha.Hi*s.Alpha.Hi, s.Beta.Hi*s.Beta.Hi, order)
	m.collapse(c[0].Cotangent[:], c[1].Cotangent[:], gaussjacobi.ElementaryNodes, order*(order+1)/2, height)
	leading := gaussjacobi.ElementaryNodes[0] // in lane 0, and linear in α² with exact entries
	parameter := [2]dd.Float{s.Alpha, s.Beta}
	for side := range halves {
		alpha := parameter[side]
		c[side].Leading = alpha.Mul(alpha).Times(leading[1][0]).Plus(leading[0][0])
		halves[side].ends.Set(alpha)
	}
	if s.N >= need.largeN {
		m.collapse(c[0].Bessel[:], c[1].Bessel[:], gaussjacobi.BesselNodes, besselRoom, height)
		initLarge(halves, s, &c)
		return
	}
	var params [2]stage.LongBesselParams
	m.collapse(params[0].Terms[:], params[1].Terms[:], gaussjacobi.BesselNodes, need.longTerms, height)
	scales := initInside(halves, s, &c)
	for side := range halves {
		p := &params[side]
		p.Scale, p.Epsilon, p.Spacing = scales.Scale, scales.Epsilon, scales.Spacing
		stage.LongBessel(p, halves[side].ends[:], EndNodes)
	}
}
