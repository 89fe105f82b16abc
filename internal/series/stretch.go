package series

import "math"

// A zone is a range of θ in which one angle of at most about π/6 describes a node.
type zone int

const (
	outerZone   zone = iota // by θ/2
	centralZone             // by π/2 − θ
)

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
	switch params := &h.zones[s.zone]; {
	case s.brief:
		brief((*briefParams)(params), batches, n)
	case s.zone == centralZone:
		middle((*middleParams)(params), batches, n)
	default:
		elementary(params, batches, n)
	}
	o.finish(s.zone, batches, n, weights)
}

// briefFrom returns an index up to last from which the brief stage serves, or else n.
// The terms that it drops must change a weight, and the node next to 0, by less than
// 2^−60, and those that it rounds must be a small part of that node.
func briefFrom(p *elementaryParams, s Shape, last int) int {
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
	if (float64(dropped(&p.near, 1))+float64(dropped(&p.far, 1)))*(float64(s.N)+sensitivity) < target &&
		(math.Abs(p.near[0])+math.Abs(p.far[0]))*float64(s.N) < 1.0/32 {
		for index := 2 * EndNodes; index <= last; index += index / 2 &^ (lanes - 1) {
			if cot := 1 / (float64(float64(index)*p.step) + p.offset); dropped(&p.near, cot)*cot*sensitivity < target {
				return index
			}
		}
	}
	return s.N
}
