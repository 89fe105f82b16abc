package jacobi

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi"
	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/jacobi/nodeseries"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/series"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// A preciseSeries is the elementary node series of one half in double-double. Large α
// and β need it, as a weight magnifies the error of its node 2α+1 times.
type preciseSeries struct {
	angle  stage.PreciseAngleParams
	shift  stage.PreciseShiftParams
	layout series.Layout
}

// usePreciseSeries takes the series from the first indices on, and marches up to them.
func usePreciseSeries(r *rule.Rule, s nodeseries.Shape, first [2]int) {
	halves := newPreciseSeries(s, first)
	useSeries(r, s, &halves[right], &halves[left])
	marchEnds(r, s, first)
}

func newPreciseSeries(s nodeseries.Shape, first [2]int) *[2]preciseSeries {
	kappa, halves := s.Kappa(), new([2]preciseSeries)
	_, twos := math.Frexp(max(s.Alpha.Hi, s.Beta.Hi, 1) / kappa.Hi)
	// The unit, near max(α, β)/κ, keeps the terms in range.
	unit, epsilon, spacing := math.Ldexp(1, twos), dd.New(1).Div(kappa.Mul(kappa)), dd.Pi.Div(kappa)
	for side := range halves {
		h, other := &halves[side], &halves[1-side].shift
		c := coefficientsOf(s)
		scale := dd.New(unit) // κ^−2(j+1)/unit^(2j+1)
		for j := range h.shift.Near {
			var sum dd.Float
			for m := order; m > j; m-- {
				sum = sum.MulAdd(epsilon, c[m*(m-1)/2+j])
			}
			scale = scale.Mul(epsilon).Scale(1 / (unit * unit))
			sum = sum.Mul(scale)
			if h.shift.Near[j], other.Far[j] = sum.Hi, sum.Hi; j < len(other.FarLow) {
				h.shift.NearLow[j], other.FarLow[j] = sum.Lo, sum.Lo
			}
		}
		h.shift.Unit, h.shift.Spacing = unit, stage.Parts(spacing)
		h.angle = stage.PreciseAngleParams{Offset: stage.Parts(s.Offset()), Step: stage.Parts(spacing.Scale(0.5))}
		h.layout, s = s.Layout(first[side]), s.Mirror()
	}
	return halves
}

const order = nodeseries.Order

// coefficientsOf returns c_jm(α, β), by m and then by j.
func coefficientsOf(s nodeseries.Shape) (c [order * (order + 1) / 2]dd.Float) {
	monomials := monomialsOf(s)
	tables := gaussjacobi.RuleTables(table.Key{})
	for i := range c {
		group, lane := i/stage.Lanes, i%stage.Lanes
		for row := range tables.NodeColumns[group] {
			entry := dd.New(tables.NodeColumns[group][row][lane])
			if group < len(tables.NodeColumnsLow) {
				entry.Lo = tables.NodeColumnsLow[group][row][lane]
			}
			if entry.Hi != 0 {
				c[i] = entry.MulAdd(monomials[row], c[i])
			}
		}
	}
	return c
}

// monomialsOf lists the powers of α² and β² in the order of a table.Columns.
func monomialsOf(s nodeseries.Shape) (m [(order + 1) * (order + 2) / 2]dd.Float) {
	a, b := s.Alpha.Mul(s.Alpha), s.Beta.Mul(s.Beta)
	m[0] = dd.New(1)
	for d, start := 1, 1; d <= order; d, start = d+1, start+d+1 {
		for q := range d {
			m[start+q] = m[start-d+q].Mul(a)
		}
		m[start+d] = m[start-1].Mul(b)
	}
	return m
}

func (p *preciseSeries) Layout() *series.Layout { return &p.layout }

func (p *preciseSeries) Evaluate(_, _ int, batches []stage.Batch, n int) {
	stage.PreciseAngle(&p.angle, batches, n)
	stage.PreciseNear(&stage.PreciseNearParams{}, batches, n)
	stage.PreciseShift(&p.shift, batches, n)
	stage.PreciseNear(&stage.PreciseNearParams{}, batches, n)
}
