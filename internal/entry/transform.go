package entry

import (
	"github.com/gaussjacobi/gaussjacobi/internal/basis/transform"
	"github.com/gaussjacobi/gaussjacobi/internal/core"
)

// 7. Transforms
//
// A plan maps the coefficients of the orthonormal Jacobi polynomials of degree below n to the values at the
// nodes of gj_jacobi, and back, in O(n^2) time. The map from sqrt(w[i])*values[i] to c is orthogonal, and
// either transform errs by at most max(n, 16)*2^-52 of the 2-norm of c, in that measure. It is an error if a
// result overflows a double, or if all of it underflows.
//
// Six or more vectors in one call take a fraction of the time for each, and their last bits may differ from those of one.
//
// A plan is an array of yours. It holds no pointer, and many threads may read it.

// TransformSize returns the length of a plan, or 0 unless 1 <= n <= 131072 and -1 < alpha, beta <= 1e10.
func TransformSize(n int, alpha, beta float64) int { return core.PlanSize(n, alpha, beta) }

// TransformPlan makes a plan, in an array of at least that length.
//
//gj:sizes plan[length]
func TransformPlan(n int, alpha, beta float64, length int, plan NewPlan) Status {
	return core.MakePlan(n, alpha, beta, plan)
}

// ToValuesWork returns the length of the workspace for a count of coefficients.
func ToValuesWork(count int) int { return core.TransformWork(count) }

// ToValues transforms count/n vectors of coefficients, which lie one after another. values may be c itself.
//
//gj:sizes plan[length] c[count] values[count] work[room]
func ToValues(length int, plan Plan, count int, c In, values Out, room int, work Work) Status {
	return core.Transform(plan, transform.TowardsValues, c, values, work)
}

// ToCoefficientsWork returns the length of the workspace for a count of values.
func ToCoefficientsWork(count int) int { return core.TransformWork(count) }

// ToCoefficients is the inverse of gj_to_values.
//
//gj:sizes plan[length] values[count] c[count] work[room]
func ToCoefficients(length int, plan Plan, count int, values In, c Out, room int, work Work) Status {
	return core.Transform(plan, transform.TowardsCoefficients, values, c, work)
}

// ToValuesManyWork returns the length of the workspace for m vectors of length n.
//
//gj:without python
func ToValuesManyWork(n, m int) int { return core.ManyWork(n, m) }

// ToValuesMany is gj_to_values for the m columns of a matrix. Entry k of vector v is at c[k*c_row_stride + v*c_column_stride],
// or in Fortran at c(k+1, v+1). n must be the plan's. values may be c itself, with the same strides.
//
//gj:without python
//gj:sizes plan[length] c[n,m] values[n,m] work[room]
func ToValuesMany(length int, plan Plan, n, m int, c InMatrix, values Matrix, room int, work Work) Status {
	return core.TransformColumns(plan, transform.TowardsValues, n, m, &c, &values, work)
}

// ToCoefficientsManyWork returns the length of the workspace for m vectors of length n.
//
//gj:without python
func ToCoefficientsManyWork(n, m int) int { return core.ManyWork(n, m) }

// ToCoefficientsMany is the inverse of gj_to_values_many.
//
//gj:without python
//gj:sizes plan[length] values[n,m] c[n,m] work[room]
func ToCoefficientsMany(length int, plan Plan, n, m int, values InMatrix, c Matrix, room int, work Work) Status {
	return core.TransformColumns(plan, transform.TowardsCoefficients, n, m, &values, &c, work)
}
