package stages

import (
	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/vector/lanes"
)

// The factor e^−x magnifies a node's relative error by up to 745, and by 38√α for large α.
// So these stages keep about 70 bits.

func lowPhase() *lanes.Program {
	s := newStage(batch, "lowPhase", "sets near to sin²t and the ratio to tan²t, "+
		"where t + sin t cos t is twice the angle, for t ≤ π/6.")
	angle := s.loadPair("angle")
	square := angle.mul(angle)
	near := square.mul(s.preciseFit(derive.LowPhase, square))
	s.storePair("near", near)
	s.storePair("ratio", near.div(s.complement(near)).normalized())
	return s.Program
}

func highPhase() *lanes.Program {
	s := newStage(batch, "highPhase", "is LowPhase for t ≥ π/6, where t + sin t cos t is π/2 less the angle.")
	angle := s.loadPair("angle")
	root := s.cubeRoot(angle.mul(angle))
	far := root.mul(s.preciseFit(derive.HighPhase, root))
	near := s.complement(far)
	s.storePair("near", near)
	s.storePair("ratio", near.div(far).normalized())
	return s.Program
}

// cubeRoot takes two steps of Halley's method, and one of Newton's in pairs.
func (s stage) cubeRoot(v pair) pair {
	root := s.roughCubeRoot(v.hi)
	for range 2 {
		cube := root.Mul(root).Mul(root)
		sum := cube.Add(v.hi)
		root = root.Mul(sum.Add(v.hi)).Div(sum.Add(cube))
	}
	square := twoProduct(root, root)
	cube := square.times(root)
	return orderedSum(root, v.hi.Sub(cube.hi).Add(v.lo.Sub(cube.lo)).Div(square.hi.Mul(s.Const(3))))
}

// On its own side of t = π/6, each half needs only this many powers of the other's tangent or cotangent.
const lowTangents, highCotangents = 11, 7

func lowShift() *lanes.Program {
	s := newStage(batch, "lowShift", "follows LowPhase. It sets near to the node x, and the density to dx/dk.")
	return s.laguerreShift(derive.LaguerreOrder, lowTangents)
}

func highShift() *lanes.Program {
	s := newStage(batch, "highShift", "is LowShift after HighPhase.")
	return s.laguerreShift(highCotangents, derive.LaguerreTangents)
}

// laguerreShift adds the constant of X_1 in pairs, as it grows with α.
func (s stage) laguerreShift(cotangents, tangents int) *lanes.Program {
	s.ParamsName = "LaguerreShiftParams"
	ratio := s.loadPair("ratio")
	inverse := s.Const(1).Div(ratio.hi)
	terms := s.Params("terms", "x = ν·(sin²t + leading + cot(cot²t) + tan²t·tan(tan²t)): "+
		"the coefficients of cot, and then of tan", derive.LaguerreOrder+derive.LaguerreTangents)
	inner := dualHorner(terms[:cotangents], inverse)
	outer := splitDualHorner(terms[derive.LaguerreOrder:][:tangents], ratio.hi)
	near, leading := s.loadPair("near"), s.pairParam("leading", "see terms")
	shift := twoSum(leading.hi, outer.value.MulAdd(ratio.hi, inner.value))
	sum := orderedSum(near.hi, shift.hi)
	sum.lo = sum.lo.Add(near.lo.Add(leading.lo).Add(shift.lo))
	s.storePair("near", sum.mul(s.pairParam("nu", "4n + 2α + 2")).normalized())
	slope := inverse.Mul(inverse).NegMulAdd(inner.slope, outer.slope.MulAdd(ratio.hi, outer.value))
	secant := ratio.hi.Add(s.Const(1))
	s.storePair("density", ratio.sqrt().mul(s.pairParam("turn", "2π")).grown(secant.Mul(secant).Mul(slope)))
	return s.Program
}

func laguerreEnd() *lanes.Program {
	s := newStage(batch, "laguerreEnd", "follows LowPhase for the Bessel series. "+
		"It sets near to the node ν·sin²t, and multiplies the density by tan t.")
	s.storePair("near", s.loadPair("near").mul(s.pairParam("nu", "4n + 2α + 2")).normalized())
	s.storePair("density", s.loadPair("ratio").sqrt().mul(s.loadPair("density")).normalized())
	return s.Program
}
