package quad

import (
	"math"
	"strconv"
)

// An Option changes a rule. If one is given twice, the last counts. The zero Option
// changes nothing.
type Option struct{ apply func(settings) settings }

type settings struct {
	lower, upper       float64
	normalized, scaled bool
	workers            int
}

// Normalized divides the weights by their sum, the integral of the weight function.
// They then never overflow.
func Normalized() Option {
	return Option{func(s settings) settings {
		s.normalized = true
		return s
	}}
}

// Scaled yields the scaled weights of Gil, Segura and Temme,
// w/(sin^(2α+1)(θ/2)·cos^(2β+1)(θ/2)), which vary little from node to node. Only Gauss
// rules have them. With [Normalized], w is the normalized weight.
func Scaled() Option {
	return Option{func(s settings) settings {
		s.scaled = true
		return s
	}}
}

// Interval moves the rule to [a, b], for the weight function (b−x)^α (x−a)^β. A node's
// distance from the nearer end keeps its relative accuracy, as far as float64 can
// show it. It needs a < b, and a finite b − a.
func Interval(a, b float64) Option {
	return Option{func(s settings) settings {
		s.lower, s.upper = a, b
		return s
	}}
}

// Workers lets [Rule.Fill], [Rule.FillRange] and [Rule.Barycentric] use up to k ≥ 1
// goroutines. They use fewer where more would be slower. The default is 1.
func Workers(k int) Option {
	return Option{func(s settings) settings {
		s.workers = k
		return s
	}}
}

func newSettings(options []Option) (settings, error) {
	s := settings{lower: -1, upper: 1, workers: 1}
	for _, option := range options {
		if option.apply != nil {
			s = option.apply(s)
		}
	}
	if length := s.upper - s.lower; !(length > 0 && length <= math.MaxFloat64) {
		return s, &failure{ErrInvalid, "the interval is [" + formatFloat(s.lower) + ", " + formatFloat(s.upper) + "]; want a < b and a finite b − a"}
	}
	if s.workers < 1 {
		return s, &failure{ErrInvalid, "workers is " + strconv.Itoa(s.workers) + "; want workers ≥ 1"}
	}
	return s, nil
}
