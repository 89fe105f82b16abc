package stages

import (
	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/lanes"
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
	s.storePair("ratio", near.div(s.complement(near)))
	return s.Program
}

func highPhase() *lanes.Program {
	s := newStage(batch, "highPhase", "is LowPhase for t ≥ π/6, where t + sin t cos t is π/2 less the angle.")
	angle := s.loadPair("angle")
	root := s.cubeRoot(angle.mul(angle))
	far := root.mul(s.preciseFit(derive.HighPhase, root))
	near := s.complement(far)
	s.storePair("near", near)
	s.storePair("ratio", near.div(far))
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

// laguerreShift sums the first powers of the cotangent in pairs, as they grow with α.
func laguerreShift() *lanes.Program {
	const order, lows = derive.LaguerreOrder, 3
	s := newStage(batch, "laguerreShift", "follows LowPhase or HighPhase. "+
		"It sets near to the node x, and the density to dx/dk.")
	ratio := s.loadPair("ratio").normalized()
	inverse := s.one().div(ratio)
	cot := s.Params("cot", "x = ν·(sin²t + cot(cot²t) + tan²t·tan(tan²t))", order)
	cotLow := s.Params("cotLow", "the low parts of its first terms", lows)
	inner, innerSlope := s.preciseHorner(cot, cotLow, inverse)
	outer := dualHorner(s.Params("tan", "see cot", 3*order-1), ratio.hi)
	sum := s.loadPair("near").add(inner).plus(outer.value.Mul(ratio.hi))
	s.storePair("near", sum.mul(s.pairParam("nu", "4n + 2α + 2")).normalized())
	slope := inverse.hi.Mul(inverse.hi).NegMulAdd(innerSlope, outer.slope.MulAdd(ratio.hi, outer.value))
	secant := ratio.hi.Add(s.Const(1))
	s.storePair("density", ratio.sqrt().mul(s.pairParam("turn", "2π")).grown(secant.Mul(secant).Mul(slope)))
	return s.Program
}
