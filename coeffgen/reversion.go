package coeffgen

// An oscillation is W = first·C + second·S, for series in 1/κ and a pair of functions
// with C′ = firstDrift·C − κS and S′ = κC + secondDrift·S. The pair is cos φ and
// sin φ, or J_α(κθ) and J_(α+1)(κθ), perhaps times √θ.
type oscillation struct {
	first, second           series
	firstDrift, secondDrift Poly
}

// derivative returns W′/κ.
func (w oscillation) derivative() oscillation {
	combine := func(own series, drift Poly, other series, sign int) series {
		return other.each(func(m int, term Poly) Poly {
			term = term.scale(sign, 1)
			if m == 0 {
				return term
			}
			return term.Add(own[m-1].Derivative()).Add(own[m-1].Mul(drift))
		})
	}
	w.first, w.second = combine(w.first, w.firstDrift, w.second, 1), combine(w.second, w.secondDrift, w.first, -1)
	return w
}

// zeroShift returns θ_0 = 0, θ_1, …, such that W vanishes at t + Σ θ_m/κ^2m when C
// vanishes at t. It expands W about t, as the paper does.
func (w oscillation) zeroShift(degree int) series {
	length := len(w.first)
	taylor := make([]series, length)
	for k := range taylor {
		taylor[k] = w.second.each(func(_ int, term Poly) Poly { return term.Mul(inverseFactorial(k)) })
		w = w.derivative()
	}
	phase := newPowerTable(length) // of κ times the shift
	theta := series{{}}
	for m := 1; m < length; m++ {
		phase.extend(m, degree)
		if m&1 == 0 {
			continue
		}
		// The unknown term enters only through taylor[1][0] = −1.
		var sum Poly
		for k := 0; k <= m; k++ {
			sum = sum.Add(productTerm(taylor[k], phase[k], m, degree))
		}
		phase[1][m] = sum
		theta = append(theta, sum)
	}
	return theta
}

func elementaryOscillation(uv series) oscillation {
	u, v := splitParity(uv)
	return oscillation{first: u, second: v.each(func(_ int, term Poly) Poly { return term.scale(-1, 1) })}
}

// besselOscillation returns √θ W, given S_m(θ) and T_m(θ).
func (p Params) besselOscillation(s, t series) oscillation {
	drift := p.alpha.plus(1, 2).shift(Theta, -1)
	w := oscillation{make(series, 2*len(s)), make(series, 2*len(s)), drift, drift.scale(-1, 1)}
	for m := range s {
		w.first[2*m], w.second[2*m+1] = s[m], t[m]
	}
	return w
}

// ElementaryNodesByReversion returns the same as [Params.ElementaryNodes], but from
// u_2m and v_2m+1. It is much slower.
func (p Params) ElementaryNodesByReversion(order int) []Poly {
	requireCounts(order)
	return elementaryOscillation(p.UV(max(2*order-1, 0))).zeroShift(untruncated)
}

// BesselNodesByReversion returns the same as [Params.BesselNodes], but from S_m and
// T_m. It is much slower.
func (p Params) BesselNodesByReversion(order, terms int) [][]Poly {
	requireCounts(order, terms)
	guarded := terms + order + 1 // derivatives use up powers of θ
	w := p.besselOscillation(p.twoTermForm(max(order-1, 0), guarded))
	return besselNodeTable(w.zeroShift(2 * guarded)[:order+1], terms)
}
