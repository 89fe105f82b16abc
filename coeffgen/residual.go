package coeffgen

import "fmt"

// checkResidual reports the first power of 1/κ at which W″ + (κ² + potential)W has a
// term θ^e with e + that power ≤ degree.
func (w oscillation) checkResidual(potential Poly, degree int) error {
	curvature := w.derivative().derivative()
	for m := range w.first {
		for _, pair := range [][2]series{{w.first, curvature.first}, {w.second, curvature.second}} {
			residual := pair[0][m].Add(pair[1][m])
			if m >= 2 {
				residual = residual.Add(pair[0][m-2].Mul(potential))
			}
			if !residual.mulUpTo(one, degree-m).IsZero() {
				return fmt.Errorf("coeffgen: a residual remains in Jacobi's equation at order %d", m)
			}
		}
	}
	return nil
}

// CheckElementary confirms uv and yz, laid out as by [Params.UV] and [Params.YZ],
// without Hahn's expansion. They must solve Jacobi's differential equation, and have
// the Wronskian that fixes the constants which the equation leaves free.
func (p Params) CheckElementary(uv, yz []Poly) error {
	// The last term first shows in the residual one order later.
	w := elementaryOscillation(append(uv[:len(uv):len(uv)], Poly{}))
	if err := w.checkResidual(p.elementaryPotential(), untruncated); err != nil {
		return err
	}
	// UY − VZ, in which the drift of the denominator cancels.
	u, v := splitParity(uv)
	y, z := splitParity(yz)
	want := gammaRatio(
		[]Poly{p.halfSum(-1, 1, 1), p.halfSum(-1, -1, 1)},
		[]Poly{p.halfSum(1, -1, 1), p.halfSum(1, 1, 1)}, len(uv)-1)
	slope := w.derivative()
	drift := p.halfSum(-2, 2, 0).Mul(Power(Tan, -1).Add(Power(Tan, 1))).
		Sub(p.halfSum(2, 2, 2).Mul(Power(Tan, -1).Sub(Power(Tan, 1)))).scale(1, 4)
	for m := range uv {
		if !productTerm(u, y, m, untruncated).Sub(productTerm(v, z, m, untruncated)).Equal(want[m]) {
			return fmt.Errorf("coeffgen: the Wronskian is wrong at order %d", m)
		}
		derivative := slope.first[m].Sub(slope.second[m])
		if m > 0 {
			derivative = derivative.Add(uv[m-1].Mul(drift))
		}
		if !derivative.Equal(yz[m]) {
			return fmt.Errorf("coeffgen: y or z is not the derivative at order %d", m)
		}
	}
	return nil
}

// expanded undoes normalized, up to θ^(thetaPower + 2·len(c) − 2).
func expanded(c series, thetaPower, chiPower int) Poly {
	return c.mul(sincPower(-chiPower, len(c))).inThetaSquared().shift(Theta, thetaPower)
}

// CheckBessel confirms tables from [Params.Bessel] without Gasper's integral: S and T
// must solve Jacobi's differential equation, and Y and Z must be their derivative.
// Row m is confirmed but for its last m+1 terms.
func (p Params) CheckBessel(b BesselTables) error {
	s, t := make(series, len(b.T)), make(series, len(b.T))
	for m := range b.T {
		s[m], t[m] = expanded(b.S[m], 2, 2*m), expanded(b.T[m], 1, 2*m+1)
	}
	s[0] = one
	degree := 2*len(b.T[0]) - 1
	w := p.besselOscillation(s, t)
	slope := w.derivative()
	for m := 1; m < len(s); m++ {
		y := slope.second[2*m].Add(expanded(b.Y[m], 0, 2*m))
		z := slope.first[2*m+1].Sub(expanded(b.Z[m], 1, 2*m+1).scale(1, 2))
		if !y.Add(z).mulUpTo(one, degree).IsZero() {
			return fmt.Errorf("coeffgen: Y or Z is not the derivative at order %d", m)
		}
	}
	w.first, w.second = append(w.first, Poly{}), append(w.second, Poly{})
	return w.checkResidual(p.besselPotential(degree), degree)
}

// CheckA confirms a table from [Params.A]. In Jacobi's differential equation the
// terms in J_ν(κθ), with ν = α+m−1, must cancel:
//
//	2A_m′ + A_(m−1)″ − (2ν−1)A_(m−1)′/θ + ((ν²−¼)/θ² + F) A_(m−1) = 0.
//
// Each row is confirmed but for its last term.
func (p Params) CheckA(table [][]Poly) error {
	potential := p.besselPotential(2 * len(table[0]))
	previous := Poly{}
	for m, row := range table {
		a := expanded(row, m, m)
		nu := p.alpha.plus(m-1, 1)
		residual := a.Derivative().scale(2, 1).Add(previous.Derivative().Derivative()).
			Sub(previous.Derivative().Mul(nu.scale(2, 1).plus(-1, 1)).shift(Theta, -1)).
			Add(previous.Mul(potential.Sub(quarterMinusSquare(nu).shift(Theta, -2))))
		if !residual.mulUpTo(one, m+2*len(row)-5).IsZero() {
			return fmt.Errorf("coeffgen: a residual remains in Jacobi's equation at order %d", m)
		}
		previous = a
	}
	return nil
}
