package coeffgen

// Chi returns χ_j(θ) = J_(j+½)(θ)/((j+1)! (2θ)^j J_½(θ)) for j ≤ order, each as
// the given number of terms of its power series in [Theta].
func Chi(order, terms int) []Poly {
	requireCounts(order, terms)
	inverseSinc := sincPower(-1, terms)
	return make(series, order+1).each(func(j int, _ Poly) Poly {
		ratio := sphericalBessel(j, terms).mul(inverseSinc).inThetaSquared()
		return ratio.Mul(inverseFactorial(j + 1)).Mul(Frac(1, 2).pow(j))
	})
}

// Psi returns ψ_jm(θ) for j ≤ order, each as the given number of terms of its
// power series in [Theta]: (Σ χ_j w^j)^(m+α−½) = Σ ψ_jm w^j.
func (p Params) Psi(m, order, terms int) []Poly {
	requireCounts(m)
	return series(Chi(order, terms)).pow(p.alpha.plus(2*m-1, 2), 2*terms-2)
}

// reducedA returns A_m(θ)/θ^m for m ≤ order, up to θ^(2·terms−2).
func (p Params) reducedA(order, terms int) series {
	degree := 2*terms - 2
	ratio := halfTanRatio(terms).inThetaSquared().scale(1, 4) // sin θ/(2θ(1 + cos θ))
	a := make(series, order+1)
	ratioPower, hypergeometric := one, one
	for j := 0; j <= order; j++ {
		for i, psi := range p.Psi(j, order-j, terms) {
			// (α+½)_m/(α+½)_j, with m = i+j, is a polynomial.
			term := psi.mulUpTo(ratioPower, degree).Mul(p.alpha.plus(2*j+1, 2).rising(i))
			a[i+j] = a[i+j].Add(term.Mul(hypergeometric.Mul(Frac(2, 1).pow(i + j))))
		}
		ratioPower = ratioPower.mulUpTo(ratio, degree)
		hypergeometric = hypergeometric.Mul(p.halfSum(1, 1, 2*j)).Mul(p.halfSum(1, -1, 2*j)).scale(-1, j+1)
	}
	return a
}

// normalized returns the first terms c_j of f = θ^thetaPower χ^chiPower Σ c_j θ^2j.
func normalized(f Poly, thetaPower, chiPower, terms int) []Poly {
	return make(series, terms).each(func(j int, _ Poly) Poly {
		return f.Coefficient(Theta, thetaPower+2*j)
	}).mul(sincPower(chiPower, terms))
}

// A returns A_jm, indexed [m][j], for m ≤ order and j < terms:
//
//	P_n(cos θ) ~ G_κ √χ / (sin^α(θ/2) cos^β(θ/2)) · Σ A_m(θ) J_(α+m)(κθ)/κ^m,
//	A_m(θ) = χ^m θ^m Σ A_jm θ^2j.
func (p Params) A(order, terms int) [][]Poly {
	requireCounts(order, terms)
	table := make([][]Poly, order+1)
	for m, a := range p.reducedA(order, terms) {
		table[m] = normalized(a, 0, m, terms)
	}
	return table
}

// twoTermForm returns S_m(θ) and T_m(θ) for m ≤ order, each to the given number of
// terms, counted from θ^0 and θ^1. The recurrence of J lowers each J_(α+m) to J_α
// and J_(α+1).
func (p Params) twoTermForm(order, terms int) (s, t series) {
	a := p.reducedA(2*order+1, terms)
	lower := func(m, count, offset, thetaPower int) Poly {
		var sum Poly
		for j := 0; j <= count; j++ {
			weight := binomial(count, j).scale(alternating(j), 1).Mul(Frac(2, 1).pow(count - j))
			weight = weight.Mul(p.alpha.plus(offset+j, 1).rising(count-j)).shift(Theta, 2*j+thetaPower)
			sum = sum.Add(a[j+m+1].mulUpTo(weight, 2*terms-1))
		}
		return sum
	}
	s, t = series{one}, series{lower(0, 0, 1, 1)}
	for m := 1; m <= order; m++ {
		s = append(s, lower(m, m-1, 2, 2).scale(-1, 1))
		t = append(t, lower(m, m, 1, 1))
	}
	return s, t
}

// BesselTables holds the Bessel expansion in its two-term form. Each table is
// indexed [m][j]. With W = J_α(κθ) Σ S_m/κ^2m + J_(α+1)(κθ) Σ T_m/κ^(2m+1),
//
//	P_n(cos θ) ~ G_κ √χ W / (sin^α(θ/2) cos^β(θ/2)),
//	d(√θ W)/dθ ~ −κ√θ (J_(α+1)(κθ) Σ Y_m/κ^2m − J_α(κθ)/(2θκ) Σ Z_m/κ^2m).
//
// Row 0 of S and of Z is empty: S_0 = 1 and Z_0 = 2α+1 + 2θT_0 lack the factor θ².
type BesselTables struct {
	S [][]Poly // S_m(θ) = θ² χ^2m Σ S_jm θ^2j
	T [][]Poly // T_m(θ) = θ χ^(2m+1) Σ T_jm θ^2j
	Y [][]Poly // Y_m(θ) = χ^2m Σ Y_jm θ^2j
	Z [][]Poly // Z_m(θ) = θ² χ^(2m+1) Σ Z_jm θ^2j
}

// Bessel returns S_jm, T_jm, Y_jm and Z_jm for m ≤ order and j < terms.
func (p Params) Bessel(order, terms int) BesselTables {
	requireCounts(order, terms)
	s, t := p.twoTermForm(order, terms+1)
	odd := p.halfSum(4, 0, 2) // 2α+1
	tables := BesselTables{
		S: [][]Poly{nil},
		T: [][]Poly{normalized(t[0], 1, 1, terms)},
		Y: [][]Poly{normalized(one, 0, 0, terms)},
		Z: [][]Poly{nil},
	}
	for m := 1; m <= order; m++ {
		y := s[m].Add(t[m-1].Mul(odd).shift(Theta, -1).scale(1, 2)).Sub(t[m-1].Derivative())
		z := s[m].Mul(odd).Add(t[m].Add(s[m].Derivative()).shift(Theta, 1).scale(2, 1))
		tables.S = append(tables.S, normalized(s[m], 2, 2*m, terms))
		tables.T = append(tables.T, normalized(t[m], 1, 2*m+1, terms))
		tables.Y = append(tables.Y, normalized(y, 0, 2*m, terms))
		tables.Z = append(tables.Z, normalized(z, 2, 2*m+1, terms))
	}
	return tables
}
