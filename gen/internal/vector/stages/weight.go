package stages

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/vector/lanes"
)

const (
	exponentBias = 1023
	exponentMask = 0x7ff << 52
)

func nearRoot() *lanes.Program {
	s := newStage(batch, "nearRoot", "replaces near by its square root, and divides the density by that.")
	near := s.loadPair("near")
	root := near.hi.Sqrt()
	inverse := s.Const(1).Div(root)
	exact := pair{root, root.NegMulAdd(root, near.hi).Add(near.lo).Mul(inverse.Mul(s.Const(0.5)))}
	s.storePair("near", exact)
	s.storePair("density", s.loadPair("density").over(exact, inverse))
	return s.Program
}

func densityRoot() *lanes.Program {
	s := newStage(batch, "densityRoot", "replaces the density by its square root.")
	s.storePair("density", s.loadPair("density").sqrt())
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

// logarithmGrid rounds to a multiple of 2^−30 when it is added. Such multiples below 2^22 sum exactly.
const logarithmGrid = 0x3p21

// indexOrigin has 256ths for its last digits.
const indexOrigin = 0x1p44

// roughLog2 returns e + f + exponentBias + indexOrigin, from the index of 2^e·(1 + f).
func (s stage) roughLog2(index value) value { return index.AddBits(s.Const(indexOrigin)) }

// log2 returns log₂ v as such a multiple and a rest below 2^−18, within 2^−69. It rounds 1/v to 9 bits, takes the
// logarithm of that r from a table, and that of v·r = 1 + z from a fit.
func (s stage) log2(v pair) pair {
	inverse, grid := s.Const(1).Div(v.hi), s.Const(logarithmGrid)
	index := inverse.AddBits(s.Bits(1 << 43)).IndexDown()
	z := index.IndexUp().MulSub(v.hi, s.Const(1)) // 9 bits cancel, so this is exact
	c, lows := s.coefficients(derive.SmallLogarithm)
	linear := c[0].MulAdd(z, grid).Sub(grid)
	rest := v.lo.Mul(inverse).MulAdd(c[0], c[0].MulSub(z, linear)).Add(index.Lookup(derive.LogarithmTable, 1))
	rest = horner(c[1:], z).MulAdd(z, lows[0]).MulAdd(z, rest)
	rough := s.Const(indexOrigin + exponentBias).Sub(s.roughLog2(index))
	return pair{rough.Add(linear).Add(index.Lookup(derive.LogarithmTable, 0)), rest}
}

// addProduct adds factor·term to a sum whose high part is a multiple of 2^−30.
func (s stage) addProduct(sum, factor, term pair) pair {
	grid := s.Const(logarithmGrid)
	coarse := factor.hi.MulAdd(term.hi, grid).Sub(grid)
	rest := factor.lo.MulAdd(term.hi, factor.hi.MulSub(term.hi, coarse))
	return pair{sum.hi.Add(coarse), factor.hi.MulAdd(term.lo, sum.lo.Add(rest))}
}

// newQuickLogarithm returns a stage, and log₂(scale·near^a). Its error is 2^−68 times the exponents.
func newQuickLogarithm(name, doc string) (s stage, near, sum pair) {
	s = newStage(batch, name, doc+" Each term must be below 2^20.")
	near, sum = s.loadPair("near"), s.pairParam("scale", "log₂ scale, split at a multiple of 2^−30")
	return s, near, s.addProduct(sum, s.pairParam("a", "the exponent of near"), s.log2(near))
}

func logarithm() *lanes.Program {
	s, near, sum := newQuickLogarithm("logarithm", "sets log to log₂(scale·near^a·(1−near)^b).")
	s.storePair("log", s.addProduct(sum, s.pairParam("b", "the other exponent"), s.log2(s.complement(near))))
	return s.Program
}

func decayLogarithm() *lanes.Program {
	s, near, sum := newQuickLogarithm("decayLogarithm",
		"sets log to log₂(scale·near^a) + linear·near + quadratic·near².")
	linear, quadratic := s.pairParam("linear", "see above"), s.pairParam("quadratic", "see above")
	// One of the two is 0.
	rate := quadratic.mul(near)
	s.storePair("log", s.addProduct(sum, pair{rate.hi.Add(linear.hi), rate.lo.Add(linear.lo)}, near))
	return s.Program
}

func addDensityLogarithm() *lanes.Program {
	s := newStage(batch, "addDensityLogarithm", "adds log₂ density to log.")
	s.storePair("log", s.loadPair("log").add(s.log2(s.loadPair("density"))).resummed())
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
func addLogarithm() *lanes.Program {
	s := newStage(batch, "addLogarithm", "adds exponent·log₂(origin + sign·near) to log.")
	exponent := s.pairParam("exponent", "see above")
	twos, m := s.reduce(s.loadPair("near").scaled(s.Param("sign", "±1")).plus(s.Param("origin", "0 or 1")).normalized())
	z := twoSum(m.hi.Sub(s.Const(1)), m.lo).div(m.plus(s.Const(1)))
	log := z.mul(s.preciseFit(derive.PreciseLogarithm, z.mul(z))).plus(twos)
	s.storePair("log", s.loadPair("log").add(exponent.mul(log)))
	return s.Program
}

func naturalLogarithm() *lanes.Program {
	s := newStage(batch, "naturalLogarithm", "sets w to log·ln 2.")
	log := s.loadPair("log")
	s.storePair("w", log.resummed().mul(s.pairParam("ln2", "see above")).normalized())
	return s.Program
}
