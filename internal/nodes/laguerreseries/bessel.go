package laguerreseries

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/paper"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// StoreSmallest sets the first besselNodes from the zeros of J_α. In θ = 2(φ + sin φ cos φ) and
// κ = ν/4 their series has the form of Jacobi's, and takes its stage.
func (h *Half) StoreSmallest(batches *[besselNodes / stage.Lanes]stage.Batch, nodes []table.Node, alpha float64) {
	nu := h.shift.Nu
	params := stage.LongBesselParams{
		Scale: dd.New(2).Div(nu), Epsilon: 16 / (nu.Hi * nu.Hi),
		Spacing: dd.Pi.Scale(2),
	}
	var series [1]stage.Collapsed
	stage.CollapseLaguerreBessel(&stage.CollapseLaguerreBesselParams{Alpha: flushed(alpha)}, series[:], stage.Lanes)
	copy(params.Terms[:], series[0].Terms[:])
	var zeros paper.Zeros
	zeros.Set(dd.New(alpha))
	stage.LongBessel(&params, zeros[:], besselNodes)

	for i := range batches {
		b := &batches[i]
		zeros.Load(i, b)
		for lane := range stage.Lanes {
			b.AngleHi[lane], b.AngleLo[lane] = b.AngleHi[lane]/2, b.AngleLo[lane]/2 // from θ/2
		}
	}
	stage.LowPhase(batches[:], besselNodes)
	stage.LaguerreEnd(&stage.LaguerreEndParams{Nu: h.shift.Nu}, batches[:], besselNodes)
	for i := range batches {
		batches[i].StoreNodes(nodes[i*stage.Lanes:])
	}
}
