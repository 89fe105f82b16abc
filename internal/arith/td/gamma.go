package td

import "github.com/gaussjacobi/gaussjacobi/internal/arith/dd"

// series returns Σ c[i]·x^i. The terms from the precise one on are small enough for pairs.
func series(c []Float, precise int, x Float) Float {
	var tail dd.Float
	for i := len(c) - 1; i >= precise; i-- {
		tail = tail.MulAdd(x.pair(), dd.Float{Hi: c[i].Hi, Lo: c[i].Mid})
	}
	sum := Float{tail.Hi, tail.Lo, 0}
	for i := precise - 1; i >= 0; i-- {
		sum = sum.Mul(x).Add(c[i])
	}
	return sum
}

// Exp returns e^x, for |x| < 2^50.
func (x Float) Exp() Wide {
	const squarings, precise = 4, 7
	twos := int64(x.Hi / ln2.Hi)
	reduced := x.Sub(ln2.Times(float64(twos))).Scale(1.0 / (1 << squarings))
	power := series(inverseFactorials[:], precise, reduced)
	for range squarings {
		power = power.Mul(power)
	}
	return Wide{power, twos}
}

// Log returns ln w for w > 0, within 2^−148 plus the rounding of the result.
func (w Wide) Log() Float {
	rough := w.Fraction.pair().Log()
	log := Float{rough.Hi, rough.Lo, 0}
	one := log.Neg().Exp().Mul(Wide{Fraction: w.Fraction})
	excess := one.Fraction.Shifted(int(one.Twos)).Plus(-1)
	return log.Add(excess).Plus(float64(-0.5 * excess.Hi * excess.Hi)).Add(ln2.Times(float64(w.Twos)))
}

// Rising returns x(x+1)…(x+count−1).
func (x Float) Rising(count int) Wide {
	product := New(1).Widen()
	for k := range count {
		product = product.Mul(x.Plus(float64(k)).Widen())
	}
	return product
}

// Gamma returns Γ(x) for x > 0 as e^log/below, by Stirling's series.
func (x Float) Gamma() (log Float, below Wide) {
	const precise = 3
	shift := max(0, stirlingFrom-int(min(x.Hi, stirlingFrom)))
	below, x = x.Rising(shift), x.Plus(float64(shift))
	inverse := New(1).Div(x)
	tail := series(stirling[:], precise, inverse.Mul(inverse)).Mul(inverse)
	return x.Plus(-0.5).Mul(x.Widen().Log()).Sub(x).Add(logRootTwoPi).Add(tail), below
}
