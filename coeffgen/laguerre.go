package coeffgen

import "fmt"

var secantSquared = Power(Tan, 2).plus(1, 1)

// tauDerivative is in τ = (φ + sin φ cos φ)/2, where [Tan] = tan φ.
func tauDerivative(f Poly) Poly { return f.Derivative().Mul(secantSquared).scale(2, 1) }

// laguerrePotential returns R. Laguerre's equation in normal form is W″ + (ν² + R)W = 0, in τ.
func (p Params) laguerrePotential() Poly {
	logSlope := secantSquared.shift(Tan, 1) // of the derivative of sin φ
	schwarzian := tauDerivative(logSlope).Sub(logSlope.Mul(logSlope).scale(1, 2))
	return quarterMinusSquare(p.alpha).Mul(secantSquared.pow(2)).shift(Tan, -2).Add(schwarzian.scale(1, 2))
}

// LaguerrePhase returns ψ_m for 1 ≤ m ≤ order, after a zero at index 0. Let ν = 4n + 2α + 2,
// x = ν sin²φ, [Tan] = tan φ and τ = (φ + sin φ cos φ)/2. The k-th smallest zero of
// Laguerre's L_n^(α) has
//
//	τ + Σ ψ_m/ν^2m ~ (k + α/2 − ¼)π/ν.
func (p Params) LaguerrePhase(order int) []Poly {
	requireCounts(order)
	integrate := func(f Poly) Poly { return integrateTan(overSecantSquared(f)).scale(1, 2) }
	return nodeEquation{Poly{}, p.laguerrePotential(), tauDerivative, integrate, untruncated}.solve(order)
}

// LaguerreNodes returns X_m for 1 ≤ m ≤ order, after a zero at index 0. It reverts
// [Params.LaguerrePhase] by Lagrange's formula: the k-th smallest zero is
//
//	x ~ ν·(sin²t + Σ X_m/ν^2m),  t + sin t cos t = 2(k + α/2 − ¼)π/ν,
//
// with [Tan] = tan t. Its Gauss weight is x^α e^−x dx/dk.
func (p Params) LaguerreNodes(order int) []Poly {
	phase := series(p.LaguerrePhase(order))
	nodes := make(series, order+1)
	power := series{Power(Tan, 1).scale(2, 1)} // the derivative of sin²t
	for k := 1; k <= order; k++ {
		power = phase.mul(power)
		for m := k; m <= order; m++ {
			term := power[m].Mul(inverseFactorial(k)).scale(alternating(k), 1)
			for range k - 1 {
				term = tauDerivative(term)
			}
			nodes[m] = nodes[m].Add(term)
		}
	}
	return nodes
}

// LaguerreBesselNodes is [Params.BesselNodes] for the k-th smallest zero of Laguerre's
// L_n^(α), with κ = ν/4 and θ = 4τ, for the ν and τ of [Params.LaguerrePhase].
func (p Params) LaguerreBesselNodes(order, terms int) [][]Poly {
	requireCounts(order, terms)
	degree := 2*terms + 2*order
	// tan φ/θ as a series in θ², from d(tan φ)/dθ = sec⁴φ/4.
	ratio := series{Frac(1, 4)}
	for k := 1; k < degree/2+2; k++ {
		secant := append(series{one}, ratio.mul(ratio)...)
		ratio = append(ratio, productTerm(secant, secant, k, untruncated).scale(1, 4*(2*k+1)))
	}
	var potential Poly
	r, monic := p.laguerrePotential(), ratio.each(func(_ int, term Poly) Poly { return term.scale(4, 1) })
	for power, highest := r.Degrees(Tan); power <= highest; power += 2 {
		tan := monic.pow(Frac(power, 1), untruncated).inThetaSquared().shift(Theta, power).scale(1, 1<<(2*(power+2)))
		potential = potential.Add(r.Coefficient(Tan, power).mulUpTo(tan, degree))
	}
	target := quarterMinusSquare(p.alpha).shift(Theta, -2)
	return besselNodeTable(nodeEquation{potential, target, Poly.Derivative, integrateTheta, degree}.solve(order), terms)
}

// CheckLaguerreNodes returns an error unless y = sin²t + Σ X_m/ν^2m leaves no residual in
//
//	y′²·(ν²(1−y)/y + (1−α²)/y²)/4 + ½{y, τ} = ν²,
//
// which follows from Laguerre's equation without the phase.
func (p Params) CheckLaguerreNodes(nodes []Poly) error {
	if len(nodes) == 0 {
		return nil
	}
	times := func(a series, f Poly) series { return a.each(func(_ int, term Poly) Poly { return term.Mul(f) }) }
	derivative := func(a series) series { return a.each(func(_ int, term Poly) Poly { return tauDerivative(term) }) }
	// Multiplying by (y·y′·sec²t)² leaves Laurent polynomials only.
	y, first := times(nodes, secantSquared), derivative(nodes)
	y[0], first[0] = Power(Tan, 2), Power(Tan, 1).scale(2, 1)
	rest, second := times(y, Frac(-1, 1)), derivative(first)
	rest[0] = one
	square, firstSquared := y.mul(y), first.mul(first)
	fourth := times(firstSquared.mul(firstSquared), Frac(1, 4))
	leading, balance := fourth.mul(y.mul(rest)), firstSquared.mul(square)
	pole := times(fourth, one.Sub(p.alpha.Mul(p.alpha)).Mul(secantSquared.pow(2)))
	bend, twist := square.mul(first.mul(derivative(second))), square.mul(second.mul(second))
	for m := range nodes {
		residual := leading[m].Sub(balance[m])
		if m > 0 {
			residual = residual.Add(pole[m-1]).Add(bend[m-1].scale(1, 2)).Sub(twist[m-1].scale(3, 4))
		}
		if !residual.IsZero() {
			return fmt.Errorf("coeffgen: X_%d leaves a residual in Laguerre's equation", m)
		}
	}
	return nil
}
