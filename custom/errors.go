package custom

import (
	"fmt"
	"strings"

	"github.com/gaussjacobi/gaussjacobi/internal/core"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// maxWeightN is the largest n of FromWeight.
const maxWeightN = 200

func fail(kind error, format string, args ...any) error {
	return &core.Failure{Kind: kind, Message: "custom: " + fmt.Sprintf(format, args...)}
}

func checkCount(name string, n, most int) error {
	kind := quad.ErrInvalid
	switch {
	case n > most:
		kind = quad.ErrLimit
	case n >= 1:
		return nil
	}
	return fail(kind, "%s is %d; want 1 ≤ %[1]s ≤ %[3]d", name, n, most)
}

// explain turns an outcome for n nodes into an error that names the value at fault.
func explain(o core.Outcome, n int) error {
	advice := o.Status.Advice()
	switch o.Status {
	case core.OK:
		return nil
	case core.BadA, core.BadB, core.BadPoint, core.BadMass:
		names := map[core.Status]string{core.BadA: "a", core.BadB: "b", core.BadPoint: "points", core.BadMass: "masses"}
		return fail(quad.ErrInvalid, "%s[%d] is %v%s", names[o.Status], o.Index, o.Where, advice)
	case core.TooFewPoints:
		return fail(quad.ErrInvalid, "n is %d, but only %d distinct points have a mass; want n ≤ %[2]d", n, o.Index)
	case core.FarScales:
		return fail(quad.ErrTolerance, "the scales lie too far apart for float64, "+
			"from %d nodes on%s", o.Index+1, advice)
	case core.CloseNodes:
		return fail(quad.ErrTolerance, "two nodes near %v are too close for float64%s", o.Where, advice)
	case core.HiddenNode:
		return fail(quad.ErrTolerance, "the scales lie too far apart to place the node near %.3g%s", o.Where, advice)
	case core.MomentNotMet:
		return fail(quad.ErrTolerance, "the scales lie too far apart to meet the moment of "+
			"degree %d%s", o.Index, advice)
	}
	return fail(quad.ErrOverflow, "%s", strings.Replace(o.Status.Message(), "a double", "float64", 1))
}
