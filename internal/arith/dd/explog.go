package dd

import "math"

// nearest rounds x, of magnitude below 2^51, to an integer.
func nearest(x float64) float64 { return float64(x) + 0x3p51 - 0x3p51 }

// taylor returns Σ c[i·stride]·x^i, up to the last entry. Only the first three terms need
// low parts. The terms must fall fast, for each step takes its constant to be the larger part.
func taylor(c []Float, stride int, x Float) Float {
	var hi, lo float64
	i := len(c) - 1
	for ; i >= 3*stride; i -= stride {
		hi = float64(hi*x.Hi) + c[i].Hi
	}
	for ; i >= 0; i -= stride {
		sum := math.FMA(hi, x.Hi, c[i].Hi)
		hi, lo = sum, float64(lo*x.Hi)+(math.FMA(hi, x.Hi, c[i].Hi-sum)+(float64(hi*x.Lo)+c[i].Lo))
	}
	return ordered(hi, lo)
}

// Log returns ln x for x > 0.
func (x Float) Log() Float {
	fraction, twos := math.Frexp(x.Hi)
	if fraction < 0.75 {
		fraction, twos = fraction+fraction, twos-1
	}
	low := float64(x.Lo / x.Hi * fraction)
	i := nearest((fraction - 0.75) * gridSteps)
	anchor := 0.75 + float64(i/gridSteps)
	below := Sum(fraction, anchor)
	z := Sum(fraction-anchor, low).Div(Float{below.Hi, below.Lo + low})
	return taylor(inverseOdds[:], 1, z.Mul(z)).MulAdd(z.Scale(2), Ln2.MulAdd(New(float64(twos)), logarithms[int(i)]))
}

// Log2 returns log₂ x for x > 0.
func (x Float) Log2() Float {
	if x == New(1) {
		return Float{}
	}
	return x.Log().Mul(Log2E)
}

const maxTwos = 0x1p21

// Exp returns e^x, as Exp2 does.
func (x Float) Exp() Wide {
	if math.Abs(x.Hi) > maxTwos {
		return x.Exp2()
	}
	return x.Mul(Log2E).Exp2()
}

// Exp2 returns 2^x, within 2^−75. Arguments beyond ±2^21 count as that.
func (x Float) Exp2() Wide {
	if math.Abs(x.Hi) > maxTwos {
		x = New(math.Copysign(maxTwos, x.Hi))
	}
	steps := nearest(x.Hi * gridSteps)
	r := Sum(x.Hi-float64(steps/gridSteps), x.Lo).Mul(Ln2)
	i := int(steps) & (gridSteps - 1)
	return Wide{taylor(inverseFactorials[:9], 1, r).Mul(powersOfTwo[i]), int64(int(steps)-i) / gridSteps}
}
