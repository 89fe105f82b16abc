package reference

import (
	"math"
	"math/big"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
)

// A fixedPolynomial is the solution of an equation with R(0) = 1, by powers of y/2^unit, in fixed
// point. Below 2^unit, Horner's scheme then errs by n units at most, however the terms cancel. At
// a float64 it multiplies by single words alone, which makes it quicker than the recurrence.
type fixedPolynomial struct {
	coefficients   []*big.Int // nil if they would be too long to gain anything
	unit, fraction int        // the latter counts the bits after the point
}

// maxFixedBits is the length of the coefficients from which the recurrence may be quicker.
const maxFixedBits = 16000

// fixed takes an estimate of how many bits the polynomial's waves lie below 1.
func (e equation) fixed(unit, decayBits int) *fixedPolynomial {
	f := &fixedPolynomial{unit: unit, fraction: int(e.shape.Prec()) + max(decayBits, 0) + 64}
	coefficients := func(prec uint) []*big.Float {
		shape, drift := bm.WithPrec(e.shape, max(prec, e.shape.Prec())), bm.WithPrec(e.drift, max(prec, e.drift.Prec()))
		c := []*big.Float{bm.New(1, prec)}
		for k := 0.0; k < e.n; k++ {
			lambda := bm.Times(bm.Plus(drift, e.bend*(e.n+k-1)), e.n-k)
			next := bm.Quo(bm.Mul(c[len(c)-1], lambda), bm.Times(bm.Plus(shape, k), -k-1))
			c = append(c, next.SetMantExp(next, unit))
		}
		return c
	}
	largest := 0
	for _, c := range coefficients(64) {
		largest = max(largest, c.MantExp(nil))
	}
	if largest+f.fraction <= maxFixedBits {
		for _, c := range coefficients(uint(largest + f.fraction + 32)) {
			whole, _ := c.SetMantExp(c, f.fraction).Int(nil)
			f.coefficients = append(f.coefficients, whole)
		}
	}
	return f
}

// at returns R and dR/dy, and whether they have the precision that is asked for.
func (f *fixedPolynomial) at(y float64, prec uint) (value, slope *big.Float, ok bool) {
	mantissa, twos := math.Frexp(y)
	if twos -= f.unit; f.coefficients == nil || twos > 0 {
		return nil, nil, false
	}
	factor, shift := big.NewInt(int64(math.Ldexp(mantissa, 53))), uint(53-twos)
	var sum, derivative, product big.Int
	for k := len(f.coefficients) - 1; k >= 0; k-- {
		derivative.Add(product.Rsh(product.Mul(&derivative, factor), shift), &sum)
		sum.Add(product.Rsh(product.Mul(&sum, factor), shift), f.coefficients[k])
	}
	value, slope = bm.New(0, prec).SetInt(&sum), bm.New(0, prec).SetInt(&derivative)
	isPrecise := derivative.BitLen()+twos >= int(prec)+24
	return value.SetMantExp(value, -f.fraction), slope.SetMantExp(slope, -f.fraction-f.unit), isPrecise
}
