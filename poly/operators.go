package poly

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/core"
)

// LagrangeIntegrals sets a[i*rowStride + j*columnStride] to the integral, from start to points[i], of function j of
// [LagrangeBasis]. With the nodes as points that is a Butcher matrix. With the ends of an interval it gives the weights
// of any nodes. It takes O(n²) time for each point.
//
// An entry is within 1 ulp, plus 2^−80 of the integral of its function's magnitude. It returns an error, and writes
// nothing, unless there are 1 to 4096 distinct nodes, and all numbers and entries are finite.
func LagrangeIntegrals(a []float64, rowStride, columnStride int, nodes, points []float64, start float64) error {
	matrix := memory.Matrix{Values: a, RowStride: rowStride, ColumnStride: columnStride}
	work := workFor(&matrix, len(points), len(nodes), core.IntegralsWork(len(nodes), len(points)))
	return explain(core.LagrangeIntegrals(nodes, points, start, &matrix, work))
}

// ModalMatrix sets the inverse of the matrix of [JacobiBasis] at the nodes: row k takes values there to the coefficient of
// degree k. It takes O(n²) time, and as much again for each node at which the polynomials grow steeply.
//
// For orthonormal polynomials, an entry is within 2^−52 of the largest in its column. Another scaling multiplies each
// row, and its errors. It refuses what [LagrangeIntegrals] does.
func ModalMatrix(a []float64, rowStride, columnStride int, nodes []float64, alpha, beta float64, scaling Scaling) error {
	matrix, b := memory.Matrix{Values: a, RowStride: rowStride, ColumnStride: columnStride}, JacobiBasis(alpha, beta, 0, scaling)
	return explain(b.basis.Modal(nodes, &matrix, workFor(&matrix, len(nodes), len(nodes), core.ModalWork(len(nodes)))))
}

// RecurrenceBasis sets values[i*rowStride + k*columnStride] to the orthonormal polynomial of degree k < len(a) at
// points[i]. The monic ones have p_(k+1) = (x − a[k])·p_k − b[k]·p_(k−1), and b[0] is the integral of the weight, as in package custom.
//
// Each is within 2^−52 of the largest up to its degree. It returns an error, and writes nothing, if cancellation
// prevents that, if an entry overflows, or unless there are 1 to 4096 finite a and as many positive b.
func RecurrenceBasis(values []float64, rowStride, columnStride int, a, b, points []float64) error {
	matrix := memory.Matrix{Values: values, RowStride: rowStride, ColumnStride: columnStride}
	work := workFor(&matrix, len(points), len(a), core.RecurrenceWork(len(a), len(points)))
	return explain(core.RecurrenceBasis(a, b, points, &matrix, work))
}

// workFor allocates nothing for a matrix that the core will refuse, whose workspace may be huge.
func workFor(a *memory.Matrix, rows, columns, length int) []float64 {
	if !a.Holds(rows, columns) {
		return nil
	}
	return make([]float64, length)
}
