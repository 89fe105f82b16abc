package derive

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/coeffgen"
)

const (
	// PhaseOrder terms of the phase series reach 2^−59 radian, from the 13th
	// node of either end on. The dense sweep checks that.
	PhaseOrder = 7
	// PhaseTerms is the number of odd powers of 1/T in them.
	PhaseTerms = 3*PhaseOrder - 1
)

// inShares rewrites a coefficient of ψ_m, which is a polynomial in u and v, as c^degree times one in a/c and b/c.
// Here a = u(1+v), b = v(1+u) and c = 1 + a + b, and the result has Alpha for a/c and Beta for b/c.
func inShares(p coeffgen.Poly, degree int) (result coeffgen.Poly) {
	powers := func(base coeffgen.Poly) []coeffgen.Poly {
		all := []coeffgen.Poly{coeffgen.Frac(1, 1)}
		for i := range degree {
			all = append(all, all[i].Mul(base))
		}
		return all
	}
	u, v := coeffgen.Power(coeffgen.Alpha, 1), coeffgen.Power(coeffgen.Beta, 1)
	a, b, inverseC := powers(u.Add(u.Mul(v))), powers(v.Add(u.Mul(v))), powers(coeffgen.Frac(1, 1).Sub(u).Sub(v))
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

// phaseColumns lays out the negative powers of T in ψ_m.
func phaseColumns(psi coeffgen.Poly, m int) Entry {
	polys := make([]coeffgen.Poly, 3*m-1)
	for l := range polys {
		polys[l] = inShares(psi.Coefficient(coeffgen.Tan, -2*l-1), 2*m-1)
	}
	var groups Entry
	for g, group := range slices.Collect(slices.Chunk(polys, Lanes)) {
		rowOf := func(t coeffgen.Term) int { return byDegree(1)(t) - firstPhaseRow(m, g) }
		groups.Items = append(groups.Items, inColumns(group, rowOf).Items[0])
	}
	return groups
}

// firstPhaseRow counts the monomials that no P_lm of a group has, as each is a multiple of a^(l−m+1).
func firstPhaseRow(m, g int) int {
	degree := max(0, g*Lanes-m+1)
	return degree * (degree + 1) / 2
}

// phaseFrom rebuilds ψ_m from its columns, before they are rounded, and its symmetry.
func phaseFrom(groups Entry, m int, u, v *big.Rat) (psi coeffgen.Poly) {
	product := new(big.Rat).Mul(u, v)
	a, b := coeffgen.Const(new(big.Rat).Add(u, product)), coeffgen.Const(new(big.Rat).Add(v, product))
	c := a.Add(b).Add(coeffgen.Frac(1, 1))
	var monomials [][2]coeffgen.Poly
	for d := range 2 * m {
		for q := range d + 1 {
			factors := slices.Concat(
				slices.Repeat([][2]coeffgen.Poly{{a, b}}, d-q), slices.Repeat([][2]coeffgen.Poly{{b, a}}, q),
				slices.Repeat([][2]coeffgen.Poly{{c, c}}, 2*m-1-d))
			monomial := factors[0]
			for _, f := range factors[1:] {
				monomial = [2]coeffgen.Poly{monomial[0].Mul(f[0]), monomial[1].Mul(f[1])}
			}
			monomials = append(monomials, monomial)
		}
	}
	for g, rows := range groups.Items {
		for i, row := range rows.Items {
			for lane, entry := range row.Items {
				power := 2*(g*Lanes+lane) + 1
				monomial := monomials[firstPhaseRow(m, g)+i]
				near := monomial[0].Mul(coeffgen.Power(coeffgen.Tan, -power))
				far := monomial[1].Mul(coeffgen.Power(coeffgen.Tan, power))
				psi = psi.Add(near.Sub(far).Mul(coeffgen.Const(entry.Value)))
			}
		}
	}
	return psi
}

func phaseTable() Table {
	phase := coeffgen.Phase(PhaseOrder)
	data := list(PhaseOrder, func(i int) Entry { return phaseColumns(phase[i+1], i+1) })
	return Table{
		Name: "Phase", Type: "[...][]Columns", Data: data,
		Doc: fmt.Sprintf("Phase holds the P_lm of ψ_m = c^(2m−1)·Σ P_lm(a/c, b/c)/T^(2l+1) − P_lm(b/c, a/c)·T^(2l+1), "+
			"which correct the WKB phase for any α and β. Here a = u(1+v), b = v(1+u) and c = 1 + a + b.\n\n"+
			"For l = %d·g + lane, the rows of [m−1][g] multiply (a/c)^(d−q) (b/c)^q, by d and then by q. "+
			"They begin at d = max(0, %[1]d·g − m + 1).", Lanes),
		Confirm: func(Entry) (string, error) {
			for _, point := range checkPoints {
				u, v := point[0], new(big.Rat).Abs(point[1])
				rebuilt := []coeffgen.Poly{{}}
				for i, groups := range data.Items {
					rebuilt = append(rebuilt, phaseFrom(groups, i+1, u, v))
				}
				if err := coeffgen.CheckPhase(rebuilt, u, v, big.NewRat(3001, 1999)); err != nil {
					return "", err
				}
			}
			return "no residual in Kummer's equation", nil
		},
	}
}
