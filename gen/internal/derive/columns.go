package derive

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/coeffgen"
)

// cotangentStageTerms returns the coefficients that the elementary stage reads, by m and then by j.
func (d *RuleDesign) cotangentStageTerms(nodes []coeffgen.Poly) []coeffgen.Poly {
	return slices.Concat(cotangentTerms(nodes[:d.Order+1])...)
}

// besselStageTerms does so for a Bessel stage.
func besselStageTerms(counts []int, nodes [][]coeffgen.Poly) (terms []coeffgen.Poly) {
	for m, count := range counts {
		terms = append(terms, nodes[m+1][:count]...)
	}
	return terms
}

// padded returns rows of Lanes numbers, as many as a multiple of RowGroup.
func padded(rows int, value func(row, lane int) Entry) Entry {
	return list((rows+RowGroup-1)/RowGroup*RowGroup, func(row int) Entry {
		if row >= rows {
			return Entry{}
		}
		return list(Lanes, func(lane int) Entry { return value(row, lane) })
	})
}

// byDegree returns the row of a term in the order of table.SetMonomials, for a = α^power and b = β^power.
func byDegree(power int) func(coeffgen.Term) int {
	return func(t coeffgen.Term) int {
		q := t.Exponent(coeffgen.Beta) / power
		degree := t.Exponent(coeffgen.Alpha)/power + q
		return degree*(degree+1)/2 + q
	}
}

// inColumns lays polynomials side by side, Lanes at a time.
func inColumns(polys []coeffgen.Poly, rowOf func(coeffgen.Term) int) Entry {
	var table Entry
	for group := range slices.Chunk(polys, Lanes) {
		values, rows := map[[2]int]*big.Rat{}, 0
		for lane, p := range group {
			for _, t := range p.Terms() {
				values[[2]int{rowOf(t), lane}], rows = t.Coefficient, max(rows, rowOf(t)+1)
			}
		}
		table.Items = append(table.Items, padded(rows, func(row, lane int) Entry {
			if value := values[[2]int{row, lane}]; value != nil {
				return exact(value)
			}
			return exact(new(big.Rat))
		}))
	}
	return table
}

func (d *RuleDesign) columnTables() []Table {
	table := func(name, what string, minN int, polys []coeffgen.Poly) Table {
		return Table{
			Name: name, Type: "[]Columns", Data: inColumns(polys, byDegree(2)),
			Doc: fmt.Sprintf("%s holds the %d %s that reach the target for n ≥ %d and −1 < α, β ≤ %d, "+
				"laid out for vectors.\n\n"+
				"They are counted by m and then by j. "+
				"For number %d·g + lane, entry [g][d(d+1)/2 + q][lane] multiplies α^(2d−2q) β^2q.",
				name, len(polys), what, minN, MaxParameter, Lanes),
		}
	}
	confirmed := func(t Table, terms []coeffgen.Poly, derive func(p coeffgen.Params) []coeffgen.Poly) Table {
		t.Confirm = func(Entry) (string, error) {
			return route{method: reversion, derive: func(p coeffgen.Params) ([][]coeffgen.Poly, error) {
				return [][]coeffgen.Poly{derive(p)}, nil
			}}.confirm([][]coeffgen.Poly{terms})
		}
		return t
	}
	terms, longTerms := d.cotangentStageTerms(d.nodes), besselStageTerms(d.LongBesselTerms, d.besselNodes)
	nodes := table("ElementaryNodes", "c_jm(α, β) of the elementary node series, θ_m(t) = Σ c_jm(α, "+
		"β) cot^(2j+1)(t/2) − c_jm(β, α) tan^(2j+1)(t/2),", MinN, terms)
	return []Table{
		confirmed(nodes, terms, func(p coeffgen.Params) []coeffgen.Poly {
			return d.cotangentStageTerms(p.ElementaryNodesByReversion(d.Order))
		}),
		table("BesselNodes", "t_jm", LargeN, besselStageTerms(d.BesselTerms, d.besselNodes)),
		confirmed(table("LongBesselNodes", "t_jm", MinN, longTerms), longTerms, func(p coeffgen.Params) []coeffgen.Poly {
			series := p.BesselNodesByReversion(len(d.LongBesselTerms), slices.Max(d.LongBesselTerms))
			return besselStageTerms(d.LongBesselTerms, series)
		}),
	}
}
