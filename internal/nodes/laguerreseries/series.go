// Package laguerreseries sums the node series of Laguerre rules with α ≤ 6, which is twice as
// fast as the phase series. The k-th node is ν·(sin²t + Σ X_m/ν^2m), where ν = 4n + 2α + 2 and
// t + sin t cos t = 2(k + α/2 − ¼)π/ν. Its density dx/dk is the scaled weight.
package laguerreseries

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/layout"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/paper"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

const (
	// besselNodes come before the first that the series serves.
	besselNodes = paper.EndNodes
	// minHermiteN serves the first Hermite rule that is not tabulated.
	minHermiteN = (table.MaxTabulated + 1) / 2
)

// isHermite reports whether the nodes are the squares of Hermite's. Then the powers of the cotangent
// vanish, and the series holds from the first node.
func isHermite(alpha float64) bool { return math.Abs(alpha) == 0.5 }

// Serves reports whether a rule lies in the domain of the series.
func Serves(n int, alpha float64) bool {
	return n >= table.LaguerreMinN && alpha <= paper.MaxParameter || n >= minHermiteN && isHermite(alpha)
}

// StoredSmallest returns how many nodes come from StoreSmallest.
func StoredSmallest(alpha float64) int {
	if isHermite(alpha) {
		return 0
	}
	return besselNodes
}

// order is that of the series, which has as many powers of the cotangent and 3·order − 1 of the tangent.
const order = (len(stage.LaguerreShiftParams{}.Terms) + 1) / 4

// A Half is the series below t = π/6, or above it, where it counts from the largest node.
type Half struct {
	Count  int
	Layout layout.Layout

	high  bool
	angle stage.LinearAngleParams
	shift stage.LaguerreShiftParams
}

// From this n on, stencils spare more nodes than they sample.
const interpolatedFrom = 600

// splitPhase is (t + sin t cos t)/2 just below t = π/6.
const splitPhase = 0.478

// Solve prepares the low half and the high one.
func Solve(halves []Half, n int, alpha float64) {
	low, high := &halves[0], &halves[1]
	nu := dd.Sum(float64(4*float64(n))+2, float64(2*alpha))
	step, offset := dd.Pi.Div(nu), dd.Sum(float64(alpha/2), -0.25)
	collapse(&low.shift, nu, alpha)
	low.Count, low.high = int(splitPhase/step.Hi-offset.Hi), false
	low.angle = stage.LinearAngleParams{Offset: offset, Step: step}
	high.shift = low.shift
	high.Count, high.high = n-low.Count, true
	high.angle = stage.LinearAngleParams{Offset: dd.New(-0.25), Step: step.Scale(2)}
	low.Layout, high.Layout = layout.Layout{}, layout.Layout{}
	if n >= interpolatedFrom {
		place(halves, n)
	}
}

// place chooses the nodes that are interpolated.
func place(halves []Half, n int) {
	margin := layout.Margin(2) // for the nodes next to 0; scaled weights vary less
	for i, first := range [2]int{besselNodes, StoredLargest} {
		h := &halves[i]
		widest := float64(n-h.Count) / margin
		h.Layout = layout.New(&layout.Margins{First: first, Own: margin, Count: h.Count, Total: n, Widest: widest})
		h.Layout.ServesWeights, h.Layout.StencilsServeLogarithms = true, true
		h.Layout.AddStencils(layout.FirstLogStencil, layout.StencilSpan) // the fits end with the half
	}
}

// collapse sums the X_m/ν^2m by powers of the tangent.
func collapse(p *stage.LaguerreShiftParams, nu dd.Float, alpha float64) {
	epsilon, square := dd.New(1).Div(nu.Mul(nu)), dd.Product(alpha, alpha)
	params := stage.CollapseLaguerreParams{Spread: epsilon.Hi * flushed(alpha) * alpha, Epsilon: epsilon.Hi}
	var series [1]stage.Collapsed
	stage.CollapseLaguerre(&params, series[:], stage.Lanes)
	copy(p.Terms[:], series[0].Terms[:])
	if isHermite(alpha) {
		clear(p.Terms[:order]) // what rounding leaves of them would grow without bound
	}
	leading := table.LaguerreLeading[0]
	p.Leading = square.Times(leading[1]).Plus(leading[0]).Mul(epsilon)
	p.Nu, p.Turn = nu, dd.Pi.Scale(2)
}

// flushed returns 0 for an α whose square changes nothing, and whose powers would be slow subnormals.
func flushed(alpha float64) float64 {
	if math.Abs(alpha) < 0x1p-32 {
		return 0
	}
	return alpha
}

// Evaluate sets the rows near and density of n lanes, from the row K.
func (h *Half) Evaluate(batches []stage.Batch, n int) {
	stage.LinearAngle(&h.angle, batches, n)
	if h.high {
		stage.HighPhase(batches, n)
		stage.HighShift(&h.shift, batches, n)
	} else {
		stage.LowPhase(batches, n)
		stage.LowShift(&h.shift, batches, n)
	}
}
