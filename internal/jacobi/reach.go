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

// truncationTarget is the most that the first term left out may change a weight, or the
// node next to 0, in relative terms.
const truncationTarget = 0x1.8p-57

// A termBound holds, for each side, upper bounds on the coefficients of the last θ_m/κ^2m.
type termBound [2][order]float64

func lastTerm(s nodeseries.Shape) (bound termBound) {
	kappa, scale := s.Kappa().Hi, 1.0
	for range order {
		scale /= kappa * kappa
	}
	columns := gaussjacobi.RuleTables(table.Key{}).NodeColumns
	for side := range bound {
		for row, monomial := range monomialsOf(s) {
			for j := range order {
				if i := order*(order-1)/2 + j; row < len(columns[i/stage.Lanes]) {
					bound[side][j] += float64(math.Abs(columns[i/stage.Lanes][row][i%stage.Lanes]) * monomial.Hi * scale)
				}
			}
		}
		s = s.Mirror()
	}
	return bound
}

// effect bounds the relative change that the term after these makes to the weight at an index, and to
// the node.
func (b *termBound) effect(s nodeseries.Shape, side, index int) (weight, node float64) {
	kappa := s.Kappa()
	sin, cos := s.Offset().Plus(float64(index + 1)).Mul(dd.Pi).Div(kappa).Scale(0.5).SinCos()
	cot, tan := cos.Hi/sin.Hi, sin.Hi/cos.Hi
	shift := float64(cot*table.Horner(b[side][:], cot*cot)) + float64(tan*table.Horner(b[1-side][:], tan*tan))
	// As in McMahon's series, a term is about (π²α²/4 + m²)/(κt)² of the one before, or less.
	ratio := func(parameter, z float64) float64 {
		return float64((float64(math.Pi*math.Pi/4*parameter*parameter) + order*order) * (float64(z*z) + 1))
	}
	shift *= (ratio(s.Alpha.Hi, cot) + ratio(s.Beta.Hi, tan)) / (4 * kappa.Hi * kappa.Hi)
	sensitivity := float64((math.Abs(s.Alpha.Hi)+order)*cot) + float64((math.Abs(s.Beta.Hi)+order)*tan)
	return shift * sensitivity, shift * min(kappa.Hi, 2/math.Abs(cot-tan))
}

// firstIndices returns the index on each side from which the precise series holds, in whole
// batches. It fails if the series does not hold in the middle.
func firstIndices(s nodeseries.Shape) (first [2]int, ok bool) {
	last := lastTerm(s)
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
