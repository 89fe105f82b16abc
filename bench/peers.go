package main

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"

	gonum "gonum.org/v1/gonum/integrate/quad"

	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/chart"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// Errors are measured for these parameters, but gonum's for α = β = 0.
const errorAlpha, errorBeta = 0.3, 2.5

// A result is one method at one n.
type result struct {
	n                  int
	method             string
	time, speedUp      float64 // ns per node, and gonum's time over that
	overLimit          float64
	nodeUlp, weightUlp float64
}

const limitName = "memory limit"

func comparePeers() ([]result, error) {
	scratch, err := os.MkdirTemp("", "bench")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	externals := installedPeers(scratch)
	var results []result
	for _, n := range []int{101, 1000, 10_000, 100_000, 1_000_000} {
		times := timeJobs(randomRules(n), gonumRule(n), memoryLimit(n))
		add := func(method string, time float64, x, w []float64, alpha, beta float64) {
			r := result{n: n, method: method, time: time, speedUp: times[1] / time, overLimit: time / times[2]}
			r.nodeUlp, r.weightUlp = worstErrors(x, w, alpha, beta)
			results = append(results, r)
		}
		x, w, err := quad.NodesAndWeights(n, errorAlpha, errorBeta)
		if err != nil {
			return nil, err
		}
		add("gaussjacobi", times[0], x, w, errorAlpha, errorBeta)
		gonum.Legendre{}.FixedLocations(x, w, -1, 1)
		slices.Reverse(x)
		slices.Reverse(w)
		add("gonum", times[1], x, w, 0, 0)
		add(limitName, times[2], nil, nil, 0, 0)
		for _, peer := range externals {
			if n <= maxExternalN {
				time, err := peer.run(x, w)
				if err != nil {
					return nil, fmt.Errorf("%s: %w", peer.name, err)
				}
				add(peer.name, time, x, w, errorAlpha, errorBeta)
			}
		}
	}
	return results, nil
}

// worstErrors samples a rule against the high-precision reference.
func worstErrors(x, w []float64, alpha, beta float64) (node, weight float64) {
	truth := reference.Gauss(len(x), alpha, beta)
	for _, i := range accuracy.Sample(len(x), 200, rand.New(rand.NewPCG(1, 2))) {
		want := truth.Node(i)
		node, weight = max(node, reference.NodeUlps(x[i], want.X, len(x))), max(weight, reference.Ulps(w[i], want.Weight()))
	}
	return node, weight
}

// figure gives three significant digits.
func figure(x float64) string { return strings.Replace(fmt.Sprintf("%.3g", x), "e+0", "e", 1) }

func printPeers(results []result) {
	fmt.Print("| n | Method | ns per node | Times as fast as gonum | Times the limit | Node ulp | Weight ulp |\n|--:|---|--:|--:|--:|--:|--:|\n")
	for _, r := range results {
		ulps := fmt.Sprintf("%s | %s", figure(r.nodeUlp), figure(r.weightUlp))
		if r.method == limitName {
			ulps = " | "
		}
		fmt.Printf("| %d | %s | %s | %s | %s | %s |\n", r.n, r.method, figure(r.time), figure(r.speedUp), figure(r.overLimit), ulps)
	}
}

func plotPeers(path string, results []result) error {
	panel := chart.Panel{X: chart.Axis{Label: "n", Log: true}, Y: chart.Axis{Label: "ns per node", Log: true}}
	for _, r := range results {
		i := slices.IndexFunc(panel.Series, func(s chart.Series) bool { return s.Name == r.method })
		if i < 0 {
			i, panel.Series = len(panel.Series), append(panel.Series, chart.Series{Name: r.method, Joined: true})
		}
		panel.Series[i].Add(float64(r.n), r.time)
	}
	return chart.Save(path, []chart.Panel{panel})
}
