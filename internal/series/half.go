package series

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
)

// Coefficients are the tables of one half, collapsed to numbers for one α and β.
type Coefficients struct {
	Cotangent [cotangentRoom]float64 // entry m(m−1)/2 + j multiplies cot^(2j+1)(t/2) in θ_m
	Bessel    [besselRoom]float64
	Zeros     Zeros
}

// The room for coefficients comes in whole vectors.
const (
	cotangentRoom = (Order*(Order+1)/2 + lanes - 1) / lanes * lanes
	besselRoom    = (len(besselParams{}.terms) + lanes - 1) / lanes * lanes
)

// Zeros holds a high and a low row of angles, and then of densities, for each batch of
// the first EndNodes nodes. In Coefficients the angles are the zeros j of J_α, and the
// densities are 2/(π j J_(α+1)(j)²).
type Zeros [EndNodes / lanes][4][lanes]float64

// At returns one angle and its density.
func (z *Zeros) At(index int) (angle, density dd.Float) {
	rows, lane := &z[index/lanes], index%lanes
	return dd.Float{Hi: rows[0][lane], Lo: rows[1][lane]}, dd.Float{Hi: rows[2][lane], Lo: rows[3][lane]}
}

func (z *Zeros) load(i int, b *batch) {
	b.angleHi, b.angleLo, b.densityHi, b.densityLo = z[i][0], z[i][1], z[i][2], z[i][3]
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
			sum := 0.0
			for m := Order - 1; m >= j; m-- {
				sum = float64(sum*epsilon) + c[side].Cotangent[m*(m+1)/2+j]
			}
			scale *= epsilon
			sums[side][j] = float64(sum * scale)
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
		h.briefFrom = briefFrom(&h.zones[outerZone], s)
		if h.center = -1; s.Centered() {
			h.center = s.N / 2
		}
		h.blocks = newBlockLayout(s, first[side], int(origin))
		s = s.Mirror()
	}
}

// briefFrom returns an index from which the terms past briefTerms change a weight, and
// the node next to 0, by less than 2^−60.
func briefFrom(p *elementaryParams, s Shape) int {
	dropped := func(c *[Order]float64, z float64) float64 {
		sum := 0.0
		for j := Order - 1; j >= briefTerms; j-- {
			sum = float64(sum*z*z) + math.Abs(c[j])
		}
		for range briefTerms {
			sum *= z * z
		}
		return sum * z
	}
	// In either half the tangent is about 1 at most, and cot(t/2) < 2/t.
	const target = 0x1p-60
	sensitivity := math.Abs(s.Alpha.Hi) + math.Abs(s.Beta.Hi) + Order
	if (float64(dropped(&p.near, 1))+float64(dropped(&p.far, 1)))*(float64(s.N)+sensitivity) < target {
		for index := 2 * EndNodes; index < s.N/2; index += index / 2 &^ (lanes - 1) {
			if cot := 1 / (float64(float64(index)*p.step) + p.offset); dropped(&p.near, cot)*cot*sensitivity < target {
				return index
			}
		}
	}
	return s.N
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

// A stretch is a run of indices that take the same stages.
type stretch struct {
	zone  zone
	brief bool
	end   int
}

func (h *Half) stretchOf(index int) stretch {
	s := stretch{centralZone, index >= h.briefFrom, math.MaxInt}
	if index < h.centralFrom {
		s.zone, s.end = outerZone, h.centralFrom
	}
	if !s.brief {
		s.end = min(s.end, h.briefFrom)
	}
	return s
}

// evaluate turns the k of n lanes into nodes and, if asked, weights.
func (h *Half) evaluate(o *Output, s stretch, batches []batch, n int, weights bool) {
	if s.brief {
		brief((*briefParams)(&h.zones[s.zone]), batches, n)
	} else {
		elementary(&h.zones[s.zone], batches, n)
	}
	o.finish(s.zone, batches, n, weights)
}
