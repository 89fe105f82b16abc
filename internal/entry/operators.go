package entry

import "github.com/gaussjacobi/gaussjacobi/internal/core"

// 8. Operators
//
// These take 1 <= n <= 4096 distinct nodes in any order, or as many coefficients. Their matrices have strides as those of
// the bases do. It is an error if an entry overflows.

// LagrangeIntegralsWork returns the length of the workspace, or 0 if n or m is out of range.
func LagrangeIntegralsWork(n, m int) int { return core.IntegralsWork(n, m) }

// LagrangeIntegrals sets entry (i, j) to the integral of Lagrange's function j from start to points[i]. With the nodes
// as points that is a Butcher matrix. With the ends of an interval it gives the weights of any nodes. An entry is within
// 1 ulp, plus 2^-80 of the integral of its function's magnitude. It takes O(n^2) time for each point.
//
//gj:sizes nodes[n] points[m] a[m,n] work[room]
func LagrangeIntegrals(n int, nodes In, m int, points In, start float64, a Matrix, room int, work Work) Status {
	return core.LagrangeIntegrals(nodes, points, start, &a, work)
}

// ModalMatrixWork returns the length of the workspace, or 0 if n is out of range.
func ModalMatrixWork(n int) int { return core.ModalWork(n) }

// ModalMatrix is the inverse of gj_jacobi_basis at the nodes: it takes values there to coefficients. For orthonormal
// polynomials, an entry is within 2^-52 of the largest in its column. Another scaling multiplies each row, and its errors.
//
//gj:sizes nodes[n] a[n,n] work[room]
func ModalMatrix(n int, nodes In, alpha, beta float64, scaling OptionalChoice, a Matrix, room int, work Work) Status {
	b := basis(core.Jacobi, alpha, beta, 0, scaling)
	return b.Modal(nodes, &a, work)
}

// RecurrenceBasisWork returns the length of the workspace, or 0 if n or m is out of range.
func RecurrenceBasisWork(n, m int) int { return core.RecurrenceWork(n, m) }

// RecurrenceBasis sets entry (i, k) to the orthonormal polynomial of degree k < n at points[i], for the a and b of
// gj_from_recurrence. Each is within 2^-52 of the largest up to its degree, or else it is an error.
//
//gj:sizes a[n] b[n] points[m] values[m,n] work[room]
func RecurrenceBasis(n int, a, b In, m int, points In, values Matrix, room int, work Work) Status {
	return core.RecurrenceBasis(a, b, points, &values, work)
}
