package coeffgen

// hahnSum re-expands the sum in Hahn's expansion in powers of 1/κ. With
// τ = i·tan(θ/2), for which Tan stands here, its terms are
//
//	(½+α)_l (½−α)_l (1+1/τ)^l/l! · (½+β)_k (½−β)_k (1+τ)^k/k! / (2^(k+l) (2κ+1)_(k+l)).
func (p Params) hahnSum(order int) series {
	factors := func(parameter, base Poly) series {
		result := series{one}
		for l := 1; l <= order; l++ {
			step := quarterMinusSquare(parameter).plus(l*(l-1), 1).scale(1, l)
			result = append(result, result[l-1].Mul(step).Mul(base))
		}
		return result
	}
	terms := factors(p.alpha, Power(Tan, -1).plus(1, 1)).mul(factors(p.beta, Power(Tan, 1).plus(1, 1)))
	sum := make(series, order+1)
	for m := order; m >= 0; m-- {
		// sum ← terms[m] + sum/(4κ + 2m + 2)
		next := make(series, order+1)
		for i := 1; i <= order-m; i++ {
			next[i] = sum[i-1].scale(1, 4).Sub(next[i-1].scale(m+1, 2))
		}
		next[0] = terms[m]
		sum = next
	}
	return sum
}

// amplitudes returns the real and imaginary parts of Hahn's sum times
// Γ(n+β+1)Γ(κ+shift)/(Γ(κ+½)Γ(κ+1)), less the leading power of κ.
func (p Params) amplitudes(shift Poly, order int) (re, im series) {
	front := gammaRatio([]Poly{p.halfSum(-1, 1, 1), shift}, []Poly{Frac(1, 2), one}, order)
	product := p.hahnSum(order).mul(front)
	part := func(parity int) series {
		return product.each(func(_ int, term Poly) Poly {
			return term.remap(Tan, func(e int) (int, int) {
				if e&1 != parity {
					return 0, 0
				}
				return e, alternating(e >> 1)
			})
		})
	}
	return part(0), part(1)
}

// PQ returns p_m and q_m for m ≤ order. With φ = κθ − (α/2+¼)π,
//
//	P_n(cos θ) ~ (cos φ Σ p_m/κ^m − sin φ Σ q_m/κ^m) / (√(πκ) sin^(α+½)(θ/2) cos^(β+½)(θ/2)).
//
// An expansion of this form is unique, so it is found from Hahn's explicit one.
func (p Params) PQ(order int) (pm, qm []Poly) {
	requireCounts(order)
	return p.amplitudes(p.halfSum(1, -1, 1), order)
}

// UV returns u_0, v_1, u_2, v_3, … up to the given order: the coefficients of
// [Params.PQ] once G_κ is taken out.
func (p Params) UV(order int) []Poly {
	requireCounts(order)
	u, v := p.amplitudes(p.halfSum(-1, -1, 1), order)
	return u.each(func(m int, term Poly) Poly { return term.Add(v[m]) })
}

// MN returns m_0, n_1, m_2, n_3, … up to the given order. For W = U cos φ − V sin φ,
//
//	dW/dθ ~ −κ (sin φ Σ m_2l/κ^2l + cos φ Σ n_2l+1/κ^(2l+1)).
func (p Params) MN(order int) []Poly { return differentiated(p.UV(order), Poly{}) }

// YZ returns y_0, z_1, y_2, z_3, … up to the given order:
//
//	dP_n/dθ ~ √(κ/π) G_κ (−sin φ Σ y_2m/κ^2m + cos φ Σ z_2m+1/κ^(2m+1)) / (sin^(α+½)(θ/2) cos^(β+½)(θ/2)).
func (p Params) YZ(order int) []Poly {
	// The logarithmic derivative of the denominator's reciprocal.
	drift := p.beta.plus(1, 2).shift(Tan, 1).Sub(p.alpha.plus(1, 2).shift(Tan, -1)).scale(1, 2)
	return differentiated(p.UV(order), drift).each(func(m int, term Poly) Poly {
		return term.scale(alternating(m), 1)
	})
}

// differentiated returns the amplitudes of −(d/dθ + drift)W/κ.
func differentiated(uv series, drift Poly) series {
	return uv.each(func(m int, term Poly) Poly {
		if m == 0 {
			return term
		}
		return term.Add(uv[m-1].Derivative().Add(uv[m-1].Mul(drift)).scale(alternating(m), 1))
	})
}

// splitParity returns the even and the odd terms of a, as series of a's length.
func splitParity(a series) (even, odd series) {
	even, odd = make(series, len(a)), make(series, len(a))
	for m, term := range a {
		if m&1 == 0 {
			even[m] = term
		} else {
			odd[m] = term
		}
	}
	return even, odd
}
