package main

import (
	"math"
	"math/rand/v2"

	"github.com/gaussjacobi/gaussjacobi/custom"
)

func printCustom(externals) {
	heading("Rules for the user's weight", "Input", "µs at n = 20", "Units", "µs at n = 100")
	random, sample := rand.New(rand.NewPCG(1, 2)), make([]float64, 1000)
	for i := range sample {
		sample[i] = random.NormFloat64()
	}
	inf := math.Inf(1)
	weight := func(f func(float64) float64, a, b float64) func(int) error {
		return func(n int) error { return errorOf(custom.FromWeight(n, f, a, b)) }
	}
	for _, input := range []struct {
		name string
		rule func(n int) error
	}{
		{"a recurrence", func(n int) error {
			b := make([]float64, n)
			for k := range b {
				b[k] = float64(max(k, 1))
			}
			return errorOf(custom.FromRecurrence(make([]float64, n), b))
		}},
		{"1000 points", func(n int) error { return errorOf(custom.FromPoints(n, sample, nil)) }},
		{"e^(−x²/2) on [−1, 3]", weight(func(x float64) float64 { return math.Exp(-x * x / 2) }, -1, 3)},
		{"x²e^(−x²) on [0, ∞)", weight(func(x float64) float64 { return x * x * math.Exp(-x*x) }, 0, inf)},
		{"e^(−x²) on the line", weight(func(x float64) float64 { return math.Exp(-x * x) }, -inf, inf)},
		{"1/cosh x on the line", weight(func(x float64) float64 { return 1 / math.Cosh(x) }, -inf, inf)},
		{"−ln x on [0, 1]", weight(func(x float64) float64 { return -math.Log(x) }, 0, 1)},
	} {
		at := func(n int) job { return func() int { return must(1, input.rule(n)) } }
		t := timeJobs(at(20), unitRule, at(100))
		row(input.name, t[0]/1000, t[0]/t[1], t[2]/1000)
	}
}

func errorOf(_, _ []float64, err error) error { return err }
