// Package bigmath adds the transcendental functions that big.Float
// lacks. Every function returns a new value, with the largest precision among its
// arguments, and is safe for concurrent use.
package bigmath

import (
	"math/big"
)

// New returns x with the given precision.
func New(x float64, prec uint) *big.Float { return new(big.Float).SetPrec(prec).SetFloat64(x) }

// FromRat returns r rounded to the given precision.
func FromRat(r *big.Rat, prec uint) *big.Float { return new(big.Float).SetPrec(prec).SetRat(r) }

// WithPrec returns x rounded or widened to the given precision.
func WithPrec(x *big.Float, prec uint) *big.Float { return new(big.Float).SetPrec(prec).Set(x) }

// Float64 returns the float64 nearest to x.
func Float64(x *big.Float) float64 {
	f, _ := x.Float64()
	return f
}

// Add returns x + y.
func Add(x, y *big.Float) *big.Float { return new(big.Float).Add(x, y) }

// Sub returns x − y.
func Sub(x, y *big.Float) *big.Float { return new(big.Float).Sub(x, y) }

// Mul returns x·y.
func Mul(x, y *big.Float) *big.Float { return new(big.Float).Mul(x, y) }

// Quo returns x/y.
func Quo(x, y *big.Float) *big.Float { return new(big.Float).Quo(x, y) }

// Plus returns x + c.
func Plus(x *big.Float, c float64) *big.Float { return Add(x, big.NewFloat(c)) }

// Times returns c·x.
func Times(x *big.Float, c float64) *big.Float { return Mul(x, big.NewFloat(c)) }

// Over returns x/c.
func Over(x *big.Float, c float64) *big.Float { return Quo(x, big.NewFloat(c)) }

// Neg returns −x.
func Neg(x *big.Float) *big.Float { return new(big.Float).Neg(x) }

// Abs returns |x|.
func Abs(x *big.Float) *big.Float { return new(big.Float).Abs(x) }

// Sqrt returns √x.
func Sqrt(x *big.Float) *big.Float { return new(big.Float).Sqrt(x) }

// Negligible reports whether |term| is below about 2^−bits·|sum|.
func Negligible(term, sum *big.Float, bits uint) bool {
	return term.Sign() == 0 || sum.Sign() != 0 && term.MantExp(nil) < sum.MantExp(nil)-int(bits)
}
