package quad_test

import (
	"errors"
	"flag"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

var (
	sweepRules = flag.Int("rules", 6, "random rules in each region of the accuracy sweep")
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
