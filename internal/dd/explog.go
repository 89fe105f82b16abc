package dd

import "math"

// nearest rounds x, of magnitude below 2^51, to an integer.
func nearest(x float64) float64 { return float64(x) + 0x3p51 - 0x3p51 }

// taylor returns Σ c[first + i·stride]·x^i. Only the first three terms need low parts.
func taylor(c []Float, first, stride int, x Float) Float {
	i := first + (len(c)-1-first)/stride*stride
	tail := 0.0
	for ; i >= first+3*stride; i -= stride {
		tail = float64(tail*x.Hi) + c[i].Hi
	}
	return New(tail).MulAdd(x, c[i]).MulAdd(x, c[i-stride]).MulAdd(x, c[first])
}

// Log returns ln x for x > 0.
func (x Float) Log() Float {
	fraction, twos := math.Frexp(x.Hi)
	if fraction < 0.75 {
		fraction, twos = fraction+fraction, twos-1
	}
	m := Float{fraction, float64(x.Lo / x.Hi * fraction)}
	i := nearest((fraction - 0.75) * gridSteps)
	anchor := 0.75 + float64(i/gridSteps)
	z := m.Plus(-anchor).Div(m.Plus(anchor))
	return taylor(inverseOdds[:], 0, 1, z.Mul(z)).MulAdd(z.Scale(2), Ln2.Times(float64(twos)).Add(logarithms[int(i)]))
}

// A Wide is Fraction·2^Twos, which can lie far outside the range of float64.
type Wide struct {
	Fraction Float
	Twos     int
}

// Exp returns e^x, within 2^−75. Arguments beyond ±2^20 count as that.
func (x Float) Exp() Wide {
	if math.Abs(x.Hi) > 0x1p20 {
		x = New(math.Copysign(0x1p20, x.Hi))
	}
	steps := nearest(x.Hi * (gridSteps * Log2E.Hi))
	r := Ln2.MulAdd(New(-steps/gridSteps), x)
	i := int(steps) & (gridSteps - 1)
	return Wide{taylor(inverseFactorials[:9], 0, 1, r).Mul(powersOfTwo[i]), (int(steps) - i) / gridSteps}
}

// Times returns x·w, rounded to float64.
func (w Wide) Times(x Float) float64 { return math.Ldexp(w.Fraction.Mul(x).Hi, w.Twos) }

// Float returns w, which must be within the range of float64.
func (w Wide) Float() Float { return w.Fraction.Scale(math.Ldexp(1, w.Twos)) }
