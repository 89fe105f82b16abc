package coeffgen

import (
	"fmt"
	"math/big"
)

// Phase returns ψ_m for 1 ≤ m ≤ order, after a zero at index 0. They correct the WKB phase of
// P_n for any α and β. In them [Alpha] stands for u, [Beta] for v and [Tan] for T.
//
// Let y = sin²(θ/2). Its turning points p < q have pq = α²/4κ² and (1−p)(1−q) = β²/4κ². Let
// u = p/(q−p), v = (1−q)/(q−p) and y = (p + qT²)/(1 + T²). The k-th zero of P_n has
//
//	τ + Σ ψ_m/(2κ)^(2m−1) ~ (k − ¼ + min(α, 0))·π,
//	τ = 2κ·atan T − |α|·atan(T√(q/p)) − |β|·atan(T√((1−q)/(1−p))).
func Phase(order int) []Poly {
	requireCounts(order)
	u, v, square := Power(Alpha, 1), Power(Beta, 1), Power(Tan, 2)
	h := u.Add(u.plus(1, 1).Mul(square)).Mul(v.plus(1, 1).Add(v.Mul(square))).shift(Tan, -2)
	rate := h.Mul(secantSquared) // dT/dτ, for 2κ = 1
	derivative := func(f Poly) Poly { return inTan(f).Mul(rate) }
	logSlope := h.Mul(one.Sub(square)).shift(Tan, -1).scale(1, 2)
	potential := Poly{}.Sub(h).Sub(derivative(logSlope)).Sub(logSlope.Mul(logSlope))

	// The amplitude A = dτ/dΨ obeys 4(1 + potential)A² + 2AA″ − A′² = 4, order by order.
	amplitude, slope, bend := series{one}, series{{}}, series{{}}
	squared, inverse, phase := series{one}, series{one}, series{{}}
	for m := 1; m <= order; m++ {
		lower := potential.Mul(squared[m-1]).scale(4, 1)
		lower = lower.Add(productTerm(amplitude, bend, m-1, untruncated).scale(2, 1))
		lower = lower.Sub(productTerm(slope, slope, m-1, untruncated))
		squared = append(squared, lower.scale(-1, 4))
		amplitude = append(amplitude, Poly{})
		amplitude[m] = squared[m].Sub(productTerm(amplitude, amplitude, m, untruncated)).scale(1, 2)
		if m < order {
			slope = append(slope, derivative(amplitude[m]))
			bend = append(bend, derivative(slope[m]))
		}
		inverse = append(inverse, Poly{})
		inverse[m] = productTerm(amplitude, inverse, m, untruncated).scale(-1, 1)
		phase = append(phase, integratePowers(overRate(inverse[m]), Tan))
	}
	return phase
}

// inTan returns the derivative in [Tan].
func inTan(f Poly) Poly { return f.remap(Tan, func(e int) (int, int) { return e - 1, e }) }

// overRate divides exactly by (1 + T²)(u + (u+1)T²)(v + 1 + vT²)/T². Each of the last two factors
// has one coefficient that is a single variable, from whose side the long division runs.
func overRate(f Poly) Poly {
	divide := func(f Poly, by Var, step int) (quotient Poly) {
		from, to := f.Degrees(Tan)
		if step < 0 {
			from, to = to, from
		}
		var term Poly
		for e := from; e != to; e += step {
			term = f.Coefficient(Tan, e).Sub(term.Mul(Power(by, 1).plus(1, 1))).shift(by, -1)
			quotient = quotient.Add(term.shift(Tan, e))
		}
		return quotient
	}
	return divide(divide(overSecantSquared(f), Alpha, 2), Beta, -2)
}

// CheckPhase returns an error unless Ψ = τ + Σ ψ_m/(2κ)^(2m−1) leaves no residual in Kummer's equation
//
//	Ψ′² + ½{Ψ, y} = (κ²(y−p)(q−y) + (1 − y + y²)/4)/(y(1−y))²,
//
// which is Jacobi's in normal form, at one u > 0, v > 0 and T > 0.
func CheckPhase(phase []Poly, u, v, t *big.Rat) error {
	at := func(f Poly) Poly { return f.Substitute(Tan, t) }
	over := func(a, b Poly) Poly { return a.Mul(Const(new(big.Rat).Inv(b.Constant()))) }
	width := over(one, Const(u).Add(Const(v)).plus(1, 1))
	square := Power(Tan, 2)
	below := Const(u).Add(Const(u).plus(1, 1).Mul(square)).Mul(width) // y(1 + T²)
	above := secantSquared.Sub(below)

	// logDerivatives returns f′/f and f″/f, for a product of powers.
	logDerivatives := func(factors []Poly, powers ...int) (first, second Poly) {
		for i, f := range factors {
			ratio := over(at(inTan(f)), at(f))
			first = first.Add(ratio.scale(powers[i], 1))
			second = second.Add(over(at(inTan(inTan(f))), at(f)).Sub(ratio.Mul(ratio)).scale(powers[i], 1))
		}
		return first, second.Add(first.Mul(first))
	}
	// In T the equation is Ψ′² + ½{Ψ, T} = τ′² + rest.
	y, ySlope := over(at(below), at(secantSquared)), over(width.Mul(Const(t)).scale(2, 1), at(secantSquared.pow(2)))
	first, second := logDerivatives([]Poly{Power(Tan, 1), secantSquared}, 1, -2)
	sigma := y.Mul(one.Sub(y))
	rest := over(one.Sub(sigma).Mul(ySlope).Mul(ySlope), sigma.Mul(sigma).scale(4, 1))
	rest = rest.Add(second.scale(1, 2)).Sub(first.Mul(first).scale(3, 4))

	leading := over(at(square).Mul(width).Mul(width), at(secantSquared.Mul(below).Mul(above)))
	first, second = logDerivatives([]Poly{square, secantSquared, below, above}, 1, -1, -1, -1)
	g := [3]series{{leading}, {leading.Mul(first)}, {leading.Mul(second)}} // Ψ′/2κ and its derivatives
	for m := 1; m < len(phase); m++ {
		f := phase[m].Substitute(Alpha, u).Substitute(Beta, v)
		for i := range g {
			f = inTan(f)
			g[i] = append(g[i], at(f))
		}
	}
	squared := g[0].mul(g[0])
	fourth, bend, twist := squared.mul(squared), g[0].mul(g[2]), g[1].mul(g[1])
	for m := 1; m < len(phase); m++ {
		residual := fourth[m].Sub(squared[0].Mul(squared[m])).Sub(rest.Mul(squared[m-1]))
		if !residual.Add(bend[m-1].scale(1, 2)).Sub(twist[m-1].scale(3, 4)).IsZero() {
			return fmt.Errorf("coeffgen: ψ_%d leaves a residual in Kummer's equation", m)
		}
	}
	return nil
}
