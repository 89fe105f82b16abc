package bigmath

import (
	"math"
	"math/big"
	"sync"

	"github.com/ALTree/bigfloat"
)

// bigfloat's Log and Exp take the arithmetic-geometric mean, which pays only at many thousands of
// digits, and share a cache without a lock. So they serve ln 2 alone, and the tests.
var ln2 struct {
	sync.Mutex
	value *big.Float
}

func logOfTwo(prec uint) *big.Float {
	ln2.Lock()
	defer ln2.Unlock()
	if ln2.value == nil || ln2.value.Prec() < prec+guardBits {
		ln2.value = bigfloat.Log(New(2, 2*prec+guardBits))
	}
	return WithPrec(ln2.value, prec)
}

// expm1 returns e^x − 1 for |x| < 1, by Taylor's series at x/2^k and k doublings.
func expm1(x *big.Float) *big.Float {
	prec := x.Prec()
	halvings := max(0, int(math.Sqrt(float64(prec)))+x.MantExp(nil))
	small := new(big.Float).SetMantExp(x, -halvings)
	sum, term, scratch, count := WithPrec(small, prec), WithPrec(small, prec), New(0, prec), new(big.Float)
	for k := int64(2); !Negligible(term, sum, prec); k++ {
		sum.Add(sum, term.Quo(scratch.Mul(term, small), count.SetInt64(k)))
	}
	two := big.NewFloat(2)
	for range halvings {
		sum, term = term.Mul(sum, scratch.Add(sum, two)), sum
	}
	return sum
}

// Exp returns e^x, or 0 or +Inf beyond the range of big.Float.
func Exp(x *big.Float) *big.Float {
	prec := x.Prec()
	twos := math.Round(Float64(x) / math.Ln2)
	switch {
	case twos <= big.MinExp:
		return New(0, prec)
	case twos >= big.MaxExp:
		return New(math.Inf(1), prec)
	}
	reduced := Sub(x, Times(logOfTwo(prec+64), twos))
	power := WithPrec(Plus(expm1(reduced), 1), prec)
	return power.SetMantExp(power, int(twos))
}

// Log returns ln x for x > 0, and −Inf for 0.
func Log(x *big.Float) *big.Float {
	if x.Sign() == 0 || x.IsInf() {
		return New(math.Log(Float64(x)), x.Prec())
	}
	work, fraction := x.Prec()+guardBits, new(big.Float)
	twos := x.MantExp(fraction)
	if fraction = WithPrec(fraction, work); Float64(fraction) < math.Sqrt2/2 {
		fraction, twos = Times(fraction, 2), twos-1
	}
	// What float64's logarithm leaves is 2·atanh z, for a z near 2^−53.
	excess := Plus(fraction, -1)
	seed := New(math.Log1p(Float64(excess)), work)
	reached := expm1(seed)
	z := Quo(Sub(excess, reached), Plus(Add(excess, reached), 2))
	sum, square := WithPrec(z, work), Mul(z, z)
	for k, power := 3.0, Mul(z, square); !Negligible(power, sum, work); k, power = k+2, Mul(power, square) {
		sum.Add(sum, Over(power, k))
	}
	return WithPrec(Add(Add(seed, Times(sum, 2)), Times(logOfTwo(work), float64(twos))), x.Prec())
}

// Pow returns x^y for x > 0.
func Pow(x, y *big.Float) *big.Float { return Exp(Mul(y, Log(WithPrec(x, max(x.Prec(), y.Prec()))))) }
