package entry

import "github.com/gaussjacobi/gaussjacobi/internal/core"

// 5. One polynomial, or a series, at many points
//
// These take the arguments of the bases, and have their bounds. values may be the points themselves.
// A series is the sum of c[k] times function k < n. Its error is at most the sum of its terms' bounds.

// JacobiPolynomial evaluates one function of Jacobi's basis.
//
//gj:sizes points[m] values[m]
func JacobiPolynomial(degree int, alpha, beta float64, order, scaling OptionalChoice, m int, points In, values Out) Status {
	b := basis(core.Jacobi, alpha, beta, order, scaling)
	return b.Polynomial(degree, points, values)
}

// LaguerrePolynomial evaluates one function of Laguerre's basis.
//
//gj:sizes points[m] values[m]
func LaguerrePolynomial(degree int, alpha float64, order, scaling OptionalChoice, m int, points In, values Out) Status {
	b := basis(core.Laguerre, alpha, 0, order, scaling)
	return b.Polynomial(degree, points, values)
}

// HermitePolynomial evaluates one function of Hermite's basis.
//
//gj:sizes points[m] values[m]
func HermitePolynomial(degree int, order, scaling OptionalChoice, m int, points In, values Out) Status {
	b := basis(core.Hermite, 0, 0, order, scaling)
	return b.Polynomial(degree, points, values)
}

// GegenbauerPolynomial evaluates C_degree^(lambda), for lambda > -1/2. At lambda = 1 that is Chebyshev's U.
//
//gj:sizes points[m] values[m]
func GegenbauerPolynomial(degree int, lambda float64, m int, points In, values Out) Status {
	b := core.Basis{Family: core.Gegenbauer, Alpha: lambda}
	return b.Polynomial(degree, points, values)
}

// ChebyshevPolynomial evaluates T_degree.
//
//gj:sizes points[m] values[m]
func ChebyshevPolynomial(degree int, m int, points In, values Out) Status {
	b := core.Basis{Family: core.Chebyshev}
	return b.Polynomial(degree, points, values)
}

// HermiteEPolynomial evaluates the probabilists' He_degree.
//
//gj:sizes points[m] values[m]
func HermiteEPolynomial(degree int, m int, points In, values Out) Status {
	b := core.Basis{Family: core.HermiteE}
	return b.Polynomial(degree, points, values)
}

// JacobiSeries evaluates a series in Jacobi's basis.
//
//gj:sizes c[n] points[m] values[m]
func JacobiSeries(n int, c In, alpha, beta float64, order, scaling OptionalChoice, m int, points In, values Out) Status {
	b := basis(core.Jacobi, alpha, beta, order, scaling)
	return b.Series(c, points, values)
}

// LaguerreSeries evaluates a series in Laguerre's basis.
//
//gj:sizes c[n] points[m] values[m]
func LaguerreSeries(n int, c In, alpha float64, order, scaling OptionalChoice, m int, points In, values Out) Status {
	b := basis(core.Laguerre, alpha, 0, order, scaling)
	return b.Series(c, points, values)
}

// HermiteSeries evaluates a series in Hermite's basis.
//
//gj:sizes c[n] points[m] values[m]
func HermiteSeries(n int, c In, order, scaling OptionalChoice, m int, points In, values Out) Status {
	b := basis(core.Hermite, 0, 0, order, scaling)
	return b.Series(c, points, values)
}
