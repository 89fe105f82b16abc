package derive

import (
	"math/big"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/coeffgen"
)

// A Monomial holds the exponents of X, Beta and Alpha.
type Monomial [3]int

func monomialOf(t coeffgen.Term) Monomial {
	return Monomial{t.Exponent(coeffgen.X), t.Exponent(coeffgen.Beta), t.Exponent(coeffgen.Alpha)}
}

// A Sparse table holds polynomials side by side, in groups of Lanes. A stage sums it for one rule.
type Sparse struct {
	Name string
	// support returns polynomials that have all of the table's monomials.
	support func() []coeffgen.Poly
}

// Groups lists the rows of each group: the monomials that it has, by falling exponents.
func (s Sparse) Groups() (groups [][]Monomial) {
	for polys := range slices.Chunk(s.support(), Lanes) {
		var rows []Monomial
		for _, p := range polys {
			for _, t := range p.Terms() {
				rows = append(rows, monomialOf(t))
			}
		}
		slices.SortFunc(rows, func(a, b Monomial) int { return slices.Compare(b[:], a[:]) })
		groups = append(groups, slices.Compact(rows))
	}
	return groups
}

// table lays out the polynomials, one group after the other.
func (s Sparse) table(doc string, polys []coeffgen.Poly) Table {
	var data Entry
	for g, monomials := range s.Groups() {
		rows := list(len(monomials), func(int) Entry {
			return list(Lanes, func(int) Entry { return exact(new(big.Rat)) })
		})
		for lane, p := range polys[g*Lanes : min(len(polys), (g+1)*Lanes)] {
			for _, t := range p.Terms() {
				rows.Items[slices.Index(monomials, monomialOf(t))].Items[lane] = exact(t.Coefficient)
			}
		}
		data.Items = append(data.Items, rows.Items...)
	}
	const layout = "\n\nThe polynomials lie side by side, in groups that follow each other. " +
		"A group has a row for each monomial that occurs in it, by falling powers of the first variable, then of the next."
	return Table{Name: s.Name, Type: "[...][Lanes]float64", Data: data, Doc: doc + layout}
}

// visit passes each entry of that table to f, with the number of its polynomial.
func (s Sparse) visit(data Entry, f func(number int, m Monomial, entry *big.Rat)) {
	rows := data.Items
	for g, monomials := range s.Groups() {
		for i, m := range monomials {
			for lane, entry := range rows[i].Items {
				f(g*Lanes+lane, m, entry.Value)
			}
		}
		rows = rows[len(monomials):]
	}
}
