package paper

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/layout"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// A Shape is the size and the parameters of a rule, as seen from one half.
type Shape struct {
	N           int
	Alpha, Beta dd.Float
	// Lowered is the most by which a weight's α or β lies below these, as in a Radau rule.
	Lowered float64
}

// Mirror returns the shape as seen from the other half.
func (s Shape) Mirror() Shape { return Shape{s.N, s.Beta, s.Alpha, s.Lowered} }

// Kappa returns κ = n + (α+β+1)/2.
func (s Shape) Kappa() dd.Float { return s.Alpha.Add(s.Beta).Scale(0.5).Plus(float64(s.N) + 0.5) }

// Offset returns α/2 − ¼. The k-th node is near θ = (k + offset)·π/κ.
func (s Shape) Offset() dd.Float { return s.Alpha.Scale(0.5).Plus(-0.25) }

// middle returns the k at which that angle is π/2.
func (s Shape) middle() dd.Float {
	return s.Beta.Sub(s.Alpha).Scale(0.25).Plus(float64((float64(s.N) + 1) / 2))
}

// Counts returns the number of nodes in this half and in the other.
func (s Shape) Counts() [2]int {
	count := int(min(max(s.middle().Hi, 0), float64(s.N)))
	return [2]int{count, s.N - count}
}

// blocks returns the layout of this half, without stencils.
func (s Shape) blocks() layout.Layout {
	// Towards the middle, the other end's power and the weights' Gaussian shape bound the
	// number of blocks from below. These factors keep their truncation below 2^−56.
	count := 32 * math.Sqrt(s.Alpha.Hi+s.Beta.Hi+3) * 0.8
	count = max(count, max(16*(s.Beta.Hi+0.5), 2*layout.Margin(0)))
	return layout.New(&layout.Margins{
		First: EndNodes, Own: layout.Margin(float64(2*s.Alpha.Hi) + 1),
		Count: s.Counts()[0], Middle: layout.ZeroMargin, Total: s.N, Widest: float64(s.N) / count,
	})
}

// minInterpolatedN is the n below which a half has no room for stencils or blocks.
const minInterpolatedN = 400

// firstStencil returns the index from which stencils truncate a weight by less than 2^−55, or
// 0 if the rule is too small for them. Their error follows the 16th derivative of
// sin^(2α+1)(θ/2)·cos^(2β+1)(θ/2), which is largest for negative powers and for high ones.
func (s Shape) firstStencil() int {
	if float64(s.N) < 72*(s.Alpha.Hi+s.Beta.Hi+3) {
		return 0
	}
	alpha, least := s.Alpha.Hi, max(s.Alpha.Hi-s.Lowered, -1)
	if s.Lowered > 0 {
		least = min(least, 0) // for barycentric weights
	}
	// These count batches. Each line lies above the index at which that error is reached.
	forLowPowers := 13 - float64(6*least)
	forMiddlePowers := 10 + float64(alpha/2)
	forHighPowers := alpha + alpha + 5
	return stage.Lanes * int(max(forLowPowers, max(forMiddlePowers, forHighPowers)))
}
