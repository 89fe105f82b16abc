// Package core is the one front end of every language. It checks a request, and carries it out in
// memory that the caller owns. It has statuses for errors.
package core

import "github.com/gaussjacobi/gaussjacobi/internal/arith/dd"

// A Family is a kind of weight function.
type Family int

// The families.
const (
	Jacobi        Family = iota // (b−x)^α (x−a)^β
	Gegenbauer                  // (1−x²)^(λ−½), with λ in Alpha
	ShiftedJacobi               // (b−x)^(p−q) (x−a)^(q−1), with p in Alpha and q in Beta
	Laguerre                    // x^α e^−x
	Hermite                     // e^−x²
	HermiteE                    // e^(−x²/2)
	Chebyshev                   // only for a Basis
	Normal                      // the density of the normal distribution
)

// A Kind says which ends are nodes.
type Kind int

// The kinds of Jacobi rule. End nodes count among the n.
const (
	Gauss Kind = iota
	RadauLeft
	RadauRight
	Lobatto
)

// Options are a sum of bits.
type Options int

// The options, which can be added up.
const (
	// The weights sum to 1, and never overflow.
	Normalized Options = 1
	// Each weight of a Gauss rule is divided by W at its node. For Jacobi's, it is divided by
	// sin(t/2)^(2 alpha + 1) cos(t/2)^(2 beta + 1), where t is the node's angle.
	Scaled Options = 2
)

// A Request names a rule. Each family reads only the fields that it has.
type Request struct {
	Family       Family
	N            int
	Alpha, Beta  float64
	Kind         Kind
	Options      Options
	Lower, Upper float64
	Mean, SD     float64
	// Multiplicity, by side, is that of the ends of a generalized Lobatto rule. N then counts the inner nodes.
	Multiplicity [2]int
}

func (q *Request) has(option Options) bool { return q.Options&option != 0 }

// IsBounded reports whether the rule lies on an interval.
func (q *Request) IsBounded() bool { return q.Family < Laguerre }

// LeastN returns the smallest N that the rest of the request allows.
func (q *Request) LeastN() int {
	switch {
	case q.Kind == Lobatto:
		return 2
	case q.Multiplicity != [2]int{}:
		return 0
	}
	return 1
}

// Check returns the status of the first argument that is out of range.
func (q *Request) Check() Status {
	switch {
	case min(q.Multiplicity[0], q.Multiplicity[1]) < 0 || max(q.Multiplicity[0], q.Multiplicity[1]) > MaxMultiplicity:
		return BadMultiplicity
	case q.N < min(q.LeastN(), 1) || int64(q.N) > MaxN:
		return BadN
	case q.Options&^(Normalized|Scaled) != 0:
		return BadOptions
	case q.Kind < Gauss || q.Kind > Lobatto:
		return BadKind
	case q.N < q.LeastN():
		return BadLobattoN
	case q.has(Scaled) && (q.Kind != Gauss || q.Multiplicity != [2]int{}):
		return BadScaled
	}
	status := q.checkWeightFunction()
	if status == OK && q.IsBounded() {
		return CheckInterval(q.Lower, q.Upper)
	}
	return status
}

func (q *Request) checkWeightFunction() Status {
	switch {
	case (q.Family == Jacobi || q.Family == Laguerre) && !IsParameter(q.Alpha):
		return BadAlpha
	case q.Family == Jacobi && !IsParameter(q.Beta):
		return BadBeta
	case q.Family == ShiftedJacobi && !IsParameter(q.Beta-1):
		return BadBeta
	case q.Family == ShiftedJacobi && !IsParameter(q.Alpha-q.Beta):
		return BadAlpha
	case q.Family == Gegenbauer && !(q.Alpha > -0.5 && IsParameter(q.Alpha)):
		return BadLambda
	case q.Family == Normal && !dd.IsFinite(q.Mean):
		return BadMean
	case q.Family == Normal && !(q.SD > 0 && dd.IsFinite(q.SD)):
		return BadSD
	}
	return OK
}

// IsParameter reports whether a value can be an α or a β.
func IsParameter(value float64) bool { return value > -1 && value <= MaxParameter }

// CheckInterval requires a length that is positive and finite.
func CheckInterval(lower, upper float64) Status {
	length := upper - lower
	if length > 0 && dd.IsFinite(length) {
		return OK
	}
	return BadInterval
}
