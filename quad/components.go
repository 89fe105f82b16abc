package quad

import (
	"cmp"
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/adaptive"
)

const (
	maxComponents = 1 << 14
	// maxKeptValues keeps those of a vector integrand within 512 MiB, by default.
	maxKeptValues = 1 << 26
)

// A ComplexEstimate is the result of [Adaptive.IntegrateComplex].
type ComplexEstimate struct {
	Value       complex128
	Error       float64 // estimates |Value − the integral| from above
	Evaluations int     // the calls of f
}

// A VectorEstimate is the result of [Adaptive.IntegrateVector].
type VectorEstimate struct {
	Values      []float64
	Errors      []float64 // of each value, estimated from above
	Evaluations int       // the calls of f
}

// IntegrateComplex is [Adaptive.IntegratePieces] for a complex f. RelTol applies to the modulus.
func (q Adaptive) IntegrateComplex(f func(x float64) complex128, points ...float64) (ComplexEstimate, error) {
	parts := func(x float64, values []float64) {
		z := f(x)
		values[0], values[1] = real(z), imag(z)
	}
	if f == nil {
		parts = nil
	}
	e, err := q.integrateComponents(parts, 2, 1/math.Sqrt2, points)
	if e.Values == nil {
		return ComplexEstimate{}, err
	}
	return ComplexEstimate{complex(e.Values[0], e.Values[1]), math.Hypot(e.Errors[0], e.Errors[1]), e.Evaluations}, err
}

// IntegrateVector is [Adaptive.IntegratePieces] for an f that sets n values, for 1 ≤ n ≤ 16384. It must
// not keep the slice. Every error is at most AbsTol, or RelTol times the largest magnitude among the
// integrals. The components share the calls of f, whose values are kept: 8n bytes a call. So
// by default there are at most 2^26/n calls.
//
// After a failure each component holds its best estimate, and the error is that of the first to fail.
func (q Adaptive) IntegrateVector(f func(x float64, values []float64), n int, points ...float64) (VectorEstimate, error) {
	if err := checkCount("n", n, 1, maxComponents); err != nil {
		return VectorEstimate{}, err
	}
	return q.integrateComponents(f, n, 1, points)
}

func (q Adaptive) integrateComponents(f func(float64, []float64), n int, share float64, points []float64) (VectorEstimate, error) {
	p, sign, err := q.problem(f == nil, points)
	if err != nil {
		return VectorEstimate{}, err
	}
	e := VectorEstimate{Values: make([]float64, n), Errors: make([]float64, n)}
	if sign == 0 {
		return e, nil
	}
	if q.MaxEvaluations == 0 {
		p.MaxEvaluations = min(p.MaxEvaluations, maxKeptValues/n)
	}
	components := adaptive.Components{Problem: p, Count: n, Each: f, Share: share}
	var results []adaptive.Result
	results, e.Evaluations = components.Integrate()
	for i := range n {
		e.Values[i], e.Errors[i] = sign*results[i].Value, results[i].Error
		err = cmp.Or(err, explainResult(&results[i], p.MaxEvaluations))
	}
	return e, err
}
