package entry

import "github.com/gaussjacobi/gaussjacobi/internal/core"

// 6. Transforms
//
// A plan maps the coefficients of the orthonormal Jacobi polynomials of degree below n to the values at the
// nodes of gj_jacobi, and back, in O(n^2) time. The map from sqrt(w[i])*values[i] to c is orthogonal, and
// either transform errs by at most max(n, 16)*2^-52 of the 2-norm of c, in that measure.
//
// A plan is an array of yours. It holds no pointer, and many threads may read it.

// TransformSize returns the length of a plan, or 0 unless 1 <= n <= 131072 and -1 < alpha, beta <= 1e10.
func TransformSize(n int, alpha, beta float64) int { return core.PlanSize(n, alpha, beta) }

// TransformPlan makes a plan, in an array of at least that length.
//
//gj:sizes plan[length]
func TransformPlan(n int, alpha, beta float64, length int, plan Out) Status {
	return core.MakePlan(n, alpha, beta, plan)
}

// ToValuesWork returns the length of the workspace for a count of coefficients.
func ToValuesWork(count int) int { return core.TransformWork(count) }

// ToValues transforms count/n vectors of coefficients, which lie one after another. values may be c itself.
//
//gj:sizes plan[length] c[count] values[count] work[room]
func ToValues(length int, plan In, count int, c In, values Out, room int, work Work) Status {
	return core.Transform(plan, core.TowardsValues, c, values, work)
}

// ToCoefficientsWork returns the length of the workspace for a count of values.
func ToCoefficientsWork(count int) int { return core.TransformWork(count) }

// ToCoefficients is the inverse of gj_to_values.
//
//gj:sizes plan[length] values[count] c[count] work[room]
func ToCoefficients(length int, plan In, count int, values In, c Out, room int, work Work) Status {
	return core.Transform(plan, core.TowardsCoefficients, values, c, work)
}
