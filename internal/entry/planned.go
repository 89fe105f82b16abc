package entry

import "github.com/gaussjacobi/gaussjacobi/internal/core"

// 6. A basis at one point at a time
//
// A plan holds what each call of a basis finds anew. It is an array of yours, which in Fortran is of double precision
// for any kind of point. It holds no pointer, and many threads may read it.

// BasisPlanSize returns the length of a plan for n functions, or 0 unless 1 <= n <= 131072.
//
//gj:without python
func BasisPlanSize(n int) int { return core.BasisPlanSize(n) }

// LagrangePlan plans the basis of gj_lagrange_basis, in an array of at least that length.
//
//gj:without python
//gj:sizes nodes[n] plan[length]
func LagrangePlan(n int, nodes In, length int, plan NewPlan) Status {
	var p core.BasisPlan
	return p.MakeLagrange(nodes, plan)
}

// JacobiPlan plans that of gj_jacobi_basis.
//
//gj:without python
//gj:sizes plan[length]
func JacobiPlan(n int, alpha, beta float64, scaling OptionalChoice, length int, plan NewPlan) Status {
	var p core.BasisPlan
	b := basis(core.Jacobi, alpha, beta, 0, scaling)
	return p.MakeJacobi(&b, n, plan)
}

// BasisSize returns the n of a plan, or 0 if the array holds none.
//
//gj:without python
//gj:sizes plan[length]
func BasisSize(length int, plan Plan) int {
	var p core.BasisPlan
	return p.Open(plan)
}

// BasisAt writes the n functions at x, and their derivatives unless slopes is left out. The bounds are those of the
// matrices, also at a node and next to one.
//
//gj:without python
//gj:sizes plan[length] values[n] slopes[n]
func BasisAt(length int, plan Plan, x float64, values Functions, slopes OptionalFunctions) Status {
	return core.BasisAt(plan, x, values, slopes)
}
