// Package td is triple-double arithmetic: about 155 bits from three float64, with the same bits on
// every platform.
package td

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

// A Float is the unevaluated sum Hi + Mid + Lo. Each part is within an ulp of the one before.
type Float struct{ Hi, Mid, Lo float64 }

// New returns x as a Float.
func New(x float64) Float { return Float{x, 0, 0} }

// Sum returns a + b + c exactly.
func Sum(a, b, c float64) Float {
	lower := dd.Sum(b, c)
	upper := dd.Sum(a, lower.Hi)
	rest := dd.Sum(upper.Lo, lower.Lo)
	if math.Abs(rest.Hi) > 0x1p-52*math.Abs(upper.Hi) { // a has cancelled
		upper = dd.Sum(upper.Hi, rest.Hi)
		rest = dd.Sum(upper.Lo, rest.Lo)
	}
	return Float{upper.Hi, rest.Hi, rest.Lo}
}

// Neg returns −x.
func (x Float) Neg() Float { return Float{-x.Hi, -x.Mid, -x.Lo} }

// Scale returns x times a power of two.
func (x Float) Scale(power float64) Float {
	return Float{float64(x.Hi * power), float64(x.Mid * power), float64(x.Lo * power)}
}

// Plus returns x + c.
func (x Float) Plus(c float64) Float {
	first := dd.Sum(x.Hi, c)
	second := dd.Sum(x.Mid, first.Lo)
	return Sum(first.Hi, second.Hi, second.Lo+x.Lo)
}

// Add returns x + y, within 2^−155 of the larger of the two.
func (x Float) Add(y Float) Float {
	first, middle := dd.Sum(x.Hi, y.Hi), dd.Sum(x.Mid, y.Mid)
	second := dd.Sum(middle.Hi, first.Lo)
	return Sum(first.Hi, second.Hi, second.Lo+(middle.Lo+(x.Lo+y.Lo)))
}

// Sub returns x − y.
func (x Float) Sub(y Float) Float { return x.Add(y.Neg()) }

// Times returns c·x.
func (x Float) Times(c float64) Float {
	first, middle := dd.Product(x.Hi, c), dd.Product(x.Mid, c)
	second := dd.Sum(middle.Hi, first.Lo)
	return ordered(first.Hi, second.Hi, second.Lo+math.FMA(x.Lo, c, middle.Lo))
}

// Mul returns x·y.
func (x Float) Mul(y Float) Float {
	first, a, b := dd.Product(x.Hi, y.Hi), dd.Product(x.Hi, y.Mid), dd.Product(x.Mid, y.Hi)
	middle := dd.Sum(a.Hi, b.Hi)
	second := dd.Sum(middle.Hi, first.Lo)
	third := math.FMA(x.Hi, y.Lo, a.Lo) + math.FMA(x.Lo, y.Hi, b.Lo)
	return ordered(first.Hi, second.Hi, math.FMA(x.Mid, y.Mid, third)+middle.Lo+second.Lo)
}

// ordered is Sum for parts that already fall by about 2^−50 each.
func ordered(a, b, c float64) Float {
	hi := a + b
	rest := b - (hi - a)
	mid := rest + c
	return Float{hi, mid, c - (mid - rest)}
}

// Div returns x/y.
func (x Float) Div(y Float) Float {
	first := x.Hi / y.Hi
	rest := x.Sub(y.Times(first))
	more := rest.pair().Div(y.pair())
	return ordered(first, more.Hi, more.Lo)
}

func (x Float) pair() dd.Float { return dd.Sum(x.Hi, x.Mid) }

// Sqrt returns √x for x > 0.
func (x Float) Sqrt() Float {
	rough := x.pair().Sqrt()
	root := Float{rough.Hi, rough.Lo, 0}
	return ordered(rough.Hi, rough.Lo, x.Sub(root.Mul(root)).Hi/(rough.Hi+rough.Hi))
}

// A Wide is Fraction·2^Twos, where the fraction is 0 or within 2^±300.
type Wide struct {
	Fraction Float
	Twos     int64
}

// Widen returns x as a Wide.
func (x Float) Widen() Wide {
	if size := math.Abs(x.Hi); size < 0x1p300 && size > 0x1p-300 {
		return Wide{x, 0}
	}
	_, twos := math.Frexp(x.Hi)
	return Wide{x.Shifted(-twos), int64(twos)}
}

// Shifted returns x·2^twos.
func (x Float) Shifted(twos int) Float {
	return Float{math.Ldexp(x.Hi, twos), math.Ldexp(x.Mid, twos), math.Ldexp(x.Lo, twos)}
}

// Shifted returns w·2^twos.
func (w Wide) Shifted(twos int64) Wide { return Wide{w.Fraction, w.Twos + twos} }

// Mul returns w·v.
func (w Wide) Mul(v Wide) Wide { return w.Fraction.Mul(v.Fraction).Widen().Shifted(w.Twos + v.Twos) }

// Div returns w/v.
func (w Wide) Div(v Wide) Wide { return w.Fraction.Div(v.Fraction).Widen().Shifted(w.Twos - v.Twos) }
