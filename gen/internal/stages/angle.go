package stages

import (
	"fmt"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/lanes"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/tables"
)

// elementary sums the elementary node series θ = t + δ(t).
//
// δ errs by about 5u. A weight feels that in proportion to (2α+1)δ/t, which the
// design keeps below 1/16.
func elementary(name string, order, terms int) *lanes.Program {
	s := newStage(name, fmt.Sprintf("sets the angle and the density dθ/dt from k, by %d terms of the elementary node series.", terms))
	near := s.Params("near", "δ = cot·near(cot²) − tan·far(tan²), at t/2", order)
	far := s.Params("far", "near of the mirrored rule", order)
	halfT := s.Load("k").MulAdd(s.Param("step", "t/2 = k·step + offset"), s.Param("offset", "see step"))
	origin := s.Param("origin", "angle = (k − origin)·slope + base + share·δ")
	slope, base := s.pairParam("slope", "see origin"), s.pairParam("base", "see origin")
	share := s.Param("share", "see origin")

	fit, _ := s.coefficients(tables.Cotangent)
	product := splitHorner(fit, halfT.Mul(halfT))
	one, half := s.Const(1), s.Const(0.5)
	// Each part is z·p(z²), and the magnitude of dz/dt is (1 + z²)/2.
	part := func(c []value, z value) dual {
		square := z.Mul(z)
		p := dualHorner(c, square)
		return dual{p.value.Mul(z), square.Add(square).MulAdd(p.slope, p.value).Mul(square.MulAdd(half, half))}
	}
	cot, tan := part(near[:terms], product.Div(halfT)), part(far[:terms], halfT.Div(product))

	linear := slope.times(s.Load("k").Sub(origin)).add(base)
	s.storePair("angle", twoSum(linear.hi, cot.value.Sub(tan.value).MulAdd(share, linear.lo)))
	fall := cot.slope.Add(tan.slope)
	density := one.Sub(fall)
	s.storePair("density", pair{density, one.Sub(density).Sub(fall)})
	return s.Program
}

// besselZero takes the last two steps of a fit of Bessel zeros, which alone need pairs.
func besselZero() *lanes.Program {
	s := newStage("besselZero", "sets the angle to angle + h·(w + h·k).")
	h, linear := s.pairParam("h", "α less the center of its piece"), s.loadPair("w")
	linear.lo = s.Load("k").MulAdd(h.hi, linear.lo)
	s.storePair("angle", s.loadPair("angle").add(h.mul(twoSum(linear.hi, linear.lo))).normalized())
	return s.Program
}

// bessel sums the Bessel node series θ = t·(1 + η(t²)). As η < 0.001, its rounding
// errors do not show.
func bessel(terms []int) *lanes.Program {
	s := newStage("bessel", "turns a zero of J_α in the angle, and its density, into θ/2 and the node's density.")
	total := 0
	for _, count := range terms {
		total += count
	}
	c := s.Params("terms", "t_jm, by m and then by j", total)
	halfT := s.loadPair("angle").mul(s.pairParam("scale", "1/(2κ)"))
	epsilon := s.Param("epsilon", "1/κ²")

	t := halfT.hi.Add(halfT.hi)
	square := t.Mul(t)
	fit, _ := s.coefficients(tables.Sine)
	sinc := dualHorner(fit, square)
	chi := s.Const(1).Div(sinc.value)
	ratio := epsilon.Mul(chi.Mul(chi)) // χ²/κ²
	step := dual{ratio, ratio.Mul(chi).Mul(sinc.slope.Mul(s.Const(-2)))}
	var sum dual
	for m := len(terms) - 1; m >= 0; m-- {
		row := dualHorner(c[len(c)-terms[m]:], square)
		if c = c[:len(c)-terms[m]]; m < len(terms)-1 {
			row = dual{row.value.Add(sum.value), row.slope.Add(sum.slope)}
		}
		sum = row.mul(step)
	}
	eta := sum.mul(sinc)
	s.storePair("angle", halfT.grown(eta.value))
	s.storePair("density", s.loadPair("density").grown(square.Add(square).MulAdd(eta.slope, eta.value)))
	return s.Program
}
