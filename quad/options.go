package quad

import (
	"strconv"

	"github.com/gaussjacobi/gaussjacobi/internal/core"
)

// An Option changes a rule. If one is given twice, the last counts. The zero Option
// changes nothing.
type Option struct {
	kind optionKind
	a, b float64
	k    int
}

type optionKind uint8

const (
	optionNormalized optionKind = iota + 1
	optionScaled
	optionInterval
	optionWorkers
)

// Normalized divides the weights by their sum, the integral of the weight function.
// They then never overflow, though scaled weights and those of derivatives still can.
func Normalized() Option { return Option{kind: optionNormalized} }

// Scaled yields the scaled weights of Gil, Segura and Temme,
// w/(sin^(2α+1)(θ/2)·cos^(2β+1)(θ/2)), which vary little from node to node. Only Gauss
// rules have them. With [Normalized], w is the normalized weight.
//
// For [Laguerre], [Hermite] and [Normal] it divides each weight by the weight function at
// its node. Those neither overflow nor underflow at any α. Normalized then changes
// nothing, as it divides the weights and the weight function alike.
func Scaled() Option { return Option{kind: optionScaled} }

// Interval moves the rule to [a, b], for the weight function (b−x)^α (x−a)^β. A node's
// distance from the nearer end keeps its relative accuracy, as far as float64 can
// show it. It needs a < b, and a finite b − a.
//
// A node is within 1 ulp of its true value, unless 0 lies inside the interval. Next to 0 the
// error is then absolute: the ulp is at least that of b/n if a = −b, and otherwise that of the
// node's distance from the nearer end.
func Interval(a, b float64) Option { return Option{kind: optionInterval, a: a, b: b} }

// Workers lets [Rule.Fill], [Rule.FillRange] and [Rule.Barycentric] use up to k ≥ 1
// goroutines. They use fewer where more would be slower. The default is 1.
func Workers(k int) Option { return Option{kind: optionWorkers, k: k} }

// apply sets the options of a request whose family is set.
func (q *request) apply(options []Option) error {
	q.Lower, q.Upper, q.workers = -1, 1, 1
	for i := range options {
		switch o := &options[i]; o.kind {
		case optionNormalized:
			q.Options |= core.Normalized
		case optionScaled:
			q.Options |= core.Scaled
		case optionInterval:
			if !q.IsBounded() {
				return q.explain(core.Unbounded)
			}
			q.Lower, q.Upper = o.a, o.b
		case optionWorkers:
			q.workers = o.k
		}
	}
	if q.workers < 1 {
		return fail(ErrInvalid, "workers is "+strconv.Itoa(q.workers)+"; want workers ≥ 1")
	}
	return nil
}
