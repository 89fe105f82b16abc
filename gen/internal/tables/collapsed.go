package tables

import (
	"math/big"

	"github.com/gaussjacobi/gaussjacobi/coeffgen"
	bm "github.com/gaussjacobi/gaussjacobi/internal/bigmath"
)

// Collapsed returns the series.Coefficients of the half at x = 1, derived for one α and β.
func (d *Design) Collapsed(alpha, beta float64) Entry {
	p := coeffgen.Exact(new(big.Rat).SetFloat64(alpha), new(big.Rat).SetFloat64(beta))
	cotangent := eachPoly(cotangentTerms(p.ElementaryNodes(d.Order))[1:], func(c coeffgen.Poly) Entry { return exact(c.Constant()) })
	var bessel Entry
	for m, row := range p.BesselNodes(len(d.BesselTerms), searchTerms)[1:] {
		for _, c := range row[:d.BesselTerms[m]] {
			bessel.Items = append(bessel.Items, exact(c.Constant()))
		}
	}
	zeros, densities := firstZeros(bm.New(alpha, prec))
	pairs := func(values []*big.Float) Entry {
		return list(len(values), func(i int) Entry { return approximate(values[i]).doubled() })
	}
	return Entry{Items: []Entry{cotangent, bessel, pairs(zeros), pairs(densities)}}
}
