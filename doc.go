// Package gaussjacobi evaluates the coefficients of the expansions in Gil, Segura and
// Temme, "Non-iterative computation of Gauss-Jacobi quadrature", from generated tables.
//
// Most programs want package quad, for quadrature rules, package poly, for polynomials,
// transforms and interpolation, or package custom, for a weight of their own. Package coeffgen
// derives the same coefficients exactly.
//
// Throughout, κ = n + (α+β+1)/2 and x = cos θ. The tables hold for −1 < α, β ≤ 6, and
// have the orders that n ≥ 100 needs. Those of the Bessel expansion hold for
// 0 ≤ θ ≤ 0.6. Each function returns an error that gives the valid range of an
// argument outside it.
package gaussjacobi

//go:generate go run ./gen
