package wide

import (
	"math"
	"strings"

	"github.com/gaussjacobi/gaussjacobi/internal/core"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

func explain(status core.Status) error {
	kind := quad.ErrInvalid
	switch status {
	case core.OK:
		return nil
	case core.WideOverflow, core.Underflow, core.WideNodeOverflow, core.NodeOverflow:
		kind = quad.ErrOverflow
	case core.NodeNearZero:
		kind = quad.ErrLimit
	case core.NotConverged:
		kind = quad.ErrTolerance
	}
	return newFailure(kind, status)
}

func newFailure(kind error, status core.Status) error {
	return fail(kind, strings.ReplaceAll(status.Message(), "<=", "≤"))
}

func fail(kind error, message string) error {
	return &core.Failure{Kind: kind, Message: "wide: " + message}
}

// limitOrInvalid tells a rule that is too large from one that does not exist.
func limitOrInvalid(q *core.WideRequest, status core.Status) error {
	isLarge := func(x float64) bool { return x > MaxParameter && !math.IsInf(x, 1) }
	if q.N > MaxN || q.N > 0 && (isLarge(q.Alpha.Hi) || isLarge(q.Beta.Hi)) {
		return newFailure(quad.ErrLimit, status)
	}
	return explain(status)
}
