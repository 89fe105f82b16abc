// Package usertables writes the paper's coefficients and their evaluators for another program.
package usertables

import (
	"bytes"
	"cmp"
	"errors"
	"flag"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/gaussjacobi/gaussjacobi/coeffgen"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/emit/output"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/parallel"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/number"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/progress"
)

// The highest orders, which take some seconds to derive.
const (
	maxSymbolicOrder = 8
	maxFixedOrder    = 12
	// maxTableParameter keeps the coefficients of those orders within float64.
	maxTableParameter = 1000
)

// Command is "gen tables".
var Command = cli.Command{
	Name:    "tables",
	Summary: "Write the paper's coefficients and their evaluators as a self-contained Go file.",
	Examples: []string{"-order 4 -o coefficients_gen.go", "-order 10 -families u,v -alpha 1/3 -beta 1/4 -prefix My " +
		"-package solver"},
	Setup: func(flags *flag.FlagSet) cli.Action {
		var r tablesRequest
		r.Declare(flags)
		r.where.Declare(flags)
		const usage = "the highest `m` of each family: up to %d, or %d with -alpha and -beta (required)"
		flags.Var(&r.order, "order", fmt.Sprintf(usage, maxSymbolicOrder, maxFixedOrder))
		flags.StringVar(&r.families, "families", "A,S,T,t,u,v", "a `list` of the families to write")
		return r.run
	},
}

type tablesRequest struct {
	cli.Parameters
	where    output.Flags
	order    number.Int
	families string
}

// chosen returns the families in a fixed order. The names of the evaluators will do too.
func (r *tablesRequest) chosen() (chosen []evaluator, err error) {
	names := strings.FieldsFunc(r.families, func(c rune) bool { return c == ',' || c == ' ' })
	for _, e := range evaluators {
		isNamed := func(name string) bool { return name == e.family || name == e.function }
		if slices.ContainsFunc(names, isNamed) {
			chosen, names = append(chosen, e), slices.DeleteFunc(names, isNamed)
		}
	}
	if len(names) > 0 || len(chosen) == 0 {
		return nil, fmt.Errorf("-families is %q; want some of A,S,T,t,u,v", r.families)
	}
	return chosen, nil
}

func (r *tablesRequest) check() error {
	switch {
	case !r.order.Given:
		return errors.New("-order is required: the highest m, such as -order 4")
	case r.Alpha.Given != r.Beta.Given:
		return errors.New("give both -alpha and -beta to fix them, or neither to leave them as arguments")
	case !r.Alpha.Given:
		return r.order.InRange("order", 1, maxSymbolicOrder)
	}
	if err := output.CheckParameters(r.Alpha.Float64(), r.Beta.Float64(), maxTableParameter); err != nil {
		return err
	}
	return r.order.InRange("order", 1, maxFixedOrder)
}

func (r *tablesRequest) run(_ []string, stdout io.Writer) error {
	chosen, err := r.chosen()
	if err = cmp.Or(err, r.check(), r.where.SettleForGo()); err != nil {
		return err
	}
	var names []string
	for _, e := range chosen {
		names = append(names, e.family)
	}
	args := []string{"tables", "-order", r.order.String(), "-families", strings.Join(names, ",")}
	params := coeffgen.Symbolic()
	code := evaluatorCode{
		Prefix: r.where.Prefix, Private: r.where.PrivatePrefix() + "tables_", Symbolic: !r.Alpha.Given,
		Order: r.order.Value,
	}
	if !code.Symbolic {
		args = append(args, "-alpha", r.Alpha.String(), "-beta", r.Beta.String())
		params = coeffgen.Exact(r.Alpha.Rat(), r.Beta.Rat())
		code.Fixed = fmt.Sprintf("α = %v and β = %v", &r.Alpha, &r.Beta)
	}
	data := make([]derive.Entry, len(chosen))
	limits := make([]float64, len(chosen))
	meter := progress.Start("families", len(chosen))
	parallel.ForEach(len(chosen), func(i int) {
		data[i], limits[i] = derive.UserFamily(chosen[i].family, params, code.Symbolic, code.Order)
		meter.Add(1)
	})
	meter.Stop()

	f := output.NewUserFile(r.where.Package, r.where.Command(args...))
	f.Id("import").Defs(jen.Id(code.Private+"fmt").Lit("fmt"), jen.Id(code.Private+"math").Lit("math"))
	f.Id(code.functions(chosen, limits))
	for i, e := range chosen {
		if !data[i].IsFinite() {
			return fmt.Errorf("a coefficient of %s overflows float64; want a lower -order", e.family)
		}
		name := code.Prefix + "Table" + e.function
		doc := name + " holds " + code.layout(e)
		derive.Table{Name: name, Type: code.Private + "Family", Data: data[i], Doc: doc}.Declare(f)
	}
	var text bytes.Buffer
	if err := f.Render(&text); err != nil {
		return err
	}
	return r.where.Write(stdout, text.Bytes())
}
