package march

import (
	"cmp"
	"flag"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

var equations = flag.Int("equations", testkit.Size(60, 400), "in the sweep")

func randomEquation(random *rand.Rand) Equation {
	shape := func() dd.Float {
		u := random.Float64()
		return dd.New([...]float64{math.Pow(0x1p-53, u), 8 * (1 - u), 60 * (1 - u), math.Pow(1e10, u)}[random.IntN(4)])
	}
	e := Equation{N: math.Floor(64 * math.Pow(20, math.Pow(random.Float64(), 4))), Shape: shape(), Drift: dd.New(1)}
	if other := shape(); random.IntN(3) > 0 {
		if e.Shape.Hi > max(other.Hi, e.N) { // or the zeros would be measured from the other end
			e.Shape, other = other, e.Shape
		}
		e.Bend, e.Drift = 1, e.Shape.Add(other)
	}
	return e
}

// firstNodes takes them from the reference. Their densities are a multiple of the weights over the weight function.
func firstNodes(e Equation, count int) (nodes []table.Node) {
	exponent := func(shape dd.Float) *big.Rat {
		sum := new(big.Rat).Add(new(big.Rat).SetFloat64(shape.Hi), new(big.Rat).SetFloat64(shape.Lo))
		return sum.Sub(sum, big.NewRat(1, 1))
	}
	own, other := exponent(e.Shape), exponent(e.Drift.Sub(e.Shape))
	truth := reference.Laguerre(int(e.N), own, reference.Bits)
	if e.Bend == 1 {
		truth = reference.New(int(e.N), other, own, false, false, reference.Bits)
	}
	var first *big.Float
	for k := range count {
		node := truth.Node(k)
		near, log := node.X, node.LogScaled
		if e.Bend == 1 {
			powers := bm.Add(bm.Mul(bm.FromRat(own, 200), bm.Log(node.Above)), bm.Mul(bm.FromRat(other, 200), bm.Log(node.Below)))
			near, log = node.Above, bm.Sub(node.LogWeight, powers)
		}
		first = cmp.Or(first, log)
		nodes = append(nodes, table.NewNode(testkit.Pair(near), testkit.Pair(bm.Exp(bm.Sub(log, first)))))
	}
	return nodes
}

// Guess k is off by up to 1/256k radian. Those of the series are off by up to 1/370k.
func TestSweepOfGuessesThatSettleOnTheZeros(t *testing.T) {
	const count = 17
	var work Workspace
	random, worstNode, worstDensity := rand.New(rand.NewPCG(1, 2)), 0.0, 0.0
	for range *equations {
		e := randomEquation(random)
		want := firstNodes(e, count)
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
