package core

import "github.com/gaussjacobi/gaussjacobi/internal/jacobi"

// The limits of every language. The messages below state them, and a test keeps the two alike.
const (
	MaxN            = 1 << 40
	MaxParameter    = 1e10
	MaxMultiplicity = jacobi.MaxMultiplicity
)

// A Status is 0 for success, or says what is wrong.
type Status int

// The statuses. Programs store these numbers, so new ones go last.
const (
	OK Status = iota
	BadN
	BadLobattoN
	BadAlpha
	BadBeta
	BadLambda
	BadInterval
	BadMean
	BadSD
	BadKind
	BadOptions
	BadScaled
	BadRange
	BadLengths
	BadRule
	Unbounded
	Overflow
	ScaledOverflow
	NodeOverflow
	BadBuild
	BadType
	BadRadauKind
	BadMultiplicity
	DerivativeOverflow
	BadArray
)

var messages = [...]string{
	OK:             "success",
	BadN:           "n is out of range; want 1 <= n <= 2^40",
	BadLobattoN:    "n is out of range; want 2 <= n <= 2^40 for a Lobatto rule",
	BadAlpha:       "alpha is out of range; want -1 < alpha <= 1e10",
	BadBeta:        "beta is out of range; want -1 < beta <= 1e10",
	BadLambda:      "lambda is out of range; want -0.5 < lambda <= 1e10",
	BadInterval:    "the interval is out of range; want a < b and a finite b - a",
	BadMean:        "mean is out of range; want a finite number",
	BadSD:          "sd is out of range; want a finite sd > 0",
	BadKind:        "kind is unknown; want GJ_GAUSS, GJ_RADAU_LEFT, GJ_RADAU_RIGHT or GJ_LOBATTO",
	BadOptions:     "options is unknown; want 0, GJ_NORMALIZED, GJ_SCALED or the sum of both",
	BadScaled:      "scaled weights are for Gauss rules only, not for Radau or Lobatto rules",
	BadRange:       "start or count is out of range; want start + count <= n (in Fortran: arrays of size n, or first with room for them)",
	BadLengths:     "the arrays differ in length; want the lengths that the function states",
	BadRule:        "rule holds no rule; want one that a constructor of this version has set with success",
	Unbounded:      "rule is unbounded, so it has no interval and no angles; want a Jacobi rule",
	Overflow:       "a weight overflows a double; ask for normalized weights, which sum to 1",
	ScaledOverflow: "a scaled weight overflows a double; ask for weights that are normalized and not scaled",
	NodeOverflow:   "mean or sd is too large; want the nodes, which reach almost |mean| + sd*sqrt(4n+2), within a double",
	BadBuild:       "the compiler has changed the arithmetic; want gaussjacobi.c compiled without -ffp-contract=fast or -ffast-math",
	BadType:        "an argument has the wrong type; want an integer for a count or a choice, and a logical for a switch",
	BadRadauKind:   "kind is no Radau rule's; want GJ_RADAU_LEFT or GJ_RADAU_RIGHT",

	BadArray:           "an array is NULL; want one of the stated length",
	BadMultiplicity:    "ja or jb is out of range; want 0 <= ja, jb <= 100",
	DerivativeOverflow: "the weight of a derivative overflows a double; use a shorter interval, or smaller ja and jb",
}

// Message says what a status means.
func (s Status) Message() string {
	if s < 0 || int(s) >= len(messages) {
		return "status is unknown; want one that this library returned"
	}
	return messages[s]
}
