package stages

import "github.com/gaussjacobi/gaussjacobi/gen/internal/lanes"

// correctionTerms of the local Taylor series reach 2^−60 for a step of 1/64 radian.
const correctionTerms = 9

// recurrence advances the monic polynomial p in y = sin²(θ/2), together with its
// kernel polynomial r. This factored form keeps the relative accuracy of a tiny y.
func recurrence() *lanes.Program {
	s := newStage("recurrence", "takes y in k, p in w and r in the density, and sets r ← p + e·r, then p ← y·r + q·p.")
	p := s.loadPair("w")
	r := p.add(s.pairParam("e", "−e_k").mul(s.loadPair("density")))
	s.storePair("w", r.times(s.Load("k")).add(s.pairParam("q", "−q_k").mul(p)))
	s.storePair("density", r)
	return s.Program
}

// correction moves y to the zero of the Taylor series that Jacobi's equation,
// σp″ + τp′ + λp = 0, yields from p and p′. Everything but p′ is proportional to the
// step, and so needs only float64.
func correction() *lanes.Program {
	s := newStage("correction", "follows the recurrence: it sets near to the zero, w to a multiple of its weight, and xHi to the square of the step in radians.")
	n := s.Param("n", "the degree")
	lambda := s.Param("lambda", "n(n+α+β+1)")
	first, both := s.Param("first", "α+1"), s.Param("both", "α+β+2")
	ratio := s.pairParam("ratio", "−(n+β)/(2n+α+β)")
	y, one := s.Load("k"), s.Const(1)
	p := s.loadPair("w")
	slope := ratio.mul(s.loadPair("density")).add(p) // −(1−y)p′/n
	slope = twoSum(slope.hi, slope.lo)
	rest := orderedSum(one, y.Mul(s.Const(-1)))
	reach := p.hi.Add(p.lo).Div(slope.hi.Mul(n).Mul(y)) // Newton's step over σ
	step := reach.Mul(y.Mul(rest.hi))
	tau, tauStep, area := both.NegMulAdd(y, first), rest.hi.Sub(y), reach.Mul(step)
	s.Store("xHi", area.MulAdd(lambda, reach.Mul(reach).Mul(tau.MulAdd(tau, one))))

	// p(y + z·step)/(p′·step) = z − 1 + z²·tail(z).
	c := []value{s.Const(-1), one}
	for k := 0.0; len(c) < correctionTerms; k++ {
		sum := tau.Mul(reach).Mul(s.Const(-1 / (k + 2))).Mul(c[len(c)-1])
		c = append(c, lambda.Mul(area).Mul(s.Const(-1/((k+1)*(k+2)))).MulAdd(c[len(c)-2], sum))
		tau, lambda = tau.Add(tauStep), lambda.Sub(both.Add(s.Const(2*k)))
	}
	bend := func(z value) dual { // z²·tail(z)
		tail := dualHorner(c[2:], z)
		return dual{tail.value.Mul(z.Mul(z)), tail.slope.MulAdd(z, tail.value.Add(tail.value)).Mul(z)}
	}
	z := one
	for range 2 {
		b := bend(z)
		z = z.Sub(z.Sub(one).Add(b.value).Div(one.Add(b.slope)))
	}
	near := twoSum(y, z.Mul(step))
	s.storePair("near", near)

	slope = slope.grown(bend(z).slope)
	above, below := rest.mul(rest), near.mul(s.complement(near)).mul(slope.mul(slope))
	weight := above.hi.Div(below.hi)
	remainder := weight.NegMulAdd(below.lo, weight.NegMulAdd(below.hi, above.hi).Add(above.lo))
	s.storePair("w", orderedSum(weight, remainder.Div(below.hi)))
	return s.Program
}
