package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	"github.com/gaussjacobi/gaussjacobi/internal/basis/expansion"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/number"
	"github.com/gaussjacobi/gaussjacobi/poly"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// maxRecurrence is the degree at which the recurrence takes about ten seconds.
const maxRecurrence = 100_000_000

var evalCommand = cli.Command{
	Name:     "eval",
	Summary:  "Evaluate a Jacobi polynomial, a line for each -x.",
	Examples: []string{"-n 1e9 -alpha 1/3 -beta 1/5 -x 0.3", "-n 5 -derivative -x -1 -x 0 -x 1"},
	Setup: func(flags *flag.FlagSet) cli.Action {
		var e evalRequest
		e.Declare(flags)
		flags.Var(&e.n, "n", "the `degree` (required)")
		flags.Func("x", "an `argument`, or ±inf (required; repeat it for more)", e.addPoint)
		flags.BoolVar(&e.derivative, "derivative", false, "evaluate the derivative")
		flags.BoolVar(&e.orthonormal, "orthonormal", false, "evaluate the orthonormal polynomial")
		return e.run
	},
}

type evalRequest struct {
	cli.Parameters
	n                       number.Int
	points                  []float64
	derivative, orthonormal bool
}

func (e *evalRequest) addPoint(text string) error {
	if strings.Contains(text, ",") {
		return errors.New("want one number, with a decimal point and no comma; " +
			"repeat the flag for more, as in -x 0.1 -x 0.2")
	}
	plain := strings.NewReplacer("−", "-", "∞", "inf").Replace(text)
	if x, err := strconv.ParseFloat(plain, 64); err == nil && math.IsInf(x, 0) {
		e.points = append(e.points, x)
		return nil
	}
	var x number.Real
	err := x.Set(text)
	e.points = append(e.points, x.Float64())
	return err
}

func (e *evalRequest) run(_ []string, stdout io.Writer) error {
	alpha, beta, f := e.Alpha.Float64(), e.Beta.Float64(), poly.Jacobi
	switch {
	case !e.n.Given || len(e.points) == 0:
		return errors.New("-n and -x are required, such as -n 5 -x 0.3")
	case e.derivative && e.orthonormal:
		return errors.New("give -derivative or -orthonormal, not both")
	case e.derivative:
		f = poly.JacobiDerivative
	case e.orthonormal:
		if _, err := quad.Jacobi(1, alpha, beta, quad.Normalized()); err != nil {
			return explain(err)
		}
		f = poly.JacobiOrthonormal
	}
	if err := e.n.InRange("n", 0, maxN); err != nil {
		return err
	}
	var text []byte
	for _, x := range e.points {
		own := map[float64]float64{1: alpha, -1: beta}
		if parameter, atEnd := own[x]; atEnd && parameter > -1 && parameter <= quad.MaxParameter {
			text = append(appendFloat(text, f(e.n.Value, alpha, beta, x)), '\n')
			continue
		}
		isSlow := math.Abs(x) > 1 || min(alpha, beta) <= -1 || max(alpha, beta) > expansion.MaxParameter
		if e.n.Value > maxRecurrence && isSlow {
			return fmt.Errorf("-n is %d; want n ≤ %d unless x = ±1, "+
				"or |x| ≤ 1 and -1 < alpha, beta ≤ %d", e.n.Value, maxRecurrence, expansion.MaxParameter)
		}
		value := f(e.n.Value, alpha, beta, x)
		if math.IsNaN(value) {
			return fmt.Errorf("at -x %v the digits cancel too far for -n %d; "+
				"want a smaller n, or alpha and beta above -1", x, e.n.Value)
		}
		text = append(appendFloat(text, value), '\n')
	}
	_, err := stdout.Write(text)
	return err
}
