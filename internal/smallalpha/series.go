// Package smallalpha sums the node series of Laguerre rules with α ≤ MaxAlpha, which is twice as
// fast as the phase series. The k-th node is ν·(sin²t + Σ X_m/ν^2m), where ν = 4n + 2α + 2 and
// t + sin t cos t = 2(k + α/2 − ¼)π/ν. Its density dx/dk is the scaled weight.
package smallalpha

import (
	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/layout"
	"github.com/gaussjacobi/gaussjacobi/internal/nodeseries"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// The domain of the series, and the nodes before the first that it serves.
const (
	MinN          = 129
	MaxAlpha      = nodeseries.MaxParameter
	SmallestNodes = nodeseries.EndNodes
)

// LargestNodes returns the nodes after the last that it serves. There its last term changes a weight by 2^−56.
func LargestNodes(alpha float64) int {
	switch {
	case alpha >= -0.5 && alpha <= 1:
		return stage.Lanes
	case alpha <= 5:
		return 2 * stage.Lanes
	}
	return 3 * stage.Lanes
}

// A Half is the series below t = π/6, or above it, where it counts from the largest node.
type Half struct {
	Count  int
	Layout layout.Layout

	high  bool
	angle stage.LinearAngleParams
	shift stage.LaguerreShiftParams
}

// splitPhase is (t + sin t cos t)/2 just below t = π/6.
const splitPhase = 0.478

// Solve prepares the low half and the high one.
func Solve(halves []Half, n int, alpha float64) {
	low, high := &halves[0], &halves[1]
	nu := dd.Sum(float64(4*float64(n))+2, float64(2*alpha))
	step, offset := dd.Pi.Div(nu), dd.Sum(float64(alpha/2), -0.25)
	low.shift = collapse(nu, alpha)
	low.Count, low.high = int(splitPhase/step.Hi-offset.Hi), false
	low.angle = stage.LinearAngleParams{Offset: stage.Parts(offset), Step: stage.Parts(step)}
	high.shift = low.shift
	high.Count, high.high = n-low.Count, true
	high.angle = stage.LinearAngleParams{Offset: [2]float64{-0.25, 0}, Step: stage.Parts(step.Scale(2))}

	margin := layout.Margin(2) // for the nodes next to 0; scaled weights vary less
	for i, first := range [2]int{SmallestNodes, LargestNodes(alpha)} {
		h := &halves[i]
		widest := float64(n-h.Count) / margin
		h.Layout = layout.New(&layout.Margins{First: first, Own: margin, Count: h.Count, Total: n, Widest: widest})
		h.Layout.ServesWeights = true
	}
}

// collapse sums the X_m/ν^2m by powers of the tangent. The first powers of the cotangent need pairs.
func collapse(nu dd.Float, alpha float64) (p stage.LaguerreShiftParams) {
	epsilon, square := dd.New(1).Div(nu.Mul(nu)), dd.Product(alpha, alpha)
	var leading [len(p.CotLow)]dd.Float
	for m := len(table.LaguerreCot) - 1; m >= 0; m-- {
		addRow(p.Tan[:], table.LaguerreTan[m], epsilon.Hi, square.Hi)
		addRow(p.Cot[:], table.LaguerreCot[m], epsilon.Hi, square.Hi)
		for j := range leading {
			leading[j] = leading[j].Mul(epsilon)
			if j < len(table.LaguerreCot[m]) {
				term := table.LaguerreCot[m][j].PreciseAt(table.LaguerreCotLow[m][j], square, dd.Float{})
				leading[j] = leading[j].Add(term)
			}
		}
	}
	for j, c := range leading {
		p.Cot[j], p.CotLow[j] = c.Hi, c.Lo
	}
	p.Nu, p.Turn = stage.Parts(nu), stage.Parts(dd.Pi.Scale(2))
	return p
}

// addRow takes a step of Horner's scheme in ε, for each coefficient.
func addRow(sums []float64, row []table.Poly, epsilon, square float64) {
	for j := range sums {
		sums[j] = float64(sums[j] * epsilon)
		if j < len(row) {
			sums[j] += row[j].At(square, 0)
		}
	}
}

// Evaluate sets the rows near and density of n lanes, from the row K.
func (h *Half) Evaluate(batches []stage.Batch, n int) {
	stage.LinearAngle(&h.angle, batches, n)
	if h.high {
		stage.HighPhase(batches, n)
	} else {
		stage.LowPhase(batches, n)
	}
	stage.LaguerreShift(&h.shift, batches, n)
}
