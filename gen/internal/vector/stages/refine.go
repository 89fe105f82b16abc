package stages

import (
	"strings"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/vector/lanes"
)

// The stages of package refine, which has the formulas.
var probe = layout("Probe", "A Probe holds a polynomial's Value and Slope at Y, both over 2^Twos, with σ, "+
	"σ′ as Turn, τ and the wave\n"+
	"number √(λ/σ) there. Lower and Upper are the last terms of the series over a Step, and Rest is their size.",
	"k step twos wave rest "+triples("y sigma turn tau ratio value slope lower upper"), "")

func triples(names string) (rows string) {
	for name := range strings.FieldsSeq(names) {
		rows += name + "Hi " + name + "Mid " + name + "Lo "
	}
	return rows
}

type probeStage struct {
	stage
	shape, drift triple
	n, bend      value
}

func newProbeStage(name, doc string) probeStage {
	s := probeStage{stage: newStage(probe, name, doc)}
	s.ParamsName = "Equation"
	s.shape, s.drift = s.tripleParam("shape", "τ at y = 0"), s.tripleParam("drift", "−τ′")
	s.n, s.bend = s.Param("n", "the degree"), s.Param("bend", "1 for σ = y(1−y), or 0 for σ = y")
	return s
}

// lambda returns λ in the equation of the k-th derivative.
func (s probeStage) lambda(k value) triple {
	return s.drift.plus(s.n.Add(k).Sub(s.Const(1)).Mul(s.bend)).times(s.n.Sub(k))
}

// storeScaled stores the value and the slope, with their amplitude moved to twos.
func (s probeStage) storeScaled(p, slope triple, wave value) {
	exponent := s.abs(p.hi).MulAdd(wave, s.abs(slope.hi)).AndBits(s.Bits(exponentMask))
	s.storeTriple("value", p.scaled(s.inversePower(exponent)))
	s.storeTriple("slope", slope.scaled(s.inversePower(exponent)))
	s.Store("twos", s.Load("twos").Add(s.exponentOf(exponent)))
}

func locate() *lanes.Program {
	s := newProbeStage("locate", "adds the step to y, sets the equation's coefficients there, and rescales.")
	y := s.loadTriple("y").plus(s.Load("step")).normalized()
	back := s.bend.Mul(s.Const(-1))
	sigma := y.mul(y.scaled(back).plus(s.Const(1)).normalized()).normalized()
	wave := s.lambda(s.Const(0)).hi.Div(sigma.hi).Sqrt()
	s.storeTriple("y", y)
	s.storeTriple("sigma", sigma)
	s.storeTriple("turn", y.scaled(back.Add(back)).plus(s.Const(1)).normalized())
	s.storeTriple("tau", s.shape.add(s.drift.mul(y).scaled(s.Const(-1))).normalized())
	s.Store("wave", wave)
	s.storeScaled(s.loadTriple("value").normalized(), s.loadTriple("slope").normalized(), wave)
	return s.Program
}

func descend() *lanes.Program {
	s := newProbeStage("descend", "lowers k, and turns the derivatives k+1 and k+2 into λ times the "+
		"derivatives k and k+1.")
	k, p := s.Load("k").Sub(s.Const(1)), s.loadTriple("value")
	tau := s.loadTriple("tau").add(s.loadTriple("turn").times(k)).normalized()
	next := tau.mul(p).add(s.loadTriple("sigma").mul(s.loadTriple("slope")))
	s.Store("k", k)
	s.storeScaled(next.normalized().scaled(s.Const(-1)), s.lambda(k).mul(p).normalized(), s.Load("wave"))
	return s.Program
}

func beginStep() *lanes.Program {
	s := newStage(probe, "beginStep", "sets the ratio −step/σ, and the first terms of the value and of the slope.")
	s.storeTriple("ratio", s.quotient(s.Load("step").Mul(s.Const(-1)), s.loadTriple("sigma")))
	s.storeTriple("lower", s.loadTriple("value").normalized())
	s.storeTriple("upper", s.loadTriple("slope").normalized())
	s.Store("k", s.Const(0))
	return s.Program
}

func addTerm() *lanes.Program {
	s := newProbeStage("addTerm", "adds the next term to the value and to the slope, and raises k and τ.")
	k, tau, upper := s.Load("k"), s.loadTriple("tau"), s.loadTriple("upper")
	next := k.Add(s.Const(1))
	inverse := s.Const(1).Div(next)
	bent := tau.mul(upper).add(s.lambda(k).mul(s.loadTriple("lower"))).normalized()
	nextUpper := bent.mul(s.loadTriple("ratio").over(next, inverse))
	nextLower := upper.times(s.Load("step")).over(next, inverse)
	s.storeTriple("value", s.loadTriple("value").add(nextLower))
	s.storeTriple("slope", s.loadTriple("slope").add(nextUpper))
	s.storeTriple("tau", tau.add(s.loadTriple("turn")).normalized())
	s.storeTriple("lower", nextLower)
	s.storeTriple("upper", nextUpper)
	s.Store("rest", s.abs(upper.hi).Add(s.abs(nextUpper.hi)))
	s.Store("k", next)
	return s.Program
}
