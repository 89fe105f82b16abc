package entry

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/ieee"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/td"
	"github.com/gaussjacobi/gaussjacobi/internal/core"
	"github.com/gaussjacobi/gaussjacobi/internal/rule/refine"
)

// 12. What only Python calls

// PythonReals are Reals whose buffer gives their format.
type PythonReals = ieee.Array

// PythonRounded is any such rule. The numbers are alpha, beta and both ends, each as a sum of three.
//
//gj:sizes numbers[count] x[n] w[n]
func PythonRounded(family Choice, n int, kind Choice, options Options, count int, numbers In, x, w PythonReals) Status {
	var sums [4]td.Float
	if count != 3*len(sums) {
		return core.BadLengths
	}
	for i := range sums {
		sums[i] = td.Float{Hi: numbers[3*i], Mid: numbers[3*i+1], Lo: numbers[3*i+2]}
	}
	q := core.WideRequest{Family: core.Family(family), N: n, Kind: core.Kind(kind), Options: options}
	q.Alpha, q.Beta, q.Lower, q.Upper = sums[0], sums[1], sums[2], sums[3]
	return q.FillOnStack(refine.Output{X: x, W: w})
}

// PythonEvaluate is one of SciPy's eval functions, with a degree for each point. It may overwrite both.
//
//gj:sizes degrees[m] points[m] values[m]
func PythonEvaluate(function Choice, first, second float64, m int, degrees, points, values Out) Status {
	return core.Classical(function).Evaluate(first, second, degrees, points, values)
}

// PythonLift scales up weights that are all tiny, and returns the exponent of the factor, up to 2^20.
func PythonLift(rule ChangedRule) int { return int(min(rule.Lift(), 1<<20)) }

// PythonSupport returns the start of the range of weights that are not 0, or with 1 its end.
func PythonSupport(rule Rule, isEnd Choice) int {
	r := rule.Open()
	start, end := r.Visited()
	if isEnd == 1 {
		return end
	}
	return start
}
