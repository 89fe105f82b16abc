package wide

import (
	"math"
	"strings"

	"github.com/gaussjacobi/gaussjacobi/internal/core"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

type failure struct {
	kind    error
	message string
}

func (f *failure) Error() string { return "wide: " + f.message }
func (f *failure) Unwrap() error { return f.kind }

func explain(status core.Status) error {
	kind := quad.ErrInvalid
	switch status {
	case core.OK:
		return nil
	case core.WideOverflow, core.WideNodeOverflow, core.NodeOverflow:
		kind = quad.ErrOverflow
	case core.NodeNearZero:
		kind = quad.ErrLimit
	}
	return newFailure(kind, status)
}

func newFailure(kind error, status core.Status) error {
	return &failure{kind, strings.ReplaceAll(status.Message(), "<=", "≤")}
}

// limitOrInvalid tells a rule that is too large from one that does not exist.
func limitOrInvalid(q *core.WideRequest, status core.Status) error {
	isLarge := func(x float64) bool { return x > MaxParameter && !math.IsInf(x, 1) }
	if q.N > MaxN || q.N > 0 && (isLarge(q.Alpha.Hi) || isLarge(q.Beta.Hi)) {
		return newFailure(quad.ErrLimit, status)
	}
	return explain(status)
}
