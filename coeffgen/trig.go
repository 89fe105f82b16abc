package coeffgen

// sphericalBessel returns j_order(θ)/θ^order as a series in θ². Order 0 is sin θ/θ.
func sphericalBessel(order, terms int) series {
	term := one
	for i := 1; i <= order; i++ {
		term = term.scale(1, 2*i+1)
	}
	result := make(series, terms)
	for k := range result {
		result[k] = term
		term = term.scale(-1, 2*(k+1)*(2*order+2*k+3))
	}
	return result
}

// sincPower returns (sin θ/θ)^exponent = χ^−exponent as a series in θ².
func sincPower(exponent, terms int) series {
	return sphericalBessel(0, terms).pow(Frac(exponent, 1), untruncated)
}

// halfTanRatio returns tan(θ/2)/(θ/2) = 2(1 − cos θ)/(θ sin θ) as a series in θ².
func halfTanRatio(terms int) series {
	versine := make(series, terms).each(func(k int, _ Poly) Poly {
		return inverseFactorial(2*k+2).scale(2*alternating(k), 1)
	})
	return versine.mul(sincPower(-1, terms))
}

// besselPotential returns F as a Laurent series in θ, up to the given degree.
func (p Params) besselPotential(degree int) Poly {
	ratio := halfTanRatio(degree/2 + 2)
	tan2 := ratio.mul(ratio).inThetaSquared().shift(Theta, 2).scale(1, 4)
	cot2 := ratio.pow(Frac(-2, 1), untruncated).inThetaSquared().shift(Theta, -2).scale(4, 1)
	return p.potential(cot2, tan2).mulUpTo(one, degree)
}

func (p Params) elementaryPotential() Poly { return p.potential(Power(Tan, -2), Power(Tan, 2)) }

// InCosine returns sin^power(θ)·f as a polynomial in [X]. The exponents of [Tan]
// in f must have the parity of power and not exceed it in magnitude.
func InCosine(f Poly, power int) Poly {
	below, above := one.Sub(Power(X, 1)), one.Add(Power(X, 1))
	var sum, converted Poly
	for i := 0; i <= power; i++ {
		c := f.Coefficient(Tan, 2*i-power)
		sum = sum.Add(c.Mul(below.pow(i).Mul(above.pow(power - i))))
		converted = converted.Add(c.shift(Tan, 2*i-power))
	}
	if !converted.Equal(f) {
		panic("coeffgen: InCosine: the product is no polynomial in x")
	}
	return sum
}
