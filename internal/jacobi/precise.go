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
	tables, kappa := gaussjacobi.RuleTables(table.Key{}), s.Kappa()
	_, twos := math.Frexp(max(s.Alpha.Hi, s.Beta.Hi, 1) / kappa.Hi)
	// The unit, near max(α, β)/κ, keeps the terms in range.
	unit, epsilon, spacing := math.Ldexp(1, twos), dd.New(1).Div(kappa.Mul(kappa)), dd.Pi.Div(kappa)
	squares, halves := [2]dd.Float{s.Alpha.Mul(s.Alpha), s.Beta.Mul(s.Beta)}, new([2]preciseSeries)
	for side := range halves {
		h, other := &halves[side], &halves[1-side].shift
		scale := dd.New(unit) // κ^−2(j+1)/unit^(2j+1)
		for j := range h.shift.Near {
			var sum dd.Float
			for m := len(tables.Nodes) - 1; m > j; m-- {
				sum = sum.MulAdd(epsilon, tables.Nodes[m][j].PreciseAt(tables.NodesLow[m][j], squares[side], squares[1-side]))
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

func (p *preciseSeries) Layout() *series.Layout { return &p.layout }

func (p *preciseSeries) Evaluate(_, _ int, batches []stage.Batch, n int) {
	stage.PreciseAngle(&p.angle, batches, n)
	stage.PreciseNear(&stage.PreciseNearParams{}, batches, n)
	stage.PreciseShift(&p.shift, batches, n)
	stage.PreciseNear(&stage.PreciseNearParams{}, batches, n)
}
