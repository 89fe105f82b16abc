package jacobi

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/gaussjacobi/gaussjacobi"
	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/series"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

var denseRules = flag.Int("dense", 40, "rules in each range of the dense sweep")

func ulpsFrom(got float64, want dd.Float, floor float64) float64 {
	_, twos := math.Frexp(max(math.Abs(want.Hi), floor))
	return math.Abs(math.Ldexp(want.Plus(-got).Hi, 53-twos))
}

// The reference cannot reach these rules. Marching and the series are independent, and
// must meet at the same node.
func TestMarchingMeetsTheSeries(t *testing.T) {
	for _, c := range [][3]float64{{2e9, 2e4, -0.9}, {1e6, 5000, 3e4}, {1e7, 0.5, 1e5}} {
		r, err := solved(int(c[0]), c[1], c[2], true)
		if err != nil {
			t.Fatal(err)
		}
		s := r.inner.shape
		for _, h := range r.inner.halves {
			count := len(h.stored)
			m := newMarcher(s, count)
			marched, summed := m.Collect(nil, count+1, 1)[count].Near, h.precise.node(count).Near
			if gap := marched.Div(summed).Plus(-1).Hi; !(math.Abs(gap)*(s.Alpha.Hi+2) < 0x1p-55) {
				t.Errorf("%v: node %d differs by %v", s, count, gap)
			}
			s = s.Mirror()
		}
	}
}

// The reference is too slow for every node, and rounding errors peak on few. So this
// compares the vector stages with the series in double-double, which TestSweep checks.
func TestSweepEveryNode(t *testing.T) {
	tables := gaussjacobi.RuleTables(table.Key{})
	for largest, bound := range map[float64]float64{5: 2, series.MaxParameter: 4, maxVectorParameter: 4} {
		random := rand.New(rand.NewPCG(uint64(largest), 4))
		var worst [2]float64
		var where [2]string
		nodes := 0
		for range *denseRules {
			parameter := func() float64 { return largest - (largest+1)*random.Float64()*random.Float64() }
			n := int(100 * math.Pow(3000, math.Pow(random.Float64(), 3)))
			alpha, beta := parameter(), parameter()
			r, err := solved(n, alpha, beta, false)
			if err != nil {
				t.Fatal(err)
			}
			x, w := make([]float64, n), make([]float64, n)
			r.FillRange(0, x, w)
			precise := newPreciseSeries(&tables, r.inner.shape)
			for i := range x {
				side, index := r.locate(i)
				if h := &r.inner.halves[side]; h.vector == nil || index < max(len(h.stored), series.EndNodes) {
					continue
				}
				want := precise[side].node(index)
				wantX := want.Near.Scale(2).Complement().Scale(r.bounds[side])
				wantW := r.weights.logFactor(side, want.Near).Exp().Float().Mul(want.Density)
				for q, ulps := range [2]float64{ulpsFrom(x[i], wantX, 1/float64(n)), ulpsFrom(w[i], wantW, 0)} {
					if !(ulps <= worst[q]) {
						worst[q], where[q] = ulps, fmt.Sprintf("index %d of (%d, %v, %v)", i, n, alpha, beta)
					}
				}
				nodes++
			}
		}
		t.Logf("α, β to %v: %d nodes\nnode %.3f ulp at %s\nweight %.3f ulp at %s", largest, nodes, worst[0], where[0], worst[1], where[1])
		if nodes == 0 || !(worst[0] <= 1 && worst[1] <= bound) {
			t.Error("past the bounds")
		}
	}
}

func solved(n int, alpha, beta float64, normalized bool) (*Rule, error) {
	r := new(Rule)
	return r, r.Solve(&Problem{Inner: n, Parameter: [2]dd.Float{dd.New(alpha), dd.New(beta)}, Lower: -1, Upper: 1, Normalized: normalized})
}
