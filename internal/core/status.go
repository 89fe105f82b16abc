package core

import "github.com/gaussjacobi/gaussjacobi/internal/rule/jacobi"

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
	BadM
	BadDegree
	BadOrder
	BadLagrangeOrder
	BadFunctionsOrder
	BadScaling
	BadStrides
	BadPoint
	PointOutside
	BadNodes
	BadValue
	BadWorkspace
	BadPlanN
	BadPlan
	BadCount
	BadSimplex
	SimplexTooLarge
	BadDiscreteN
	BadA
	BadB
	BadMass
	TooFewPoints
	FarScales
	CloseNodes
	HiddenNode
	MomentNotMet
	DiscreteOverflow
	CoefficientOverflow
	BadWideN
	BadWideAlpha
	BadWideBeta
	BadWideScaled
	BadFormat
	WideOverflow
	WideNodeOverflow
	NodeNearZero
	Underflow
	NotConverged
	DerivativeCancels
	TransformOverflow
	TransformUnderflow
	FractionalDegree
	BadOperatorN
	BadStart
	EntryOverflow
	RecurrenceCancels
)

var messages = [...]string{
	OK:          "success",
	BadN:        "n is out of range; want 1 <= n <= 2^40",
	BadLobattoN: "n is out of range; want 2 <= n <= 2^40 for a Lobatto rule",
	BadAlpha:    "alpha is out of range; want -1 < alpha <= 1e10",
	BadBeta:     "beta is out of range; want -1 < beta <= 1e10",
	BadLambda:   "lambda is out of range; want -0.5 < lambda <= 1e10",
	BadInterval: "the interval is out of range; want a < b and a finite b - a",
	BadMean:     "mean is out of range; want a finite number",
	BadSD:       "sd is out of range; want a finite sd > 0",
	BadKind:     "kind is unknown; want GJ_GAUSS, GJ_RADAU_LEFT, GJ_RADAU_RIGHT or GJ_LOBATTO",
	BadOptions:  "options is unknown; want 0, GJ_NORMALIZED, GJ_SCALED or the sum of both",
	BadScaled:   "scaled weights are for Gauss rules only, not for Radau or Lobatto rules",
	BadRange: "start or count is out of range; want start + count <= n (in Fortran: " +
		"arrays of size n, or first with room for them)",
	BadLengths:     "the arrays differ in length; want the lengths that the function states",
	BadRule:        "rule holds no rule; want one that a constructor of this version has set with success",
	Unbounded:      "rule is unbounded, so it has no interval and no angles; want a Jacobi rule",
	Overflow:       "a weight overflows a double; ask for normalized weights, which sum to 1",
	ScaledOverflow: "a scaled weight overflows a double; ask for weights that are normalized and not scaled",
	NodeOverflow: "mean or sd is too large; " +
		"want the nodes, which reach almost |mean| + sd*sqrt(4n+2), within a double",
	BadBuild: "the compiler has changed the arithmetic; " +
		"want gaussjacobi.c compiled without -ffp-contract=fast or -ffast-math, and an exact fma",
	BadType: "an argument has the wrong type; " +
		"want an integer for a count or a choice, and a logical for a switch",
	BadRadauKind: "kind is no Radau rule's; want GJ_RADAU_LEFT or GJ_RADAU_RIGHT",

	BadArray:           "an array is NULL; want one of the stated length",
	BadMultiplicity:    "ja or jb is out of range; want 0 <= ja, jb <= 100",
	DerivativeOverflow: "the weight of a derivative overflows a double; use a shorter interval, or smaller ja and jb",

	BadM:              "m is out of range; want 0 <= m <= 2^40",
	BadDegree:         "degree is out of range; want 0 <= degree <= 2^40",
	BadOrder:          "order is out of range; want order >= 0",
	BadLagrangeOrder:  "order is out of range; want order <= 24, or order >= n",
	BadFunctionsOrder: "order is out of range; want order = 0 or 1 for the scaling of functions",
	BadScaling:        "scaling is unknown; want that of standard polynomials, of orthonormal ones or of functions, or for Jacobi the unit one",
	BadStrides:        "row_stride or column_stride is out of range; want entries that lie apart, within the array",
	BadPoint:          "a point is not finite; want finite points",
	PointOutside: "a point lies where the weight function, or the slope of its root, is infinite or not defined; " +
		"want points inside its range",
	BadNodes: "a node is repeated or not finite; want distinct, finite nodes",
	BadValue: "a coefficient or a value is not finite; want finite numbers",

	BadWorkspace: "the plan or the workspace is too short; want the length that its function returns",
	BadPlanN:     "n is out of range; want 1 <= n <= 131072 for a plan",
	BadPlan:      "plan holds no plan; want the whole of one that this version has made",
	BadCount:     "count is out of range; want a multiple of the plan's n",

	BadSimplex:      "dimension or degree is out of range; want 1 <= dimension <= 100 and 0 <= degree <= 1000",
	SimplexTooLarge: "dimension and degree are too large; want (degree/2+1)^dimension*(dimension+1) <= 2^26",

	BadDiscreteN:        "n is out of range; want 1 <= n <= 4096 for a recurrence or for points",
	BadA:                "an a[k] is not finite; want a finite number",
	BadB:                "a b[k] is out of range; want a finite b[k] > 0, as a weight that is not negative has",
	BadMass:             "a mass is out of range; want a finite mass that is not negative",
	TooFewPoints:        "n is too large; want at least n distinct points that have a mass",
	FarScales:           "the scales of the nodes lie too far apart for a double; use fewer nodes",
	CloseNodes:          "two nodes are too close for a double; use fewer nodes, or shift x so that they lie near 0",
	HiddenNode:          "the scales lie too far apart to place a node; treat the far points apart",
	MomentNotMet:        "a moment cannot be met in a double, as the scales lie too far apart; use fewer nodes",
	DiscreteOverflow:    "a node, a mass or a weight overflows a double; scale x or the weight down",
	CoefficientOverflow: "a b[k] overflows or underflows a double; scale x or the masses towards 1",

	BadWideN:         "n is out of range; want 1 <= n <= 2^22 for a correctly rounded rule",
	BadWideAlpha:     "alpha is out of range; want -1 + 2^-53 <= alpha <= 1e6 for a correctly rounded rule",
	BadWideBeta:      "beta is out of range; want -1 + 2^-53 <= beta <= 1e6 for a correctly rounded rule",
	BadWideScaled:    "scaled weights are not correctly rounded; want plain or normalized ones",
	BadFormat:        "the floating-point format is unknown; want 24, 53, 64, 106 or 113 digits",
	WideOverflow:     "a weight overflows its format; ask for a wider one, or for normalized weights",
	WideNodeOverflow: "a node overflows its format; ask for a wider one, or for a smaller interval",
	NodeNearZero:     "all nodes lie on one side of 0, and one too near it to have 120 bits; ask for at most 64",
	Underflow:        "every weight underflows its format; ask for a wider one, or for normalized weights",
	NotConverged:     "refining a node did not converge, so the arrays hold no rule; ask for the rule within 1 ulp",

	DerivativeCancels:  "two nodes are so close that a derivative cancels at one of the points; want nodes further apart",
	TransformOverflow:  "a result of the transform overflows a double; want smaller input, or smaller alpha and beta",
	TransformUnderflow: "the result of the transform underflows a double; want larger input, or smaller alpha and beta",
	FractionalDegree:   "n is out of range; want a whole number, with |n| < 2^40",

	BadOperatorN:      "n is out of range; want 1 <= n <= 4096 nodes or coefficients",
	BadStart:          "start is not finite; want a finite number",
	EntryOverflow:     "an entry of the result overflows its format; want a wider one, or a smaller n or parameters",
	RecurrenceCancels: "the recurrence cancels past 100 bits at a point, as at a mass of a discrete weight; want fewer coefficients",
}

// Message says what a status means.
func (s Status) Message() string {
	if s < 0 || int(s) >= len(messages) {
		return "status is unknown; want one that this library returned"
	}
	return messages[s]
}
