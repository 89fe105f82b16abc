package main

import (
	"fmt"
	"log"
	"math"
	"math/rand/v2"

	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/chart"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// printWide covers the rules that the paper's series do not.
func printWide(peers externals) {
	heading("Other rules, in units a node", "n", "Jacobi, α and β in [6, 200], normalized", "Laguerre, the same",
		"Laguerre, α in [0, 6]", "Hermite", "Jacobi, times as fast as GSL")
	for _, n := range []int{5, 20, 100, 200, 500, 1000, 10_000, 1_000_000} {
		t := timeJobs(unitRule, drawnRules(n, 6, 200, quad.Normalized()), laguerreRules(n, 6, 200, quad.Normalized()),
			laguerreRules(n, 0, 6), hermiteRules(n))
		gsl := peers.gsl.time(accuracy.Spec{N: n, Alpha: 60, Beta: 25})
		row(n, t[1]/t[0], t[2]/t[0], t[3]/t[0], t[4]/t[0], gsl/t[1])
	}
}

func printTabulated(peers externals) {
	c := peers.inC("library")
	heading("Rules from tables, in units a node", "n", "`FillJacobi`", "Legendre", "Lobatto", "Hermite", "Normal",
		"`gj_jacobi`", "`gj_hermite`")
	for _, n := range []int{5, 20, 100} {
		x, w := make([]float64, n), make([]float64, n)
		t := timeJobs(unitRule,
			func() int { return must(n, quad.FillJacobi(x, w, 0, 0)) },
			func() int { must(quad.Legendre(n)).Fill(x, w); return n },
			func() int { must(quad.Lobatto(n, 0, 0)).Fill(x, w); return n },
			func() int { must(quad.Hermite(n)).Fill(x, w); return n },
			func() int { must(quad.Normal(n, 3, 0.7)).Fill(x, w); return n })
		hermite := accuracy.Spec{Family: accuracy.Hermite, N: n}
		t = append(t, c.timeAtAnySize(accuracy.Spec{N: n}), c.timeAtAnySize(hermite))
		cells := []any{n}
		for _, time := range t[1:] {
			cells = append(cells, time/t[0])
		}
		row(cells...)
	}
	heading("The smallest computed rules in C, over GSL's time", "n", "Jacobi", "Laguerre")
	for _, n := range []int{2, 3, 4, 5} {
		jacobi := accuracy.Spec{N: n, Alpha: peerAlpha, Beta: peerBeta}
		laguerre := accuracy.Spec{Family: accuracy.Laguerre, N: n, Alpha: peerAlpha}
		if peers.gsl != nil {
			row(n, c.over(peers.gsl, jacobi), c.over(peers.gsl, laguerre))
		}
	}
}

// printConstructors searches the whole domain for the slowest, whether it succeeds or overflows.
func printConstructors(externals) {
	random := rand.New(rand.NewPCG(1, 2))
	draw := func(largest float64) float64 { return math.Pow(largest, random.Float64()) }
	var slowest job
	worst, where := 0.0, ""
	for i := range 20_000 {
		spec := accuracy.Spec{
			Family: [...]string{"", "", accuracy.Laguerre, accuracy.Hermite}[i%4], Left: i%8 == 1,
			N: int(draw(quad.MaxN)), Alpha: draw(quad.MaxParameter) - 1.9, Beta: draw(quad.MaxParameter) - 1.9,
		}
		option := [...]quad.Option{{}, quad.Normalized(), quad.Scaled()}[i%3]
		construct := func() int { _, _ = spec.Rule(option); return 1 }
		if time := leastOf(3, construct); time > worst {
			slowest, worst, where = construct, time, spec.String()
		}
	}
	heading("The slowest of 20,000 constructors", "Rule", "Units")
	row(where, ratio(slowest, unitRule))
}

// drawCliffs plots the time of a node against n, at sizes close enough for a cliff to show.
func drawCliffs(picture string) {
	var series []chart.Series
	for _, alpha := range []float64{0.3, 10, 200, 1e6} {
		series = append(series, timeEverySize(alpha))
	}
	sizes := chart.Axis{Label: "n", Log: true}
	times := chart.Axis{Label: "ns per node", Log: true}
	panel := chart.Panel{Title: "Jacobi rules with β = α/2", X: sizes, Y: times, Series: series}
	if err := chart.Save(picture, []chart.Panel{panel}); err != nil {
		log.Panic(err)
	}
}

// timeEverySize lets the sizes take turns, so that a busy spell does not look like a cliff.
func timeEverySize(alpha float64) chart.Series {
	const largest = 1 << 20
	x, w := make([]float64, largest), make([]float64, largest)
	var sizes []int
	var jobs []job
	for n := 2; n <= largest; n += max(1, n/4) {
		sizes = append(sizes, n)
		jobs = append(jobs, func() int {
			must(quad.Jacobi(n, alpha, alpha/2, quad.Normalized())).Fill(x[:n], w[:n])
			return n
		})
	}
	series := chart.Series{Name: fmt.Sprint("α = ", figure(alpha)), Joined: true}
	for i, time := range timeJobs(jobs...) {
		series.Add(float64(sizes[i]), time)
	}
	return series
}
