package jacobi

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/series"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

const (
	// truncationTarget is the most that the last term summed may change a weight, or the
	// node next to 0, in relative terms.
	truncationTarget = 0x1p-57
	// roundingTarget is the most that all terms may change a weight, if they are summed in float64.
	roundingTarget = 1.0 / 8
)

// A reach finds where the elementary node series holds, for α or β beyond the Bessel fits.
type reach struct {
	shape  series.Shape
	tables *table.Rule
}

// A termBound holds, for each side, upper bounds on the coefficients of θ_m/κ^2m.
type termBound [2][]float64

func (r reach) bound(m int) termBound {
	kappa := r.shape.Kappa().Hi
	scale := 1.0
	for range m {
		scale /= kappa * kappa
	}
	var bound termBound
	squares := [2]float64{r.shape.Alpha.Hi * r.shape.Alpha.Hi, r.shape.Beta.Hi * r.shape.Beta.Hi}
	for side := range bound {
		for _, p := range r.tables.Nodes[m] {
			bound[side] = append(bound[side], p.Magnitude(squares[side], squares[1-side])*scale)
		}
	}
	return bound
}

// effect bounds the relative change that a term makes to the weight at an index, and to
// the node.
func (b termBound) effect(s series.Shape, side, index int) (weight, node float64) {
	kappa := s.Kappa()
	sin, cos := s.Offset().Plus(float64(index + 1)).Mul(dd.Pi).Div(kappa).Scale(0.5).SinCos()
	cot, tan := cos.Hi/sin.Hi, sin.Hi/cos.Hi
	shift := float64(cot*table.Horner(b[side], cot*cot)) + float64(tan*table.Horner(b[1-side], tan*tan))
	order := float64(len(b[side]))
	sensitivity := float64((math.Abs(s.Alpha.Hi)+order)*cot) + float64((math.Abs(s.Beta.Hi)+order)*tan)
	return shift * sensitivity, shift * min(kappa.Hi, 2/math.Abs(cot-tan))
}

// firstIndices returns the index on each side from which the series holds, as summed by
// the vector stages or in double-double. It fails if the series does not hold in the middle.
func (r reach) firstIndices(order int, maxRounded float64) (first [2]int, ok bool) {
	leading, last := r.bound(1), r.bound(order)
	s := r.shape
	for side, count := range s.Counts() {
		holds := func(index int) bool {
			rounded, _ := leading.effect(s, side, index)
			weight, node := last.effect(s, side, index)
			return max(weight, node) <= truncationTarget && rounded <= maxRounded
		}
		low, high := series.EndNodes, count-1
		if low > high || !holds(high) {
			return first, false
		}
		for low < high {
			if middle := low + (high-low)/2; holds(middle) {
				high = middle
			} else {
				low = middle + 1
			}
		}
		first[side], s = low, s.Mirror()
	}
	return first, true
}

func (r reach) firstInFloat64() ([2]int, bool) { return r.firstIndices(series.Order, roundingTarget) }

func (r reach) firstInDoubleDouble() ([2]int, bool) {
	return r.firstIndices(len(r.tables.Nodes)-1, math.Inf(1))
}
