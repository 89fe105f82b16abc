package main

import (
	"errors"
	"math/big"

	"github.com/gaussjacobi/gaussjacobi/quad"
	"github.com/gaussjacobi/gaussjacobi/wide"
)

// maxDigits are those that 120 bits hold.
const maxDigits = 34

func (s *shapeFlags) wideRule() (*wide.Rule, error) {
	var options []wide.Option
	if s.normalized {
		options = append(options, wide.Normalized())
	}
	if s.interval.Given {
		options = append(options, wide.Interval(s.interval.A.Rat(), s.interval.B.Rat()))
	}
	n, alpha, beta := s.N.Value, s.Alpha.Rat(), s.Beta.Rat()
	switch left, right := s.Ends(); {
	case *s.Family == "laguerre":
		return wide.Laguerre(n, alpha, options...)
	case *s.Family == "hermite":
		return wide.Hermite(n, options...)
	case *s.Family == "normal":
		return wide.Normal[*big.Rat](n, s.Mean.Rat(), s.SD.Rat())
	case left && right:
		return wide.Lobatto(n, alpha, beta, options...)
	case left:
		return wide.Radau(n, alpha, beta, quad.Left, options...)
	case right:
		return wide.Radau(n, alpha, beta, quad.Right, options...)
	}
	return wide.Jacobi(n, alpha, beta, options...)
}

// roundedColumns computes the whole rule, for -nearest or -digits.
func (r *ruleRequest) roundedColumns() ([]column, error) {
	if r.scaled || r.theta || r.barycentric {
		return nil, errors.New("-nearest and -digits give nodes and weights alone; " +
			"leave out -scaled, -theta and -barycentric")
	}
	if err := r.Check(wide.MaxN); err != nil {
		return nil, err
	}
	rule, err := r.wideRule()
	if err != nil {
		return nil, err
	}
	columns := []column{{name: "x"}, {name: "w"}}
	if r.digits.Given {
		err = r.setDigits(columns, rule)
	} else {
		x, w := make([]float64, rule.Len()), make([]float64, rule.Len())
		columns[0].fill = func(start int, values []float64) { copy(values, x[start:]) }
		columns[1].fill = func(start int, values []float64) { copy(values, w[start:]) }
		err = rule.FillFloat64(x, w)
	}
	if r.nodesOnly {
		columns = columns[:1]
	}
	return columns, err
}

func (r *ruleRequest) setDigits(columns []column, rule *wide.Rule) error {
	if err := r.digits.InRange("digits", 1, maxDigits); err != nil {
		return err
	}
	x, w := make([]wide.Number, rule.Len()), make([]wide.Number, rule.Len())
	for i, numbers := range [][]wide.Number{x, w} {
		columns[i].text = func(row int) string { return numbers[row].Text('g', r.digits.Value) }
	}
	return rule.Fill(x, w)
}
