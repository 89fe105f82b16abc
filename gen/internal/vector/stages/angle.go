package stages

import (
	"fmt"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/vector/lanes"
)

func linearAngle() *lanes.Program {
	s := newStage(batch, "linearAngle", "sets the angle to (k + offset)·step.")
	shifted := s.pairParam("offset", "see step").plus(s.Load("k"))
	s.storePair("angle", shifted.mul(s.pairParam("step", "the angle from one node to the next")))
	return s.Program
}

// An elementarySeries is a stage that sums the elementary node series θ = t + δ(t).
type elementarySeries struct {
	stage
	near, far            []value
	step, offset         value
	distance             value // k − origin
	slope, base, spacing pair
	share                value
}

func newElementarySeries(name, doc string, order int) elementarySeries {
	s := elementarySeries{stage: newStage(batch, name, "sets the angle and the density dθ/dk from k, "+
		"by the elementary node series"+doc)}
	s.ParamsName = "ElementaryParams"
	s.near = s.Params("near", "δ = cot·near(cot²) − tan·far(tan²), at t/2", order)
	s.far = s.Params("far", "near of the mirrored rule", order)
	s.step, s.offset = s.Param("step", "t/2 = (k − origin)·step + offset"), s.Param("offset", "see step")
	s.distance = s.Load("k").Sub(s.Param("origin", "angle = (k − origin)·slope + base + share·δ"))
	s.slope, s.base = s.pairParam("slope", "see origin"), s.pairParam("base", "see origin")
	s.share, s.spacing = s.Param("share", "see origin"), s.pairParam("spacing", "π/κ")
	return s
}

// argument returns (k − origin)·step + offset, and that times its cotangent.
func (s elementarySeries) argument() (x, product value) {
	fit, _ := s.coefficients(derive.Cotangent)
	x = s.distance.MulAdd(s.step, s.offset)
	return x, splitHorner(fit, x.Mul(x))
}

// fall returns the magnitude of d(z·p(z²))/dt, for z = cot(t/2) or tan(t/2).
func (s elementarySeries) fall(p dual, square value) value {
	half := s.Const(0.5)
	return square.Add(square).MulAdd(p.slope, p.value).Mul(square.MulAdd(half, half))
}

// finish takes the two parts of δ, each with its fall. The base is smaller than the slope,
// and δ is smaller than their sum but next to x = 0, where it rounds by more anyway.
func (s elementarySeries) finish(cot, tan dual) *lanes.Program {
	product := s.slope.times(s.distance)
	linear := orderedSum(product.hi, s.base.hi)
	lows := linear.lo.Add(product.lo.Add(s.base.lo))
	s.storePair("angle", orderedSum(linear.hi, cot.value.Sub(tan.value).MulAdd(s.share, lows)))
	s.storePair("density", s.spacing.shrunk(cot.slope.Add(tan.slope)))
	return s.Program
}

// elementary makes each part of δ err by about 5u. A weight feels that in proportion
// to (2α+1)δ/t, which the design keeps below 1/16.
func elementary(name string, order, terms int) *lanes.Program {
	s := newElementarySeries(name, fmt.Sprintf(", to %d powers.", terms), order)
	part := func(c []value, z value) dual {
		square := z.Mul(z)
		p := dualHorner(c[:terms], square)
		return dual{p.value.Mul(z), s.fall(p, square)}
	}
	halfT, product := s.argument()
	return s.finish(part(s.near, product.Div(halfT)), part(s.far, halfT.Div(product)))
}

// middle is for nodes so close to 0 that 5u of δ's parts would show. It leaves out
// near[0] − far[0], which base then holds exactly, and finds cot − 1 and tan − 1 from
// ψ = π/4 − t/2 without cancellation.
func middle(order int) *lanes.Program {
	s := newElementarySeries("middle", ". Here step and offset give π/4 − t/2, "+
		"and base includes share·(near[0] − far[0]).", order)
	part := func(c []value, excess value) dual {
		z := excess.Add(s.Const(1))
		square := z.Mul(z)
		tail := dualHorner(c[1:], square)
		p := dual{tail.value.MulAdd(square, c[0]), tail.slope.MulAdd(square, tail.value)}
		return dual{c[0].MulAdd(excess, tail.value.Mul(square.Mul(z))), s.fall(p, square)}
	}
	psi, product := s.argument()
	near := part(s.near, psi.Add(psi).Div(product.Sub(psi)))
	far := part(s.far, psi.Mul(s.Const(-2)).Div(product.Add(psi)))
	return s.finish(near, far)
}

// besselZero takes the last two steps of a fit of Bessel zeros, which alone need pairs.
func besselZero() *lanes.Program {
	s := newStage(zeroFit, "besselZero", "sets the value to value + h·(linear + h·rest).")
	h, linear := s.pairParam("h", "α less the center of its piece"), s.loadPair("linear")
	linear.lo = s.Load("rest").MulAdd(h.hi, linear.lo)
	s.storePair("value", s.loadPair("value").add(h.mul(linear.resummed())).normalized())
	return s.Program
}

// bessel sums the Bessel node series θ = t·(1 + η(t²)). As η < 0.002, its rounding
// errors do not show.
func bessel(name string, terms []int) *lanes.Program {
	s := newStage(end, name, "turns a zero of J_α in the angle, and its density, into θ/2 and the node's density.")
	order := derive.ChooseForRules().BesselOrder(terms)
	columns := s.Params("terms", "t_jm, in the order of their table", len(order))
	rows := make([][]value, len(terms))
	for column, index := range order {
		rows[index.M-1] = append(rows[index.M-1], columns[column])
	}
	halfT := s.loadPair("angle").mul(s.pairParam("scale", "1/(2κ)"))
	epsilon := s.Param("epsilon", "1/κ²")

	t := halfT.hi.Add(halfT.hi)
	square := t.Mul(t)
	fit, _ := s.coefficients(derive.Sinc)
	sinc := dualHorner(fit, square)
	chi := s.Const(1).Div(sinc.value)
	ratio := epsilon.Mul(chi.Mul(chi)) // χ²/κ²
	step := dual{ratio, ratio.Mul(chi).Mul(sinc.slope.Mul(s.Const(-2)))}
	var sum dual
	for m := len(terms) - 1; m >= 0; m-- {
		row := dualHorner(rows[m], square)
		if m < len(terms)-1 {
			row = dual{row.value.Add(sum.value), row.slope.Add(sum.slope)}
		}
		sum = row.mul(step)
	}
	eta := sum.mul(sinc)
	s.storePair("angle", halfT.grown(eta.value))
	density := s.loadPair("density").mul(s.pairParam("spacing", "π/κ"))
	s.storePair("density", density.grown(square.Add(square).MulAdd(eta.slope, eta.value)))
	return s.Program
}
