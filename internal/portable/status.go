package portable

// A Status is OK, or says what is wrong. Programs store these numbers, so new ones go last.
type Status int

// The statuses. Message explains each.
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
	BadLengths:     "x and w differ in length; want them equal",
	BadRule:        "rule holds no rule; want one that a constructor has set with success",
	Unbounded:      "rule is unbounded, so it has no interval and no angles; want a Jacobi rule",
	Overflow:       "a weight overflows a double; ask for normalized weights, which sum to 1",
	ScaledOverflow: "a scaled weight overflows a double; ask for weights that are normalized and not scaled",
	NodeOverflow:   "mean or sd is too large; want the nodes, which reach almost |mean| + sd*sqrt(4n+2), within a double",
	BadBuild:       "the compiler has changed the arithmetic; want gaussjacobi.c compiled without -ffp-contract=fast or -ffast-math",
}

// Message says what a status means.
func (s Status) Message() string {
	if s < 0 || int(s) >= len(messages) {
		return "status is unknown; want one that this library returned"
	}
	return messages[s]
}
