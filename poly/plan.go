package poly

import (
	"errors"
	"strconv"

	"github.com/gaussjacobi/gaussjacobi/internal/core"
)

// A BasisPlan evaluates a basis at one point at a time, as particles and probes need. It has the bounds of
// [LagrangeBasis] or [Basis], does not allocate, and is safe for concurrent use.
type BasisPlan struct {
	n    int
	plan core.BasisPlan
}

// NewLagrangePlan plans the basis of [LagrangeBasis], for 1 to 131072 distinct nodes. It keeps a copy of them.
func NewLagrangePlan(nodes []float64) (*BasisPlan, error) {
	p := &BasisPlan{n: len(nodes)}
	if err := explain(p.plan.MakeLagrange(nodes, make([]float64, core.BasisPlanSize(p.n)))); err != nil {
		return nil, err
	}
	return p, nil
}

// NewJacobiPlan plans the degrees below n ≤ 131072 of [JacobiBasis].
func NewJacobiPlan(n int, alpha, beta float64, scaling Scaling) (*BasisPlan, error) {
	p, b := &BasisPlan{n: n}, JacobiBasis(alpha, beta, 0, scaling)
	if err := explain(p.plan.MakeJacobi(&b.basis, n, make([]float64, core.BasisPlanSize(n)))); err != nil {
		return nil, err
	}
	return p, nil
}

// Len returns the number of functions.
func (p *BasisPlan) Len() int { return p.n }

// At sets values[k] to function k at x, and slopes[k] to its derivative. slopes may be nil. It returns an error, and
// writes nothing, unless x is finite and the slices have the length Len.
func (p *BasisPlan) At(values, slopes []float64, x float64) error {
	if len(values) != p.n || slopes != nil && len(slopes) != p.n || p.n == 0 {
		return lengthError(len(values), len(slopes), p.n)
	}
	if status := p.plan.At(x, values, slopes); status != core.OK {
		return explain(status)
	}
	return nil
}

func lengthError(first, second, n int) error {
	lengths := strconv.Itoa(first) + " and " + strconv.Itoa(second)
	return errors.New("poly: the slices have the lengths " + lengths + "; want the plan's n, " + strconv.Itoa(n))
}
