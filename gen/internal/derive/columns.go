package derive

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/coeffgen"
)

// stageTerms returns the coefficients that the elementary and the Bessel stage read, by
// m and then by j.
func (d *Design) stageTerms(nodes []coeffgen.Poly, besselNodes [][]coeffgen.Poly) (cotangent, bessel []coeffgen.Poly) {
	for m, count := range d.BesselTerms {
		bessel = append(bessel, besselNodes[m+1][:count]...)
	}
	return slices.Concat(cotangentTerms(nodes[:d.Order+1])...), bessel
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

// inColumns lays polynomials in α² and β² side by side, Lanes at a time.
func inColumns(polys []coeffgen.Poly) Entry {
	var table Entry
	for group := range slices.Chunk(polys, Lanes) {
		values, rows := map[[2]int]*big.Rat{}, 0
		for lane, p := range group {
			for _, t := range p.Terms() {
				q := t.Exponent(coeffgen.Beta) / 2
				degree := t.Exponent(coeffgen.Alpha)/2 + q
				row := degree*(degree+1)/2 + q
				values[[2]int{row, lane}], rows = t.Coefficient, max(rows, row+1)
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

func (d *Design) columnTables() []Table {
	cotangent, bessel := d.stageTerms(d.nodes, d.besselNodes)
	table := func(name, source string, polys []coeffgen.Poly) Table {
		return Table{
			Name: name, Type: "[]table.Columns", Data: inColumns(polys),
			Doc: fmt.Sprintf("%s holds the %d entries of %s that reach the target for n ≥ %d and −1 < α, β ≤ %d, laid out for vectors.\n\n"+
				"They are counted by m and then by j. For number %d·g + lane, entry [g][d(d+1)/2 + q][lane] multiplies α^(2d−2q) β^2q.",
				name, len(polys), source, MinN, MaxParameter, Lanes),
		}
	}
	return []Table{table("columnsNodes", "tableNodes", cotangent), table("columnsBesselNodes", "tableBesselNodes", bessel)}
}
