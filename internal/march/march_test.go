package march

import (
	"flag"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/marching"
)

var equations = flag.Int("equations", 1500, "in the sweep")

func randomEquation(random *rand.Rand) Equation {
	shape := func() dd.Float {
		u := random.Float64()
		return dd.New([...]float64{math.Pow(0x1p-53, u), 8 * (1 - u), 60 * (1 - u), math.Pow(1e10, u)}[random.IntN(4)])
	}
	e := Equation{N: math.Floor(64 * math.Pow(1e10, math.Pow(random.Float64(), 4))), Shape: shape(), Drift: dd.New(1)}
	if other := shape(); random.IntN(3) > 0 {
		if e.Shape.Hi > max(other.Hi, e.N) { // or the zeros would be measured from the other end
			e.Shape, other = other, e.Shape
		}
		e.Bend, e.Drift = 1, e.Shape.Add(other)
	}
	return e
}

// Guess k is off by up to 1/256k radian. Those of the series are off by up to 1/370k.
func TestSweepOfGuessesThatSettleOnTheZeros(t *testing.T) {
	const count = 17
	var work Workspace
	random, worstNode, worstDensity := rand.New(rand.NewPCG(1, 2)), 0.0, 0.0
	for range *equations {
		e, want := randomEquation(random), make([]table.Node, count)
		reference := marching.Equation(e)
		m := reference.FromEnd(1e6)
		m.Collect(want, marching.Upwards)
		got, radians := slices.Clone(want), make([]float64, count)
		for k := range count - 1 {
			radians[k] = min(want[k].NearHi, (want[k+1].NearHi-want[k].NearHi)/math.Pi)
			got[k] = table.Node{NearHi: want[k].NearHi + (2*random.Float64()-1)/float64(256*(k+1))*radians[k]}
		}
		if e.Shape.Hi < 1 {
			e.Outwards(&work, got)
		} else {
			e.Inwards(&work, got)
		}
		for k := range count - 1 {
			node := math.Abs(got[k].Near().Sub(want[k].Near()).Hi) / radians[k]
			density := math.Abs(got[k].Density().Div(want[k].Density()).Plus(-1).Hi)
			worstNode, worstDensity = max(worstNode, node), max(worstDensity, density)
			if !(node < 0x1p-61 && density < 0x1p-59) {
				t.Errorf("%+v: zero %d errs by %g radian, and its density by %g", e, k, node, density)
			}
		}
	}
	t.Logf("at worst 2^%.1f radian, and 2^%.1f of a density", math.Log2(worstNode), math.Log2(worstDensity))
}
