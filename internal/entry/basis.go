package entry

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/core"
)

// 4. Bases
//
// The derivative of that order of function k < n, at points[i], goes to a[i*row_stride + k*column_stride],
// or in Fortran to a(i, k+1). The entries must not overlap. These need finite points and no workspace.
//
// For |x| <= 1 a Jacobi polynomial errs by at most 2^-52 of its local amplitude, and outside by 2^-52 of its
// value. The others err by at most 2^-52 of the larger of functions k and k-1, and the slopes of GJ_FUNCTIONS of
// those and k+1. A value too large for a double is infinite.

// A Matrix is an array and its two strides in C, and an array of rank 2 in Fortran. Its sizes are its rows and its columns.
type Matrix = memory.Matrix

// An InMatrix is one that is only read.
type InMatrix = memory.Matrix

// JacobiBasis has Jacobi's polynomials. With GJ_FUNCTIONS and alpha = beta = m, function l - m is
// (-1)^m times the normalized associated Legendre function P_l^m, without overflow.
//
//gj:sizes points[m] a[m,n]
func JacobiBasis(n int, alpha, beta float64, order, scaling OptionalChoice, m int, points In, a Matrix) Status {
	b := basis(core.Jacobi, alpha, beta, order, scaling)
	return b.Matrix(n, points, &a)
}

// LaguerreBasis has the generalized Laguerre polynomials.
//
//gj:sizes points[m] a[m,n]
func LaguerreBasis(n int, alpha float64, order, scaling OptionalChoice, m int, points In, a Matrix) Status {
	b := basis(core.Laguerre, alpha, 0, order, scaling)
	return b.Matrix(n, points, &a)
}

// HermiteBasis has the physicists' Hermite polynomials.
//
//gj:sizes points[m] a[m,n]
func HermiteBasis(n int, order, scaling OptionalChoice, m int, points In, a Matrix) Status {
	b := basis(core.Hermite, 0, 0, order, scaling)
	return b.Matrix(n, points, &a)
}

// LagrangeBasis has the polynomials that are 1 at one node and 0 at the others, for distinct nodes in any
// order. At order 0 it is the interpolation matrix. At the nodes it is the differentiation matrix.
// Up to order 4, each entry is within 2^-52 of the largest in its row. It needs order <= 24, or order >= n.
// A derivative that cancels past that bound, which takes two nodes within 2^-40 of their span, is an error.
//
//gj:sizes nodes[n] points[m] a[m,n]
func LagrangeBasis(n int, nodes In, order OptionalChoice, m int, points In, a Matrix) Status {
	return core.Lagrange(nodes, order, points, &a)
}

func basis(family core.Family, alpha, beta float64, order, scaling int) core.Basis {
	return core.Basis{Family: family, Alpha: alpha, Beta: beta, Order: order, Scaling: core.Scaling(scaling)}
}
