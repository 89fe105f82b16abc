package stages

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/lanes"
)

const (
	exponentBias = 1023
	exponentMask = 0x7ff << 52
)

func root() *lanes.Program {
	s := newStage("root", "replaces the density by its square root.")
	density := s.loadPair("density")
	hi := density.hi.Sqrt()
	s.storePair("density", pair{hi, hi.NegMulAdd(hi, density.hi).Add(density.lo).Div(hi.Add(hi))})
	return s.Program
}

// log2 returns log₂ v, within 0.01u. Its low part is up to 0.005.
func (s stage) log2(v pair) pair {
	// v = 2^exponent·m, with √½ ≤ m < √2.
	one := s.Const(1)
	shifted := v.hi.AddBits(s.Bits(math.Float64bits(1) - math.Float64bits(math.Sqrt2/2)))
	exponent := shifted.ShiftDown().AddBits(s.Const(0x1p52)).Sub(s.Const(0x1p52 + exponentBias))
	scale := s.Const(0x1p1023).SubBits(shifted.AndBits(s.Bits(exponentMask)))
	m := pair{v.hi.Mul(scale), v.lo.Mul(scale)}

	// z = (m−1)/(m+1), and log₂ m = z·fit(z²).
	above, below := m.hi.Sub(one), m.hi.Add(one)
	inverse := one.Div(below)
	z := above.Mul(inverse)
	belowLo := one.Sub(below).Add(m.hi).Add(m.lo)
	zLo := z.NegMulAdd(belowLo, z.NegMulAdd(below, above).Add(m.lo)).Mul(inverse)

	c, lows := s.coefficients(derive.Logarithm)
	square := z.Mul(z)
	sum := orderedMulAdd(c[0], z, exponent)
	rest := splitHorner(c[1:], square).MulAdd(square, lows[0])
	return pair{sum.hi, rest.MulAdd(z, c[0].MulAdd(square, c[0]).MulAdd(zLo, sum.lo))}
}

// logarithm splits each product into a multiple of 2^−30, which sums exactly, and a
// rest. The error is that of log2 times the exponents: 0.1u when they are 6.5.
func logarithm() *lanes.Program {
	s := newStage("logarithm", "sets w to log₂(scale·near^a·(1−near)^b).")
	near := s.loadPair("near")
	sum := s.pairParam("scale", "log₂ scale, split at a multiple of 2^−30")
	grid := s.Const(0x3p21)
	for _, factor := range []struct{ exponent, base pair }{
		{s.pairParam("a", "the exponent of sin²(θ/2)"), near},
		{s.pairParam("b", "the exponent of cos²(θ/2)"), s.complement(near)},
	} {
		e, log := factor.exponent, s.log2(factor.base)
		coarse := e.hi.MulAdd(log.hi, grid).Sub(grid)
		rest := e.lo.MulAdd(log.hi, e.hi.MulSub(log.hi, coarse))
		sum = pair{sum.hi.Add(coarse), e.hi.MulAdd(log.lo, sum.lo.Add(rest))}
	}
	s.storePair("w", sum)
	return s.Program
}

// exponential errs by 0.1u. The high part of its result is the weight, rounded once.
func exponential() *lanes.Program {
	s := newStage("exponential", "replaces w by density·2^w, which must be far from overflow and underflow.")
	log := s.loadPair("w")
	integers := s.Const(0x3p51 + exponentBias)
	rounded := log.hi.Add(log.lo).Add(integers)
	fraction := orderedSum(log.hi.Sub(rounded.Sub(integers)), log.lo)
	power := s.twoLevelFit(derive.Exponential, fraction.hi)
	c, _ := s.coefficients(derive.Exponential)
	power.lo = fraction.lo.Mul(c[1]).MulAdd(power.hi, power.lo)

	density, twos := s.loadPair("density"), rounded.ShiftUp()
	s.storePair("w", power.mul(pair{density.hi.Mul(twos), density.lo.Mul(twos)}).normalized())
	return s.Program
}
