package main

import (
	"cmp"
	"flag"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/number"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/progress"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

var verifyCommand = cli.Command{
	Name:     "verify",
	Summary:  "Compare a rule with a high-precision reference, and fail past the documented bounds.",
	Examples: []string{"-n 1000 -alpha 1/3 -beta -0.3", "-n 1e12 -kind lobatto -samples 50"},
	Setup: func(flags *flag.FlagSet) cli.Action {
		rule, samples := cli.NewRuleFlags(flags), samplesFlag(flags)
		return func(_ []string, stdout io.Writer) error {
			m, err := measure(rule, samples)
			if err != nil {
				return err
			}
			return m.report(stdout)
		}
	},
}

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
	flags.Var(&samples, "samples", fmt.Sprintf("check this `number` of nodes (default %d, "+
		"or fewer where they are slow)", defaultSamples))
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

func (m measurement) report(stdout io.Writer) error {
	var summary accuracy.Summary
	summary.Add(m.spec, m.indices, m.errors)
	var text strings.Builder
	fmt.Fprintf(&text, "%v: checked %d of %d nodes\n", m.spec, len(m.indices), m.spec.N)
	for q, worst := range summary {
		if !m.spec.Has(q) {
			continue
		}
		if q == accuracy.Weight && worst.Ulps == 0 {
			if _, err := m.spec.Rule(); err != nil {
				fmt.Fprintf(&text, "%-10s  overflows float64\n", accuracy.Names[q])
				continue
			}
		}
		name := accuracy.Names[q]
		fmt.Fprintf(&text, "%-10s  %.3f ulp at index %d (bound %v)\n", name, worst.Ulps, worst.Index, accuracy.Bound)
	}
	verdict, failure := "PASS: every value checked is within its bound\n", summary.Check()
	if failure != nil {
		verdict = "FAIL: a value is past its bound\n"
	}
	_, err := io.WriteString(stdout, text.String()+verdict)
	return cmp.Or(failure, err)
}
