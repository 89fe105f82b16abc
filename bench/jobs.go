package main

import (
	"math/rand/v2"
	"runtime"

	gonum "gonum.org/v1/gonum/integrate/quad"

	"github.com/gaussjacobi/gaussjacobi/poly"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

func must(r *quad.Rule, err error) *quad.Rule {
	if err != nil {
		panic(err)
	}
	return r
}

// filling builds a rule and fills it, in stretches of at most a million nodes.
func filling(n int, build func() (*quad.Rule, error)) job {
	x, w := make([]float64, min(n, 1e6)), make([]float64, min(n, 1e6))
	return func() int {
		r := must(build())
		for start := 0; start < n; start += len(x) {
			r.FillRange(start, x, w)
		}
		return n
	}
}

// drawnRules draws α and β anew from (low, high] for each rule.
func drawnRules(n int, low, high float64, opts ...quad.Option) job {
	random, x, w := rand.New(rand.NewPCG(1, 2)), make([]float64, n), make([]float64, n)
	return func() int {
		must(quad.Jacobi(n, high-(high-low)*random.Float64(), high-(high-low)*random.Float64(), opts...)).Fill(x, w)
		return n
	}
}

func randomRules(n int) job { return drawnRules(n, -1, 5) }

func fixedRule(n int, alpha, beta float64) job {
	return filling(n, func() (*quad.Rule, error) { return quad.Jacobi(n, alpha, beta) })
}

func lobattoRule(n int, alpha, beta float64) job {
	return filling(n, func() (*quad.Rule, error) { return quad.Lobatto(n, alpha, beta) })
}

func nodesAlone(n int, alpha, beta float64) job {
	x := make([]float64, n)
	return func() int {
		must(quad.Jacobi(n, alpha, beta)).Fill(x, nil)
		return n
	}
}

func wholeRule(n int, opts ...quad.Option) job {
	x, w := make([]float64, n), make([]float64, n)
	return func() int {
		must(quad.Jacobi(n, 0.1, -0.3, opts...)).Fill(x, w)
		return n
	}
}

func gonumRule(n int) job {
	x, w := make([]float64, n), make([]float64, n)
	return func() int {
		gonum.Legendre{}.FixedLocations(x, w, -1, 1)
		return n
	}
}

func memoryLimit(n int) job {
	x, w := make([]float64, n), make([]float64, n)
	return func() int {
		clear(x)
		clear(w)
		return n
	}
}

// scattered visits indices all over a rule of a million nodes.
func scattered(at func(i int) (x, w float64)) job {
	i := 0
	return func() int {
		i = (i + 7919) % 1e6
		x, w := at(i)
		runtime.KeepAlive(x + w)
		return 1
	}
}

func gonumAt(i int) (x, w float64) { return gonum.Legendre{}.FixedLocationSingle(1e6, i, -1, 1) }

// evaluating takes P_100000 at angles from next to the end to the middle.
func evaluating(f func(n int, alpha, beta, x float64) float64) job {
	return func() int {
		points := []float64{1 - 1e-9, 1 - 5e-8, 1 - 2e-7, 0.999, 0.5, -0.1}
		for _, x := range points {
			runtime.KeepAlive(f(1e5, 0.3, 2.5, x))
		}
		return len(points)
	}
}

// plainRecurrence is the usual way to evaluate P_n, in float64.
func plainRecurrence(n int, alpha, beta, x float64) float64 {
	previous, p := 1.0, (alpha-beta)/2+(alpha+beta+2)/2*x
	for k := 1.0; k < float64(n); k++ {
		s := 2*k + alpha + beta
		scale := 1 / (2 * (k + 1) * (s - k + 1) * s)
		previous, p = p, scale*(s+1)*(s*(s+2)*x+alpha*alpha-beta*beta)*p-scale*2*(k+alpha)*(k+beta)*(s+2)*previous
	}
	return p
}

// A comparison is the time per node of one job over that of another.
type comparison struct {
	name, goal   string
	above, below job
}

func comparisons() []comparison {
	const million = 1_000_000
	core, two := fixedRule(million, 0.1, -0.3), quad.Workers(2)
	return []comparison{
		{"(1e6, 10.5, 9.3) over (1e6, 0.1, −0.3)", "≤ 3", fixedRule(million, 10.5, 9.3), core},
		{"(1e5, 249, 169) over gonum", "≤ 20", fixedRule(1e5, 249, 169), gonumRule(1e5)},
		{"(1e6, 249, 169) over (1e5, 249, 169)", "about 1", fixedRule(million, 249, 169), fixedRule(1e5, 249, 169)},
		{"(1e4, 1e5, 1e5), all marched, over gonum", "", fixedRule(1e4, 1e5, 1e5), gonumRule(1e4)},
		{"Lobatto over Gauss, n = 1e6", "≤ 1.5", lobattoRule(million, 0.1, -0.3), core},
		{"nodes alone over nodes and weights, n = 1e6", "< 1", nodesAlone(million, 0.1, -0.3), core},
		{"n = 1e8 in stretches over n = 1e6", "≤ 1", fixedRule(1e8, 0.1, -0.3), core},
		{"At over gonum's FixedLocationSingle", "≤ 3", scattered(must(quad.Jacobi(million, 0.3, 2.5)).At), scattered(gonumAt)},
		{"two workers over one, n = 2e6, the least that uses both", "≤ 1", wholeRule(2e6, two), wholeRule(2e6)},
		{"two workers over one, n = 1e7", "≤ 1", wholeRule(1e7, two), wholeRule(1e7)},
		{"the recurrence over poly.Jacobi, n = 1e5", "≥ 100", evaluating(plainRecurrence), evaluating(poly.Jacobi)},
	}
}
