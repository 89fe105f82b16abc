package quad

import (
	"math"
	"strconv"

	"github.com/gaussjacobi/gaussjacobi/internal/core"
)

// The limits of the constructors.
const (
	// MaxN is the largest number of nodes.
	MaxN = core.MaxN // 2^40
	// MaxParameter is the largest α and β.
	MaxParameter = core.MaxParameter // 1e10
	// MaxAllocated is the largest n of [NodesAndWeights].
	MaxAllocated = 1 << 28
	// MaxMultiplicity is the largest multiplicity of an end in [GeneralizedLobatto].
	MaxMultiplicity = core.MaxMultiplicity // 100
)

// Every error of this package matches one of these, by errors.Is.
var (
	// ErrInvalid is for arguments that describe no rule.
	ErrInvalid error = kind("quad: invalid argument")
	// ErrLimit is for rules beyond one of the package's limits.
	ErrLimit error = kind("quad: limit exceeded")
	// ErrOverflow is for a weight or an integral too large for float64, and for a rule
	// whose weights are all too small.
	ErrOverflow error = kind("quad: weight overflows")
	// ErrNotFinite is for an integrand that returns NaN or ±Inf.
	ErrNotFinite error = kind("quad: integrand is not finite")
	// ErrDivergent is for an integral that seems to diverge.
	ErrDivergent error = kind("quad: integral diverges")
	// ErrTolerance is for a tolerance that float64 cannot reach.
	ErrTolerance error = kind("quad: tolerance not reached")
)

const underflowMessage = "every weight underflows float64; use the option Normalized for weights that sum to 1"

// Errors are built without fmt, which would add more to a binary than all the rest.
type kind string

func (k kind) Error() string { return string(k) }

// fail has many callers, and inline it would add to every program.
//
//go:noinline
func fail(kind error, message string) error {
	return &core.Failure{Kind: kind, Message: "quad: " + message}
}

func formatFloat(x float64) string { return strconv.FormatFloat(x, 'g', -1, 64) }

func checkCount(name string, value, least int, most int64) error {
	if value >= least && int64(value) <= most {
		return nil
	}
	return countError(name, value, least, most)
}

func countError(name string, value, least int, most int64) error {
	kind := ErrLimit
	if value < least {
		kind = ErrInvalid
	}
	valid := strconv.Itoa(least) + " ≤ " + name + " ≤ " + strconv.FormatInt(most, 10)
	return fail(kind, name+" is "+strconv.Itoa(value)+"; want "+valid)
}

func parameterError(name string, value, above float64) error {
	kind := ErrInvalid
	if value > above && !math.IsInf(value, 1) {
		kind = ErrLimit
	}
	valid := formatFloat(above) + " < " + name + " ≤ " + formatFloat(MaxParameter)
	return fail(kind, name+" is "+formatFloat(value)+"; want "+valid)
}

// explain turns a status into an error that names the value at fault, and Go's options.
func (q *request) explain(status core.Status) error {
	if status == core.OK {
		return nil
	}
	return q.refusal(status)
}

func (q *request) refusal(status core.Status) error {
	switch status {
	case core.BadN, core.BadLobattoN:
		return countError("n", q.N, q.LeastN(), MaxN)
	case core.BadAlpha:
		return parameterError("alpha", q.Alpha, -1)
	case core.BadBeta:
		return parameterError("beta", q.Beta, -1)
	case core.BadLambda:
		return parameterError("lambda", q.Alpha, -0.5)
	case core.BadInterval:
		return invalid("the interval is ["+formatFloat(q.Lower)+", "+formatFloat(q.Upper)+"]", status)
	case core.BadMean:
		return invalid("mean is "+formatFloat(q.Mean), status)
	case core.BadSD:
		return invalid("sd is "+formatFloat(q.SD), status)
	case core.BadScaled:
		return fail(ErrInvalid, "the option Scaled is for Gauss rules only")
	case core.Unbounded:
		return fail(ErrInvalid, "Laguerre, Hermite and normal rules have no interval; want neither Interval nor On")
	case core.NodeOverflow:
		values := "mean is " + formatFloat(q.Mean) + " and sd is " + formatFloat(q.SD)
		return fail(ErrLimit, values+"; want the nodes, which reach almost |mean| + sd·√(4n+2), within float64")
	case core.Overflow:
		return fail(ErrOverflow, "a weight overflows float64; use the option Normalized for weights that sum to 1")
	case core.Underflow:
		return fail(ErrOverflow, underflowMessage)
	case core.DerivativeOverflow:
		return fail(ErrOverflow, "the weight of a derivative overflows float64"+status.Advice())
	case core.ScaledOverflow:
		if q.IsBounded() && q.Options&core.Normalized == 0 {
			return fail(ErrOverflow, "a scaled weight overflows float64; use the option Interval(0, 1)")
		}
		return fail(ErrOverflow, "a scaled weight overflows float64; leave out the option Scaled")
	}
	return fail(ErrInvalid, status.Message())
}

// invalid joins the value at fault to the core's advice.
func invalid(value string, status core.Status) error {
	return fail(ErrInvalid, value+status.Advice())
}
