package quad

import (
	"math"
	"strconv"

	"github.com/gaussjacobi/gaussjacobi/internal/adaptive"
)

// An Adaptive integrates |b−x|^α |x−a|^β f(x) to a tolerance. The zero value integrates f
// itself, to a relative error of 1e-10 or as far as rounding allows.
type Adaptive struct {
	// Alpha belongs to b, and Beta to a. Each is above −1 and at most [MaxParameter].
	Alpha, Beta float64
	// The error must be at most AbsTol, or RelTol times the magnitude of the integral. If both
	// are 0, the default holds. An integral that may be 0 needs an AbsTol.
	RelTol, AbsTol float64
	// MaxEvaluations bounds the calls of f, and so the memory, at about 30 bytes a call.
	// It is 0, for 100000, or at least 65.
	MaxEvaluations int
}

// An Estimate is the result of [Adaptive.Integrate].
type Estimate struct {
	Value       float64
	Error       float64 // estimates |Value − the integral| from above
	Evaluations int     // the calls of f
}

const (
	defaultRelTol      = 1e-10
	defaultEvaluations = 100_000
)

// Integrate returns the integral from a to b, whose sign changes if b < a. A limit may be
// infinite if its exponent is 0. f is never called at a limit.
//
// If it fails, it returns its best estimate together with an error that says where:
// [ErrNotFinite], [ErrDivergent], [ErrTolerance], [ErrOverflow], or [ErrLimit] once the
// evaluations run out.
//
// Like every method that samples f, it can miss a feature that no node comes near: a
// narrow spike, or a step within a 300th of the range from a limit. Split the range there.
// An infinite range is first sampled within about 300 of its finite limit, or of 0. If f is 0
// at all of the first nodes, up to 1000 more calls look closer to the limits.
func (q Adaptive) Integrate(f func(x float64) float64, a, b float64) (Estimate, error) {
	if err := q.check(f, a, b); err != nil || a == b {
		return Estimate{}, err
	}
	p, sign := adaptive.Problem{
		F: f, Ends: [2]float64{right: b, left: a}, Exponents: [2]float64{right: q.Alpha, left: q.Beta},
		RelTol: q.RelTol, AbsTol: q.AbsTol, MaxEvaluations: q.MaxEvaluations,
	}, 1.0
	if b < a {
		p.Ends, p.Exponents, sign = [2]float64{right: a, left: b}, [2]float64{right: q.Beta, left: q.Alpha}, -1
	}
	if p.RelTol == 0 && p.AbsTol == 0 {
		p.RelTol, p.AcceptRounding = defaultRelTol, true
	}
	if p.MaxEvaluations == 0 {
		p.MaxEvaluations = defaultEvaluations
	}
	r := p.Integrate()
	return Estimate{sign * r.Value, r.Error, r.Evaluations}, explainResult(&r, p.MaxEvaluations)
}

func (q Adaptive) check(f func(float64) float64, a, b float64) error {
	invalid := func(message string) error { return &failure{ErrInvalid, message} }
	limits := func(want string) error {
		return invalid("the limits are " + formatFloat(a) + " and " + formatFloat(b) + "; want " + want)
	}
	switch infinite := math.IsInf(a, 0) || math.IsInf(b, 0); {
	case f == nil:
		return invalid("f is nil; want a function")
	case !(q.RelTol >= 0 && q.AbsTol >= 0) || math.IsInf(q.RelTol, 0):
		return invalid("RelTol is " + formatFloat(q.RelTol) + " and AbsTol is " + formatFloat(q.AbsTol) + "; want finite tolerances ≥ 0")
	case q.MaxEvaluations != 0 && q.MaxEvaluations < adaptive.MinEvaluations:
		return invalid("MaxEvaluations is " + strconv.Itoa(q.MaxEvaluations) + "; want 0, or at least " + strconv.Itoa(adaptive.MinEvaluations))
	case math.IsNaN(a) || math.IsNaN(b):
		return limits("numbers")
	case a == b:
	case math.IsInf(a, 0) && q.Beta != 0 || math.IsInf(b, 0) && q.Alpha != 0:
		return limits("the exponent of an infinite limit to be 0: Beta for a, and Alpha for b")
	case !infinite && math.IsInf(b-a, 0):
		return limits("a finite b − a")
	case math.Nextafter(a, b) == b || infinite && min(math.Abs(a), math.Abs(b)) > 1e308 && a != -b:
		return limits("room for nodes between them")
	}
	return firstError(checkParameter("Alpha", q.Alpha, -1), checkParameter("Beta", q.Beta, -1))
}

func explainResult(r *adaptive.Result, limit int) error {
	if r.Status == adaptive.Done {
		return nil
	}
	where, short := "x = "+formatFloat(r.Where), "the error, "+strconv.FormatFloat(r.Error, 'g', 2, 64)+", is above the tolerance"
	switch r.Status {
	case adaptive.NotFinite:
		return &failure{ErrNotFinite, "f is " + formatFloat(r.FWhere) + " at " + where}
	case adaptive.Divergent:
		return &failure{ErrDivergent, "the integral diverges, or converges too slowly, near " + where}
	case adaptive.Overflow:
		return &failure{ErrOverflow, "the integral overflows float64 near " + where}
	case adaptive.Exhausted:
		return &failure{ErrLimit, short + " at the limit of " + strconv.Itoa(limit) + " evaluations; it is largest near " + where}
	case adaptive.Unresolved:
		return &failure{ErrTolerance, short + ", as float64 is too coarse to resolve f near " + where}
	}
	return &failure{ErrTolerance, short + ", as rounding allows no less; it is largest near " + where}
}
