package quad_test

import (
	"errors"
	"flag"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

var (
	sweepRules = flag.Int("rules", testkit.Size(1, 6), "random rules in each region of the accuracy sweep")
	sweepSeed  = flag.Uint64("seed", 1, "seed of the accuracy sweep")
)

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
	{"α to 1e10, n around 152", func(d draw) accuracy.Spec { return d.wide(d.size(148, 160), 6, quad.MaxParameter) }},
	{"Radau and Lobatto, α to 5", func(d draw) accuracy.Spec {
		return d.withEnds(d.moderate(d.size(2, [...]float64{1000, largestN}[d.IntN(2)]), 5))
	}},
	{"Laguerre, n to 128", func(d draw) accuracy.Spec { return d.laguerre(d.size(1, 128), 1e10) }},
	{"Laguerre, α to 6, n to 5000", func(d draw) accuracy.Spec { return d.laguerre(d.size(129, 5000), 6) }},
	{"Laguerre, any α, n to 20000", func(d draw) accuracy.Spec { return d.laguerre(d.size(129, 2e4), [...]float64{200, 1e10}[d.IntN(2)]) }},
	{"Hermite and normal, n to 20000", func(d draw) accuracy.Spec { return d.hermite(d.size(1, 2e4)) }},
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
				if spec.Unbounded() { // and the smallest weights at the edges of those that are not 0
					start, end := build(t, spec, quad.Normalized()).NonZero()
					indices = append(indices, start, max(start, end-4), end-1, start+d.IntN(end-start), start+d.IntN(end-start))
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
				if worst.Spec.Has(q) {
					t.Logf("%-10s %.3f ulp at index %d of %v", accuracy.Names[q], worst.Ulps, worst.Index, worst.Spec)
				}
			}
		})
	}
}
