package main

import (
	"fmt"
	"math/rand/v2"

	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/wide"
)

// rounding builds and fills a rule, with a parameter drawn anew.
func rounding[T any](n int, build func(alpha float64) (*wide.Rule, error), fill func(*wide.Rule, []T, []T) error) job {
	random, x, w := rand.New(rand.NewPCG(1, 2)), make([]T, n), make([]T, n)
	return func() int {
		must(0, fill(must(build(5-6*random.Float64())), x, w))
		return n
	}
}

func printRounded(peers externals) {
	c := peers.inC("library")
	newton, flint := peers.compile("newton", "-lquadmath"), peers.compile("flint", "-lflint-arb", "-lflint")
	heading("Correctly rounded rules, in units a node", "n", "Jacobi", "Lobatto", "Laguerre", "Hermite",
		"binary128 in C", "Newton's method", "FLINT", "float32 over float64", "in C")
	for _, n := range []int{5, 20, 100, 101, 1000, 10_000, 1_000_000} {
		jacobi := func(alpha float64) (*wide.Rule, error) { return wide.Jacobi(n, alpha, peerBeta) }
		unit, cells := timeJobs(unitRule)[0], []any{n}
		for _, build := range []func(float64) (*wide.Rule, error){
			jacobi,
			func(alpha float64) (*wide.Rule, error) { return wide.Lobatto(n, alpha, peerBeta) },
			func(alpha float64) (*wide.Rule, error) { return wide.Laguerre(n, alpha) },
			func(float64) (*wide.Rule, error) { return wide.Hermite(n) },
		} {
			cells = append(cells, leastOf(1+20_000/n, rounding(n, build, (*wide.Rule).Fill))/unit)
		}
		inC := func(name string) float64 {
			return c.timeAtAnySize(accuracy.Spec{Family: name, N: n, Alpha: peerAlpha, Beta: peerBeta})
		}
		cells = append(cells, inC("quadruple")/unit)
		for _, peer := range []external{newton, flint} {
			if cells = append(cells, 0.0); peer != nil && n <= maxExternalN {
				cells[len(cells)-1] = peer.number(fmt.Sprint(n)) / float64(n) / unit
			}
		}
		singles := ratio(rounding(n, jacobi, (*wide.Rule).FillFloat32), randomRules(n))
		row(append(cells, singles, inC("single")/inC("jacobi"))...)
	}
}
