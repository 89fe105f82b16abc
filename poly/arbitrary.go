package poly

import (
	"math"
	"math/big"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/expansion"
)

const (
	// maxWork bounds n·(precision + stepOverhead) in the last attempt. That takes some seconds.
	maxWork      = 1 << 33
	stepOverhead = 4096
	// Exponents stay this far inside those of big.Float.
	maxExponent = 1 << 30
	noiseBits   = 64
)

// inArbitraryPrecision is the last resort, where double-double loses too many digits. It
// repeats the explicit sum up to degree start, and the recurrence from there, with as many
// bits as their noise asks for. Past maxWork it returns NaN.
func (p polynomial) inArbitraryPrecision(x float64, start int) expansion.Value {
	for prec := int64(256); int64(p.n) <= maxWork/(prec+stepOverhead); {
		value, noise, ok := newExactPoint(p, x, uint(prec)).evaluate(p.n, start)
		if !ok {
			break
		}
		// Below the smallest subnormal, even the factor of a derivative shows nothing.
		const unseen = -2200
		lost, twos := noise.MantExp(nil)-int(prec), value.MantExp(value)
		if value.Sign() == 0 {
			twos = unseen
		}
		missing := lost + 72 - max(twos, unseen)
		if missing <= 0 || noise.Sign() == 0 {
			hi, _ := value.Float64()
			lo, _ := value.Sub(value, big.NewFloat(hi)).Float64()
			return expansion.Value{Factor: dd.Float{Hi: hi, Lo: lo}, Log: dd.Ln2.Times(float64(twos))}
		}
		prec += min(max(prec, int64(missing)), int64(lost+72-unseen))
	}
	return expansion.Value{Factor: dd.New(math.NaN())}
}

// An exactPoint holds α, β and x without rounding, so that no factor of a step is
// rounded before it cancels. Only the running values have the precision prec.
type exactPoint struct {
	alpha, beta, x *big.Float
	prec           uint
}

// exactBits holds any sum of products of four sums of float64 values.
const exactBits = 5 * 2200

func exactSum(a, b *big.Float) *big.Float { return new(big.Float).SetPrec(exactBits).Add(a, b) }
func plus(a *big.Float, k int) *big.Float { return exactSum(a, big.NewFloat(float64(k))) }

func exactProduct(a *big.Float, others ...*big.Float) *big.Float {
	product := new(big.Float).SetPrec(exactBits).Set(a)
	for _, factor := range others {
		product.Mul(product, factor)
	}
	return product
}

func newExactPoint(p polynomial, x float64, prec uint) exactPoint {
	whole := func(v dd.Float) *big.Float { return exactSum(big.NewFloat(v.Hi), big.NewFloat(v.Lo)) }
	return exactPoint{whole(p.alpha), whole(p.beta), big.NewFloat(x), prec}
}

// combine returns (a·u + b·v)/divisor.
func combine(prec uint, a, u, b, v, divisor *big.Float) *big.Float {
	sum := new(big.Float).SetPrec(prec).Mul(a, u)
	return sum.Quo(sum.Add(sum, new(big.Float).SetPrec(prec).Mul(b, v)), divisor)
}

func magnitude(x *big.Float) *big.Float {
	rounded := new(big.Float).SetPrec(noiseBits).Set(x)
	return rounded.Abs(rounded)
}

func inRange(values ...*big.Float) bool {
	for _, v := range values {
		if twos := v.MantExp(nil); twos > maxExponent || twos < -maxExponent {
			return false
		}
	}
	return true
}

// explicitSum is polynomial.explicitSum. The noise is a bound.
func (p exactPoint) explicitSum(n int) (sum, noise *big.Float, ok bool) {
	below, above, one := plus(p.x, -1), plus(p.x, 1), big.NewFloat(1)
	sum, term, noise := new(big.Float).SetPrec(p.prec).Set(one), new(big.Float).SetPrec(p.prec).Set(one), one
	for k := 1; k <= n; k++ {
		term.Mul(term, exactProduct(below, plus(p.beta, n-k+1))).Quo(term, big.NewFloat(2*float64(k)))
		rise, divisor := exactProduct(above, plus(p.alpha, k)), big.NewFloat(2*float64(n-k+1))
		sum = combine(p.prec, rise, sum, divisor, term, divisor)
		noise = combine(noiseBits, magnitude(rise), noise, divisor, magnitude(term), divisor)
		if !inRange(term, noise) {
			return nil, nil, false
		}
	}
	return sum, noise.Mul(noise, big.NewFloat(float64(n)+1)), true
}

// evaluate returns P_n, and the size of its noise.
func (p exactPoint) evaluate(n, start int) (value, noise *big.Float, ok bool) {
	value, noise, ok = p.explicitSum(start)
	if start == n || !ok {
		return value, noise, ok
	}
	before, noiseBefore, ok := p.explicitSum(start - 1)
	if !ok {
		return nil, nil, false
	}
	jittered := func(size *big.Float, k, sequence int) *big.Float {
		return new(big.Float).SetPrec(noiseBits).Mul(size, big.NewFloat(jitter(k, sequence)))
	}
	main := [2]*big.Float{jittered(noise, -2, 0), noise}
	other := [2]*big.Float{jittered(noiseBefore, -1, 0), jittered(noiseBefore, -1, 1)}
	both := exactSum(p.alpha, p.beta)
	squares := exactProduct(both, exactSum(p.alpha, new(big.Float).Neg(p.beta)))
	for k := start; k < n; k++ {
		s := plus(both, 2*k)
		gain := exactProduct(plus(s, 1), exactSum(exactProduct(s, plus(s, 2), p.x), squares))
		carry := exactProduct(big.NewFloat(-2), plus(p.alpha, k), plus(p.beta, k), plus(s, 2))
		divisor := exactProduct(big.NewFloat(2*float64(k+1)), plus(both, k+1), s)
		terms := combine(noiseBits, magnitude(gain), magnitude(value), magnitude(carry), magnitude(before), divisor)
		for i := range main {
			next := combine(2*noiseBits, gain, main[i], carry, other[i], divisor)
			main[i], other[i] = next.Add(next, jittered(terms, k, i)), main[i]
		}
		value, before = combine(p.prec, gain, value, carry, before, divisor), value
		if !inRange(value, main[0], main[1]) {
			return nil, nil, false
		}
	}
	return value, new(big.Float).Add(magnitude(main[0]), magnitude(main[1])), true
}
