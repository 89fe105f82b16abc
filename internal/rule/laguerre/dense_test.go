package laguerre

import (
	"flag"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/proof"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
)

var denseRules = flag.Int("dense", testkit.Size(2, 8), "rules in each range of the dense sweep")

func solved(p Problem) *rule.Rule {
	r := new(rule.Rule)
	p.Solve(r, r.Provide(p.Needs(), nil))
	r.Place(0, dd.Extended{Factor: dd.New(1)})
	return r
}

// This takes the scaled weights from the enclosures of all nodes.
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
	normalized := proof.Rule{Family: proof.Laguerre, N: p.N, Alpha: new(big.Rat).SetFloat64(p.Alpha), Normalized: true}
	nodes, weights, err := normalized.Prove(proof.Guesses{x}, func() {})
	if err != nil {
		panic(err)
	}
	errors, mass := make([][3]float64, p.N), p.mass().Log2()
	for i := range x {
		node := testkit.Middle(nodes[i].Center()).Float()
		twos := testkit.Log2(weights[i].Center()).Sub(node.Log2().Times(p.Alpha)).Add(node.Mul(dd.Log2E))
		errors[i] = [3]float64{nodes[i].Ulps(x[i], 0), weights[i].Ulps(w[i], 0), testkit.Ulps(scaled[i], twos.Add(mass).Exp2(), 0)}
	}
	return errors
}
