package derive

import (
	"fmt"

	"github.com/gaussjacobi/gaussjacobi/coeffgen"
)

// factoredTables returns the coefficients of u or v without the factors that vanish at
// half-integer α or β, in two parts.
func factoredTables(name string, rows [][]coeffgen.Poly) []Table {
	divideByFactors(rows)
	high := Table{
		Name: "factored" + name, Type: "table.Family", Data: eachPoly(rows, betaSquared.polynomial),
		Doc: fmt.Sprintf("factored%s is table%[1]s, with the coefficient of cot^k(θ/2) divided by Π(α² − (i+½)²) "+
			"over i < k, and that of tan^k by the same in β.", name),
	}
	return []Table{high, {
		Name: high.Name + "Low", Type: high.Type, Data: high.Data.low(),
		Doc: fmt.Sprintf("%sLow holds what rounding took from each entry of %[1]s.", high.Name),
	}}
}

// divideByFactors does so exactly, or it panics.
func divideByFactors(rows [][]coeffgen.Poly) {
	for _, row := range rows {
		for j := range row {
			v, power := coeffgen.Alpha, len(row)-1-2*j
			if power < 0 {
				v, power = coeffgen.Beta, -power
			}
			for i := range power {
				row[j] = withoutFactor(row[j], v, coeffgen.Frac((2*i+1)*(2*i+1), 4))
			}
		}
	}
}

// withoutFactor returns p/(v² − square).
func withoutFactor(p coeffgen.Poly, v coeffgen.Var, square coeffgen.Poly) (quotient coeffgen.Poly) {
	factor := coeffgen.Power(v, 2).Sub(square)
	for _, degree := p.Degrees(v); degree >= 2; degree-- {
		term := p.Coefficient(v, degree).Mul(coeffgen.Power(v, degree-2))
		quotient, p = quotient.Add(term), p.Sub(term.Mul(factor))
	}
	if !p.IsZero() {
		panic("derive: a factor does not divide")
	}
	return quotient
}
