package paper

import (
	"math/rand/v2"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
)

func TestFitsGiveTheZerosOfBesselsFunction(t *testing.T) {
	random := rand.New(rand.NewPCG(31, 1))
	for range 40 {
		alpha, index := MaxParameter-(MaxParameter+1)*random.Float64(), random.IntN(EndNodes)
		var z Zeros
		z.Set(dd.New(alpha))
		zeros, densities := bm.BesselZeros(bm.New(alpha, 200), index+1)
		zero, density := z.At(index)
		for got, want := range map[dd.Float]dd.Float{zero: testkit.Pair(zeros[0]), density: testkit.Pair(densities[0])} {
			if !testkit.Within(got.Sub(want).Hi/want.Hi, 0x1p-55) {
				t.Errorf("α = %v, zero %d: %v, want %v", alpha, index+1, got, want)
			}
		}
	}
}
