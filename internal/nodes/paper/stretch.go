package paper

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/nodes/layout"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// Each zone is a range of θ in which one angle of at most 0.66 describes a node: θ/2 in the
// outer one, and π/2 − θ in the central one.
//
// The outer zone ends at a whole batch near t = π/3, and before t = maxOuter.
const maxOuter = 1.32

// lanesBefore returns how many of the lanes of an evaluation come before an index at which the method changes.
func lanesBefore(change, index, stride, n int) int {
	if stride == 0 && index < change {
		return n
	}
	if stride == layout.StencilStride {
		return min(max(change-index+stride-1, 0)/layout.StencilStride*stage.Lanes, n)
	}
	return min(max(change-index, 0), n)
}

// Evaluate sets the rows near and density of n lanes, from the row K. Batch i takes the method
// that serves index + i·stride.
func (h *Half) Evaluate(index, stride int, batches []stage.Batch, n int) {
	ends := lanesBefore(EndNodes, index, stride, n)
	outer := lanesBefore(h.centralFrom, index, stride, n)
	full := lanesBefore(h.farFrom, index, stride, n)
	for i := range stage.Batches(ends) {
		h.ends.Load(index/stage.Lanes+i, &batches[i])
	}
	if to := min(outer, full); ends < to {
		stage.Elementary(&h.outer, batches[ends/stage.Lanes:], to-ends)
	}
	if full < outer {
		stage.FarElementary(&h.outer, batches[full/stage.Lanes:], outer-full)
	}
	if outer > 0 {
		stage.Outer(batches, outer)
	}
	if batches = batches[outer/stage.Lanes:]; outer == n {
		return
	}
	params := h.outer
	params.Step, params.Offset = h.central.step, h.central.offset
	params.Origin, params.Base = h.central.origin, h.central.base
	params.Slope, params.Share = params.Spacing.Neg(), -1
	if h.farFrom > h.centralFrom {
		stage.Middle(&params, batches, n-outer)
	} else {
		stage.FarElementary(&params, batches, n-outer)
	}
	stage.Central(batches, n-outer)
}

// farFrom returns an index up to last from which the stage FarElementary serves, or else n.
// The terms that it drops must change a weight, and the node next to 0, by less than
// 2^−60, and those that it rounds must be a small part of that node.
func farFrom(p *stage.ElementaryParams, s Shape, last int) int {
	// In either half the tangent is about 1 at most, and cot(t/2) < 2/t.
	const target = 0x1p-60
	sensitivity := math.Abs(s.Alpha.Hi) + math.Abs(s.Beta.Hi) + Order
	if (float64(dropped(&p.Near, 1))+float64(dropped(&p.Far, 1)))*(float64(s.N)+sensitivity) < target &&
		(math.Abs(p.Near[0])+math.Abs(p.Far[0]))*float64(s.N) < 1.0/32 {
		for index := 2 * EndNodes; index <= last; index += index / 2 &^ (stage.Lanes - 1) {
			if cot := 1 / (float64(float64(index)*p.Step) + p.Offset); dropped(&p.Near, cot)*cot*sensitivity < target {
				return index
			}
		}
	}
	return s.N
}

// dropped bounds the terms that the stage FarElementary leaves out, at one cotangent or tangent.
func dropped(c *[Order]float64, z float64) float64 {
	sum, square := 0.0, z*z
	for j := Order - 1; j >= farTerms; j-- {
		sum = float64(sum*square) + math.Abs(c[j])
	}
	for range farTerms {
		sum *= square
	}
	return sum * z
}
