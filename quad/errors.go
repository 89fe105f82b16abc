package quad

import "strconv"

// The limits of the constructors.
const (
	// MaxN is the largest number of nodes.
	MaxN = 1 << 40
	// MaxParameter is the largest α and β.
	MaxParameter = 1e10
	// MaxStored limits nothing, as every rule has a fixed size.
	//
	// Deprecated: no rule is refused for the nodes that it would store.
	MaxStored = 1 << 24
	// MaxAllocated is the largest n of [NodesAndWeights].
	MaxAllocated = 1 << 28
	// MaxMultiplicity is the largest multiplicity of an end in [GeneralizedLobatto].
	MaxMultiplicity = 100
)

// Every error of this package matches one of these, by errors.Is.
var (
	// ErrInvalid is for arguments that describe no rule.
	ErrInvalid error = kind("quad: invalid argument")
	// ErrLimit is for rules beyond one of the package's limits.
	ErrLimit error = kind("quad: limit exceeded")
	// ErrOverflow is for a weight or an integral too large for float64.
	ErrOverflow error = kind("quad: weight overflows")
	// ErrNotFinite is for an integrand that returns NaN or ±Inf.
	ErrNotFinite error = kind("quad: integrand is not finite")
	// ErrDivergent is for an integral that seems to diverge.
	ErrDivergent error = kind("quad: integral diverges")
	// ErrTolerance is for a tolerance that float64 cannot reach.
	ErrTolerance error = kind("quad: tolerance not reached")
)

// Errors are built without fmt, which would add more to a binary than all the rest.
type kind string

func (k kind) Error() string { return string(k) }

type failure struct {
	kind    error
	message string
}

func (f *failure) Error() string { return "quad: " + f.message }
func (f *failure) Unwrap() error { return f.kind }

func formatFloat(x float64) string { return strconv.FormatFloat(x, 'g', -1, 64) }

func checkCount(name string, value, least int, most int64) error {
	if value >= least && int64(value) <= most {
		return nil
	}
	kind := ErrLimit
	if value < least {
		kind = ErrInvalid
	}
	return &failure{kind, name + " is " + strconv.Itoa(value) + "; want " + strconv.Itoa(least) + " ≤ " + name + " ≤ " + strconv.FormatInt(most, 10)}
}

func checkParameter(name string, value, above float64) error {
	if value > above && value <= MaxParameter {
		return nil
	}
	kind := ErrInvalid
	if value > above && value-value == 0 {
		kind = ErrLimit
	}
	return &failure{kind, name + " is " + formatFloat(value) + "; want " + formatFloat(above) + " < " + name + " ≤ " + formatFloat(MaxParameter)}
}

// overflowError gives advice that can be followed.
func (w weighting) overflowError() error {
	switch {
	case w.scaled && w.normalized:
		return &failure{ErrOverflow, "a scaled weight overflows float64; leave out the option Scaled"}
	case w.scaled:
		return &failure{ErrOverflow, "a scaled weight overflows float64; use the option Interval(0, 1)"}
	}
	return &failure{ErrOverflow, "a weight overflows float64; use the option Normalized for weights that sum to 1"}
}

func firstError(errs ...error) error {
	for _, err := range errs {
		if err != nil {
			return err
		}
	}
	return nil
}
