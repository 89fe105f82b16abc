package poly

import (
	"errors"
	"strconv"
	"sync"
	"sync/atomic"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/transform"
	"github.com/gaussjacobi/gaussjacobi/internal/core"
)

// ToCoefficients sets c to the coefficients, for [JacobiOrthonormalSum], of the polynomial
// that takes the values at the nodes of quad.Jacobi(len(values), α, β). [ToValues] is its
// inverse. Both take O(n²) time and O(n) memory, and the two slices may be the same.
// They panic unless the lengths are equal and at most 2^24, and −1 < α, β ≤ 1e10. They also do
// if a result overflows float64, or if all of it underflows.
//
// With the rule's weights w_i, the map from √w_i·values[i] to c is orthogonal. Either
// transform, and a round trip, errs by at most (2 + n/64)·2^−52 times the 2-norm of c, in
// that measure. This holds where w_i underflows too, while values and coefficients are normal
// numbers. So a value whose weight is tiny can come back wholly wrong, which is the problem's own
// conditioning: at (200, 50, 0), ones come back as large as 1e29.
//
// For many transforms of one size, a [Transform] is faster.
func ToCoefficients(c, values []float64, alpha, beta float64) {
	if t := precisePlan(len(c), len(values), alpha, beta); t != nil {
		t.ToCoefficients(c, values)
	}
}

// ToValues is the inverse of [ToCoefficients].
func ToValues(values, c []float64, alpha, beta float64) {
	if t := precisePlan(len(c), len(values), alpha, beta); t != nil {
		t.ToValues(values, c)
	}
}

// precisePlan returns nil if there is nothing to transform.
func precisePlan(n, values int, alpha, beta float64) *Transform {
	if n != values || n > 1<<24 {
		counts := strconv.Itoa(n) + " coefficients have " + strconv.Itoa(values) + " values"
		panic("poly: " + counts + "; want as many, and at most 2^24")
	}
	if err := checkParameters(alpha, beta); err != nil {
		panic(err.Error())
	}
	if n == 0 {
		return nil
	}
	return newPlan(n, alpha, beta, transform.Precise)
}

func checkParameters(alpha, beta float64) error {
	if hasNorm(alpha, beta) {
		return nil
	}
	format := func(x float64) string { return strconv.FormatFloat(x, 'g', -1, 64) }
	values := "alpha is " + format(alpha) + " and beta is " + format(beta)
	return errors.New("poly: " + values + "; want -1 < alpha, beta ≤ 1e10")
}

// A Transform is a plan for [ToValues] and [ToCoefficients] at one n, α and β. Its methods take
// O(n²) time, and are safe for concurrent use. They do not allocate, but for one workspace for
// each call that overlaps another.
//
// Either method, and a round trip, errs by at most max(n, 16)·2^−52 in the measure of those functions.
type Transform struct {
	n    int
	plan transform.Plan
	// The plan keeps one workspace, as the collector may empty a pool.
	own    atomic.Pointer[[]float64]
	spares sync.Pool
}

// NewTransform makes a plan, for 1 ≤ n ≤ 131072 and −1 < α, β ≤ 1e10. It holds at most 32 MB.
//
// If α + β passes n/4 and n passes 1200, or the orthonormal polynomials come near the limits of
// float64, the plan is no faster than the functions.
func NewTransform(n int, alpha, beta float64) (*Transform, error) {
	if core.CheckPlan(n, alpha, beta) == core.BadPlanN {
		return nil, errors.New("poly: n is " + strconv.Itoa(n) + "; want 1 ≤ n ≤ " + strconv.Itoa(core.MaxPlanned))
	}
	if err := checkParameters(alpha, beta); err != nil {
		return nil, err
	}
	return newPlan(n, alpha, beta, transform.Quickest(n, alpha, beta)), nil
}

func newPlan(n int, alpha, beta float64, route transform.Route) *Transform {
	t := &Transform{n: n, plan: core.PlanRoute(n, alpha, beta, route, make([]float64, core.RouteSize(n, route)))}
	t.own.Store(t.newWorkspace())
	return t
}

func (t *Transform) newWorkspace() *[]float64 {
	work := make([]float64, transform.WorkSize(t.n))
	return &work
}

// ToValues is the function [ToValues]. It panics unless both slices have length n.
func (t *Transform) ToValues(values, c []float64) { t.apply(transform.TowardsValues, values, c) }

// ToCoefficients is the function [ToCoefficients]. It panics unless both slices have length n.
func (t *Transform) ToCoefficients(c, values []float64) {
	t.apply(transform.TowardsCoefficients, c, values)
}

// ToValuesMany is ToValues for m vectors, and several times as quick for each. Entry k of vector v is at
// k*entryStride + v*vectorStride in both slices, which may be the same. Its last bits may differ from those of ToValues.
//
// It returns an error, and writes nothing, if a number is not finite or a result leaves float64. It reuses its memory.
func (t *Transform) ToValuesMany(values, c []float64, entryStride, vectorStride, m int) error {
	return t.applyMany(transform.TowardsValues, values, c, entryStride, vectorStride, m)
}

// ToCoefficientsMany is its inverse.
func (t *Transform) ToCoefficientsMany(c, values []float64, entryStride, vectorStride, m int) error {
	return t.applyMany(transform.TowardsCoefficients, c, values, entryStride, vectorStride, m)
}

func (t *Transform) applyMany(direction transform.Direction, output, input []float64, entryStride, vectorStride, m int) error {
	if t.n == 0 {
		return explain(core.BadPlan)
	}
	from := memory.Matrix{Values: input, RowStride: entryStride, ColumnStride: vectorStride}
	to := memory.Matrix{Values: output, RowStride: entryStride, ColumnStride: vectorStride}
	if !from.Holds(t.n, max(m, 0)) || !to.Holds(t.n, max(m, 0)) {
		return errors.New("poly: entryStride or vectorStride is out of range; want entries that lie apart, within both slices")
	}
	work := t.borrow()
	defer t.release(work)
	if size := core.ManyWork(t.n, m); len(*work) < size {
		*work = make([]float64, size)
	}
	return explain(core.TransformMany(&t.plan, direction, m, &from, &to, *work))
}

func (t *Transform) apply(direction transform.Direction, output, input []float64) {
	if len(input) != t.n || len(output) != t.n || t.n == 0 {
		panic(lengthError(len(output), len(input), t.n).Error())
	}
	work, largest := t.borrow(), transform.Largest(input)
	t.plan.Apply(direction, output, input, *work)
	t.release(work)
	if t.plan.KeepsInRange(largest) {
		return
	}
	if err := explain(core.CheckResult(largest, output)); err != nil {
		panic(err.Error())
	}
}

func (t *Transform) borrow() *[]float64 {
	if work := t.own.Swap(nil); work != nil {
		return work
	}
	if work, ok := t.spares.Get().(*[]float64); ok {
		return work
	}
	return t.newWorkspace()
}

func (t *Transform) release(work *[]float64) {
	if !t.own.CompareAndSwap(nil, work) {
		t.spares.Put(work)
	}
}
