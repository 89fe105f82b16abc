package phase

import (
	"math"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// For α = ½ and β = −½, node k lies at sin²(kπ/(2n+1)).
func TestTheSeriesGivesTheZerosOfChebyshevsFourthKind(t *testing.T) {
	const n = 200
	var halves [2]Half
	Solve(halves[:], &Shape{N: n, Parameter: [2]dd.Float{dd.New(0.5), dd.New(-0.5)}, Unit: 1})
	var batches [1]stage.Batch
	b := &batches[0]
	stage.Number(&b.K, EndNodes+1, 10)
	halves[0].Evaluate(batches[:], stage.Lanes)
	for lane, k := range b.K {
		step := dd.Pi.Div(dd.New(2*n + 1))
		sin, cos := step.Times(k).SinCos()
		near, density := dd.Sum(b.NearHi[lane], b.NearLo[lane]), dd.Sum(b.DensityHi[lane], b.DensityLo[lane])
		nodeError, densityError := near.Div(sin.Mul(sin)).Plus(-1), density.Div(sin.Mul(cos).Mul(step)).Plus(-2)
		if !(math.Abs(nodeError.Hi)+math.Abs(densityError.Hi) < 0x1p-56) || halves[0].Count+halves[1].Count != n {
			t.Errorf("node %v errs by %v, and its density by %v", k, nodeError.Hi, densityError.Hi)
		}
	}
}
