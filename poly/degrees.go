package poly

import (
	"math"
	"strconv"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/ortho"
)

// JacobiAll sets p[k] to [Jacobi](k, α, β, x) for every k, within the same bound and with the
// same special cases. It takes O(len(p)) time, but for the degrees at which Jacobi needs
// math/big, and those below 1−α−β.
func JacobiAll(p []float64, alpha, beta, x float64) {
	JacobiDerivativeAll(p, 0, alpha, beta, x)
}

// JacobiOrthonormalAll is [JacobiAll] for [JacobiOrthonormal].
func JacobiOrthonormalAll(p []float64, alpha, beta, x float64) {
	if !hasNorm(alpha, beta) || math.IsNaN(x) {
		fill(p, math.NaN())
		return
	}
	allJacobi(p, 0, alpha, beta, x, ortho.Orthonormal)
}

// JacobiDerivativeAll is [JacobiAll] for the derivatives of any order ≥ 0. Each is a
// multiple of P_(k−order) for α+order and β+order (DLMF 18.9.15), and errs as that one does.
// It panics if the order is negative.
func JacobiDerivativeAll(p []float64, order int, alpha, beta, x float64) {
	if order < 0 {
		panic("poly: order is " + strconv.Itoa(order) + "; want order ≥ 0")
	}
	if !valid(0, alpha, beta, x) {
		fill(p, math.NaN())
		return
	}
	if hasNorm(alpha, beta) {
		allJacobi(p, min(order, len(p)), alpha, beta, x, ortho.Standard)
	} else {
		derivatives(p, order, alpha, beta, x)
	}
}

func allJacobi(p []float64, order int, alpha, beta, x float64, form ortho.Form) {
	var r ortho.Recurrence
	r.SetJacobi(dd.New(alpha), dd.New(beta), order, form)
	all(p, &r, x)
}

func all(p []float64, r *ortho.Recurrence, x float64) {
	r.Basis(len(p), []float64{x}, &memory.Matrix{Values: p, ColumnStride: 1})
}

// JacobiSum returns Σ c[k]·P_k(x), in the time of [JacobiAll]. Its error is at most
// 2^−52·Σ|c[k]|·A_k, where A_k is the local amplitude of P_k, or |P_k| where that bounds its
// error. A term counts even if P_k alone overflows, and not at all if c[k] is 0.
func JacobiSum(c []float64, alpha, beta, x float64) float64 {
	if !valid(0, alpha, beta, x) {
		return math.NaN()
	}
	if hasNorm(alpha, beta) {
		return sumJacobi(c, alpha, beta, x, ortho.Standard)
	}
	var total dd.Wide
	add := func(k int, value dd.Wide) { total = total.Add(dd.NewWide(c[k]).MulAny(value)) }
	family{dd.New(alpha), dd.New(beta)}.each(len(c), x, add)
	return total.Float64()
}

// JacobiOrthonormalSum is [JacobiSum] for [JacobiOrthonormal].
func JacobiOrthonormalSum(c []float64, alpha, beta, x float64) float64 {
	if !hasNorm(alpha, beta) || math.IsNaN(x) {
		return math.NaN()
	}
	return sumJacobi(c, alpha, beta, x, ortho.Orthonormal)
}

func sumJacobi(c []float64, alpha, beta, x float64, form ortho.Form) float64 {
	var r ortho.Recurrence
	r.SetJacobi(dd.New(alpha), dd.New(beta), 0, form)
	point := []float64{x}
	r.Series(c, point, point)
	return point[0]
}

func fill(values []float64, value float64) {
	for i := range values {
		values[i] = value
	}
}
