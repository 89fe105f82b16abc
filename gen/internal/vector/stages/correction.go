package stages

import "github.com/gaussjacobi/gaussjacobi/gen/internal/vector/lanes"

// Jacobi's equation on [0, 1] is σp″ + τp′ + λp = 0, with σ = y(1−y) and τ = α+1 − (α+β+2)y.
// Its k-th derivative has τ_k = τ + k·tauStep, where tauStep = 1−2y, and λ_k = (n−k)(n+k+α+β+1).
// So u_k, the k-th derivative of p over (−1)^k·λ_0…λ_(k−1), obeys
//
//	u_k = τ_k·u_(k+1) − σ·λ_(k+1)·u_(k+2),  u_n = 1.
//
// This needs no division, keeps the relative accuracy of a tiny y, and is the same from
// either end. The rows current and previous hold the last two u. Each step scales them
// by a power of two, which keeps them in range.

// startValue stands for u_n. It leaves room for the square of any later u.
const startValue = 0x1p-200

func beginTrial() *lanes.Program {
	s := newStage(trial, "beginTrial", "prepares the recurrence at each guess.")
	y, mirrored, one := s.Load("guess"), s.Load("mirrored"), s.Const(1)
	own, other, straight := s.pairParam("shapeA", "α+1"), s.pairParam("shapeB", "β+1"), one.Sub(mirrored)
	first := pair{mirrored.MulAdd(other.hi, straight.Mul(own.hi)), mirrored.MulAdd(other.lo, straight.Mul(own.lo))}
	tau := first.sub(s.pairParam("shapeSum", "α+β+2").times(y))
	tau = tau.resummed()
	s.storePair("tau", tau)
	// On this grid the high part of every τ_k is exact.
	grid, scale := s.abs(tau.hi).Add(s.Param("n", "the degree")).Mul(s.Const(4)), s.Param("scale", "of each step")
	onGrid := func(p pair) pair {
		hi := p.hi.Add(grid).Sub(grid)
		return pair{hi, p.hi.Sub(hi).Add(p.lo)}.scaled(scale)
	}
	tau, tauStep := onGrid(tau), onGrid(orderedSum(one, y.Mul(s.Const(-2))))
	s.storePair("gridTau", tau)
	s.storePair("gridTauStep", tauStep)
	s.storePair("sigma", orderedSum(one, y.Mul(s.Const(-1))).times(y))
	// The later steps come in twos, so an odd one is taken here.
	k, odd := s.Param("k", "n−1"), s.Param("odd", "1 to take the first step, or 0").Mul(s.Const(startValue))
	firstHi := k.MulAdd(tauStep.hi, tau.hi).MulAdd(odd, s.Const(startValue).Sub(odd))
	firstLo := k.MulAdd(tauStep.lo, tau.lo).Mul(odd)
	s.storePair("current", pair{firstHi, firstLo})
	s.storePair("previous", pair{odd, s.Const(0)})
	return s.Program
}

// newSteps returns a stage that takes two steps for each of its parameters, which halves
// its loads and stores.
func newSteps(name, doc string) (s stage, k [2]value, lambda [2]pair) {
	s = newStage(trial, name, doc)
	s.Repeated, s.ParamsName = true, "StepParams"
	for i, which := range [2]string{"first", "second"} {
		k[i] = s.Param(which+"K", "the k of the "+which+" step")
		lambda[i] = s.pairParam(which+"Lambda", "its λ_(k+1) times the squared scale")
	}
	return s, k, lambda
}

func exactStep() *lanes.Program {
	s, ks, lambda := newSteps("exactStep", "takes steps of the recurrence, at least two, in pairs of float64.")
	tau, tauStep := s.loadPair("gridTau"), s.loadPair("gridTauStep")
	current, previous := s.loadPair("current"), s.loadPair("previous")
	for i, k := range ks {
		carry := s.loadPair("sigma").mul(lambda[i])
		factor := pair{k.MulAdd(tauStep.hi, tau.hi), k.MulAdd(tauStep.lo, tau.lo)}
		current, previous = cross(factor, current, carry, previous), current
	}
	s.storePair("current", current)
	s.storePair("previous", previous)
	return s.Program
}

func roughStep() *lanes.Program {
	s, ks, lambda := newSteps("roughStep", "is ExactStep in float64.")
	current, previous := s.Load("currentHi"), s.Load("previousHi")
	for i, k := range ks {
		carried := s.Load("sigmaHi").Mul(lambda[i].hi).Mul(previous)
		current, previous = k.MulAdd(s.Load("gridTauStepHi"), s.Load("gridTauHi")).MulSub(current, carried), current
	}
	s.Store("currentHi", current)
	s.Store("previousHi", previous)
	return s.Program
}

// A correction follows the steps down to u_1. It applies Newton's method to the solution
// v = p·exp∫τ/2σ of σ²v″ + Qv = 0, which is almost a sine.
type correction struct {
	stage
	y, tau, tauStep, sigma, shapeSum, lambda value
	last                                     pair
}

func newCorrection(name, doc string) correction {
	s := newStage(trial, name, doc)
	s.ParamsName = "CorrectionParams"
	y := s.Load("guess")
	return correction{
		s, y, s.Load("tauHi"), y.MulAdd(s.Const(-2), s.Const(1)), s.Load("sigmaHi"),
		s.Param("shapeSum", "α+β+2"), s.Param("lambda", "λ_0"), s.pairParam("last", "λ_1 times the scale"),
	}
}

// newton returns v/(σv′), and the squared tangent of the phase from the zero.
func (c correction) newton(u0, u1 value) (ratio, tangent2 value) {
	half := c.Const(0.5)
	halfTau := c.tau.Mul(half)
	q := c.shapeSum.MulAdd(half, c.lambda).MulAdd(c.sigma, halfTau.Mul(c.tauStep.Sub(halfTau)))
	ratio = u0.Div(u0.MulSub(halfTau, c.sigma.Mul(c.lambda).Mul(u1)))
	return ratio, q.Mul(ratio).Mul(ratio)
}

// roughCorrection takes the arctangent by Padé's approximant. It is of the fourth order.
func roughCorrection() *lanes.Program {
	c := newCorrection("roughCorrection", "follows RoughStep, and moves the guess to about 2^−17 radian from the zero.")
	u1, one := c.Load("currentHi"), c.Const(1)
	ratio, t := c.newton(c.tau.MulSub(u1, c.sigma.Mul(c.last.hi).Mul(c.Load("previousHi"))), u1)
	c.Store("guess", c.y.Sub(c.sigma.Mul(ratio).Mul(t.MulAdd(c.Const(4.0/15), one)).Div(t.MulAdd(c.Const(3.0/5), one))))
	return c.Program
}

// slopeTerms of the Taylor series of p′ reach 2^−64 while squaredPhase is below 2^−30.
const slopeTerms = 5

// exactCorrection needs pairs only for u_0 and u_1, as all else is proportional to the step.
func exactCorrection() *lanes.Program {
	c := newCorrection("exactCorrection", "follows ExactStep. It sets near and the guess to the zero, "+
		"the weight to a multiple of 1/(σp′²), and squaredPhase to about the squared phase of its step.")
	u1, one := c.loadPair("current"), c.Const(1)
	u1 = u1.resummed()
	residual := cross(c.loadPair("tau"), u1, c.loadPair("sigma").mul(c.last), c.loadPair("previous"))
	u0 := residual.hi.Add(residual.lo)
	ratio, t := c.newton(u0, u1.hi)
	ratio = t.Mul(c.Const(-1.0/3)).MulAdd(ratio, ratio)
	back := c.sigma.Mul(ratio) // from the guess to the zero
	drift := c.tau.Mul(ratio)
	c.Store("squaredPhase", drift.MulAdd(drift, ratio.Mul(ratio)).MulAdd(c.Const(0x1p-10), c.abs(t)))
	near := orderedSum(c.y, back.Mul(c.Const(-1)))
	c.storePair("near", near)
	c.Store("guess", near.hi)

	// Term k is p⁽ᵏ⁺¹⁾·(−back)^k/p′, and carried is λ_k·back times the one before.
	tau, lambda, term, carried, factorial := c.tau, c.lambda, one, u0.Div(u1.hi), 1.0
	var growth value
	for k := range slopeTerms {
		lambda = lambda.Sub(c.shapeSum.Add(c.Const(float64(2 * k))))
		term, carried = tau.MulSub(term, carried).Mul(ratio), lambda.Mul(back).Mul(term)
		if tau, factorial = tau.Add(c.tauStep), factorial*float64(k+1); k == 0 {
			growth = term
		} else {
			growth = term.MulAdd(c.Const(1/factorial), growth)
		}
	}
	slope := u1.grown(growth)
	divisor := near.mul(c.complement(near)).mul(slope.mul(slope))
	c.storePair("weight", c.inverse(divisor))
	return c.Program
}

func divideWeight() *lanes.Program {
	s := newStage(trial, "divideWeight", "divides the weight by the zero's distance from one end.")
	far := s.abs(s.Load("mirrored").Sub(s.Param("end", "0 for the end of α, or 1")))
	distance := s.loadPair("near").scaled(far.MulAdd(s.Const(-2), s.Const(1))).plus(far)
	s.storePair("weight", s.loadPair("weight").div(distance))
	return s.Program
}
