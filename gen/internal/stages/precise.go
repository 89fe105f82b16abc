package stages

import (
	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/lanes"
)

// These stages are the elementary node series in pairs throughout. Large α and β need
// them, as a weight magnifies the error of its node 2α+1 times.

// preciseTerms of the series need pairs. Where it holds, each is 2^−5 of the last or less.
const preciseTerms = 5

func preciseAngle() *lanes.Program {
	s := newStage(batch, "preciseAngle", "sets the angle to (k + offset)·step.")
	s.storePair("angle", s.pairParam("offset", "see step").plus(s.Load("k")).mul(s.pairParam("step", "the angle from one node to the next")))
	return s.Program
}

func preciseNear() *lanes.Program {
	s := newStage(batch, "preciseNear", "sets near to the squared sine of an angle up to 0.8, within 2^−101.")
	angle := s.loadPair("angle")
	sine := angle.mul(s.preciseFit(derive.PreciseSine, angle.mul(angle)))
	s.storePair("near", sine.mul(sine).normalized())
	return s.Program
}

func preciseShift(order int) *lanes.Program {
	s := newStage(batch, "preciseShift", "takes t/2 in the angle and its squared sine in near. It moves the angle to θ/2, and sets the density.")
	near, unit := s.loadPair("near"), s.Param("unit", "δ = c·near(c²) − s·far(s²), for c = unit·cot(t/2) and s = unit·tan(t/2)")
	half := s.Const(0.5)
	part := func(name string, ratio pair) (shift pair, fall value) {
		c, lows := s.Params(name, "see unit", order), s.Params(name+"Low", "the low parts of its first terms", preciseTerms)
		square := ratio.scaled(unit.Mul(unit))
		sum, slope := s.preciseHorner(c, lows, square)
		return sum.mul(square.sqrt()), square.hi.Add(square.hi).MulAdd(slope, sum.hi).Mul(ratio.hi.MulAdd(half, half))
	}
	far := s.complement(near)
	cotShift, cotFall := part("near", far.div(near))
	tanShift, tanFall := part("far", near.div(far))
	s.storePair("angle", s.loadPair("angle").add(cotShift.sub(tanShift).scaled(half)).normalized())
	s.storePair("density", s.pairParam("spacing", "π/κ").shrunk(cotFall.Add(tanFall).Mul(unit)))
	return s.Program
}
