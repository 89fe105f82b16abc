package refine

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/td"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

const right, left = rule.Right, rule.Left

// A Rule is the exact form of a float64 rule. Hermite's is Laguerre's in x², for α = −½, with 0 as
// an end node if n is odd.
type Rule struct {
	Guess *rule.Rule
	// Exponents are those of the weight function, by side. Laguerre's α is on the left.
	Exponents  [2]td.Float
	Normalized bool
	Placement  Placement

	inner int
	// The weight of an inner node is scale/(σ·p′²), over its distance from each end that is a node.
	scale td.Wide
	ends  [2]td.Wide
}

func (r *Rule) isBounded() bool { return r.Guess.Domain == rule.Interval }

// shape returns the exponent plus 1 at a side, for the Gauss rule of the inner nodes.
func (r *Rule) shape(side int) td.Float {
	return r.Exponents[side].Plus(float64(1 + r.Guess.EndNodes[side]))
}

func (r *Rule) equation(origin int) stage.Equation {
	shape, drift, bend := r.shape(origin), td.New(1), 0.0
	if r.isBounded() {
		drift, bend = shape.Add(r.shape(1-origin)), 1
	}
	return stage.Equation{Shape: parts(shape), Drift: parts(drift), N: float64(r.inner), Bend: bend}
}

func parts(x td.Float) [3]float64 { return [3]float64{x.Hi, x.Mid, x.Lo} }

// Up to this n, descending at every node is quicker than marching.
const maxDescended = 56

// Write gives all nodes to the output.
func (r *Rule) Write(out *Output) {
	r.weigh()
	for side, isNode := range r.Guess.EndNodes {
		if isNode == 1 {
			r.writeEnd(out, side)
		}
	}
	onLeft := r.Guess.Halves[left].Count
	if !r.isMirrored() {
		r.writeHalf(out, 0, 1, onLeft)
	}
	r.writeHalf(out, r.inner-1, -1, r.inner-onLeft)
}

// WriteOne gives it node i and its mirror image, in O(n) time.
func (r *Rule) WriteOne(out *Output, i int) {
	if r.inner == 0 {
		r.weigh()
	}
	side, inner := r.Guess.Locate(i)
	if inner < 0 {
		r.writeEnd(out, side)
	} else {
		r.writeShares(out, inner, 1, 1, 1)
	}
}

func (r *Rule) isMirrored() bool { return r.Guess.Symmetric && r.Exponents[left] == r.Exponents[right] }

// writeHalf takes count inner nodes from the first on, in a direction.
func (r *Rule) writeHalf(out *Output, first, direction, count int) {
	share := 1
	if r.inner > maxDescended {
		share = stage.Batches(count)
	}
	for done := 0; done < count; done += lanes * share {
		r.writeShares(out, first+direction*done, direction, min(count-done, lanes*share), share)
	}
}

// writeShares gives each lane a share of those nodes. Lanes that run out stay on the last node.
func (r *Rule) writeShares(out *Output, first, direction, count, share int) {
	var m marcher
	var guesses [lanes]dd.Float
	var origin int
	for turn := range share {
		for lane := range lanes {
			origin, guesses[lane] = r.guess(first + direction*min(lane*share+turn, count-1))
		}
		if turn == 0 {
			m.equation = r.equation(origin)
			m.descend(&guesses)
		} else {
			m.walk(&guesses)
		}
		if !m.settle() {
			out.Diverges = true
		}
		for lane := 0; lane < lanes && lane*share+turn < count; lane++ {
			y, steepness := m.zero(lane)
			r.writeInner(out, first+direction*(lane*share+turn), origin, y, steepness)
		}
	}
}

func (r *Rule) guess(i int) (origin int, y dd.Float) {
	origin, y, _ = r.Guess.Inner(i)
	if r.Guess.Domain == rule.Line {
		y = y.Mul(y)
	}
	return origin, y
}
