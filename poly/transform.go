package poly

import (
	"errors"
	"strconv"
	"sync"
	"sync/atomic"

	"github.com/gaussjacobi/gaussjacobi/internal/core"
	"github.com/gaussjacobi/gaussjacobi/internal/transform"
)

// ToCoefficients sets c to the coefficients, for [JacobiOrthonormalSum], of the polynomial
// that takes the values at the nodes of quad.Jacobi(len(values), α, β). [ToValues] is its
// inverse. Both take O(n²) time and O(n) memory, and the two slices may be the same.
// They panic unless the lengths are equal and at most 2^24, and −1 < α, β ≤ 1e10.
//
// With the rule's weights w_i, the map from √w_i·values[i] to c is orthogonal. Either
// transform, and a round trip, errs by at most (2 + n/64)·2^−52 times the 2-norm of c, in
// that measure. This holds where w_i underflows too, while values and coefficients are normal
// numbers. So a value whose weight is tiny comes back with few digits, or none.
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
func (t *Transform) ToValues(values, c []float64) {
	work := t.borrow(c, values)
	t.plan.ToValues(values, c, *work)
	t.release(work)
}

// ToCoefficients is the function [ToCoefficients]. It panics unless both slices have length n.
func (t *Transform) ToCoefficients(c, values []float64) {
	work := t.borrow(values, c)
	t.plan.ToCoefficients(c, values, *work)
	t.release(work)
}

func (t *Transform) borrow(input, output []float64) *[]float64 {
	if len(input) != t.n || len(output) != t.n || t.n == 0 {
		lengths := strconv.Itoa(len(output)) + " and " + strconv.Itoa(len(input))
		panic("poly: the slices have the lengths " + lengths + "; want the plan's n, " + strconv.Itoa(t.n))
	}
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
