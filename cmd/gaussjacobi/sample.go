package main

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/number"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/progress"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// With α or β above slowParameter, or an unbounded rule, the reference has no series, and it
// takes some microseconds for each of the n degrees, at every node.
const (
	slowParameter  = 1000
	maxSlowN       = 1 << 24
	defaultSamples = 400
	maxSamples     = 1_000_000
)

func samplesFlag(flags *flag.FlagSet) *number.Int {
	var samples number.Int
	flags.Var(&samples, "samples", fmt.Sprintf("compare this `number` of nodes with the reference "+
		"(by default %d, or fewer where they are slow)", defaultSamples))
	return &samples
}

type measurement struct {
	spec    accuracy.Spec
	indices []int
	errors  []accuracy.Errors
}

func measure(rule *cli.RuleFlags, samples *number.Int) (measurement, error) {
	spec, err := specOf(rule)
	if err != nil {
		return measurement{}, err
	}
	slow := max(spec.Alpha, spec.Beta) > slowParameter || spec.Unbounded()
	if slow && spec.N > maxSlowN {
		return measurement{}, fmt.Errorf("-n is %d; with alpha or beta above %d, or another family than jacobi, "+
			"the reference needs n ≤ %d", spec.N, slowParameter, maxSlowN)
	}
	if !samples.Given {
		if samples.Value = defaultSamples; slow {
			samples.Value = min(max(2_000_000/max(spec.N, 1), 4), defaultSamples)
		}
	}
	if err := samples.InRange("samples", 1, maxSamples); err != nil {
		return measurement{}, err
	}
	m := measurement{spec: spec, indices: accuracy.Sample(spec.N, samples.Value, rand.New(rand.NewPCG(1, 1)))}
	if r, err := spec.Rule(quad.Normalized()); err == nil && spec.Unbounded() && len(m.indices) < spec.N {
		m.indices = nonZeroIndices(r, m.indices)
	}
	meter := progress.Start("nodes", len(m.indices))
	defer meter.Stop()
	m.errors, err = accuracy.Measure(spec, m.indices, func() { meter.Add(1) })
	return m, explain(err)
}

// nonZeroIndices moves every other index into the few whose weights are not 0.
func nonZeroIndices(r *quad.Rule, indices []int) []int {
	start, end := r.NonZero()
	for k := 1; k < len(indices); k += 2 {
		if moved := start + int(int64(k)*int64(end-1-start)/int64(len(indices)-1)); !slices.Contains(indices, moved) {
			indices[k] = moved
		}
	}
	slices.Sort(indices)
	return indices
}

// verdict gives the worst errors of the sample.
func (m measurement) verdict() verdict {
	var summary accuracy.Summary
	summary.Add(m.spec, m.indices, m.errors)
	v := verdict{Rule: m.spec.String(), N: m.spec.N, Checked: len(m.indices), failure: summary.Check()}
	weight := summary[accuracy.Weight]
	if _, err := m.spec.Rule(); err != nil || summary[accuracy.Normalized].Ulps > weight.Ulps {
		weight = summary[accuracy.Normalized]
	}
	v.setWorst(summary[accuracy.Node], &weight)
	v.note("%v: checked %d of %d nodes against the reference. That is a sample, with no proof.", m.spec, len(m.indices), m.spec.N)
	for q, worst := range summary {
		if _, err := m.spec.Rule(); err != nil && q == accuracy.Weight {
			v.note("%-10s  overflows float64", accuracy.Names[q])
		} else if m.spec.Has(q) {
			v.note("%-10s  %.3f ulp at index %d (bound %v)", accuracy.Names[q], worst.Ulps, worst.Index, accuracy.Bound)
		}
	}
	return v
}
