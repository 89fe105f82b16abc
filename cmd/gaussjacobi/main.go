// Gaussjacobi prints, checks and draws Gauss quadrature rules, and evaluates
// Jacobi polynomials. Run it with -h for examples.
package main

import (
	"math"
	"strings"

	"github.com/gaussjacobi/gaussjacobi/internal/core"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

var program = cli.Program{
	Name: "gaussjacobi",
	Summary: "Gauss quadrature for the weight functions (1−x)^α (1+x)^β, x^α e^−x and e^−x², " +
		"and the normal distribution.\nNumbers can be written as 1e6, 1_000_000, 2^20 or 1/3.",
	Commands: []cli.Command{ruleCommand, evalCommand, verifyCommand, plotCommand},
}

// maxN is less than quad.MaxN where int has 32 bits.
const maxN = min(quad.MaxN, math.MaxInt)

func main() { program.Main() }

func specOf(flags *cli.RuleFlags) (accuracy.Spec, error) {
	err := flags.Check(maxN)
	spec := accuracy.Spec{
		Family: *flags.Family, N: flags.N.Value, Alpha: flags.Alpha.Float64(), Beta: flags.Beta.Float64(),
		Mean: flags.Mean.Float64(), SD: flags.SD.Float64(),
	}
	spec.Left, spec.Right = flags.Ends()
	return spec, err
}

// explain words the library's errors for the command line.
func explain(err error) error {
	if err == nil {
		return nil
	}
	message := strings.NewReplacer(
		"quad: ", "", "use the option Normalized", "add -normalized", "the option Scaled", "-scaled",
		"the option Interval(0, 1)", "-interval 0,1",
	).Replace(err.Error())
	return &core.Failure{Kind: err, Message: message}
}
