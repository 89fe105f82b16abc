package laguerre

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/marching"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/testrows"
)

var denseRules = flag.Int("dense", testrows.Size(10, 30), "rules in each range of the dense sweep")

func solved(p Problem) *rule.Rule {
	r := new(rule.Rule)
	p.Solve(r, r.Provide(p.Needs(), nil))
	r.Place(0, dd.Extended{Factor: dd.New(1)})
	return r
}

// The reference cannot reach these rules. Marching and the series are independent, so
// marching on from one of its nodes must arrive at another.
func TestMarchingFollowsTheSeries(t *testing.T) {
	const steps, largestN = 50, min(1<<40, math.MaxInt)
	for _, p := range []Problem{{N: largestN, Alpha: -0.9}, {N: largestN, Alpha: 3e4}, {N: 1e8, Alpha: 170}, {N: 1e6, Alpha: 2e4}} {
		p.Scaled = true
		r := solved(p)
		e := marching.Equation(p.equation())
		for _, start := range []int{0, p.N / 4, p.N - 1 - steps} {
			_, x, density := r.Inner(start)
			m, nodes := e.FromZero(x, density, steps), make([]table.Node, steps)
			m.Collect(nodes, marching.Upwards)
			_, x, density = r.Inner(start + steps)
			nearGap, densityGap := nodes[steps-1].Near().Div(x).Plus(-1).Hi, nodes[steps-1].Density().Div(density).Plus(-1).Hi
			if !(math.Abs(nearGap) < 0x1p-62 && math.Abs(densityGap) < 0x1p-56) {
				t.Errorf("%+v: from node %d, marching differs by %v and %v", p, start, nearGap, densityGap)
			}
		}
	}
}

// This compares every node of the other methods with marching, which package quad's sweep checks.
func TestSweepEveryNode(t *testing.T) {
	for i, c := range []struct{ leastN, mostN, largest float64 }{{1, 129, 1e10}, {129, 3000, 6}, {3000, 2e5, 6}, {129, 400, 200}, {140, 3000, 1e10}, {2000, 2e5, 3000}} {
		random := rand.New(rand.NewPCG(uint64(i), 4))
		var worst [3]float64
		var where [3]string
		nodes := 0
		for range *denseRules * int(max(1, 2000/c.mostN)) {
			u := random.Float64()
			p := Problem{N: int(c.leastN * math.Pow(c.mostN/c.leastN, u*u)), Normalized: true}
			u = random.Float64()
			p.Alpha = [...]float64{6 - 7*u, math.Pow(c.largest, u), math.Pow(c.largest, u), -1 + math.Pow(0x1p-53, u)}[random.IntN(4)]
			for k, errors := range denseErrors(p) {
				for q, ulps := range errors {
					if !(ulps <= worst[q]) {
						worst[q], where[q] = ulps, fmt.Sprintf("index %d of (%d, %v)", k, p.N, p.Alpha)
					}
				}
			}
			nodes += p.N
		}
		t.Logf("n from %v to %v, α to %v: %d nodes", c.leastN, c.mostN, c.largest, nodes)
		for q, name := range []string{"node", "normalized", "scaled"} {
			if t.Logf("%-12s %.3f ulp at %s", name, worst[q], where[q]); !(worst[q] <= 1) {
				t.Errorf("a %s is past the bound", name)
			}
		}
	}
}

func denseErrors(p Problem) [][3]float64 {
	x, w, scaled := make([]float64, p.N), make([]float64, p.N), make([]float64, p.N)
	solved(p).Fill(0, x, w, 1)
	solved(Problem{N: p.N, Alpha: p.Alpha, Scaled: true}).Fill(0, nil, scaled, 1)
	e, truth, logs := marching.Equation(p.equation()), make([]table.Node, p.N), make([]dd.Float, p.N)
	m := e.FromEnd(p.N)
	m.Collect(truth, marching.Upwards)
	for i, node := range truth {
		logs[i] = node.Density().Log2().Add(node.Near().Log2().Times(p.Alpha)).Sub(node.Near().Mul(dd.Log2E))
	}
	errors, scale, mass := make([][3]float64, p.N), testrows.Log2Sum(logs).Neg(), p.mass().Log2()
	for i := range x {
		near, twos := truth[i].Near(), truth[i].Density().Log2().Add(scale)
		errors[i] = [3]float64{
			testrows.Ulps(x[i], dd.Wide{Fraction: near}, 0),
			testrows.Ulps(w[i], logs[i].Add(scale).Exp2(), 0),
			testrows.Ulps(scaled[i], twos.Add(mass).Exp2(), 0),
		}
	}
	return errors
}
