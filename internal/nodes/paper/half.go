package paper

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/layout"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// A Half computes the nodes of one half of a rule. Index 0 is the node at its end.
type Half struct {
	outer       stage.ElementaryParams
	central     centralZone
	ends        Zeros
	centralFrom int // the first index in the central zone
	farFrom     int // the first index at which farTerms suffice
	Layout      layout.Layout
}

// A centralZone holds the parameters that differ from the outer zone's.
type centralZone struct {
	step, offset, origin float64
	base                 dd.Float
}

// initLarge prepares the halves, whose ends hold the Bessel zeros, by the shorter Bessel series.
func initLarge(halves []Half, s Shape, c *[2]Coefficients) {
	params := initInside(halves, s, c)
	for side := range halves {
		copy(params.Terms[:], c[side].Bessel[:])
		stage.Bessel(&params, halves[side].ends[:], EndNodes)
	}
}

// initInside prepares the elementary series, and returns the Bessel series' parameters but for its terms.
func initInside(halves []Half, s Shape, c *[2]Coefficients) stage.BesselParams {
	kappa, last := s.Kappa(), len(halves)-1
	perKappa := dd.New(1).Div(kappa)
	step, epsilon := dd.Pi.Mul(perKappa), perKappa.Mul(perKappa)
	var sums [2][Order]float64
	var higher [2]float64
	for side := range halves {
		higher[side] = c[side].sum(&sums[side], epsilon.Hi)
	}
	// The difference of the two sums[side][0], with more digits.
	skew := c[0].Leading.Sub(c[last].Leading).Plus(higher[0] - higher[last]).Mul(epsilon)
	for side := range halves {
		h, offset, middle := &halves[side], s.Offset(), s.middle()
		base, origin := offset.Mul(step).Scale(0.5), middle.Hi+0x1p52-0x1p52
		outer, central := &h.outer, &h.central
		outer.Near, outer.Far = sums[side], sums[last-side]
		outer.Step, outer.Offset, outer.Origin = step.Hi/2, base.Hi, 0
		outer.Slope, outer.Base = step.Scale(0.5), base
		outer.Share, outer.Spacing = 0.5, step
		outerEnd := float64(kappa.Hi * (maxOuter / math.Pi))
		if h.Layout = (layout.Layout{}); s.N >= minInterpolatedN {
			h.Layout = s.blocks()
			if first := s.firstStencil(); first > 0 {
				h.Layout.AddStencils(first, layout.ZeroClearance)
				outerEnd -= layout.StencilStride // a batch of samples takes the method of its first
			}
		}
		outerEnd = min(outerEnd, float64(kappa.Hi/3)+2*stage.Lanes) // two batches past t = π/3
		wholeBatches := int(outerEnd-offset.Hi) &^ (stage.Lanes - 1)
		h.centralFrom = max(EndNodes, wholeBatches)
		h.farFrom = farFrom(outer, s, h.centralFrom)

		base = middle.Plus(-origin).Mul(step)
		central.step, central.offset = outer.Step, math.Pi/4-float64(base.Hi/2)
		if h.farFrom > h.centralFrom {
			central.step, central.offset, base = -outer.Step, base.Hi/2, base.Sub(skew)
		}
		central.origin, central.base = origin, base
		h.Layout.ServesWeights = true
		h.Layout.Breaks = [2]int{h.farFrom, h.centralFrom}
		s, skew = s.Mirror(), skew.Neg()
	}
	return stage.BesselParams{Scale: perKappa.Scale(0.5), Epsilon: epsilon.Hi, Spacing: step}
}
