package derive

import (
	"math/big"

	"github.com/gaussjacobi/gaussjacobi/coeffgen"
)

const (
	// PhaseOrder terms of the phase series reach 2^−59 radian, from the 13th
	// node of either end on. The dense sweep checks that.
	PhaseOrder = 7
	// PhaseTerms is the number of odd powers of 1/T in them.
	PhaseTerms = 3*PhaseOrder - 1
	// FarPhaseTerms is the number in the five orders that reach as far from the 33rd node on.
	FarPhaseTerms = 3*5 - 1
)

// powersOf returns those from 0 to the degree.
func powersOf(base coeffgen.Poly, degree int) []coeffgen.Poly {
	all := []coeffgen.Poly{coeffgen.Frac(1, 1)}
	for i := range degree {
		all = append(all, all[i].Mul(base))
	}
	return all
}

// inShares rewrites a coefficient of ψ_m, which is a polynomial in u and v, as c^degree times one in a/c and b/c.
// Here a = u(1+v), b = v(1+u) and c = 1 + a + b, and the result has Alpha for a/c and Beta for b/c.
func inShares(p coeffgen.Poly, degree int) (result coeffgen.Poly) {
	u, v := coeffgen.Power(coeffgen.Alpha, 1), coeffgen.Power(coeffgen.Beta, 1)
	a, b := powersOf(u.Add(u.Mul(v)), degree), powersOf(v.Add(u.Mul(v)), degree)
	inverseC := powersOf(coeffgen.Frac(1, 1).Sub(u).Sub(v), degree)
	for d := 0; d <= degree; d++ { // the lowest term of a^i·b^j is u^i·v^j
		var lowest coeffgen.Poly
		for _, t := range p.Terms() {
			if i, j := t.Exponent(coeffgen.Alpha), t.Exponent(coeffgen.Beta); i+j == d {
				factor := coeffgen.Const(t.Coefficient)
				p = p.Sub(factor.Mul(a[i]).Mul(b[j]))
				lowest = lowest.Add(factor.Mul(coeffgen.Power(coeffgen.Alpha, i)).Mul(coeffgen.Power(coeffgen.Beta, j)))
			}
		}
		result = result.Add(lowest.Mul(inverseC[degree-d]))
	}
	return result
}

// Phase is the table of the ψ_m. Its variables are c/2κ, b/c and a/c.
var Phase = Sparse{"phaseTerms", func() []coeffgen.Poly {
	support := make([]coeffgen.Poly, PhaseTerms)
	for l := range support {
		for m := 1; m <= PhaseOrder; m++ {
			for j := range 2 * m {
				for i := max(0, j+l-m+1); i+j < 2*m; i++ {
					monomial := coeffgen.Power(coeffgen.Alpha, i).Mul(coeffgen.Power(coeffgen.Beta, j))
					support[l] = support[l].Add(monomial.Mul(coeffgen.Power(coeffgen.X, 2*m-1)))
				}
			}
		}
	}
	return support
}}

// phaseTerms returns the coefficients of the negative powers of T in Σ ψ_m/(2κ)^(2m−1).
func phaseTerms(psi []coeffgen.Poly) []coeffgen.Poly {
	terms := make([]coeffgen.Poly, PhaseTerms)
	for m := 1; m <= PhaseOrder; m++ {
		for l := range 3*m - 1 {
			term := inShares(psi[m].Coefficient(coeffgen.Tan, -2*l-1), 2*m-1)
			terms[l] = terms[l].Add(term.Mul(coeffgen.Power(coeffgen.X, 2*m-1)))
		}
	}
	return terms
}

// phaseFrom rebuilds the ψ_m from their table, before it is rounded, and their symmetry.
func phaseFrom(data Entry, u, v *big.Rat) []coeffgen.Poly {
	product := coeffgen.Const(new(big.Rat).Mul(u, v))
	a, b := product.Add(coeffgen.Const(u)), product.Add(coeffgen.Const(v))
	const degree = 2*PhaseOrder - 1
	ofA, ofB, ofC := powersOf(a, degree), powersOf(b, degree), powersOf(a.Add(b).Add(coeffgen.Frac(1, 1)), degree)
	psi := make([]coeffgen.Poly, PhaseOrder+1)
	Phase.visit(data, func(l int, exponents Monomial, entry *big.Rat) {
		m, j, i := (exponents[0]+1)/2, exponents[1], exponents[2]
		near := ofA[i].Mul(ofB[j]).Mul(coeffgen.Power(coeffgen.Tan, -2*l-1))
		far := ofB[i].Mul(ofA[j]).Mul(coeffgen.Power(coeffgen.Tan, 2*l+1))
		psi[m] = psi[m].Add(near.Sub(far).Mul(ofC[2*m-1-i-j]).Mul(coeffgen.Const(entry)))
	})
	return psi
}

func phaseTable() Table {
	t := Phase.table(Phase.Name+" corrects the WKB phase for any α and β. Polynomial l is Σ (c/2κ)^(2m−1)·P_lm, "+
		"in c/2κ, b/c and a/c, where ψ_m = c^(2m−1)·Σ P_lm(a/c, b/c)/T^(2l+1) − P_lm(b/c, a/c)·T^(2l+1). "+
		"Here a = u(1+v), b = v(1+u) and c = 1 + a + b. "+
		"P_lm counts as having each (a/c)^i (b/c)^j with i + j < 2m and i − j > l − m.",
		phaseTerms(coeffgen.Phase(PhaseOrder)))
	t.Confirm = func(Entry) (string, error) {
		for _, point := range checkPoints {
			u, v := point[0], new(big.Rat).Abs(point[1])
			if err := coeffgen.CheckPhase(phaseFrom(t.Data, u, v), u, v, big.NewRat(3001, 1999)); err != nil {
				return "", err
			}
		}
		return "no residual in Kummer's equation", nil
	}
	return t
}
