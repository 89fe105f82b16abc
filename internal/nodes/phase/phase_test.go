package phase

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/march"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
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

func randomShape(random *rand.Rand) Shape {
	parameter := func() dd.Float {
		u := random.Float64()
		return dd.New([...]float64{math.Pow(0x1p-53, u) - 1, 9*u - 1, 300 * u, math.Pow(1e10, u)}[random.IntN(4)])
	}
	s := Shape{N: int(MinN * math.Pow(2e7, math.Pow(random.Float64(), 3))), Unit: 1}
	if s.Parameter = [2]dd.Float{parameter(), parameter()}; random.IntN(4) == 0 {
		s.Parameter[1], s.Unit = dd.New(0x1p128), 0x1p128 // as for Laguerre
	}
	return s
}

// Marching needs that. It makes its own guess of the first zero for a negative parameter.
func TestGuessesLieWithinAFractionOfARadian(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 3000 {
		s := randomShape(random)
		var halves [2]Half
		Solve(halves[:], &s)
		for side := range halves {
			h, origin := &halves[side], side
			if h.Mirrored {
				origin = 1 - side
			}
			shape := s.Parameter[origin].Plus(1)
			e := march.Equation{N: float64(s.N), Bend: 1, Shape: shape, Drift: shape.Add(s.Parameter[1-origin].Plus(1))}
			if s.Unit != 1 {
				e.Bend, e.Drift = 0, dd.New(1)
			}
			var nodes [StoredNodes]table.Node
			h.StoreEnd(new(march.Workspace), nodes[:], &e, s.Parameter[side].Hi)
			var batches [1]stage.Batch
			stage.Number(&batches[0].K, 1, 1)
			h.estimate(batches[:], stage.Lanes)
			for k, tangent := range batches[0].RatioHi {
				radian := math.Abs(nodes[k+1].NearHi-nodes[k].NearHi) / math.Pi
				off := math.Abs(h.roughNear(tangent)-nodes[k].NearHi) / radian
				if !(off < 1.0/256) && (k > 0 || s.Parameter[side].Hi >= 0) {
					t.Fatalf("%+v: guess %d of side %d is off by %g radian", s, k, side, off)
				}
			}
		}
	}
}

// compareWithShort evaluates random nodes of halves with a small phase in two ways, which must agree within the radians.
func compareWithShort(t *testing.T, radians float64, evaluate func(short, exact *Half, got, want []stage.Batch)) {
	random, compared := rand.New(rand.NewPCG(3, 4)), 0
	for range 5000 {
		s := randomShape(random)
		var halves [2]Half
		Solve(halves[:], &s)
		short := halves[random.IntN(2)]
		if !short.hasSmallPhase {
			continue
		}
		exact := short
		exact.hasSmallPhase = false
		var got, want [1]stage.Batch
		for lane := range stage.Lanes {
			got[0].K[lane] = float64(EndNodes + 1 + random.IntN(short.Count-EndNodes))
		}
		want = got
		evaluate(&short, &exact, got[:], want[:])
		for lane, k := range got[0].K {
			if off := radiansApart(&got[0], &want[0], lane); !(off < radians) {
				t.Fatalf("%+v: node %v differs by 2^%.1f radian", s, k, math.Log2(off))
			}
			compared++
		}
	}
	if compared < 10000 {
		t.Errorf("only %d nodes take the shorter stages", compared)
	}
}

func TestShortArctangentsKeepThePhase(t *testing.T) {
	compareWithShort(t, 0x1p-61, func(short, exact *Half, got, want []stage.Batch) {
		short.Evaluate(got, stage.Lanes)
		short.estimate(want, stage.Lanes)
		stage.PhaseCorrection(&exact.params, want, stage.Lanes)
		exact.refine(want, stage.Lanes)
	})
}

// The two estimates differ, and so do the roundings of ψ at them. Each is a few times 2^−62.
func TestARoughFirstStepKeepsThePhase(t *testing.T) {
	compareWithShort(t, 0x1p-59, func(short, exact *Half, got, want []stage.Batch) {
		short.Evaluate(got, stage.Lanes)
		exact.Evaluate(want, stage.Lanes)
	})
}

// Each half sums fewer terms for the far end than the other half does for its own.
func TestTheHalvesAgreeWhereTheyMeet(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for range 3000 {
		s := Shape{N: MinN + random.IntN(500), Unit: 1}
		// With this α the first node is near y = ½, and so the halves are the most unequal.
		s.Parameter[0], s.Parameter[1] = dd.New(float64(s.N)*5*random.Float64()), dd.New(9*random.Float64()-0.9)
		var halves [2]Half
		Solve(halves[:], &s)
		var batches [2]stage.Batch
		for side := range halves {
			h := &halves[side]
			stage.Number(&batches[side].K, float64(h.Count+side), 0)
			h.Evaluate(batches[side:], stage.Lanes)
		}
		own, other := &batches[0], &batches[1]
		ratio := dd.Sum(own.DensityHi[0], own.DensityLo[0]).Div(dd.Sum(other.DensityHi[0], other.DensityLo[0]))
		if off := ratio.Plus(-1).Hi; !(math.Abs(off) < 0x1p-62) {
			t.Fatalf("%+v: the densities of node %d differ by %g", s, halves[0].Count, off)
		}
	}
}

func radiansApart(got, want *stage.Batch, lane int) float64 {
	difference := got.NearHi[lane] - want.NearHi[lane] + (got.NearLo[lane] - want.NearLo[lane])
	return math.Pi * math.Abs(difference) / want.DensityHi[lane]
}
