package laguerreseries

import (
	"math"
	"math/big"
	"slices"
	"testing"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/layout"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/march"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// allNodes returns them in ascending order.
func allNodes(e *march.Equation, alpha float64) (nodes []table.Node) {
	var work march.Workspace
	var halves [2]Half
	Solve(halves[:], int(e.N), alpha)
	for i := range halves {
		h, part := &halves[i], make([]table.Node, halves[i].Count+stage.Lanes)
		for k := 0; k < h.Count; k += stage.Lanes {
			var batches [1]stage.Batch
			stage.Number(&batches[0].K, float64(k+1), 1)
			h.Evaluate(batches[:], stage.Lanes)
			batches[0].StoreNodes(part[k:])
		}
		if h.high {
			h.StoreLargest(&work, part, e)
			slices.Reverse(part[:h.Count])
		} else if StoredSmallest(alpha) > 0 {
			h.StoreSmallest(&work.Batches, part, alpha)
		}
		nodes = append(nodes, part[:h.Count]...)
	}
	return nodes
}

// The error of a node counts as it does in the weight x^α·e^−x.
func TestTheSmallestRulesThatItServes(t *testing.T) {
	for _, alpha := range []float64{-0.999, -0.5, 0, 1e-12, 0.5, 0.5000001, 2.3, 5, 6} {
		n := 1
		for !Serves(n, alpha) {
			n++
		}
		e := march.Equation{N: float64(n), Shape: dd.Sum(alpha, 1), Drift: dd.New(1)}
		got, want := allNodes(&e, alpha), make([]table.Node, n)
		truth := reference.Laguerre(n, new(big.Rat).SetFloat64(alpha), reference.Bits)
		for k := range want {
			node := truth.Node(k)
			want[k] = table.NewNode(testkit.Pair(node.X), testkit.Pair(bm.Exp(node.LogScaled)))
		}
		scale := got[n/2].Density().Div(want[n/2].Density())
		for k := range want {
			node := math.Abs(got[k].Near().Div(want[k].Near()).Plus(-1).Hi) * (1 + math.Abs(alpha-want[k].NearHi))
			density := math.Abs(got[k].Density().Div(want[k].Density().Mul(scale)).Plus(-1).Hi)
			if !(node+density < 0x1p-55) {
				t.Errorf("n = %d, α = %v: node %d errs by %g, and its density by %g", n, alpha, k, node, density)
			}
		}
	}
}

// A sample past the end of a half would come from beyond the interval of its fits.
func TestStencilsSampleOnlyTheirHalf(t *testing.T) {
	for n := interpolatedFrom; n < 5000; n++ {
		var halves [2]Half
		Solve(halves[:], n, 0.3)
		for _, h := range halves {
			if h.Layout.From < h.Layout.To && h.Layout.To+layout.StencilSpan > h.Count {
				t.Fatalf("n = %d: of a half's %d nodes, stencils serve up to %d", n, h.Count, h.Layout.To)
			}
		}
	}
}
