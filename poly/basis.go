package poly

import (
	"errors"
	"strings"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/core"
)

// A Scaling says which multiple of the polynomials a [Basis] has.
type Scaling int

// The scalings.
const (
	// Standard is that of [Jacobi], [Laguerre] and [Hermite].
	Standard = Scaling(core.Standard)
	// Orthonormal divides each by its norm.
	Orthonormal = Scaling(core.Orthonormal)
	// Functions is orthonormal, times the root of the weight function. It has the orders 0 and 1, and needs
	// points at which those are finite. For Jacobi it gives the associated Legendre and Wigner
	// functions, without overflow.
	Functions = Scaling(core.Functions)
	// Unit makes each Jacobi polynomial 1 at x = 1. With α = β = −½ they are Chebyshev's T.
	Unit = Scaling(core.Unit)
)

// A Basis is the derivatives of one order of a family's polynomials. Its methods take O(n) time for each
// point, do not allocate, and have the bounds of [JacobiAll] and [Laguerre]. A value too large for float64
// is ±Inf.
//
// They return an error, and write nothing, unless −1 < α, β ≤ 1e10, order ≥ 0, and all points and
// coefficients are finite. The zero Basis is Legendre's.
type Basis struct{ basis core.Basis }

// JacobiBasis returns that of Jacobi's polynomials.
func JacobiBasis(alpha, beta float64, order int, scaling Scaling) Basis {
	return Basis{core.Basis{Alpha: alpha, Beta: beta, Order: order, Scaling: core.Scaling(scaling)}}
}

// LaguerreBasis returns that of the generalized Laguerre polynomials.
func LaguerreBasis(alpha float64, order int, scaling Scaling) Basis {
	return Basis{core.Basis{Family: core.Laguerre, Alpha: alpha, Order: order, Scaling: core.Scaling(scaling)}}
}

// HermiteBasis returns that of the physicists' Hermite polynomials.
func HermiteBasis(order int, scaling Scaling) Basis {
	return Basis{core.Basis{Family: core.Hermite, Order: order, Scaling: core.Scaling(scaling)}}
}

// Matrix sets a[i*rowStride + k*columnStride] to function k < n at points[i].
func (b Basis) Matrix(a []float64, rowStride, columnStride, n int, points []float64) error {
	matrix := memory.Matrix{Values: a, RowStride: rowStride, ColumnStride: columnStride}
	return explain(b.basis.Matrix(n, points, &matrix))
}

// Values sets values[i] to the function of one degree at points[i]. The two slices may be the same.
func (b Basis) Values(values []float64, degree int, points []float64) error {
	return explain(b.basis.Polynomial(degree, points, values))
}

// Series sets values[i] to the sum of c[k] times function k at points[i], within the bound of
// [JacobiSum]. values may be the points themselves.
func (b Basis) Series(values, c, points []float64) error {
	return explain(b.basis.Series(c, points, values))
}

func explain(status core.Status) error {
	if status == core.OK {
		return nil
	}
	inGo := strings.NewReplacer("<=", "≤", ">=", "≥", "_s", "S")
	return errors.New("poly: " + inGo.Replace(status.Message()))
}
