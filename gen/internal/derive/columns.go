package derive

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"sync"

	"github.com/gaussjacobi/gaussjacobi/coeffgen"
)

// cotangentStageTerms returns the coefficients that the elementary stage reads, by m and then by j.
func (d *RuleDesign) cotangentStageTerms(nodes []coeffgen.Poly) []coeffgen.Poly {
	return slices.Concat(cotangentTerms(nodes[:d.Order+1])...)
}

// An Index names one t_jm.
type Index struct{ M, J int }

// BesselOrder lists the t_jm of rows with these counts, in the order of their table's columns. Those that a rule with
// n ≥ LargeN reads come first, then those for n ≥ MinN, so that every rule reads a prefix.
func (d *RuleDesign) BesselOrder(counts []int) (order []Index) {
	for _, tier := range [][]int{d.BesselTerms, d.LongBesselTerms, counts} {
		for m, count := range tier {
			for j := range count {
				if index := (Index{m + 1, j}); !slices.Contains(order, index) {
					order = append(order, index)
				}
			}
		}
	}
	last := 0
	for column, index := range order {
		if index.M <= len(counts) && index.J < counts[index.M-1] {
			last = column
		}
	}
	return order[:last+1]
}

func pick(rows [][]coeffgen.Poly, order []Index) (terms []coeffgen.Poly) {
	for _, index := range order {
		terms = append(terms, rows[index.M][index.J])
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

// NodeSeriesTables returns the paper's tables that rules read.
var NodeSeriesTables = sync.OnceValue(func() []Table {
	d := ChooseForRules()
	return append(d.besselNodeTables(), d.elementaryNodeTable())
})

// columnTable confirms the polynomials by the paper's reversion.
func columnTable(name, doc string, polys []coeffgen.Poly, revert func(p coeffgen.Params) []coeffgen.Poly) Table {
	second := route{method: reversion, derive: func(p coeffgen.Params) ([][]coeffgen.Poly, error) {
		return [][]coeffgen.Poly{revert(p)}, nil
	}}
	return Table{
		Name: name, Type: "[]table.Columns", Data: inColumns(polys, byDegree(2)),
		Doc: fmt.Sprintf("%s holds %s\n\nThe coefficients lie side by side, for vectors. "+
			"In column %d·g + lane, entry [g][d(d+1)/2 + q][lane] multiplies α^(2d−2q) β^2q.", name, doc, Lanes),
		Confirm: func(Entry) (string, error) { return second.confirm([][]coeffgen.Poly{polys}) },
	}
}

func (d *RuleDesign) elementaryNodeTable() Table {
	doc := fmt.Sprintf("c_jm, in the elementary node series θ_m(t) = Σ c_jm(α, β) cot^(2j+1)(t/2) − c_jm(β, α) "+
		"tan^(2j+1)(t/2): equation (2.26). For m = 1 to %d and j < m, c_jm is column m(m−1)/2 + j. "+
		"For %s, n ≥ %d and all but the %d nodes next to each end, each m left out changes a weight by less than 2^%g.",
		d.Order, domain, MinN, endNodes(), math.Log2(ruleTarget))
	return columnTable("ElementaryNodes", doc, d.cotangentStageTerms(d.nodes), func(p coeffgen.Params) []coeffgen.Poly {
		return d.cotangentStageTerms(p.ElementaryNodesByReversion(d.Order))
	})
}

// besselNodeTables returns the t_jm that rules read and those that the function Theta does, and their index.
func (d *RuleDesign) besselNodeTables() []Table {
	orders := len(d.BesselTerms)
	counts := slices.Clone(d.LongBesselTerms)
	for m, row := range trimmed(coeffgen.Symbolic().BesselNodes(orders, searchTerms), orders)[1:] {
		counts[m] = max(counts[m], len(row))
	}
	order := d.BesselOrder(counts)
	doc := fmt.Sprintf("t_jm, in the Bessel node series θ_m(θ) = θ χ^(2m−1) Σ t_jm θ^2j, with χ = θ/sin θ: "+
		"equation (3.18). BesselNodeColumn[m][j] is the column of t_jm. %s All of this is for %s:\n\n"+
		"At the %d nodes next to each end, each t_jm after the first %d columns changes a weight by less than 2^%g "+
		"for n ≥ %d, and each after the first %d by less than 2^%g for n ≥ %d. "+
		"For m ≤ %d and 0 ≤ θ ≤ %g, each j left out is below 2^%g of its row's leading terms.",
		countsOfJ(1, counts), domain, endNodes(), len(d.BesselOrder(d.BesselTerms)), math.Log2(shortTarget), LargeN,
		len(d.BesselOrder(d.LongBesselTerms)), math.Log2(longTarget), MinN, orders, maxTheta(), math.Log2(familyTarget))
	terms := pick(coeffgen.Symbolic().BesselNodes(len(counts), slices.Max(counts)), order)
	columns := list(len(counts)+1, func(m int) Entry {
		if m == 0 {
			return Entry{}
		}
		return list(counts[m-1], func(j int) Entry { return integer(slices.Index(order, Index{m, j})) })
	})
	return []Table{
		columnTable("BesselNodes", doc, terms, func(p coeffgen.Params) []coeffgen.Poly {
			return pick(p.BesselNodesByReversion(len(counts), slices.Max(counts)), order)
		}),
		{Name: "BesselNodeColumn", Type: "[][]int", Data: columns, Doc: "BesselNodeColumn[m][j] is the column of t_jm in BesselNodes."},
		{Name: "maxThetaOrder", Data: integer(orders), Doc: "maxThetaOrder is the last m whose row serves up to maxTheta."},
	}
}
