package main

import (
	"cmp"
	"errors"
	"flag"
	"io"
	"io/fs"
	"os"

	"golang.org/x/term"

	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/number"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

var ruleCommand = cli.Command{
	Name:    "rule",
	Summary: "Print the nodes and weights of a rule.",
	Examples: []string{
		"-n 1000 -alpha 1/3 -beta -0.3",
		"-n 20 -alpha 1/3 -digits 34",
		"-n 1e7 -o rule.npy",
		"-n 1e12 -start 0 -count 5 -theta",
		"-n 33 -kind lobatto -interval 0,1 -barycentric -format json",
		"-family laguerre -n 200 -alpha 1/2 -scaled",
		"-family normal -n 20 -mean 3 -sd 0.5",
		"-n 24 -alpha 89999 -beta 9999 -normalized",
	},
	Setup: func(flags *flag.FlagSet) cli.Action { return newRuleRequest(flags).run },
}

// shapeFlags name a rule and its options.
type shapeFlags struct {
	*cli.RuleFlags
	interval           cli.Interval
	normalized, scaled bool
}

func newShapeFlags(flags *flag.FlagSet) *shapeFlags {
	s := newPlainShapeFlags(flags)
	flags.BoolVar(&s.scaled, "scaled", false, cli.ScaledUsage)
	return s
}

// newPlainShapeFlags lacks -scaled.
func newPlainShapeFlags(flags *flag.FlagSet) *shapeFlags {
	s := &shapeFlags{RuleFlags: cli.NewRuleFlags(flags)}
	flags.BoolVar(&s.normalized, "normalized", false, "scale the weights to sum to 1")
	flags.Func("interval", cli.IntervalUsage, s.interval.Set)
	return s
}

func (s *shapeFlags) rule() (*quad.Rule, error) {
	spec, err := specOf(s.RuleFlags)
	if err != nil {
		return nil, err
	}
	var options []quad.Option
	if s.interval.Given {
		options = append(options, quad.Interval(s.interval.A.Float64(), s.interval.B.Float64()))
	}
	if s.normalized {
		options = append(options, quad.Normalized())
	}
	if s.scaled {
		options = append(options, quad.Scaled())
	}
	r, err := spec.Rule(options...)
	return r, explain(err)
}

// requireWeights refuses a rule whose weights would all show as 0.
func requireWeights(rule *quad.Rule) error {
	if start, end := rule.NonZero(); start == end {
		return errors.New("every weight underflows float64; add -normalized for weights that sum to 1")
	}
	return nil
}

type ruleRequest struct {
	*shapeFlags
	start, count, digits          number.Int
	nearest                       bool
	nodesOnly, theta, barycentric bool
	format, output                *string
}

func newRuleRequest(flags *flag.FlagSet) *ruleRequest {
	r := &ruleRequest{shapeFlags: newShapeFlags(flags)}
	flags.Var(&r.start, "start", "the first `index` to print, from 0")
	flags.Var(&r.count, "count", "the `number` of nodes to print (default: all from -start on)")
	flags.BoolVar(&r.nodesOnly, "nodes-only", false, "leave out the column w")
	flags.BoolVar(&r.theta, "theta", false, "add the column theta, the arccosine of each node")
	flags.BoolVar(&r.barycentric, "barycentric", false, "add the column v, the barycentric weights")
	flags.BoolVar(&r.nearest, "nearest", false, "print the float64 values nearest to the true ones, "+
		"for the parameters in full")
	flags.Var(&r.digits, "digits", "print this `number` of digits, up to 34, for the parameters in full")
	r.format = cli.Choice(flags, "format", "the `format`, if not that of the file's extension, "+
		"or else CSV", "", "csv", "json", "npy")
	r.output = flags.String("o", "", "write to this `file`, whole or not at all")
	return r
}

func (r *ruleRequest) run(_ []string, stdout io.Writer) error {
	r.normalized = r.normalized || r.nodesOnly // weights that are not printed must not overflow
	columns, err := r.columns()
	if err != nil {
		return err
	}
	if !r.count.Given {
		r.count.Value = r.N.Value - r.start.Value
	}
	if err := cmp.Or(
		r.start.InRange("start", 0, r.N.Value-1),
		r.count.InRange("count", 1, r.N.Value-r.start.Value),
	); err != nil {
		return err
	}
	format := *r.format
	if format == "" {
		byExtension := map[string]string{"csv": "csv", "json": "json", "npy": "npy"}
		if format, err = cli.FormatOf(*r.output, byExtension, "csv"); err != nil {
			return err
		}
	}
	if format == "npy" && r.digits.Given {
		return errors.New("the npy format holds float64; use -nearest in place of -digits, or another format")
	}
	return cli.Output(*r.output, stdout, func(w io.Writer) error {
		// What goes into a pipe may well end on the terminal, where a meter would run into it.
		showProgress := false
		if file, ok := w.(*os.File); ok {
			onTerminal := term.IsTerminal(int(file.Fd()))
			if onTerminal && format == "npy" {
				return errors.New("the npy format is binary; add -o FILE, or redirect the output")
			}
			info, err := file.Stat()
			showProgress = err == nil && !onTerminal && info.Mode()&(fs.ModeNamedPipe|fs.ModeSocket) == 0
		}
		return formats[format](w, sheet{columns, r.start.Value, r.count.Value, showProgress})
	})
}

func (r *ruleRequest) columns() ([]column, error) {
	if r.nearest || r.digits.Given {
		return r.roundedColumns()
	}
	rule, err := r.rule()
	if err != nil {
		return nil, err
	}
	columns := []column{{name: "x", fill: func(start int, x []float64) { rule.FillRange(start, x, nil) }}}
	if !r.nodesOnly {
		if err := requireWeights(rule); err != nil {
			return nil, err
		}
		weights := func(start int, w []float64) { rule.FillRange(start, nil, w) }
		columns = append(columns, column{name: "w", fill: weights})
	}
	if r.theta {
		columns = append(columns, column{name: "theta", fill: func(start int, theta []float64) {
			for i := range theta {
				theta[i] = rule.Theta(start + i)
			}
		}})
	}
	if r.barycentric {
		columns = append(columns, column{name: "v", fill: rule.BarycentricRange})
	}
	return columns, nil
}
