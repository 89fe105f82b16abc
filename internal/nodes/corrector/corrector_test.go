package corrector

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

func TestGuessesFindEveryZeroInOneExactPass(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	first := func() dd.Float {
		u := random.Float64()
		return dd.New([...]float64{math.Pow(0x1p-53, u), 7 - 7*u, 7 - 7*u, 200 - 200*u, math.Pow(1e10, u), 1}[random.IntN(6)])
	}
	var work Workspace
	rules, repeated := 0, 0
	for n := 1; n <= MaxN; n++ {
		for range 100000/(n*n) + 100 {
			p := Problem{N: n, Shapes: [2]dd.Float{first(), first()}}
			if random.IntN(8) == 0 {
				p.Shapes[1] = dd.New(0x1p128) // as for Laguerre
			}
			nodes := make([]table.Node, p.Stored())
			r := p.Solve(&work, nodes)
			if rules, repeated = rules+1, repeated+r.Passes-1; r.Passes > 2 || n <= maxClosedN && r.Passes > 1 {
				t.Fatalf("%v does not settle", p)
			}
			if p.Symmetric() {
				nodes = append(nodes, nodes[:n/2]...)
			}
			// The zeros sum to n(n+α)/(2n+α+β), which a repeated or missed one would spoil.
			sum := dd.New(float64(r.Counts[1]))
			for i := range nodes {
				if near := nodes[i].Near(); i < r.Counts[0] {
					sum = sum.Add(near)
				} else {
					sum = sum.Sub(near)
				}
				if weight := nodes[i].Density().Hi; !(weight > 0x1p-960) {
					t.Fatalf("%v: weight %d is %v", p, i, weight)
				}
			}
			want := p.Shapes[0].Plus(float64(n - 1)).Times(float64(n)).Div(p.Shapes[0].Add(p.Shapes[1]).Plus(float64(2*n - 2)))
			if !(math.Abs(sum.Div(want).Plus(-1).Hi) < 1e-18) {
				t.Fatalf("%v: the zeros sum to %v, want %v", p, sum, want)
			}
		}
	}
	if t.Logf("%d of %d rules took a second pass", repeated, rules); repeated > rules/20 {
		t.Error("the guesses are too poor")
	}
}
