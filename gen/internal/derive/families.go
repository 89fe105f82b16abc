package derive

import (
	"fmt"
	"math/big"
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
	return fmt.Sprintf("\n\nEntry [m][j][q][p] multiplies α^%sp β^%sq.", power[b.alpha], power[b.beta])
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

func (d *Design) families() []Table {
	symbolic := coeffgen.Symbolic()
	domain := fmt.Sprintf("−1 < α, β ≤ %d", MaxParameter)
	nearEnd := fmt.Sprintf(" Valid for %s and 0 ≤ θ ≤ maxTheta.", domain)
	inside := fmt.Sprintf(" Exact for 0 < θ < π; "+
		"enough orders for n ≥ %d, %s and κθ ≥ besselReach.", polynomialMinN, domain)
	tables := []Table{
		{Name: "maxParameter", Doc: "maxParameter is the largest α and β for which the tables have " +
			"enough terms.", Data: integer(MaxParameter)},
		{Name: "maxTheta", Doc: "maxTheta is the largest θ for which the series in θ² have " +
			"enough terms.", Data: exact(new(big.Rat).SetFloat64(d.maxTheta))},
		{Name: "besselReach", Doc: "besselReach is the κθ from which P_n takes the " +
			"elementary expansion.", Data: integer(int(d.reach))},
	}
	add := func(name, definition string, b basis, rows [][]coeffgen.Poly, r route) {
		confirm := sync.OnceValues(func() (string, error) { return r.confirm(rows) })
		tables = append(tables, Table{
			Name: "table" + name, Doc: "table" + name + " holds " + definition + b.layout() + r.validity,
			Type: "table.Family", Data: eachPoly(rows, b.polynomial),
			Confirm: func(Entry) (string, error) { return confirm() },
		})
		if r.bounded {
			tables = append(tables, Table{
				Name: "bound" + name, Type: "[][]float64", Data: eachPoly(rows, bound),
				Doc: fmt.Sprintf("bound%s[m][j] bounds table%[1]s[m][j] for %s: "+
					"it is the sum of the magnitudes of its terms at α = β = %d.",
					name, domain, MaxParameter),
			})
		}
	}
	routes := d.routes(nearEnd, inside)
	add("A", "A_jm, in A_m(θ) = χ^m θ^m Σ A_jm θ^2j, "+
		"with χ = θ/sin θ.", betaSquared, d.trimmed(d.a, d.aOrder), routes["A"])
	const sDoc = "S_jm, in S_m(θ) = θ² χ^2m Σ S_jm θ^2j, for m ≥ 1."
	add("S", sDoc, betaSquared, d.trimmed(d.bessel.S, d.besselOrder), routes["S"])
	const tDoc = "T_jm, in T_m(θ) = θ χ^(2m+1) Σ T_jm θ^2j."
	add("T", tDoc, betaSquared, d.trimmed(d.bessel.T, d.besselOrder), routes["T"])
	add("Y", "Y_jm, in Y_m(θ) = χ^2m Σ Y_jm θ^2j.", betaSquared, d.trimmed(d.bessel.Y, d.besselOrder), routes["Y"])
	const zDoc = "Z_jm, in Z_m(θ) = θ² χ^(2m+1) Σ Z_jm θ^2j, for m ≥ 1."
	add("Z", zDoc, betaSquared, d.trimmed(d.bessel.Z, d.besselOrder), routes["Z"])
	add("BesselNodes", "t_jm, in the Bessel node series θ_m(θ) = θ χ^(2m−1) Σ t_jm θ^2j, for m ≥ 1.", bothSquared,
		d.trimmed(symbolic.BesselNodes(len(d.BesselTerms), searchTerms), len(d.BesselTerms)), routes["t"])
	uv, yz := d.uv[:d.elementaryOrder+1], symbolic.YZ(d.elementaryOrder)
	add("U", "c_jm, in u_2m = Σ c_jm cot^(2m−2j)(θ/2).", betaSquared, everyOther(uv, 0), routes["u"])
	add("V", "c_jm, in v_2m+1 = Σ c_jm cot^(2m+1−2j)(θ/2).", betaSquared, everyOther(uv, 1), routes["v"])
	tables = append(tables, factoredTables("U", everyOther(uv, 0))...)
	tables = append(tables, factoredTables("V", everyOther(uv, 1))...)
	add("ElementaryY", "c_jm, in y_2m = Σ c_jm cot^(2m−2j)(θ/2).", plain, everyOther(yz, 0), routes["y"])
	add("ElementaryZ", "c_jm, in z_2m+1 = Σ c_jm cot^(2m+1−2j)(θ/2).", plain, everyOther(yz, 1), routes["z"])
	return tables
}
