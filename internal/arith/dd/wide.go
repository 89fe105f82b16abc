package dd

import "math"

// A Wide is Fraction·2^Twos, which can lie far outside the range of float64. Its arithmetic takes and
// returns fractions that are 0, not finite, or within 2^±400.
type Wide struct {
	Fraction Float
	Twos     int64
}

// IsFinite reports whether x is neither NaN nor ±Inf. Unlike x − x, x·0 cannot be fused with a product that made x.
func IsFinite(x float64) bool { return x*0 == 0 }

// NaN returns a quiet one, by means that C shares.
func NaN() float64 { return math.Float64frombits(0x7ff8 << 48) }

// Widen returns x as a Wide.
func (x Float) Widen() Wide {
	if size := math.Abs(x.Hi); size < 0x1p400 && size > 0x1p-400 {
		return Wide{x, 0}
	}
	return x.reduce()
}

func (x Float) reduce() Wide {
	hi, twos := math.Frexp(x.Hi)
	return Wide{Float{hi, ldexp(x.Lo, -twos)}, int64(twos)}
}

// NewWide returns x as a Wide.
func NewWide(x float64) Wide { return New(x).Widen() }

// Difference returns a − b exactly.
func Difference(a, b float64) Wide {
	if d := Sum(a, -b); IsFinite(d.Lo) {
		return d.Widen()
	}
	return Sum(float64(a/4), float64(-b/4)).Widen().Shifted(2)
}

// WideExp2 is Exp2 for |x| < 2^51.
func (x Float) WideExp2() Wide {
	whole := nearest(x.Hi)
	return x.Plus(-whole).Exp2().Shifted(int64(whole))
}

// Shifted returns w·2^twos.
func (w Wide) Shifted(twos int64) Wide { return Wide{w.Fraction, w.Twos + twos} }

// Neg returns −w.
func (w Wide) Neg() Wide { return Wide{w.Fraction.Neg(), w.Twos} }

// Mul returns w·v.
func (w Wide) Mul(v Wide) Wide { return w.Fraction.Mul(v.Fraction).Widen().Shifted(w.Twos + v.Twos) }

// MulAny is Mul for factors that need not be finite. A w of 0 wins over them.
func (w Wide) MulAny(v Wide) Wide {
	rough := w.Fraction.Hi * v.Fraction.Hi
	switch {
	case w.Fraction.Hi == 0:
		return Wide{}
	case !IsFinite(rough):
		return Wide{Fraction: New(rough)}
	}
	return w.Mul(v)
}

// Div returns w/v.
func (w Wide) Div(v Wide) Wide { return w.Fraction.Div(v.Fraction).Widen().Shifted(w.Twos - v.Twos) }

// Add returns w + v.
func (w Wide) Add(v Wide) Wide {
	switch {
	case !IsFinite(w.Fraction.Hi + v.Fraction.Hi):
		return Wide{Fraction: New(w.Fraction.Hi + v.Fraction.Hi)}
	case w.Fraction.Hi == 0:
		return v
	case v.Fraction.Hi == 0:
		return w
	case w.Twos == v.Twos:
		return w.Fraction.Add(v.Fraction).Widen().Shifted(w.Twos)
	}
	twos := max(w.Twos, v.Twos)
	return w.Shifted(-twos).Float().Add(v.Shifted(-twos).Float()).Widen().Shifted(twos)
}

// Sqrt returns √w for w ≥ 0.
func (w Wide) Sqrt() Wide {
	return Wide{w.Fraction.Scale(float64(1 + w.Twos&1)).Sqrt(), w.Twos >> 1}
}

// Exponent returns log₂|w| within 1, or a number far below any other's if w is 0.
func (w Wide) Exponent() int64 {
	if w.Fraction.Hi == 0 {
		return math.MinInt64 / 4
	}
	return w.Twos + int64(Exponent(math.Abs(w.Fraction.Hi)))
}

// Times returns x·w, rounded to float64.
func (w Wide) Times(x Float) float64 { return Wide{w.Fraction.Mul(x), w.Twos}.Float64() }

// Float returns w, which must be within the range of float64.
func (w Wide) Float() Float { return Float{w.Float64(), ldexp(w.Fraction.Lo, w.limitedTwos())} }

// Float64 returns w, rounded.
func (w Wide) Float64() float64 { return ldexp(w.Fraction.Hi, w.limitedTwos()) }

func (w Wide) limitedTwos() int {
	const pastAnyFloat = 4000
	return int(min(max(w.Twos, -pastAnyFloat), pastAnyFloat))
}
