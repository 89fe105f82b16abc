package main

import (
	"math"
	"math/rand/v2"
	"slices"

	gonum "gonum.org/v1/gonum/integrate/quad"

	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// The other peers, and the errors, are measured for these parameters.
const peerAlpha, peerBeta = 0.3, 2.5

// unitRule is the job whose time for a node is the unit.
var unitRule = gonumRule(1000)

func printJacobi(peers externals) {
	heading("Jacobi rules, α and β in (−1, 5]", "n", "µs a rule", "Units a node", "Times as fast as gonum", "as GSL",
		"as SciPy")
	for _, n := range []int{2, 5, 10, 20, 50, 101, 1000, 10_000, 1_000_000} {
		t := timeJobs(randomRules(n), gonumRule(n), unitRule)
		spec := accuracy.Spec{N: n, Alpha: peerAlpha, Beta: peerBeta}
		row(n, t[0]*float64(n)/1000, t[0]/t[2], t[1]/t[0], peers.gsl.time(spec)/t[0], peers.sciPy.time(spec)/t[0])
	}
}

func printUnbounded(peers externals) {
	heading("Laguerre and Hermite rules, scaled", "Family", "n", "µs a rule", "Times as fast as gonum's Legendre",
		"as GSL", "Plain over scaled", "α to 200: as GSL")
	for _, family := range []string{accuracy.Laguerre, accuracy.Hermite} {
		for _, n := range []int{10, 101, 1000, 10_000, 1_000_000} {
			jobs := []job{unboundedRules(family, n, 5, quad.Scaled()), gonumRule(n), unboundedRules(family, n, 5)}
			if family == accuracy.Laguerre && n <= maxExternalN {
				jobs = append(jobs, unboundedRules(family, n, 200, quad.Scaled()))
			}
			t, gsl, wide := timeJobs(jobs...), peers.gsl.time(accuracy.Spec{Family: family, N: n}), 0.0
			if len(t) > 3 {
				wide = peers.gsl.time(accuracy.Spec{Family: family, N: n, Alpha: 100}) / t[3]
			}
			row(family, n, t[0]*float64(n)/1000, t[1]/t[0], gsl/t[0], t[2]/t[0], wide)
		}
	}
}

func printErrors(peers externals) {
	heading("Worst error of a node / a weight, in ulps", "Family", "n", "gaussjacobi", "gonum", "GSL", "SciPy")
	jacobi := accuracy.Spec{Alpha: peerAlpha, Beta: peerBeta}
	laguerre := accuracy.Spec{Family: accuracy.Laguerre, Alpha: peerAlpha}
	for _, spec := range []accuracy.Spec{jacobi, laguerre, {Family: accuracy.Hermite}} {
		for _, spec.N = range []int{100, 1000} {
			x, w, name := make([]float64, spec.N), make([]float64, spec.N), spec.Family
			must(spec.Rule()).Fill(x, w)
			ours, gonums := worstErrors(spec, x, w), ""
			switch spec.Family {
			case accuracy.Hermite:
				gonum.Hermite{}.FixedLocations(x, w, math.Inf(-1), math.Inf(1))
				gonums = worstErrors(spec, x, w)
			case "":
				gonum.Legendre{}.FixedLocations(x, w, -1, 1)
				name, gonums = "jacobi", worstErrors(accuracy.Spec{N: spec.N}, x, w)
			}
			_, gslX, gslW := peers.gsl.rule(spec)
			_, sciPyX, sciPyW := peers.sciPy.rule(spec)
			row(name, spec.N, ours, gonums, worstErrors(spec, gslX, gslW), worstErrors(spec, sciPyX, sciPyW))
		}
	}
}

// worstErrors samples a rule against the high-precision reference.
func worstErrors(spec accuracy.Spec, x, w []float64) string {
	if x == nil {
		return ""
	}
	if x[0] > x[1] {
		slices.Reverse(x)
		slices.Reverse(w)
	}
	truth, node, weight := spec.Reference(), 0.0, 0.0
	for _, i := range accuracy.Sample(len(x), 200, rand.New(rand.NewPCG(1, 2))) {
		want := truth.Node(i)
		node, weight = max(node, spec.NodeUlps(x[i], want.X)), max(weight, reference.Ulps(w[i], want.Weight()))
	}
	return figure(node) + " / " + figure(weight)
}
