package stages

import (
	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/vector/lanes"
)

// The stages of the phase series solve τ(T) + ψ(T) = Ψ for the tangent T, where
//
//	τ = 2N·atan T − a·atan((1−ρa)T/(ρa + T²)) + b·atan((1−ρb)T/(1 + ρb·T²)).
//
// The row angle holds Ψ, and the row ratio holds T. The node is y = A/(1 + T²) and
// 1 − y = B/(1 + T²), with A = p + qT² and B = (1−p) + (1−q)T².
type phaseStage struct {
	stage
	factors   [3]pair // of the arctangents
	rho, gap  [2]pair
	a, b      [2]pair // the coefficients of A and B
	total     value
	rate      value
	near, far []value
	units     []value
	spread    value
	origin    []value
	spacing   pair
}

func newPhaseStage(name, doc string) phaseStage {
	s := phaseStage{stage: newStage(batch, name, doc)}
	s.ParamsName, s.Wide = "PhaseParams", true
	s.factors = [3]pair{
		s.pairParam("twoN", "2N = 2κ − |α| − |β|"), s.pairParam("minusA", "−|α|"), s.pairParam("plusB", "|β|"),
	}
	s.rho = [2]pair{s.pairParam("rhoA", "√(p/q)"), s.pairParam("rhoB", "√((1−q)/(1−p))")}
	s.gap = [2]pair{s.pairParam("gapA", "1 − ρa"), s.pairParam("gapB", "1 − ρb")}
	s.a = [2]pair{s.pairParam("p", "the first turning point"), s.pairParam("q", "the second")}
	s.b = [2]pair{s.pairParam("restP", "1 − p"), s.pairParam("restQ", "1 − q")}
	s.total, s.rate = s.Param("total", "Nπ, the phase between the turning points"), s.Param("rate", "2κ(q − p)²")
	s.near = s.Params("near", "ψ = c·near(c²) − s·far(s²), for c = units[0]/T and s = units[1]·T", derive.PhaseTerms)
	s.far = s.Params("far", "see near", derive.FarPhaseTerms)
	s.units = s.Params("units", "see near", 2)
	s.spread = s.Param("spread", "q(1−p)/rate, the T for each radian where τ is linear")
	s.origin = s.Params("origin", "near = origin[0]·y + origin[1]·(1 − y)", 2)
	s.spacing = s.pairParam("spacing", "dy/dk is spacing·A·B/(T(1 + T²)), at the leading order")
	return s
}

// slopes returns T·τ′ and T·τ″/τ′.
func (s phaseStage) slopes(t value) (slope, bend value) {
	square := t.Mul(t)
	secant, a, b := square.Add(s.Const(1)), s.a[1].hi.MulAdd(square, s.a[0].hi), s.b[1].hi.MulAdd(square, s.b[0].hi)
	ab := a.Mul(b)
	share := square.Div(secant.Mul(ab))
	growth := s.a[1].hi.MulAdd(b, s.b[1].hi.Mul(a)).MulAdd(secant, ab).Mul(share)
	return s.rate.Mul(share).Mul(t), growth.MulAdd(s.Const(-2), s.Const(2))
}

// firstCorrection returns ψ and T·ψ′, from the powers of T that ψ_1 has.
func (s phaseStage) firstCorrection() dual {
	const terms = 2
	t := s.Load("ratioHi")
	part := func(c []value, z value) dual {
		square := z.Mul(z)
		p := dualHorner(c[:terms], square)
		return dual{p.value.Mul(z), square.Add(square).MulAdd(p.slope, p.value).Mul(z)}
	}
	near, far := part(s.near, s.units[0].Div(t)), part(s.far, s.units[1].Mul(t))
	return dual{near.value.Sub(far.value), near.slope.Add(far.slope).Mul(s.Const(-1))}
}

// roughCubeRoot takes the bits of a float64 for its logarithm, which is good to 4%.
func (s stage) roughCubeRoot(v value) value {
	const centering = 1.0 / 30 // of the error
	log := s.roughLog2(v.IndexDown()).Sub(s.Const(indexOrigin - 2*exponentBias + 3*centering))
	return log.MulAdd(s.Const(1.0/3), s.Const(indexOrigin)).IndexUp()
}

// phaseStart joins the forms that T takes next to each turning point, X + ∛(3ρ²X) with X = spread·Ψ.
func phaseStart() *lanes.Program {
	s := newPhaseStage("phaseStart", "sets the ratio to T, within a quarter, from the phase in the angle.")
	target := s.Load("angleHi")
	rest := s.total.Sub(target)
	fromEnd := func(side int, phase value) value {
		x := s.spread.Mul(phase)
		cube := s.rho[side].hi.Mul(s.rho[side].hi).Mul(s.Const(3)).MulAdd(x, s.Const(0x1p-900))
		return x.Add(s.roughCubeRoot(cube))
	}
	above := fromEnd(0, target).Mul(fromEnd(1, s.total).MulAdd(rest, target))
	below := fromEnd(1, rest).Mul(fromEnd(0, s.total).MulAdd(target, rest))
	s.Store("ratioHi", above.Div(below))
	return s.Program
}

// arctangentArguments returns the y and the x of those in τ.
func (s stage) arctangentArguments(t value, rho, gap [2]value) (ys, xs [3]value) {
	square, one := t.Mul(t), s.Const(1)
	return [3]value{t, gap[0].Mul(t), gap[1].Mul(t)}, [3]value{one, rho[0].Add(square), rho[1].MulAdd(square, one)}
}

func phaseValue() *lanes.Program {
	s := newPhaseStage("phaseValue", "sets the shift to the phase at T, in float64 and with the first correction. "+
		"Its slope is the derivative in ln T, and its bend is T·τ″/τ′.")
	return s.storeValue(s.firstCorrection(), s.arctangents)
}

func roughPhaseValue() *lanes.Program {
	s := newPhaseStage("roughPhaseValue", "is PhaseValue with rough arctangents, and without the correction.")
	return s.storeValue(dual{}, s.roughArctangents)
}

func (s phaseStage) storeValue(psi dual, arctangents func(ys, xs [3]value) [3]value) *lanes.Program {
	t, phase := s.Load("ratioHi"), psi.value
	slope, bend := s.slopes(t)
	s.Store("shiftSlope", slope.Plus(psi.slope))
	s.Store("shiftBend", bend)
	rho, gap := [2]value{s.rho[0].hi, s.rho[1].hi}, [2]value{s.gap[0].hi, s.gap[1].hi}
	for i, angle := range arctangents(s.arctangentArguments(t, rho, gap)) {
		phase = phase.PlusProduct(s.factors[i].hi, angle)
	}
	s.Store("shift", phase)
	return s.Program
}

// phaseStep applies Halley's method to the logarithm of the odds Ψ/(total − Ψ), which is almost linear in ln T.
func phaseStep() *lanes.Program {
	s := newPhaseStage("phaseStep", "follows PhaseValue, and cubes the error of T.")
	t, target, one := s.Load("ratioHi"), s.Load("angleHi"), s.Const(1)
	phase, slope, bend := s.Load("shift"), s.Load("shiftSlope"), s.Load("shiftBend")
	// Padé's approximants stand in for the logarithm and the exponential.
	left := s.total.Sub(phase)
	both := phase.Mul(left)
	sum := target.MulAdd(left, phase.Mul(s.total.Sub(target)))
	// Half of Newton's step in ln T is above/below.
	above, below := target.Sub(phase).Mul(both), sum.Mul(slope)
	curvature := bend.Add(one).Mul(both).Sub(slope.Mul(left.Sub(phase)))
	step, divisor := above.Mul(both), above.MulAdd(curvature, below.Mul(both))
	s.Store("ratioHi", t.Mul(divisor.Add(step)).Div(divisor.Sub(step)))
	return s.Program
}

// These terms give ψ″ well enough to carry ψ′ over the last step: three orders, and two for the far end.
const nearBendTerms, farBendTerms = 8, 5

// oddSeries returns z·p(z²), and that after z·d/dz is applied once and twice.
func (s stage) oddSeries(c []value, bendTerms int, z value) (sum, slope, bend value) {
	square := z.Mul(z)
	p := dualHorner(c[bendTerms:], square)
	var halfBend value
	for i := bendTerms - 1; i >= 0; i-- {
		halfBend = p.slope.PlusProduct(square, halfBend)
		p = p.step(square, c[i])
	}
	cube := square.Mul(z)
	sum = p.value.Mul(z)
	slope = cube.Add(cube).MulAdd(p.slope, sum)
	return sum, slope, halfBend.MulAdd(square, p.slope).Mul(cube).MulAdd(s.Const(8), sum)
}

func phaseCorrection() *lanes.Program {
	s := newPhaseStage("phaseCorrection", "sets the shift to ψ, and its slope and its bend to the derivatives in ln T.")
	t := s.Load("ratioHi")
	near, nearSlope, nearBend := s.oddSeries(s.near, nearBendTerms, s.units[0].Div(t))
	far, farSlope, farBend := s.oddSeries(s.far, farBendTerms, s.units[1].Mul(t))
	s.Store("shift", near.Sub(far))
	s.Store("shiftSlope", nearSlope.Add(farSlope).Mul(s.Const(-1)))
	s.Store("shiftBend", nearBend.Sub(farBend))
	return s.Program
}

func phaseRefine() *lanes.Program {
	s := newPhaseStage("phaseRefine", "follows PhaseCorrection. "+
		"It sets the ratio to T in pairs, by a step of Chebyshev's method, and moves the shift's slope there.")
	return s.refine(false)
}

func smallPhaseRefine() *lanes.Program {
	return newPhaseStage("smallPhaseRefine", "is PhaseRefine with an error of 2^−77·2κ in the phase.").refine(true)
}

func (s phaseStage) refine(isSmall bool) *lanes.Program {
	t, one := s.Load("ratioHi"), s.Const(1)
	square := twoProduct(t, t)
	angles := s.exactArctangents(
		[3]pair{{t, s.Const(0)}, s.gap[0].times(t), s.gap[1].times(t)},
		[3]pair{s.one(), s.rho[0].add(square), s.rho[1].mul(square).plus(one)},
		isSmall,
	)
	slope, bend := s.slopes(t)
	shiftSlope, shiftBend := s.Load("shiftSlope"), s.Load("shiftBend")
	inverse := one.Div(slope.Add(shiftSlope))
	bend = bend.MulAdd(slope, shiftBend.Sub(shiftSlope)).Mul(inverse)
	excess := angles[0].mul(s.factors[0]).sub(s.loadPair("angle"))
	for i := 1; i < len(angles); i++ {
		excess = excess.add(angles[i].mul(s.factors[i]))
	}
	back := excess.hi.Add(s.Load("shift")).Add(excess.lo).Mul(inverse) // the first sum cancels
	back = back.Mul(bend).Mul(s.Const(0.5)).MulAdd(back, back)
	s.storePair("ratio", orderedSum(t, back.Mul(t).Mul(s.Const(-1))))
	s.Store("shiftSlope", back.NegMulAdd(shiftBend, shiftSlope))
	return s.Program
}

func phaseNode() *lanes.Program {
	s := newPhaseStage("phaseNode", "follows PhaseRefine. It sets near, and the density dy/dk.")
	t := s.loadPair("ratio")
	square := t.mul(t)
	secant, a, b := square.plus(s.Const(1)), s.a[1].mul(square).add(s.a[0]), s.b[1].mul(square).add(s.b[0])
	own, other := s.origin[0], s.origin[1]
	chosen := pair{a.hi.MulAdd(own, b.hi.Mul(other)), a.lo.MulAdd(own, b.lo.Mul(other))}
	below := t.mul(secant)
	inverse := s.Const(1).Div(below.hi)
	s.storePair("near", chosen.over(secant, inverse.Mul(t.hi)).normalized())
	product := a.mul(b)
	leading := product.mul(s.spacing).over(below, inverse)
	// These are τ′ and ψ′, times T·A·B·(1 + T²).
	slope, shiftSlope := s.rate.Mul(square.hi.Mul(t.hi)), s.Load("shiftSlope").Mul(product.hi.Mul(secant.hi))
	s.storePair("density", leading.shrunk(shiftSlope.Div(slope.Add(shiftSlope))))
	return s.Program
}
