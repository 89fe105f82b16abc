package laguerre

import (
	"github.com/gaussjacobi/gaussjacobi"
	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/jacobi/nodeseries"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// besselNodes sets the first nodes from the zeros of J_α, for α ≤ nodeseries.MaxParameter. In
// θ = 2(φ + sin φ cos φ) and κ = ν/4 their series has the form of Jacobi's, and takes its stage.
func (s *nodeSeries) besselNodes(nodes *[nodeseries.EndNodes]table.Node) {
	tables, nu := gaussjacobi.LaguerreTables(table.Key{}), dd.Float{Hi: s.shift.Nu[0], Lo: s.shift.Nu[1]}
	params := stage.BesselParams{Scale: stage.Parts(dd.New(2).Div(nu)), Epsilon: 16 / (nu.Hi * nu.Hi), Spacing: stage.Parts(dd.Pi.Scale(2))}
	terms := params.Terms[:0]
	for _, row := range tables.Bessel {
		for _, p := range row {
			terms = append(terms, p.At(s.alpha*s.alpha, 0))
		}
	}
	var zeros nodeseries.Zeros
	var batches [len(zeros)]stage.Batch
	zeros.Set(tables.Zeros, dd.New(s.alpha))
	stage.Bessel(&params, zeros[:], len(nodes))
	for i := range batches {
		zeros.Load(i, &batches[i])
	}
	for i := range nodes {
		b, lane := &batches[i/stage.Lanes], i%stage.Lanes
		b.AngleHi[lane], b.AngleLo[lane] = b.AngleHi[lane]/2, b.AngleLo[lane]/2 // from θ/2
	}
	stage.LowPhase(&stage.LowPhaseParams{}, batches[:], len(nodes))
	for i := range nodes {
		b, lane := &batches[i/stage.Lanes], i%stage.Lanes
		pair := func(hi, lo *[stage.Lanes]float64) dd.Float { return dd.Float{Hi: hi[lane], Lo: lo[lane]} }
		nodes[i] = table.NewNode(pair(&b.NearHi, &b.NearLo).Mul(nu), pair(&b.RatioHi, &b.RatioLo).Sqrt().Mul(pair(&b.DensityHi, &b.DensityLo)))
	}
}
