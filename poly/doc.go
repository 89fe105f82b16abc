// Package poly evaluates Jacobi, Laguerre and Hermite polynomials, and builds the matrices of spectral methods.
//
// Three names do most of it, and report errors. A [Basis] gives a family's polynomials or their derivatives, as a
// matrix, one degree or a series. [LagrangeBasis] gives interpolation and differentiation matrices, for any nodes.
// A [Transform] goes between values and coefficients.
//
// The other functions are short forms of those, for one point or one matrix. [Jacobi] and its kin also take any
// finite α and β, and return NaN in place of an error.
//
// For α, β > −1 and |x| ≤ 1 the error of Jacobi's P_n(x) is at most 16·2^−52 times its local
// amplitude, √(P_n² + (1−x²)(P_n′/n)²). For any other α, β or x it is at most 16·2^−52
// times |P_n|. Results too small for float64 round to subnormals or 0.
package poly
