package poly

import (
	"errors"
	"strconv"
	"sync"
	"sync/atomic"

	"github.com/gaussjacobi/gaussjacobi/internal/stage"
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
	precisePlan(len(c), len(values), alpha, beta).ToCoefficients(c, values)
}

// ToValues is the inverse of [ToCoefficients].
func ToValues(values, c []float64, alpha, beta float64) {
	precisePlan(len(c), len(values), alpha, beta).ToValues(values, c)
}

func precisePlan(n, values int, alpha, beta float64) *Transform {
	if n != values || n > 1<<24 {
		panic("poly: " + strconv.Itoa(n) + " coefficients have " + strconv.Itoa(values) + " values; want as many, and at most 2^24")
	}
	if err := checkParameters(alpha, beta); err != nil {
		panic(err.Error())
	}
	return newPlan(n, newPreciseRoute(newFamily(alpha, beta, true), n))
}

func checkParameters(alpha, beta float64) error {
	if hasNorm(alpha, beta) {
		return nil
	}
	format := func(x float64) string { return strconv.FormatFloat(x, 'g', -1, 64) }
	return errors.New("poly: alpha is " + format(alpha) + " and beta is " + format(beta) + "; want -1 < alpha, beta ≤ 1e10")
}

// A Transform is a plan for [ToValues] and [ToCoefficients] at one n, α and β. Its methods take
// O(n²) time, and are safe for concurrent use. They do not allocate, but for one workspace for
// each call that overlaps another.
//
// Either method, and a round trip, errs by at most max(n, 16)·2^−52 in the measure of those functions.
type Transform struct {
	n     int
	route route
	// The plan keeps one workspace, as the collector may empty a pool.
	own    atomic.Pointer[workspace]
	spares sync.Pool
}

// A route is a way to transform. Its input lies in the workspace.
type route interface {
	toValues(values []float64, work *workspace)
	toCoefficients(c []float64, work *workspace)
	// equip allocates what else the route needs.
	equip(work *workspace)
}

type workspace struct {
	input []float64

	factors [][2]float64 // for a matrix
	sweeps  []stage.Sweep
	precise []stage.PreciseSweep
	sums    []product
}

const (
	// maxPlanned keeps a plan within 32 MB, and a transform within some seconds.
	maxPlanned = 1 << 17
	// Up to this n, a matrix is the quickest route.
	maxSmallMatrix = 256
	// Up to this one, it stands in for a recurrence that float64 cannot follow.
	maxMatrix = 1200
)

// NewTransform makes a plan, for 1 ≤ n ≤ 131072 and −1 < α, β ≤ 1e10. It holds at most 32 MB.
//
// If α + β passes n/4 and n passes 1200, or the orthonormal polynomials come near the limits of
// float64, the plan is no faster than the functions.
func NewTransform(n int, alpha, beta float64) (*Transform, error) {
	if n < 1 || n > maxPlanned {
		return nil, errors.New("poly: n is " + strconv.Itoa(n) + "; want 1 ≤ n ≤ " + strconv.Itoa(maxPlanned))
	}
	if err := checkParameters(alpha, beta); err != nil {
		return nil, err
	}
	precise := newPreciseRoute(newFamily(alpha, beta, true), n)
	// Larger parameters crowd the nodes together, so that rounding them would cost too many digits.
	isSpread := alpha+beta <= float64(n)/4
	switch {
	case !precise.isInRange():
	case n > maxSmallMatrix && isSpread:
		return newPlan(n, newSweepRoute(precise)), nil
	case n <= maxMatrix:
		return newPlan(n, newMatrixRoute(precise)), nil
	}
	return newPlan(n, precise), nil
}

func newPlan(n int, r route) *Transform {
	t := &Transform{n: n, route: r}
	t.own.Store(t.newWorkspace())
	return t
}

func (t *Transform) newWorkspace() *workspace {
	work := &workspace{input: make([]float64, t.n)}
	t.route.equip(work)
	return work
}

// ToValues is the function [ToValues]. It panics unless both slices have length n.
func (t *Transform) ToValues(values, c []float64) {
	work := t.borrow(c, values)
	t.route.toValues(values, work)
	t.release(work)
}

// ToCoefficients is the function [ToCoefficients]. It panics unless both slices have length n.
func (t *Transform) ToCoefficients(c, values []float64) {
	work := t.borrow(values, c)
	t.route.toCoefficients(c, work)
	t.release(work)
}

// borrow returns a workspace with a copy of the input, which the output may overlap.
func (t *Transform) borrow(input, output []float64) *workspace {
	if len(input) != t.n || len(output) != t.n || t.route == nil {
		panic("poly: the slices have the lengths " + strconv.Itoa(len(output)) + " and " + strconv.Itoa(len(input)) + "; want the plan's n, " + strconv.Itoa(t.n))
	}
	work := t.own.Swap(nil)
	if work == nil {
		if work, _ = t.spares.Get().(*workspace); work == nil {
			work = t.newWorkspace()
		}
	}
	copy(work.input, input)
	return work
}

func (t *Transform) release(work *workspace) {
	if !t.own.CompareAndSwap(nil, work) {
		t.spares.Put(work)
	}
}
