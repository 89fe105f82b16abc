package derive

import (
	"math/big"

	"github.com/gaussjacobi/gaussjacobi/coeffgen"
	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
)

// Collapsed returns the nodeseries.Coefficients and the Bessel zeros of the half at x = 1, derived
// for one α and β.
func (d *RuleDesign) Collapsed(alpha, beta float64) (coefficients, ends Entry) {
	p := coeffgen.Exact(new(big.Rat).SetFloat64(alpha), new(big.Rat).SetFloat64(beta))
	cotangent, bessel := d.cotangentStageTerms(p.ElementaryNodes(d.Order)), besselStageTerms(d.BesselTerms, p.BesselNodes(len(d.BesselTerms), searchTerms))
	numbers := func(terms []coeffgen.Poly) Entry {
		return list(len(terms), func(i int) Entry { return exact(terms[i].Constant()) })
	}
	zeros, densities := firstZeros(bm.New(alpha, prec))
	ends = list(endNodes()/Lanes, func(batch int) Entry {
		var rows Entry
		for _, values := range [][]*big.Float{zeros, densities} {
			row := list(Lanes, func(lane int) Entry { return approximate(values[batch*Lanes+lane]) })
			rows.Items = append(rows.Items, row, row.low())
		}
		return rows
	})
	return Entry{Items: []Entry{exact(cotangent[0].Constant()).doubled(), numbers(cotangent), numbers(bessel)}}, ends
}
