package derive

import (
	"fmt"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/coeffgen"
)

// addFactored adds the coefficients of u or v without the factors that vanish at half-integer α or β, in two parts.
func (f *paperFamilies) addFactored(name, definition string, rows [][]coeffgen.Poly, r route) {
	factored := make([][]coeffgen.Poly, len(rows))
	for m, row := range rows {
		factored[m] = slices.Clone(row)
	}
	divideByFactors(factored)
	high := eachPoly(factored, betaSquared.polynomial)
	const factors = " The coefficient of cot^k(θ/2) is stored divided by Π(α² − (i+½)²) over i < k, " +
		"and that of tan^k by the same in β."
	f.add(name, definition+factors+betaSquared.layout(), high, rows, r)
	f.tables = append(f.tables, Table{
		Name: "Table" + name + "Low", Type: "table.Family", Data: high.low(),
		Doc: fmt.Sprintf("Table%sLow holds what rounding took from each entry of Table%[1]s. "+
			"The function %[1]s needs it, as the entries' terms cancel.", name),
	})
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
