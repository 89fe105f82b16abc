package coeffgen

// A nodeEquation is the differential equation of a node series θ(t) = t + Σ θ_m/κ^2m,
//
//	θ′² (κ² + potential(θ)) + ½{θ, t} = κ² + target(t),
//
// where {θ, t} is the Schwarzian derivative.
type nodeEquation struct {
	potential, target Poly
	derivative        func(Poly) Poly
	integrate         func(Poly) Poly // returns the odd antiderivative
	degree            int             // powers of θ above it are dropped
}

// solve returns θ_0 = 0, θ_1, …, θ_order by matching powers of κ.
func (e nodeEquation) solve(order int) series {
	shift := newPowerTable(order + 2)
	taylor := series{e.potential}   // potential⁽ᵏ⁾/k!
	composed := series{e.potential} // potential(θ(t))
	slope, slopeSquared := series{one}, series{one}
	logSlope := series{{}} // θ″/θ′
	for m := 1; m <= order; m++ {
		degree := e.degree - 2*(m-1) // each order uses up two powers of θ
		schwarzian := e.derivative(logSlope[m-1]).Sub(productTerm(logSlope, logSlope, m-1, degree).scale(1, 2))
		square := productTerm(slopeSquared, composed, m-1, degree).Add(schwarzian.scale(1, 2)).scale(-1, 1)
		if m == 1 {
			square = square.Add(e.target)
		}
		slopeSquared = append(slopeSquared, square)
		slope = append(slope, square.Sub(productTerm(slope, slope, m, degree)).scale(1, 2))
		shift[1][m] = e.integrate(slope[m])
		if m == order {
			break
		}
		logSlope = append(logSlope, e.derivative(slope[m]).Sub(productTerm(slope, logSlope, m, degree)))
		shift.extend(m, min(e.degree, degree+m)) // the potential's poles use up more
		taylor = append(taylor, e.derivative(taylor[m-1]).scale(1, m))
		var term Poly
		for k := 1; k <= m; k++ {
			term = term.Add(taylor[k].mulUpTo(shift[k][m], degree))
		}
		composed = append(composed, term)
	}
	return shift[1][:order+1]
}

// integratePowers returns the antiderivative of f in v, where f has no term in 1/v.
func integratePowers(f Poly, v Var) Poly {
	var sum Poly
	lowest, highest := f.Degrees(v)
	for e := lowest; e <= highest; e++ {
		if e != -1 {
			sum = sum.Add(f.Coefficient(v, e).scale(1, e+1).shift(v, e+1))
		}
	}
	return sum
}

func integrateTheta(f Poly) Poly { return integratePowers(f, Theta) }

// integrateTan returns ∫f dθ for an even f in Tan that 1 + Tan² divides.
func integrateTan(f Poly) Poly { return integratePowers(overSecantSquared(f), Tan).scale(2, 1) }

// overSecantSquared returns the quotient of such an f.
func overSecantSquared(f Poly) Poly {
	var quotient, term Poly
	lowest, highest := f.Degrees(Tan)
	for e := lowest; e <= highest; e += 2 {
		term = f.Coefficient(Tan, e).Sub(term)
		quotient = quotient.Add(term.shift(Tan, e))
	}
	return quotient
}

// ElementaryNodes returns θ_m for 1 ≤ m ≤ order, after a zero at index 0. The k-th
// zero of P_n from x = 1 has θ ~ t + Σ θ_m/κ^2m, with t = (k + α/2 − ¼)π/κ and
// [Tan] = tan(t/2).
func (p Params) ElementaryNodes(order int) []Poly {
	requireCounts(order)
	return nodeEquation{p.elementaryPotential(), Poly{}, Poly.Derivative, integrateTan, untruncated}.solve(order)
}

// BesselNodes returns t_jm, indexed [m][j], for 1 ≤ m ≤ order and j < terms. Row 0 is
// empty. With t = j_k/κ, where j_k is the k-th zero of J_α, the k-th zero of P_n
// from x = 1 has
//
//	θ ~ t + Σ θ_m(t)/κ^2m,  θ_m(θ) = θ χ^(2m−1) Σ t_jm θ^2j.
func (p Params) BesselNodes(order, terms int) [][]Poly {
	requireCounts(order, terms)
	degree := 2*terms + 2*order
	target := quarterMinusSquare(p.alpha).shift(Theta, -2)
	equation := nodeEquation{p.besselPotential(degree), target, Poly.Derivative, integrateTheta, degree}
	return besselNodeTable(equation.solve(order), terms)
}

func besselNodeTable(theta series, terms int) [][]Poly {
	table := make([][]Poly, len(theta))
	for m := 1; m < len(theta); m++ {
		table[m] = normalized(theta[m], 1, 2*m-1, terms)
	}
	return table
}

// McMahon returns c_m for m ≤ order: the k-th zero of J_α is j_k ~ Σ c_m/b^(2m−1),
// with b = (k + α/2 − ¼)π (DLMF 10.21.19).
func (p Params) McMahon(order int) []Poly {
	requireCounts(order)
	potential := quarterMinusSquare(p.alpha).shift(Theta, -2)
	c := nodeEquation{potential, Poly{}, Poly.Derivative, integrateTheta, untruncated}.solve(order)
	c[0] = Power(Theta, 1)
	return c.each(func(m int, term Poly) Poly { return term.shift(Theta, 2*m-1) })
}
