package laguerre

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi"
	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/series"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// A nodeSeries gives the k-th node as ν·(sin²t + Σ X_m/ν^2m), where ν = 4n + 2α + 2 and
// t + sin t cos t = 2(k + α/2 − ¼)π/ν. Its density dx/dk is the scaled weight.
type nodeSeries struct {
	alpha  float64
	shift  stage.LaguerreShiftParams
	halves [2]half
}

// A half is the series below t = π/6, or above it, where it counts from the largest node.
type half struct {
	*nodeSeries
	side, count int
	angle       stage.PreciseAngleParams
	layout      series.Layout
}

// splitPhase is (t + sin t cos t)/2 just below t = π/6.
const splitPhase = 0.478

func newSeries(p Problem) *nodeSeries {
	s, tables := &nodeSeries{alpha: p.Alpha}, gaussjacobi.LaguerreTables(table.Key{})
	nu, square := dd.Sum(float64(4*float64(p.N))+2, float64(2*p.Alpha)), dd.Product(p.Alpha, p.Alpha)
	epsilon, step, offset := dd.New(1).Div(nu.Mul(nu)), dd.Pi.Div(nu), dd.Sum(float64(p.Alpha/2), -0.25)
	var leading [len(s.shift.CotLow)]dd.Float
	for m := len(tables.Cot) - 1; m >= 0; m-- {
		addRow(s.shift.Tan[:], tables.Tan[m], epsilon.Hi, square.Hi)
		addRow(s.shift.Cot[:], tables.Cot[m], epsilon.Hi, square.Hi)
		for j := range leading {
			if leading[j] = leading[j].Mul(epsilon); j < len(tables.Cot[m]) {
				leading[j] = leading[j].Add(tables.Cot[m][j].PreciseAt(tables.CotLow[m][j], square, dd.Float{}))
			}
		}
	}
	for j, c := range leading {
		s.shift.Cot[j], s.shift.CotLow[j] = c.Hi, c.Lo
	}
	s.shift.Nu, s.shift.Turn = stage.Parts(nu), stage.Parts(dd.Pi.Scale(2))
	count := int(max(splitPhase/step.Hi-offset.Hi, 0))
	s.halves = [2]half{
		left:  {nodeSeries: s, side: left, count: count, angle: stage.PreciseAngleParams{Offset: stage.Parts(offset), Step: stage.Parts(step)}},
		right: {nodeSeries: s, side: right, count: p.N - count, angle: stage.PreciseAngleParams{Offset: [2]float64{-0.25}, Step: stage.Parts(step.Scale(2))}},
	}
	return s
}

// addRow takes a step of Horner's scheme in ε, for each coefficient.
func addRow(sums []float64, row []table.Poly, epsilon, square float64) {
	for j := range sums {
		if sums[j] = float64(sums[j] * epsilon); j < len(row) {
			sums[j] += row[j].At(square, 0)
		}
	}
}

// attach makes the series serve r from the first indices on.
func (s *nodeSeries) attach(r *rule.Rule, first [2]int) {
	const power = 2 // of the nodes next to 0; scaled weights vary less
	for side := range s.halves {
		h := &s.halves[side]
		h.layout = series.NewLayout(first[side], h.count, 0, power, float64(s.halves[1-side].count)/series.Margin(power))
		r.Halves[side] = rule.Half{Count: h.count, Series: h}
	}
}

func (h *half) Layout() *series.Layout { return &h.layout }

func (h *half) Evaluate(_, _ int, batches []stage.Batch, n int) {
	h.phase(batches, n)
	stage.LaguerreShift(&h.shift, batches, n)
}

// phase sets the rows near and ratio to sin²t and tan²t.
func (h *half) phase(batches []stage.Batch, n int) {
	stage.PreciseAngle(&h.angle, batches, n)
	if h.side == left {
		stage.LowPhase(&stage.LowPhaseParams{}, batches, n)
	} else {
		stage.HighPhase(&stage.HighPhaseParams{}, batches, n)
	}
}

// truncationTarget is the most that the last term summed may change a weight, in relative terms.
// The next is an eighth of it or less.
const truncationTarget = 0x1p-56

// firstIndices returns the index on each side from which the series holds, in whole
// batches. It fails if the series does not hold where the halves meet.
func (s *nodeSeries) firstIndices() (first [2]int, ok bool) {
	tables, nu := gaussjacobi.LaguerreTables(table.Key{}), s.shift.Nu[0]
	order, scale := len(tables.Cot)-1, 1.0
	for range order {
		scale /= nu * nu
	}
	last := s.shift
	for _, c := range []struct {
		bounds []float64
		row    []table.Poly
	}{{last.Cot[:], tables.Cot[order]}, {last.Tan[:], tables.Tan[order]}} {
		for j, p := range c.row {
			c.bounds[j] = p.Magnitude(s.alpha*s.alpha) * scale
		}
	}
	for side := range s.halves {
		h := &s.halves[side]
		holds := func(batch int) bool { return h.effect(&last, batch*stage.Lanes) <= truncationTarget }
		batches := (h.count - 1) / stage.Lanes
		if batches < 1 || !holds(batches) {
			return first, false
		}
		first[side] = rule.Search(1, batches, holds) * stage.Lanes
	}
	return first, true
}

// effect bounds the relative change that a term with such coefficients makes to the weight at an index.
func (h *half) effect(term *stage.LaguerreShiftParams, index int) float64 {
	var batches [1]stage.Batch
	stage.Number(&batches[0].K, float64(index)+1, 1)
	h.phase(batches[:], 1)
	nu, tan2 := term.Nu[0], batches[0].RatioHi[0]
	x, inner, outer := nu*batches[0].NearHi[0], table.Horner(term.Cot[:], 1/tan2), float64(tan2*table.Horner(term.Tan[:], tan2))
	effect := float64((float64(inner*float64(len(term.Cot))) + float64(outer*float64(len(term.Tan)))) * (1 + tan2) * (1 + tan2) / tan2)
	// Further out, plain and barycentric weights are 0.
	if x < h.alpha+float64(60*math.Sqrt(math.Abs(h.alpha)))+1600 {
		effect += float64(nu * (inner + outer) * (math.Abs(h.alpha)/x + 1))
	}
	return effect
}
