package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"math"
	"strings"

	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/chart"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/number"
)

// maxPoints is as many nodes as a picture can show.
const maxPoints = 1000

var plotCommand = cli.Command{
	Name:     "plot",
	Operand:  "[rule|error]",
	Summary:  "Draw a rule's weights against its nodes, or its errors against the index.",
	Examples: []string{"rule -n 40 -alpha 2 -beta -1/2 -o rule.svg", "error -n 400 -alpha 5 -o error.png"},
	Setup: func(flags *flag.FlagSet) cli.Action {
		shape, samples := newShapeFlags(flags), samplesFlag(flags)
		output := flags.String("o", "", "the picture's `file`, ending in .svg or .png (required)")
		return func(operands []string, _ io.Writer) error {
			subject := strings.Join(operands, "")
			if *output == "" {
				return errors.New("-o is required: the picture's file, such as -o rule.svg or -o rule.png")
			}
			if _, err := chart.Format(*output); err != nil {
				return fmt.Errorf("-o: %w", err)
			}
			panel, err := panelOf(subject, shape, samples)
			if err != nil {
				return err
			}
			return chart.Save(*output, []chart.Panel{panel})
		}
	},
}

func panelOf(subject string, shape *shapeFlags, samples *number.Int) (chart.Panel, error) {
	if _, err := specOf(shape.RuleFlags); err != nil {
		return chart.Panel{}, err
	}
	title := fmt.Sprintf("%s, n = %v", *shape.Family, &shape.N)
	switch *shape.Family {
	case "jacobi":
		alpha := shape.Alpha.Float64()
		beta := shape.Beta.Float64()
		title = fmt.Sprintf("%s, n = %v, α = %.6g, β = %.6g", *shape.Kind, &shape.N, alpha, beta)
	case accuracy.Laguerre:
		title += fmt.Sprintf(", α = %.6g", shape.Alpha.Float64())
	case accuracy.Normal:
		title += fmt.Sprintf(", mean = %.6g, sd = %.6g", shape.Mean.Float64(), shape.SD.Float64())
	}
	switch subject {
	case "", "rule":
		return rulePanel(title, shape)
	case "error":
		if shape.scaled || shape.interval.Given {
			return chart.Panel{}, errors.New("errors are measured for each kind of weight, " +
				"on the standard interval; leave out -interval and -scaled")
		}
		m, err := measure(shape.RuleFlags, samples)
		return m.panel(title), err
	}
	return chart.Panel{}, fmt.Errorf("cannot plot %q; want rule or error", subject)
}

func rulePanel(title string, shape *shapeFlags) (chart.Panel, error) {
	rule, err := shape.rule()
	if err == nil {
		err = requireWeights(rule)
	}
	if err != nil {
		return chart.Panel{}, err
	}
	var weights chart.Series
	start, end := 0, rule.Len()
	if *shape.Family != "jacobi" { // most of whose weights would lie on the axis
		start, end = rule.NonZero()
		if end-start < rule.Len() {
			title += ", weights above 0"
		}
	}
	count := min(end-start, maxPoints)
	least, most := math.Inf(1), 0.0
	for i := range count {
		x, w := rule.At(start + int(int64(i)*int64(end-start-1)/int64(max(count-1, 1))))
		weights.Add(x, w)
		least, most = min(least, w), max(most, w)
	}
	y := chart.Axis{Label: "weight", FromZero: true}
	if *shape.Family == accuracy.Laguerre && least > 0 && most > 1000*least {
		y = chart.Axis{Label: "weight", Log: true}
	}
	return chart.Panel{Title: title, X: chart.Axis{Label: "node"}, Y: y, Series: []chart.Series{weights}}, nil
}

func (m measurement) panel(title string) chart.Panel {
	series := []chart.Series{{Name: "node"}, {Name: "weight, plain or normalized"}, {Name: "θ"}}
	if m.spec.Unbounded() {
		series[2].Name = "scaled weight"
	}
	for k, e := range m.errors {
		weight := max(e[accuracy.Weight], e[accuracy.Normalized])
		other := max(e[accuracy.Theta], e[accuracy.Scaled])
		for i, ulps := range []float64{e[accuracy.Node], weight, other} {
			series[i].Add(float64(m.indices[k]), ulps)
		}
	}
	across := chart.Axis{Label: "index", Whole: true}
	up := chart.Axis{Label: "error in ulps", FromZero: true}
	return chart.Panel{Title: title, X: across, Y: up, Series: series}
}
