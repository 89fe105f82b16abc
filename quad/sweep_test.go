package quad_test

import (
	"errors"
	"flag"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/accuracy"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

var (
	sweepRules = flag.Int("rules", 12, "random rules in each region of the accuracy sweep")
	sweepSeed  = flag.Uint64("seed", 1, "seed of the accuracy sweep")
)

// largestN keeps the tests compiling where int has 32 bits.
const largestN = min(quad.MaxN, math.MaxInt)

type draw struct{ *rand.Rand }

func newDraw(seed uint64) draw { return draw{rand.New(rand.NewPCG(seed, 0))} }

func (d draw) between(low, high float64) float64 { return high - (high-low)*d.Float64() }
func (d draw) logBetween(low, high float64) float64 {
	return math.Exp(d.between(math.Log(low), math.Log(high)))
}
func (d draw) size(low, high float64) int { return int(min(d.logBetween(low, high+1), high)) }

// parameter is in (−1, high], and often at an edge of that range or a round number.
func (d draw) parameter(high float64) float64 {
	switch d.IntN(10) {
	case 0:
		return -1 + d.logBetween(0x1p-53, 0.1)
	case 1:
		return high
	case 2:
		return float64(d.IntN(int(2*high)+2)-1) / 2
	}
	return d.between(-1, high)
}

func (d draw) spec(n int, alpha, beta float64) accuracy.Spec {
	switch d.IntN(9) {
	case 0:
		beta = alpha
	case 1, 2, 3, 4:
		alpha, beta = beta, alpha
	}
	return accuracy.Spec{N: n, Alpha: alpha, Beta: beta}
}

func (d draw) moderate(n int, high float64) accuracy.Spec {
	return d.spec(n, d.parameter(high), d.parameter(high))
}

// wide has one parameter between low and high, and the other no larger.
func (d draw) wide(n int, low, high float64) accuracy.Spec {
	alpha := d.logBetween(low, high)
	return d.spec(n, alpha, [...]float64{d.parameter(6), d.between(0, alpha), d.logBetween(1, alpha)}[d.IntN(3)])
}

func (d draw) withEnds(s accuracy.Spec) accuracy.Spec {
	kind := d.IntN(3)
	s.Left, s.Right, s.N = kind != 0, kind != 1, max(s.N, 2)
	return s
}

// anywhere draws from the whole domain, but keeps the rule small enough to fill.
func (d draw) anywhere(maxN float64) accuracy.Spec {
	s := d.moderate(d.size(1, maxN), 6)
	if d.IntN(2) == 0 {
		s = d.wide(s.N, 6, [...]float64{30, 1e3, quad.MaxParameter}[d.IntN(3)])
	}
	return s
}

// The regions cover each method, and both sides of each switch between two.
var regions = []struct {
	name string
	draw func(d draw) accuracy.Spec
}{
	{"core, n to 300", func(d draw) accuracy.Spec { return d.moderate(d.size(100, 300), 5) }},
	{"core, n to 1e5", func(d draw) accuracy.Spec { return d.moderate(d.size(300, 1e5), 5) }},
	{"core, n to 2^40", func(d draw) accuracy.Spec { return d.moderate(d.size(1e5, largestN), 5) }},
	{"n below 20", func(d draw) accuracy.Spec { return d.moderate(d.size(1, 19), 6) }},
	{"n from 20 to 99", func(d draw) accuracy.Spec { return d.moderate(d.size(20, 99), 6) }},
	{"around n = 100, α = 6", func(d draw) accuracy.Spec { return d.spec(d.size(97, 103), d.between(5.9, 6.1), d.parameter(6.1)) }},
	{"α to 30, n to 5000", func(d draw) accuracy.Spec { return d.wide(d.size(100, 5000), 6, 30) }},
	{"α to 30, n to 2^40", func(d draw) accuracy.Spec { return d.wide(d.size(5000, largestN), 6, 30) }},
	{"α to 1000, n near 10α", func(d draw) accuracy.Spec {
		s := d.wide(0, 20, 1000)
		s.N = min(4096, int(max(s.Alpha, s.Beta)*d.logBetween(4, 40)))
		return s
	}},
	{"α to 1000, n to 2^40", func(d draw) accuracy.Spec { return d.wide(d.size(1e5, largestN), 30, 1000) }},
	{"α to 1e10, n to 2000", func(d draw) accuracy.Spec { return d.wide(d.size(1, 2000), 6, quad.MaxParameter) }},
	{"Radau and Lobatto, α to 5", func(d draw) accuracy.Spec {
		return d.withEnds(d.moderate(d.size(2, [...]float64{1000, largestN}[d.IntN(2)]), 5))
	}},
	{"Radau and Lobatto, any α", func(d draw) accuracy.Spec { return d.withEnds(d.anywhere(3000)) }},
}

func TestSweep(t *testing.T) {
	for i, region := range regions {
		t.Run(region.name, func(t *testing.T) {
			d := newDraw(*sweepSeed<<8 + uint64(i))
			var summary accuracy.Summary
			nodes := 0
			for range *sweepRules {
				spec := region.draw(d)
				indices := accuracy.Sample(spec.N, 40, d.Rand)
				for range 8 { // the switches lie at all distances from the ends
					indices = append(indices, d.IntN(min(spec.N, 120)), spec.N-1-d.IntN(min(spec.N, 120)))
				}
				results, err := accuracy.Measure(spec, indices, nil)
				var own accuracy.Summary
				own.Add(spec, indices, results)
				if err := errors.Join(err, own.Check()); err != nil {
					t.Error(spec, err)
				}
				summary.Add(spec, indices, results)
				nodes += len(indices)
			}
			t.Logf("%d rules, %d nodes", *sweepRules, nodes)
			for q, worst := range summary {
				t.Logf("%-10s %.3f ulp at index %d of %v", accuracy.Names[q], worst.Ulps, worst.Index, worst.Spec)
			}
		})
	}
}
