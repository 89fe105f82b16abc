// Package phase finds the nodes of a Jacobi rule from the WKB phase and its corrections, for any α
// and β. The series holds from the 13th node of either end, and marching gives the 12 before.
// coeffgen.Phase defines the symbols.
package phase

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/layout"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

const (
	// MinN is the smallest rule that the series serves. There it is already quicker than the corrector.
	MinN = 2 * minCount
	// MinParameter limits that gain. Below it the first zero is so near its end that marching on takes many gaps.
	MinParameter = -0.9
	// EndNodes is the number of nodes at each end that the series does not serve.
	EndNodes = 12
	// minCount is the size of the smallest half. It keeps the other half where the far end needs fewer terms.
	minCount = 5 * stage.Lanes
	// The last step cubes the error of T, and the phase magnifies it by n. From this n on,
	// that takes one more step in float64 before it.
	thirdStepFrom = 1 << 15
	// Smaller rules have no room for stencils or blocks.
	interpolatedFrom = 2*layout.FirstLogStencil + stage.Lanes
	// Up to this 2κ, arctangents with fewer terms keep the phase within 2^−62.
	maxSmallTwoKappa = 1 << 15
)

// A Shape is a rule's size and parameters. Side 0 is the end of α.
type Shape struct {
	N         int
	Parameter [2]dd.Float
	// Unit multiplies every node and density.
	Unit float64
}

// A Half computes the nodes that count from one end. Their density is d(near)/dk, and their weight
// is that times the weight function.
type Half struct {
	Count int
	// Mirrored says that near is measured from the other end, to which all nodes lie nearer.
	Mirrored bool
	Layout   layout.Layout

	target        stage.LinearAngleParams
	params        stage.PhaseParams
	steps         int
	hasSmallPhase bool
}

// Evaluate sets the rows near and density of n lanes, from the row K.
func (h *Half) Evaluate(batches []stage.Batch, n int) {
	h.estimate(batches, n)
	stage.PhaseCorrection(&h.params, batches, n)
	h.refine(batches, n)
}

// estimate sets the row ratio to T in float64.
func (h *Half) estimate(batches []stage.Batch, n int) {
	stage.LinearAngle(&h.target, batches, n)
	stage.PhaseStart(&h.params, batches, n)
	for step := range h.steps {
		if step == 0 && h.hasSmallPhase {
			stage.RoughPhaseValue(&h.params, batches, n)
		} else {
			stage.PhaseValue(&h.params, batches, n)
		}
		stage.PhaseStep(&h.params, batches, n)
	}
}

// refine follows the correction.
func (h *Half) refine(batches []stage.Batch, n int) {
	if h.hasSmallPhase {
		stage.SmallPhaseRefine(&h.params, batches, n)
	} else {
		stage.PhaseRefine(&h.params, batches, n)
	}
	stage.PhaseNode(&h.params, batches, n)
}

// An end holds the turning point that is nearer to it.
type end struct {
	exponent    dd.Float // |α|
	p, q        dd.Float // the distances from the end to both turning points
	rho, oneGap dd.Float // √(p/q), and 1 less that
}

// set returns the product of its two roots, which is (q − p)·κ². Nothing cancels: √q and √p are
// (outer ± inner)/2κ.
func (e *end) set(zeros, a, b, twoKappa, perTwoKappa dd.Float) (product dd.Float) {
	outer := zeros.Add(a).Mul(zeros.Add(a).Add(b)).Sqrt()
	inner := zeros.Mul(zeros.Add(b)).Sqrt()
	sum := outer.Add(inner)
	perSum := sum.Inverse()
	rootP, rootQ := a.Mul(perSum), sum.Mul(perTwoKappa)
	e.exponent, e.p, e.q = a, rootP.Mul(rootP), rootQ.Mul(rootQ)
	e.rho, e.oneGap = rootP.Mul(perSum).Mul(twoKappa), inner.Scale(2).Mul(perSum)
	return outer.Mul(inner)
}

// Solve prepares both halves, for N ≥ MinN.
func Solve(halves []Half, s *Shape) {
	// A negative parameter has the turning point of its magnitude, and shifts the phase.
	var exponents, shifts [2]dd.Float
	for side := range s.Parameter {
		parameter := s.Parameter[side]
		if exponents[side] = parameter; parameter.Hi < 0 {
			exponents[side], shifts[side] = parameter.Neg(), parameter
		}
	}
	zeros := shifts[0].Add(shifts[1]).Plus(float64(s.N) + 0.5)
	twoKappa := exponents[0].Add(exponents[1]).Add(zeros.Scale(2))
	var ends [2]end
	var product dd.Float
	perTwoKappa := twoKappa.Inverse()
	for side := range ends {
		product = ends[side].set(zeros, exponents[side], exponents[1-side], twoKappa, perTwoKappa)
	}
	span := product.Scale(4).Mul(perTwoKappa) // 2κ(q − p)
	rate := span.Hi * span.Hi / twoKappa.Hi
	spread := ends[0].q.Hi * ends[1].q.Hi / rate
	spacing := dd.Pi.Scale(2 * s.Unit).Div(span)
	// Laguerre's huge β multiplies an arctangent that is too small to err.
	hasSmallPhase := twoKappa.Hi <= maxSmallTwoKappa || s.Unit != 1 && float64(2*zeros.Hi)+exponents[0].Hi <= maxSmallTwoKappa
	count := firstCount(s, &ends, zeros.Hi, shifts[0].Hi)

	for side := range halves {
		h, own, other := &halves[side], &ends[side], &ends[1-side]
		h.Count, count = count, s.N-count
		h.Mirrored = own.p.Hi > 0.5
		h.target.Offset, h.target.Step = shifts[side].Plus(-0.25), dd.Pi
		p := &h.params
		p.TwoN, p.MinusA, p.PlusB = zeros.Scale(2), own.exponent.Neg(), other.exponent
		p.RhoA, p.RhoB, p.GapA, p.GapB = own.rho, other.rho, own.oneGap, other.oneGap
		p.P, p.Q, p.RestP, p.RestQ = own.p, own.q, other.q, other.p
		p.Total, p.Rate, p.Spread, p.Spacing = zeros.Hi*math.Pi, rate, spread, spacing
		p.Origin[0], p.Origin[1] = s.Unit, 0
		if h.Mirrored {
			p.Origin[0], p.Origin[1] = 0, s.Unit
		}
		if h.steps = 2; s.N >= thirdStepFrom {
			h.steps++
		}
		h.hasSmallPhase = hasSmallPhase
		h.Layout = layout.Layout{}
		if s.N >= interpolatedFrom {
			h.place(s, side)
		}
	}
	setCorrections(halves, &ends)
}

// firstCount returns the size of side 0. The halves meet at y = ½, where x passes through 0, unless
// that is next to an end or beyond it, or the rule is too small for interpolation.
func firstCount(s *Shape, ends *[2]end, zeros, shift float64) int {
	middle := s.N - s.N/2
	if s.Parameter[0] == s.Parameter[1] || max(ends[0].p.Hi, ends[1].p.Hi) >= 0.5 {
		return middle
	}
	if s.N < interpolatedFrom {
		return middle &^ (stage.Lanes - 1)
	}
	square := (0.5 - ends[0].p.Hi) / (0.5 - ends[1].p.Hi)
	t, own, other := math.Sqrt(square), &ends[0], &ends[1]
	phase := float64(2 * zeros * arctangent(t, 1))
	phase -= float64(own.exponent.Hi * arctangent(own.oneGap.Hi*t, own.rho.Hi+square))
	phase += float64(other.exponent.Hi * arctangent(other.oneGap.Hi*t, 1+float64(other.rho.Hi*square)))
	if count := phase/math.Pi + 0.25 - shift; count >= minCount && count <= float64(s.N-minCount) {
		return int(count)
	}
	return middle
}

// arctangent is that of y/x > 0, with the same bits on every platform.
func arctangent(y, x float64) float64 {
	radius := math.Sqrt(float64(x*x) + float64(y*y))
	return dd.New(y * y / (2 * radius * (radius + x))).Angle().Hi
}

// place chooses what blocks interpolate: the weights if they vary slowly, else their logarithms, and
// only the nodes if even those would need narrow blocks. Such weights are 0 at most nodes.
func (h *Half) place(s *Shape, side int) {
	const nodesPerPower, widestLogMargin, maxSmoothTwos = 1 << 14, 64, 700
	n := float64(s.N)
	// Weights vary as these powers of the distance from each end, at most.
	own := min(float64(2*math.Abs(s.Parameter[side].Hi))+1, 4*n)
	far := min(float64(2*math.Abs(s.Parameter[1-side].Hi))+1, 4*n)
	steepest := max(own, far)
	_, twos := math.Frexp(n)
	m := layout.Margins{First: StoredNodes, Count: h.Count, Middle: layout.ZeroMargin, Total: s.N, Widest: n}
	servesWeights := n >= nodesPerPower*steepest && (steepest+2)*float64(twos) < maxSmoothTwos
	servesLogarithms := servesWeights || layout.LogMargin(steepest) <= max(widestLogMargin, n/2000)
	switch {
	case servesWeights:
		m.Own, m.Far = max(layout.Margin(own), layout.LogMargin(own)), max(layout.Margin(far), layout.LogMargin(far))
		m.Widest = n / max(32*math.Sqrt(steepest+3), 8*steepest)
	case servesLogarithms:
		m.Own, m.Far = layout.LogMargin(own), layout.LogMargin(far)
	default:
		m.Own, m.Far = layout.LogMargin(0), layout.LogMargin(0)
	}
	h.Layout = layout.New(&m)
	if h.Layout.StencilsServeLogarithms = !servesWeights; !servesWeights {
		h.Layout.AddStencils(layout.FirstLogStencil, layout.ZeroClearance)
	}
	// The densities alone, which are Laguerre's scaled weights, vary no faster than the nodes.
	h.Layout.ServesWeights, h.Layout.ServesLogarithms = servesWeights || s.Unit != 1, servesLogarithms
}
