package main

import (
	"log"
	"math"
	"math/rand/v2"
	"slices"

	gonum "gonum.org/v1/gonum/integrate/quad"

	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/chart"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// The other peers, and the errors, are measured for these parameters.
const peerAlpha, peerBeta = 0.3, 2.5

// unitRule is the job whose time for a node is the unit.
var unitRule = gonumRule(1000)

func printJacobi(peers externals, picture string) {
	unitGoals := map[int]float64{3: 4, 5: 3, 10: 2, 20: 1.5, 50: 1, 99: 0.6}
	ratioGoals := map[int]float64{101: 2, 1000: 8, 10_000: 20, 1_000_000: 75}
	series := []chart.Series{{Name: "gaussjacobi"}, {Name: "gonum (Legendre only)"}, {Name: "GSL"}, {Name: "SciPy"}}
	heading("Jacobi rules, α and β in (−1, 5]", "n", "µs a rule", "Units a node", "Goal", "Times as fast as gonum", "Goal", "as GSL", "as SciPy")
	for _, n := range []int{2, 3, 5, 10, 20, 50, 99, 101, 1000, 10_000, 1_000_000} {
		t, spec := timeJobs(randomRules(n), gonumRule(n), unitRule), accuracy.Spec{N: n, Alpha: peerAlpha, Beta: peerBeta}
		times := []float64{t[0], t[1], peers.gsl.time(spec), peers.sciPy.time(spec)}
		row(n, t[0]*float64(n)/1000, t[0]/t[2], unitGoals[n], t[1]/t[0], ratioGoals[n], times[2]/t[0], times[3]/t[0])
		for i, time := range times {
			if series[i].Joined = true; time > 0 {
				series[i].Add(float64(n), time)
			}
		}
	}
	if picture != "" {
		series = slices.DeleteFunc(series, func(s chart.Series) bool { return len(s.Points) == 0 })
		if err := chart.Save(picture, []chart.Panel{{X: chart.Axis{Label: "n", Log: true}, Y: chart.Axis{Label: "ns per node", Log: true}, Series: series}}); err != nil {
			log.Panic(err)
		}
	}
}

func printWide(peers externals) {
	goals := map[int]float64{3: 6, 5: 5, 10: 4, 20: 3.5, 100: 3, 1000: 10, 100_000: 1}
	heading("Jacobi rules, α and β in [6, 200], normalized", "n", "µs a rule", "Units a node", "Goal", "Times as fast as GSL")
	for _, n := range []int{3, 5, 10, 20, 100, 1000, 100_000} {
		t := timeJobs(drawnRules(n, 6, 200, quad.Normalized()), unitRule)
		row(n, t[0]*float64(n)/1000, t[0]/t[1], goals[n], peers.gsl.time(accuracy.Spec{N: n, Alpha: 60, Beta: 25})/t[0])
	}
}

func printUnbounded(peers externals) {
	goals := map[int]float64{101: 0.5, 1000: 2, 10_000: 8, 1_000_000: 50}
	heading("Laguerre and Hermite rules, scaled", "Family", "n", "µs a rule", "Times as fast as gonum's Legendre", "Goal", "as GSL", "Plain over scaled", "α to 200: as GSL")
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
			row(family, n, t[0]*float64(n)/1000, t[1]/t[0], goals[n], gsl/t[0], t[2]/t[0], wide)
		}
	}
}

func printErrors(peers externals) {
	heading("Worst error of a node / a weight, in ulps", "Family", "n", "gaussjacobi", "gonum", "GSL", "SciPy")
	for _, spec := range []accuracy.Spec{{Alpha: peerAlpha, Beta: peerBeta}, {Family: accuracy.Laguerre, Alpha: peerAlpha}, {Family: accuracy.Hermite}} {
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
