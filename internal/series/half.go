package series

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
)

// A Node is a node of a half, before it is placed and weighted.
type Node struct{ Near, Density dd.Float }

// A Half computes the nodes of one half of a rule. Index 0 is the node at its end.
type Half struct {
	zones       [2]elementaryParams
	ends        Zeros
	centralFrom int // the first index in the central zone
	briefFrom   int // the first index at which briefTerms suffice
	center      int // the index of a node exactly in the middle, or −1
	blocks      blockLayout
}

func parts(x dd.Float) [2]float64 { return [2]float64{x.Hi, x.Lo} }

// Init prepares both halves of a rule with n ≥ MinN, but for their ends. They will
// serve the indices from first on.
func Init(halves *[2]Half, s Shape, c *[2]Coefficients, first [2]int) {
	kappa := s.Kappa()
	step, epsilon := dd.Pi.Div(kappa), 1/(kappa.Hi*kappa.Hi)
	var sums [2][Order]float64
	for side := range sums {
		scale := 1.0
		for j := range Order {
			scale *= epsilon
			sums[side][j] = float64(c[side].sum(j, j, epsilon) * scale)
		}
	}
	// The difference of the two sums[side][0], with more digits.
	skew := c[0].Leading.Sub(c[1].Leading).Plus(float64((c[0].sum(0, 1, epsilon) - c[1].sum(0, 1, epsilon)) * epsilon)).Div(kappa.Mul(kappa))
	for side := range halves {
		h, offset, middle := &halves[side], s.Offset(), s.middle()
		base, origin := offset.Mul(step).Scale(0.5), math.Floor(middle.Hi)
		outer, central := &h.zones[outerZone], &h.zones[centralZone]
		outer.near, outer.far, outer.step, outer.offset = sums[side], sums[1-side], step.Hi/2, base.Hi
		outer.slope, outer.base, outer.share = parts(step.Scale(0.5)), parts(base), 0.5
		h.centralFrom = int(kappa.Hi/3 - offset.Hi)
		h.briefFrom = briefFrom(outer, s, h.centralFrom)

		*central, base = *outer, middle.Plus(-origin).Mul(step)
		central.offset = math.Pi/4 - float64(base.Hi/2)
		if h.briefFrom > h.centralFrom {
			central.step, central.offset, base = -outer.step, base.Hi/2, base.Sub(skew)
		}
		central.origin, central.slope, central.base, central.share = origin, parts(step.Neg()), parts(base), -1
		if h.center = -1; s.Centered() {
			h.center = s.N / 2
		}
		h.blocks = newBlockLayout(s, first[side], int(origin))
		s, skew = s.Mirror(), skew.Neg()
	}
}

// InitEnds prepares the first EndNodes nodes of both halves, by the Bessel series.
func InitEnds(halves *[2]Half, s Shape, c *[2]Coefficients) {
	var batches [len(Zeros{})]batch
	params := newBesselParams(s)
	for side := range halves {
		for i := range batches {
			c[side].Zeros.load(i, &batches[i])
		}
		copy(params.terms[:], c[side].Bessel[:])
		bessel(&params, batches[:], EndNodes)
		for i := range batches {
			rows, b := &halves[side].ends[i], &batches[i]
			rows[0], rows[1], rows[2], rows[3] = b.angleHi, b.angleLo, b.densityHi, b.densityLo
		}
	}
}

func newBesselParams(s Shape) besselParams {
	kappa := s.Kappa()
	return besselParams{scale: parts(dd.New(0.5).Div(kappa)), epsilon: 1 / (kappa.Hi * kappa.Hi)}
}
