package stages

import (
	"fmt"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/vector/lanes"
)

// A recurrence takes two kinds of batch. In the first the lanes are degrees, and its stages find the
// coefficients. That batch is then the parameters of the second, whose lanes are points.
var (
	steps = layout("Steps", "Steps hold P_(j+1) = (slope·x + shift)·P_j − carry·P_(j−1), "+
		"for a Degree j in each lane. Gain is\n"+
		"the growth in that step of a factor of the polynomials, and Before that in the step before. "+
		"C is a coefficient.",
		"degree c", "slope shift carry gain before")
	degree = layout("Degree", "A Degree carries points X through a "+
		"recurrence.", "x "+tileRows(), "current previous sum")
)

// tileRows names a row for each step that a stage takes.
func tileRows() (rows string) {
	for k := range derive.Lanes {
		rows += fmt.Sprintf("value[%d] ", k)
	}
	return rows
}

// linear returns v + p for a whole v. It keeps its digits where the two cancel.
func linear(v value, p pair) pair { return p.plus(v).normalized() }

// isFirst returns 1 at degree 0, and else 0. Adding it to both parts of a ratio that is 1 there avoids 0/0.
func (s stage) isFirst(j value) value { return s.Const(1).Sub(j).Max(s.Const(0)) }

// nextDegree raises the degree. If Go set it lane by lane, the stage would wait for all earlier work.
func (s stage) nextDegree() value {
	j := s.Load("degree").Add(s.Param("rise", "of the degree, before all else"))
	s.Store("degree", j)
	return j
}

func (s stage) storeStep(slope, shift, carry pair) {
	s.storePair("slope", slope)
	s.storePair("shift", shift)
	s.storePair("carry", carry)
	s.storePair("gain", s.one())
	s.storePair("before", s.one())
}

// jacobiSteps follows DLMF 18.9.2.
func jacobiSteps() *lanes.Program {
	s := newStage(steps, "jacobiSteps", "sets the steps of Jacobi's polynomials, and both gains to 1.")
	alpha, beta, sum := s.pairParam("alpha", "α"), s.pairParam("beta", "β"), s.pairParam("sum", "α + β")
	j, one := s.nextDegree(), s.Const(1)
	first := s.isFirst(j)
	next, twice := j.Add(one), j.Add(j)
	even := linear(first.MulAdd(s.Const(2), twice), sum)
	odd, nextEven := linear(twice.Add(one).Add(first), sum), linear(twice.Add(s.Const(2)), sum)
	share := s.inverse(even.mul(linear(next.Add(first), sum)).times(next))
	oddShare := odd.mul(share)
	slope := nextEven.mul(even).mul(oddShare).scaled(s.Const(0.5))
	shift := s.pairParam("skew", "(α − β)/2").mul(linear(first.Add(first), sum)).mul(oddShare)
	carry := linear(j, alpha).mul(linear(j, beta)).mul(nextEven).mul(share).scaled(one.Sub(first))
	s.storeStep(slope, shift, carry)
	return s.Program
}

// linearFactor declares the parameters of rate·j + offset, and returns that plus a whole number.
func (s stage) linearFactor(name string, j, more value) pair {
	rate := s.Param(name+"Rate", "the whole factor of j in "+name)
	return linear(rate.MulAdd(j, more), s.pairParam(name, "its value at j = 0"))
}

func linearSteps() *lanes.Program {
	s := newStage(steps, "linearSteps", "sets steps that are linear in j but for a common divisor, "+
		"and both gains to 1.")
	j, zero := s.nextDegree(), s.Const(0)
	divisor := s.Param("divisorRate", "the factor of j in a divisor that is 1 at j = 0").MulAdd(j, s.Const(1))
	share := s.inverse(pair{divisor, zero})
	slope := share.scaled(s.Param("slope", "± a power of two"))
	s.storeStep(slope, s.linearFactor("shift", j, zero).mul(share), s.linearFactor("carry", j, zero).mul(share))
	return s.Program
}

func gainFactors() *lanes.Program {
	s := newStage(steps, "gainFactors", "multiplies gain by each factor above, and before by each below.")
	s.Repeated = true
	j := s.Load("degree")
	first := s.isFirst(j).Mul(s.Param("cancels", "1 if the two are equal at j = 0, and may be 0 there"))
	s.storePair("gain", s.loadPair("gain").mul(s.linearFactor("above", j, first)))
	s.storePair("before", s.loadPair("before").mul(s.linearFactor("below", j, first)))
	return s.Program
}

func gainQuotient(name string, root bool) *lanes.Program {
	s := newStage(steps, name, "follows GainFactors, and sets gain to the quotient.")
	gain := s.loadPair("gain").mul(s.inverse(s.loadPair("before").normalized()))
	if root {
		s.Doc = "follows GainFactors, and sets gain to the root of the quotient."
		gain = gain.normalized().sqrt()
	}
	s.storePair("gain", gain.normalized())
	return s.Program
}

func applyGain() *lanes.Program {
	s := newStage(steps, "applyGain", "makes the steps those of the polynomials times the factor.")
	gain := s.loadPair("gain")
	s.storePair("slope", s.loadPair("slope").mul(gain))
	s.storePair("shift", s.loadPair("shift").mul(gain))
	s.storePair("carry", s.loadPair("carry").mul(gain).mul(s.loadPair("before")))
	return s.Program
}

// batchParams makes a batch of another layout the stage's parameters, and returns its rows.
func (s stage) batchParams(l lanes.Layout) map[string][]value {
	s.ParamsName = l.Name
	rows := map[string][]value{}
	for _, row := range l.Rows {
		rows[row] = s.Params(row, "", l.Lanes)
	}
	return rows
}

// stepFactor returns slope·x + shift. As in cross, the product's rounding error comes with that of the sum.
func stepFactor(slope, shift pair, x value) pair {
	product := slope.hi.Mul(x)
	factor := product.Add(shift.hi)
	fromShift := factor.Sub(product)
	lows := slope.lo.MulAdd(x, shift.lo).Add(shift.hi.Sub(fromShift))
	// The factor can cancel, and cross drops the product of two low parts.
	return orderedSum(factor, slope.hi.MulSub(x, factor.Sub(fromShift)).Add(lows))
}

// advance takes a batch of steps, and calls use before each. It normalizes only at the end. Next to a
// zero a low part can be the larger, and then loses no more than it does in any step.
func (s stage) advance(use func(k int, c value, current pair)) {
	rows := s.batchParams(steps)
	x, current, previous := s.Load("x"), s.loadPair("current"), s.loadPair("previous")
	for k := range derive.Lanes {
		coefficient := func(name string) pair { return pair{rows[name+"Hi"][k], rows[name+"Lo"][k]} }
		use(k, rows["c"][k], current)
		factor := stepFactor(coefficient("slope"), coefficient("shift"), x)
		current, previous = cross(factor, current, coefficient("carry"), previous), current
	}
	s.storePair("current", current.resummed())
	s.storePair("previous", previous.resummed())
}

func degrees() *lanes.Program {
	s := newStage(degree, "degrees", "stores the current polynomial and the next ones as values, "+
		"and advances past them.")
	s.advance(func(k int, _ value, current pair) { s.Store(fmt.Sprintf("value[%d]", k), current.hi.Add(current.lo)) })
	return s.Program
}

func degreeSums() *lanes.Program {
	s := newStage(degree, "degreeSums", "adds c times each of those polynomials to the sum, and advances past them.")
	sum := s.loadPair("sum")
	s.advance(func(_ int, c value, current pair) { sum = sum.add(current.times(c)) })
	s.storePair("sum", sum.resummed())
	return s.Program
}
