package quad

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/gaussjacobi/gaussjacobi/internal/adaptive"
	"github.com/gaussjacobi/gaussjacobi/internal/core"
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
	// It is 0, for 100000 and 100 more for each break point, or at least 65.
	MaxEvaluations int
}

// An Estimate is the result of [Adaptive.Integrate].
type Estimate struct {
	Value       float64
	Error       float64 // estimates |Value − the integral| from above
	Evaluations int     // the calls of f
}

const (
	defaultRelTol       = 1e-10
	defaultEvaluations  = 100_000
	evaluationsPerBreak = 100
)

// Integrate returns the integral from a to b, whose sign changes if b < a. A limit may be
// infinite if its exponent is 0. f is never called at a limit. It may have an integrable power
// singularity there or at inner points. It may be NaN or infinite at single points and where a tail
// has died, and infinite on a sliver next to a limit where its terms cancel.
//
// If it fails, it returns its best estimate together with an error that says where, and what to try:
// [ErrNotFinite], [ErrDivergent], [ErrTolerance], [ErrOverflow], or [ErrLimit] once the
// evaluations run out.
//
// Zeros alone do not show that an integral over an infinite range is 0, so that is an error unless
// AbsTol is set. So is an f that drops to 0 where one of its terms overflows, while it still matters.
//
// Like every method that samples f, it can miss a narrow peak that no sample comes near. It finds one whose
// top is at 0, at a limit or at a break point, in any units: so name the others with [Adaptive.IntegratePieces].
// A singularity within the rounding of a limit counts as lying there, as that of √tan x does at math.Pi/2.
func (q Adaptive) Integrate(f func(x float64) float64, a, b float64) (Estimate, error) {
	return q.IntegratePieces(f, a, b)
}

// IntegratePieces is [Adaptive.Integrate] from the first point to the last. The points between
// are break points, at which f may jump, peak or be singular, and is never called. They must ascend
// or descend, and may repeat. The tolerance is for the whole, and the exponents belong to the outer limits.
func (q Adaptive) IntegratePieces(f func(x float64) float64, points ...float64) (Estimate, error) {
	p, sign, err := q.problem(f == nil, points)
	if err != nil || sign == 0 {
		return Estimate{}, err
	}
	p.F = f
	r := p.Integrate()
	return Estimate{sign * r.Value, r.Error, r.Evaluations}, explainResult(&r, p.MaxEvaluations)
}

// problem returns the integral with ascending points, and the sign of the one that was asked
// for. That is 0 if the range is empty.
func (q Adaptive) problem(fIsNil bool, points []float64) (p adaptive.Problem, sign float64, err error) {
	if err := cmp.Or(q.checkFields(fIsNil), q.checkPoints(points)); err != nil {
		return p, 0, err
	}
	p = adaptive.Problem{
		Points: slices.Compact(slices.Clone(points)), Exponents: [2]float64{right: q.Alpha, left: q.Beta},
		RelTol: q.RelTol, AbsTol: q.AbsTol,
		MaxEvaluations: cmp.Or(q.MaxEvaluations, defaultEvaluations+evaluationsPerBreak*(len(points)-2)),
	}
	if sign = float64(cmp.Compare(points[len(points)-1], points[0])); sign < 0 {
		slices.Reverse(p.Points)
		p.Exponents = [2]float64{right: q.Beta, left: q.Alpha}
	}
	if p.RelTol == 0 && p.AbsTol == 0 {
		p.RelTol, p.AcceptRounding = defaultRelTol, true
	}
	return p, sign, nil
}

func (q Adaptive) checkFields(fIsNil bool) error {
	switch {
	case fIsNil:
		return fail(ErrInvalid, "f is nil; want a function")
	case !(q.RelTol >= 0 && q.AbsTol >= 0) || math.IsInf(q.RelTol, 0):
		values := "RelTol is " + formatFloat(q.RelTol) + " and AbsTol is " + formatFloat(q.AbsTol)
		return fail(ErrInvalid, values+"; want finite tolerances ≥ 0")
	case q.MaxEvaluations != 0 && q.MaxEvaluations < adaptive.MinEvaluations:
		want := "; want 0, or at least " + strconv.Itoa(adaptive.MinEvaluations)
		return fail(ErrInvalid, "MaxEvaluations is "+strconv.Itoa(q.MaxEvaluations)+want)
	case !core.IsParameter(q.Alpha):
		return parameterError("Alpha", q.Alpha, -1)
	case !core.IsParameter(q.Beta):
		return parameterError("Beta", q.Beta, -1)
	}
	return nil
}

func (q Adaptive) checkPoints(points []float64) error {
	if len(points) < 2 {
		return fail(ErrInvalid, "len(points) is "+strconv.Itoa(len(points))+"; want at least the two limits")
	}
	a, b := points[0], points[len(points)-1]
	switch {
	case a == b:
	case math.IsInf(a, 0) && q.Beta != 0 || math.IsInf(b, 0) && q.Alpha != 0:
		return pointsError("the limits", a, b, "the exponent of an infinite limit to be 0: Beta for a, and Alpha for b")
	case math.IsInf(b-a, 0) && !math.IsInf(a, 0) && !math.IsInf(b, 0):
		return pointsError("the limits", a, b, "a finite b − a")
	}
	for i := 1; i < len(points); i++ {
		from, to, want := points[i-1], points[i], ""
		switch infinite := math.IsInf(from, 0) || math.IsInf(to, 0); {
		case math.IsNaN(from) || math.IsNaN(to):
			want = "numbers"
		case from == to:
		case a == b || from < to != (a < b) && !math.IsNaN(b):
			want = "points that all ascend or all descend"
		case math.Nextafter(from, to) == to || infinite && min(math.Abs(from), math.Abs(to)) > 1e308 && from != -to:
			want = "room for nodes between them"
		case !infinite && math.IsInf(to-from, 0):
			want = "a finite distance between them"
		}
		if want != "" && len(points) == 2 {
			return pointsError("the limits", from, to, want)
		}
		if want != "" {
			return pointsError("points "+strconv.Itoa(i-1)+" and "+strconv.Itoa(i), from, to, want)
		}
	}
	return nil
}

func pointsError(name string, from, to float64, want string) error {
	return fail(ErrInvalid, name+" are "+formatFloat(from)+" and "+formatFloat(to)+"; want "+want)
}

func explainResult(r *adaptive.Result, limit int) error {
	if r.Status == adaptive.Done {
		return nil
	}
	where := "x = " + formatFloat(r.Where)
	short := "the error, " + strconv.FormatFloat(r.Error, 'g', 2, 64) + ", is above the tolerance"
	switch r.Status {
	case adaptive.NotFinite:
		return fail(ErrNotFinite, "f is "+formatFloat(r.FWhere)+" at "+where+
			"; keep the limits within the domain of f, or work with logarithms where its terms overflow")
	case adaptive.Divergent:
		return fail(ErrDivergent, "the integral diverges, or converges too slowly, near "+where+
			"; if it exists, give a limit's power as Alpha or Beta, name a singular point with IntegratePieces, "+
			"or change the variable")
	case adaptive.Dropped:
		return fail(ErrDivergent, "f drops to 0 at "+where+" while it still matters, as if one of its terms "+
			"overflowed, so the integral may diverge; write f with logarithms, or name a true step with IntegratePieces")
	case adaptive.AllZero:
		return fail(ErrTolerance, "f is 0 at every sample of an infinite range; "+
			"name a narrow peak with IntegratePieces, or set AbsTol if the integral may be 0")
	case adaptive.Overflow:
		return fail(ErrOverflow, "the integral overflows float64 near "+where+"; if it exists, scale f down")
	case adaptive.Exhausted:
		if r.Error == 0 {
			short = "f is 0 at every sample, but the search is incomplete"
		}
		atLimit := " at the limit of " + strconv.Itoa(limit) + " evaluations"
		return fail(ErrLimit, short+atLimit+"; it is largest near "+where+
			"; raise MaxEvaluations or the tolerance, or name the hard places with IntegratePieces")
	case adaptive.Unresolved:
		return fail(ErrTolerance, short+", as float64 is too coarse to resolve f near "+where+
			"; name a singular point with IntegratePieces, or shift it to 0")
	}
	return fail(ErrTolerance, short+", as rounding allows no less; it is largest near "+where+
		"; raise RelTol, or set AbsTol if the integral may be 0")
}
