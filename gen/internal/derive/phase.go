package derive

import (
	"fmt"
	"math/big"

	"github.com/gaussjacobi/gaussjacobi/coeffgen"
)

const (
	// PhaseOrder terms of the phase series reach 2^−60 in a node and its weight, from the 17th
	// node of either end on. The dense sweep checks that.
	PhaseOrder = 7
	// PhaseTerms is the number of odd powers of 1/T in them.
	PhaseTerms = 3*PhaseOrder - 1
)

// phaseColumns lays out the negative powers of T in ψ_m.
func phaseColumns(psi coeffgen.Poly, m int) Entry {
	side := 2 * m
	groups := list((3*m-1+Lanes-1)/Lanes, func(int) Entry {
		return padded(side*side, func(int, int) Entry { return exact(new(big.Rat)) })
	})
	for _, t := range psi.Terms() {
		if power := -t.Exponent(coeffgen.Tan); power > 0 {
			row := side*t.Exponent(coeffgen.Alpha) + t.Exponent(coeffgen.Beta)
			groups.Items[power/2/Lanes].Items[row].Items[power/2%Lanes] = exact(t.Coefficient)
		}
	}
	return groups
}

// phaseFrom rebuilds ψ_m from its columns, before they are rounded, and its symmetry.
func phaseFrom(groups Entry, m int, u, v *big.Rat) (psi coeffgen.Poly) {
	for g, rows := range groups.Items {
		for lane := range Lanes {
			var sums [2]big.Rat
			for side, pair := range [2][2]*big.Rat{{u, v}, {v, u}} {
				for i := 2*m - 1; i >= 0; i-- {
					inner := new(big.Rat)
					for j := 2*m - 1; j >= 0; j-- {
						inner.Add(inner.Mul(inner, pair[1]), rows.Items[2*m*i+j].Items[lane].Value)
					}
					sums[side].Add(sums[side].Mul(&sums[side], pair[0]), inner)
				}
			}
			power := 2*(g*Lanes+lane) + 1
			psi = psi.Add(coeffgen.Const(&sums[0]).Mul(coeffgen.Power(coeffgen.Tan, -power)))
			psi = psi.Sub(coeffgen.Const(&sums[1]).Mul(coeffgen.Power(coeffgen.Tan, power)))
		}
	}
	return psi
}

func phaseTable() Table {
	phase := coeffgen.Phase(PhaseOrder)
	data := list(PhaseOrder, func(i int) Entry { return phaseColumns(phase[i+1], i+1) })
	return Table{
		Name: "Phase", Type: "[...][]Columns", Data: data,
		Doc: fmt.Sprintf("Phase holds the c_lm of ψ_m = Σ c_lm(u, v)/T^(2l+1) − c_lm(v, u)·T^(2l+1), "+
			"which correct the WKB phase for any α and β.\n\n"+
			"For l = %d·g + lane, entry [m−1][g][2m·i + j][lane] multiplies u^i v^j.", Lanes),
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
