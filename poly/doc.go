// Package poly evaluates Jacobi, Laguerre and Hermite polynomials, transforms between values and
// coefficients, and interpolates and differentiates at
// the nodes of package quad or any others.
//
// For α, β > −1 and |x| ≤ 1 the error of Jacobi's P_n(x) is at most 16·2^−52 times its local
// amplitude, √(P_n² + (1−x²)(P_n′/n)²). For any other α, β or x it is at most 16·2^−52
// times |P_n|. Results too small for float64 round to subnormals or 0.
package poly
