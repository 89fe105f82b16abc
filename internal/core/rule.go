package core

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/rule/jacobi"
	"github.com/gaussjacobi/gaussjacobi/internal/rule/laguerre"
)

// Bounded and unbounded rules have a path each, so that a program links only the tables of those
// that it asks for. Each sets a rule that is zero but for its storage, from a request that is checked.

// endNodes holds, for each kind and side, 1 if the end is a node.
var endNodes = [...][2]int{Gauss: {0, 0}, RadauLeft: {rule.Left: 1}, RadauRight: {rule.Right: 1}, Lobatto: {1, 1}}

// jacobiProblem sets p to the request for a bounded rule.
func (q *Request) jacobiProblem(p *jacobi.Problem) {
	p.Inner, p.Multiplicity = q.N, q.Multiplicity
	p.Normalized, p.Scaled = q.has(Normalized), q.has(Scaled)
	p.EndsAreNodes = q.Kind != Gauss
	if p.EndsAreNodes {
		p.Multiplicity = endNodes[q.Kind]
		p.Inner -= p.Multiplicity[rule.Right] + p.Multiplicity[rule.Left]
	}
	switch q.Family {
	case Gegenbauer:
		alpha := dd.Sum(q.Alpha, -0.5)
		p.Parameter = [2]dd.Float{alpha, alpha}
	case ShiftedJacobi:
		p.Parameter = [2]dd.Float{dd.Sum(q.Alpha, -q.Beta), dd.Sum(q.Beta, -1)}
	default:
		p.Parameter = [2]dd.Float{dd.New(q.Alpha), dd.New(q.Beta)}
	}
}

func (q *Request) solveBounded(r *rule.Rule, p *jacobi.Problem, work rule.Scratch) Status {
	p.Solve(r, work)
	if !r.Move(q.Lower, q.Upper) {
		return q.Options.overflow()
	}
	return OK
}

// EndWeights sets the weights of f and its derivatives at both ends of a generalized Lobatto rule.
func (q *Request) EndWeights(atLeft, atRight []float64) Status {
	var p jacobi.Problem
	q.jacobiProblem(&p)
	if p.EndWeights(q.Lower, q.Upper, atLeft, atRight) {
		return OK
	}
	p.Normalized = true
	if p.EndWeights(q.Lower, q.Upper, atLeft, atRight) {
		return Overflow
	}
	return DerivativeOverflow
}

func (q *Request) laguerreProblem() laguerre.Problem {
	p := laguerre.Problem{N: q.N, Hermite: q.Family != Laguerre, Scaled: q.has(Scaled)}
	p.Normalized = q.has(Normalized) || q.Family == Normal
	if q.Family == Laguerre {
		p.Alpha = q.Alpha
	}
	return p
}

func (q *Request) solveUnbounded(r *rule.Rule, p *laguerre.Problem, work rule.Scratch) Status {
	center, length := 0.0, dd.Extended{Factor: dd.New(1)}
	switch q.Family {
	case HermiteE:
		length.Factor = dd.RootTwo
	case Normal:
		center, length = q.Mean, dd.New(q.SD).Extend().Times(dd.RootTwo)
	}
	p.Solve(r, work)
	if q.Family == HermiteE && q.Options == 0 { // Place leaves the sum of such weights as it is
		r.Rescale(length)
	}
	if !r.Place(center, length) {
		return q.Options.overflow()
	}
	if q.Family == Normal && !r.NodesFit() {
		return NodeOverflow
	}
	return OK
}

// overflow returns the status whose advice can be followed.
func (o Options) overflow() Status {
	if o&Scaled != 0 {
		return ScaledOverflow
	}
	return Overflow
}

// Move puts a rule that has these options on [lower, upper], without solving it again. After an
// overflow the rule is spoilt.
func Move(r *rule.Rule, options Options, lower, upper float64) Status {
	switch {
	case r.Domain != rule.Interval:
		return Unbounded
	case CheckInterval(lower, upper) != OK:
		return BadInterval
	case !r.Move(lower, upper):
		return options.overflow()
	}
	return OK
}

// CheckRange requires count nodes from start on, in a rule of n.
func CheckRange(n, start, count int) Status {
	if start < 0 || count < 0 || start > n-count {
		return BadRange
	}
	return OK
}
