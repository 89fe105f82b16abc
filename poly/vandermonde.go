package poly

import (
	"math"
	"strconv"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/ortho"
)

// Vandermonde sets row i of the matrix to [JacobiAll] at points[i], within the same bound. The
// matrix is stored by rows, as gonum's mat.NewDense(len(points), columns, matrix) takes it.
// It panics unless len(matrix) is a multiple of len(points).
func Vandermonde(matrix, points []float64, alpha, beta float64) {
	vandermonde(matrix, points, alpha, beta, ortho.Standard, JacobiAll)
}

// OrthonormalVandermonde is [Vandermonde] for [JacobiOrthonormalAll].
func OrthonormalVandermonde(matrix, points []float64, alpha, beta float64) {
	vandermonde(matrix, points, alpha, beta, ortho.Orthonormal, JacobiOrthonormalAll)
}

type rowFunction = func(p []float64, alpha, beta, x float64)

// vandermonde leaves the special cases to the function for one row.
func vandermonde(matrix, points []float64, alpha, beta float64, form ortho.Form, row rowFunction) {
	if len(matrix) == 0 {
		return
	}
	if len(points) == 0 || len(matrix)%len(points) != 0 {
		want := "; want a multiple of len(points), " + strconv.Itoa(len(points))
		panic("poly: len(matrix) is " + strconv.Itoa(len(matrix)) + want)
	}
	columns, isClassical := len(matrix)/len(points), hasNorm(alpha, beta)
	if isClassical {
		var r ortho.Recurrence
		r.SetJacobi(dd.New(alpha), dd.New(beta), 0, form)
		r.Basis(columns, points, &memory.Matrix{Values: matrix, RowStride: columns, ColumnStride: 1})
	}
	for i, x := range points {
		if !isClassical || math.IsNaN(x) {
			row(matrix[i*columns:][:columns], alpha, beta, x)
		}
	}
}
