package dd

import "math"

// stirlingFrom is the argument from which Stirling's series is quicker than a product.
const stirlingFrom = 20

// Gamma returns Γ(x) for x > 0, within 2^−59 + 2^−100·|ln Γ(x)| in relative terms.
func (x Float) Gamma() Extended {
	if x.Hi < stirlingFrom {
		above, below := x.smallGamma()
		return Extended{Factor: above.Div(below)}
	}
	return Extended{New(1), x.stirling().Mul(Log2E)}
}

// LogGamma returns ln Γ(x), with that absolute error.
func (x Float) LogGamma() Float {
	if x.Hi < stirlingFrom {
		return x.Gamma().Factor.Log()
	}
	return x.stirling()
}

// Beta returns Γ(x)Γ(y)/Γ(x+y) for x, y > 0.
func Beta(x, y Float) Extended {
	sum := x.Add(y)
	if x.Hi >= stirlingFrom && y.Hi >= stirlingFrom {
		return Extended{New(1), x.stirling().Add(y.stirling()).Sub(sum.stirling()).Mul(Log2E)}
	}
	if sum.Hi >= stirlingFrom {
		return x.Gamma().Mul(y.Gamma()).Div(sum.Gamma())
	}
	aboveX, belowX := x.smallGamma()
	aboveY, belowY := y.smallGamma()
	aboveSum, belowSum := sum.smallGamma()
	return Extended{Factor: aboveX.Mul(aboveY).Mul(belowSum).Div(belowX.Mul(belowY).Mul(aboveSum))}
}

// LogBeta returns its logarithm.
func LogBeta(x, y Float) Float { return Beta(x, y).Log2().Mul(Ln2) }

func (x Float) stirling() Float {
	inverseSquare, tail := 1/(x.Hi*x.Hi), 0.0
	for i := len(stirling) - 1; i >= 0; i-- {
		tail = float64(tail*inverseSquare) + stirling[i]
	}
	return x.Plus(-0.5).MulAdd(x.Log(), logRootTwoPi.Plus(tail/x.Hi).Sub(x))
}

// smallGamma returns Γ(x) as a quotient, from its value between 1 and 2.
func (x Float) smallGamma() (above, below Float) {
	if x.Hi < 1 {
		return New(1), inverseGamma(x.Plus(-0.5)).Mul(x)
	}
	above = New(1)
	for x.Hi > 2 {
		x.Hi--
		product := float64(above.Hi * x.Hi)
		above = Float{product, float64(above.Lo*x.Hi) + (math.FMA(above.Hi, x.Hi, -product) + float64(above.Hi*x.Lo))}
	}
	return above, inverseGamma(Float{x.Hi - 1.5, x.Lo})
}

// inverseGamma returns 1/Γ(3/2 + h), for |h| ≤ ½.
func inverseGamma(h Float) Float {
	const lows = 4
	c, square := inverseGammaFit[lows:], float64(h.Hi*h.Hi)
	var even, odd float64
	if len(c)&1 == 1 {
		even = c[len(c)-1]
	}
	for i := len(c)&^1 - 2; i >= lows; i -= 2 {
		even, odd = math.FMA(even, square, c[i]), math.FMA(odd, square, c[i+1])
	}
	hi, lo := math.FMA(odd, h.Hi, even), 0.0
	for i := lows - 1; i >= 0; i-- {
		product := Product(hi, h.Hi)
		sum := Sum(c[i], product.Hi)
		hi, lo = sum.Hi, float64(lo*h.Hi)+(sum.Lo+(product.Lo+(float64(hi*h.Lo)+inverseGammaFit[i])))
	}
	return ordered(hi, lo)
}
