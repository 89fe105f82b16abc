package jacobi

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi"
	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/jacobi/nodeseries"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// truncationTarget is the most that the last term summed may change a weight, or the
// node next to 0, in relative terms.
const truncationTarget = 0x1p-58

// A reach finds where the elementary node series holds, for α or β beyond the Bessel fits.
type reach struct {
	shape  nodeseries.Shape
	tables table.Rule
}

func newReach(s nodeseries.Shape) reach { return reach{s, gaussjacobi.RuleTables(table.Key{})} }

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
func (b termBound) effect(s nodeseries.Shape, side, index int) (weight, node float64) {
	kappa := s.Kappa()
	sin, cos := s.Offset().Plus(float64(index + 1)).Mul(dd.Pi).Div(kappa).Scale(0.5).SinCos()
	cot, tan := cos.Hi/sin.Hi, sin.Hi/cos.Hi
	shift := float64(cot*table.Horner(b[side], cot*cot)) + float64(tan*table.Horner(b[1-side], tan*tan))
	order := float64(len(b[side]))
	sensitivity := float64((math.Abs(s.Alpha.Hi)+order)*cot) + float64((math.Abs(s.Beta.Hi)+order)*tan)
	return shift * sensitivity, shift * min(kappa.Hi, 2/math.Abs(cot-tan))
}

// firstIndices returns the index on each side from which the series holds, in whole
// batches. It fails if the series does not hold in the middle.
func (r reach) firstIndices() (first [2]int, ok bool) {
	s, last := r.shape, r.bound(len(r.tables.Nodes)-1)
	for side, count := range s.Counts() {
		holds := func(batch int) bool {
			weight, node := last.effect(s, side, batch*stage.Lanes)
			return max(weight, node) <= truncationTarget
		}
		batches := (count - 1) / stage.Lanes
		if batches < 1 || !holds(batches) {
			return first, false
		}
		first[side], s = rule.Search(1, batches, holds)*stage.Lanes, s.Mirror()
	}
	return first, true
}
