package series

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
)

// Coefficients are the tables of one half, collapsed to numbers for one α and β.
type Coefficients struct {
	Cotangent        [Order][Order]float64 // [m−1][j] multiplies cot^(2j+1)(t/2) in θ_m
	Bessel           [len(besselParams{}.terms)]float64
	Zeros, Densities [EndNodes]dd.Float // of J_α
}

// A Node is a node of a half, before it is placed and weighted.
type Node struct{ Near, Density dd.Float }

// A Shape is the size and the parameters of a rule, as seen from one half.
type Shape struct {
	N           int
	Alpha, Beta dd.Float
}

// Mirror returns the shape as seen from the other half.
func (s Shape) Mirror() Shape { return Shape{s.N, s.Beta, s.Alpha} }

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

// Centered reports whether the last node of this half lies exactly in the middle.
func (s Shape) Centered() bool { return s.Alpha == s.Beta && s.N&1 == 1 }

// A zone is a range of θ in which one angle of at most about π/6 describes a node.
type zone int

const (
	outerZone   zone = iota // by θ/2
	centralZone             // by π/2 − θ
)

// A Half computes the nodes of one half of a rule. Index 0 is the node at its end.
type Half struct {
	zones       [2]elementaryParams
	ends        [EndNodes / lanes]endBatch
	centralFrom int // the first index in the central zone
	center      int // the index of a node exactly in the middle, or −1
	blocks      blockLayout
}

type endBatch struct{ angleHi, angleLo, densityHi, densityLo [lanes]float64 }

func parts(x dd.Float) [2]float64 { return [2]float64{x.Hi, x.Lo} }

// Init prepares both halves of a rule with n ≥ MinN, but for their ends. They will
// serve the indices from first on.
func Init(halves *[2]Half, s Shape, c *[2]Coefficients, first [2]int) {
	kappa := s.Kappa()
	step, epsilon := dd.Pi.Div(kappa), 1/(kappa.Hi*kappa.Hi)
	var sums [2][Order]float64
	for side := range sums {
		for m := Order - 1; m >= 0; m-- {
			for j, term := range c[side].Cotangent[m][:m+1] {
				sums[side][j] += term
			}
			for j := range Order {
				sums[side][j] = float64(sums[side][j] * epsilon)
			}
		}
	}
	for side := range halves {
		h, middle := &halves[side], s.middle()
		origin, base := math.Floor(middle.Hi), s.Offset().Mul(step).Scale(0.5)
		h.zones[outerZone] = elementaryParams{
			near: sums[side], far: sums[1-side], step: step.Hi / 2, offset: base.Hi,
			slope: parts(step.Scale(0.5)), base: parts(base), share: 0.5,
		}
		central := &h.zones[centralZone]
		*central = h.zones[outerZone]
		central.origin, central.share = origin, -1
		central.slope, central.base = parts(step.Neg()), parts(middle.Plus(-origin).Mul(step))
		h.centralFrom = int(kappa.Hi/3 - s.Offset().Hi)
		if h.center = -1; s.Centered() {
			h.center = s.N / 2
		}
		h.blocks = newBlockLayout(s, first[side], int(origin))
		s = s.Mirror()
	}
}

// InitEnds prepares the first EndNodes nodes of both halves, by the Bessel series.
func InitEnds(halves *[2]Half, s Shape, c *[2]Coefficients) {
	var batches [EndNodes / lanes]batch
	for side := range halves {
		for i := range uint(EndNodes) {
			b, lane := &batches[i/lanes], i%lanes
			b.angleHi[lane], b.angleLo[lane] = c[side].Zeros[i].Hi, c[side].Zeros[i].Lo
			b.densityHi[lane], b.densityLo[lane] = c[side].Densities[i].Hi, c[side].Densities[i].Lo
		}
		params := newBesselParams(s, &c[side])
		bessel(&params, batches[:], EndNodes)
		for i := range batches {
			b := &batches[i]
			halves[side].ends[i] = endBatch{b.angleHi, b.angleLo, b.densityHi, b.densityLo}
		}
	}
}

func newBesselParams(s Shape, c *Coefficients) besselParams {
	kappa := s.Kappa()
	return besselParams{terms: c.Bessel, scale: parts(dd.New(0.5).Div(kappa)), epsilon: 1 / (kappa.Hi * kappa.Hi)}
}

func (h *Half) zoneOf(index int) zone {
	if index < h.centralFrom {
		return outerZone
	}
	return centralZone
}

func (e *endBatch) load(b *batch) {
	b.angleHi, b.angleLo, b.densityHi, b.densityLo = e.angleHi, e.angleLo, e.densityHi, e.densityLo
}
