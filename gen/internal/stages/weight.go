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

func root(name, row string) *lanes.Program {
	s := newStage(batch, name, "replaces "+row+" by its square root.")
	s.storePair(row, s.loadPair(row).sqrt())
	return s.Program
}

func rescale() *lanes.Program {
	s := newStage(batch, "rescale", "sets w to scale·density, which must be far from overflow and underflow.")
	s.storePair("w", s.loadPair("density").mul(s.pairParam("scale", "see above")).normalized())
	return s.Program
}

// reduce returns v as 2^exponent·m, with √½ ≤ m < √2.
func (s stage) reduce(v pair) (exponent value, m pair) {
	shifted := v.hi.AddBits(s.Bits(math.Float64bits(1) - math.Float64bits(math.Sqrt2/2)))
	exponent = shifted.ShiftDown().AddBits(s.Const(0x1p52)).Sub(s.Const(0x1p52 + exponentBias))
	return exponent, v.scaled(s.Const(0x1p1023).SubBits(shifted.AndBits(s.Bits(exponentMask))))
}

// log2 returns log₂ v, within 0.01u. Its low part is up to 0.005.
func (s stage) log2(v pair) pair {
	one := s.Const(1)
	exponent, m := s.reduce(v)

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
	s := newStage(batch, "logarithm", "sets log to log₂(scale·near^a·(1−near)^b), for a and b within ±7.")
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
	s.storePair("log", sum)
	return s.Program
}

// integers has whole numbers for its last digits, which then are a biased exponent.
const integers = 0x3p51 + exponentBias

// exp2 returns 2^log, within 0.1u, as a power near 1 and its exponent plus integers.
func (s stage) exp2(log pair) (power pair, rounded value) {
	rounded = log.hi.Add(log.lo).Add(s.Const(integers))
	fraction := orderedSum(log.hi.Sub(rounded.Sub(s.Const(integers))), log.lo)
	power = s.twoLevelFit(derive.Exponential, fraction.hi)
	c, _ := s.coefficients(derive.Exponential)
	power.lo = fraction.lo.Mul(c[1]).MulAdd(power.hi, power.lo)
	return power, rounded
}

// The high part of the result is the weight, rounded once.
func exponential() *lanes.Program {
	s := newStage(batch, "exponential", "sets w to density·2^log, which must be far from overflow and underflow.")
	power, rounded := s.exp2(s.loadPair("log"))
	s.storePair("w", power.mul(s.loadPair("density").scaled(rounded.ShiftUp())).normalized())
	return s.Program
}

// A subnormal weight is rounded twice, and so errs by 0.75 ulp more than its pair.
func wideExponential() *lanes.Program {
	s := newStage(batch, "wideExponential", "sets w to density·2^log, at any magnitude.")
	power, first, second := s.wideExp2(s.loadPair("log").normalized())
	s.storePair("w", power.mul(s.loadPair("density")).normalized().scaled(first).scaled(second))
	return s.Program
}

// wideExp2 returns 2^log as a power near 1, and two powers of two that are each within range.
func (s stage) wideExp2(log pair) (power pair, first, second value) {
	const limit = 2040 // twice the largest exponent of a factor
	whole := s.Const(integers)
	power, rounded := s.exp2(pair{log.hi.Max(s.Const(-limit)).Min(s.Const(limit)), log.lo})
	half := rounded.Sub(whole).MulAdd(s.Const(0.5), whole)
	return power, half.ShiftUp(), rounded.Sub(half).Add(whole).ShiftUp()
}

func beginLogarithm() *lanes.Program {
	s := newStage(batch, "beginLogarithm", "sets log to scale + linear·near + quadratic·near².")
	near, scale := s.loadPair("near"), s.pairParam("scale", "see above")
	linear, quadratic := s.pairParam("linear", "see above"), s.pairParam("quadratic", "see above")
	s.storePair("log", scale.add(quadratic.mul(near).add(linear).mul(near)))
	return s.Program
}

// addLogarithm errs by 2^−96 times the exponent.
func addLogarithm(name, row string) *lanes.Program {
	s := newStage(batch, name, "adds exponent·log₂(origin + sign·"+row+") to log.")
	s.ParamsName = "AddLogarithmParams"
	exponent := s.pairParam("exponent", "see above")
	twos, m := s.reduce(s.loadPair(row).scaled(s.Param("sign", "±1")).plus(s.Param("origin", "0 or 1")).normalized())
	z := twoSum(m.hi.Sub(s.Const(1)), m.lo).div(m.plus(s.Const(1)))
	log := z.mul(s.preciseFit(derive.PreciseLogarithm, z.mul(z))).plus(twos)
	s.storePair("log", s.loadPair("log").add(exponent.mul(log)))
	return s.Program
}

func naturalLogarithm() *lanes.Program {
	s := newStage(batch, "naturalLogarithm", "sets w to log·ln 2.")
	log := s.loadPair("log")
	s.storePair("w", twoSum(log.hi, log.lo).mul(s.pairParam("ln2", "see above")).normalized())
	return s.Program
}
