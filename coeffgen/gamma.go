package coeffgen

import "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"

// bernoulli returns the Bernoulli polynomial B_n(h).
func bernoulli(n int, h Poly) Poly {
	var sum Poly
	for k := 0; k <= n; k++ {
		sum = sum.Mul(h).Add(binomial(n, k).Mul(Const(bigmath.Bernoulli(k))))
	}
	return sum
}

// gammaRatio expands ΠΓ(κ+above)/ΠΓ(κ+below), less its leading power of κ, in
// powers of 1/κ (DLMF 5.11.8).
func gammaRatio(above, below []Poly, order int) series {
	logarithm := make(series, order+1)
	for k := 1; k <= order; k++ {
		var sum Poly
		for i := range above {
			sum = sum.Add(bernoulli(k+1, above[i])).Sub(bernoulli(k+1, below[i]))
		}
		logarithm[k] = sum.scale(alternating(k+1), k*(k+1))
	}
	return logarithm.exp()
}

// G returns the coefficients of κ^−m, for m ≤ order, in the front factor
// G_κ = Γ(n+α+1)/(n! κ^α).
func (p Params) G(order int) []Poly {
	requireCounts(order)
	return gammaRatio([]Poly{p.halfSum(1, -1, 1)}, []Poly{p.halfSum(-1, -1, 1)}, order)
}

// C returns C_m(ρ) for m ≤ order, where ρ = (α+1)/2 and, with w = κ − β/2,
//
//	G_κ ~ (w/κ)^α Σ C_m(ρ) (−α)_2m / w^2m.
func (p Params) C(order int) []Poly {
	requireCounts(order)
	// Σ C_m t^2m = (sinh(t/2)/(t/2))^−2ρ.
	sinhRatio := make(series, order+1).each(func(m int, _ Poly) Poly {
		return inverseFactorial(2*m + 1).Mul(Frac(1, 4).pow(m))
	})
	return sinhRatio.pow(p.halfSum(-2, 0, -2), untruncated)
}
