package derive

import (
	"fmt"
	"math/big"
	"strings"
	"sync"

	"github.com/gaussjacobi/gaussjacobi/coeffgen"
)

// A basis gives the steps in which a family's powers of α and β rise.
type basis struct{ alpha, beta int }

var (
	bothSquared = basis{2, 2}
	betaSquared = basis{1, 2}
	plain       = basis{1, 1}
)

func (b basis) layout() string {
	power := [...]string{1: "", 2: "2"}
	return fmt.Sprintf(" Entry [m][j][q][p] multiplies α^%sp β^%sq.", power[b.alpha], power[b.beta])
}

// polynomial lays p out as a table.Poly.
func (b basis) polynomial(p coeffgen.Poly) Entry {
	var rows Entry
	for _, t := range p.Terms() {
		alpha, beta := t.Exponent(coeffgen.Alpha), t.Exponent(coeffgen.Beta)
		if alpha%b.alpha != 0 || beta%b.beta != 0 {
			panic("derive: a power does not fit the basis")
		}
		for len(rows.Items) <= beta/b.beta {
			rows.Items = append(rows.Items, Entry{})
		}
		row := &rows.Items[beta/b.beta]
		for len(row.Items) < alpha/b.alpha {
			row.Items = append(row.Items, exact(new(big.Rat)))
		}
		row.Items = append(row.Items, exact(t.Coefficient))
	}
	return rows
}

func eachPoly(rows [][]coeffgen.Poly, entry func(coeffgen.Poly) Entry) Entry {
	return list(len(rows), func(m int) Entry {
		return list(len(rows[m]), func(j int) Entry { return entry(rows[m][j]) })
	})
}

// bound returns the sum of the magnitudes of p's terms at α = β = MaxParameter.
func bound(p coeffgen.Poly) Entry {
	sum := new(big.Rat)
	for _, t := range p.Terms() {
		degree := big.NewInt(int64(t.Exponent(coeffgen.Alpha) + t.Exponent(coeffgen.Beta)))
		size := new(big.Rat).SetInt(degree.Exp(big.NewInt(MaxParameter), degree, nil))
		sum.Add(sum, size.Abs(size.Mul(size, t.Coefficient)))
	}
	return exact(sum)
}

// everyOther splits terms first, first+2, … of an elementary series by powers of
// cot(θ/2), from the highest down.
func everyOther(series []coeffgen.Poly, first int) [][]coeffgen.Poly {
	var rows [][]coeffgen.Poly
	for order := first; order < len(series); order += 2 {
		row := make([]coeffgen.Poly, order+1)
		for j := range row {
			row[j] = series[order].Coefficient(coeffgen.Tan, 2*j-order)
		}
		rows = append(rows, row)
	}
	return rows
}

// cotangentTerms returns the coefficients of cot^(2j+1)(t/2) in each θ_m.
func cotangentTerms(nodes []coeffgen.Poly) [][]coeffgen.Poly {
	rows := make([][]coeffgen.Poly, len(nodes))
	for m, theta := range nodes {
		for j := range m {
			rows[m] = append(rows[m], theta.Coefficient(coeffgen.Tan, -2*j-1))
		}
	}
	return rows
}

// paperFamilies are the tables of the expansions of P_n, and the bounds by which a sum skips their entries.
type paperFamilies struct{ tables, bounds []Table }

var expansions = sync.OnceValue(func() paperFamilies { return choose().families() })

// add derives nothing: rows are the coefficients, and stored what the table holds of them.
func (f *paperFamilies) add(name, doc string, stored Entry, rows [][]coeffgen.Poly, r route) {
	counts := make([]int, len(rows))
	for m, row := range rows {
		counts[m] = len(row)
	}
	f.tables = append(f.tables, Table{
		Name: "Table" + name, Type: "table.Family", Data: stored,
		Doc:     fmt.Sprintf("Table%s holds %s\n\n%s %s", name, doc, countsOfJ(0, counts), r.validity),
		Confirm: func(Entry) (string, error) { return r.confirm(rows) },
	})
	if r.bounded {
		f.bounds = append(f.bounds, Table{
			Name: "bound" + name, Type: "[][]float64", Data: eachPoly(rows, bound),
			Doc: fmt.Sprintf("bound%s[m][j] bounds that coefficient of Table%[1]s for %s: "+
				"it is the sum of the magnitudes of its terms at α = β = %d.", name, domain, MaxParameter),
		})
	}
}

// countsOfJ is the sentence of a heading that says how long each row is.
func countsOfJ(firstM int, counts []int) string {
	list := strings.ReplaceAll(strings.Trim(fmt.Sprint(counts), "[]"), " ", ", ")
	return fmt.Sprintf("For m = %d to %d, the numbers of j are %s.", firstM, firstM+len(counts)-1, list)
}

var domain = fmt.Sprintf("−1 < α, β ≤ %d", MaxParameter)

func (d *Design) families() paperFamilies {
	f := paperFamilies{
		tables: []Table{
			{Name: "maxParameter", Doc: "maxParameter is the largest α and β for which the tables have " +
				"enough terms.", Data: integer(MaxParameter)},
			{Name: "maxTheta", Doc: "maxTheta is the largest θ for which the series in θ² have " +
				"enough terms.", Data: exact(new(big.Rat).SetFloat64(maxTheta()))},
		},
		bounds: []Table{{Name: "besselReach", Doc: "besselReach is the κθ from which P_n takes the " +
			"elementary expansion.", Data: integer(int(d.reach))}},
	}
	routes := d.routes()
	add := func(name, definition string, b basis, rows [][]coeffgen.Poly) {
		f.add(name, definition+b.layout(), eachPoly(rows, b.polynomial), rows, routes[name])
	}
	add("A", "A_jm, in A_m(θ) = χ^m θ^m Σ A_jm θ^2j, with χ = θ/sin θ: equation (3.7).", betaSquared,
		trimmed(d.a, d.aOrder))
	add("S", "S_jm, in S_m(θ) = θ² χ^2m Σ S_jm θ^2j, for m ≥ 1: equation (3.9).", betaSquared,
		trimmed(d.bessel.S, d.besselOrder))
	add("T", "T_jm, in T_m(θ) = θ χ^(2m+1) Σ T_jm θ^2j: equation (3.9).", betaSquared,
		trimmed(d.bessel.T, d.besselOrder))
	add("Y", "Y_jm, in Y_m(θ) = χ^2m Σ Y_jm θ^2j, of the derivative: equation (3.13).", betaSquared,
		trimmed(d.bessel.Y, d.besselOrder))
	add("Z", "Z_jm, in Z_m(θ) = θ² χ^(2m+1) Σ Z_jm θ^2j, for m ≥ 1, of the derivative: equation (3.13).", betaSquared,
		trimmed(d.bessel.Z, d.besselOrder))
	uv, yz := d.uv[:d.elementaryOrder+1], coeffgen.Symbolic().YZ(d.elementaryOrder)
	f.addFactored("U", "c_jm, in u_2m = Σ c_jm cot^(2m−2j)(θ/2): equation (2.9).", everyOther(uv, 0), routes["U"])
	f.addFactored("V", "c_jm, in v_2m+1 = Σ c_jm cot^(2m+1−2j)(θ/2): equation (2.9).", everyOther(uv, 1), routes["V"])
	add("ElementaryY", "c_jm, in y_2m = Σ c_jm cot^(2m−2j)(θ/2), of the derivative: equation (2.17).", plain,
		everyOther(yz, 0))
	add("ElementaryZ", "c_jm, in z_2m+1 = Σ c_jm cot^(2m+1−2j)(θ/2), of the derivative: equation (2.17).", plain,
		everyOther(yz, 1))
	return f
}
