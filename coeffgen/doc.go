// Package coeffgen derives, exactly and to any order, the coefficients of Gil,
// Segura and Temme, "Non-iterative computation of Gauss-Jacobi quadrature".
//
// Throughout, κ = n + (α+β+1)/2, x = cos θ and χ = θ/sin θ.
//
// Start from [Symbolic], for polynomials in α and β, or from [Exact], for the
// values at one rational point, which is far quicker at high order. Every result
// is a [Poly] with rational coefficients:
//
//   - Coefficients of the elementary expansion are Laurent polynomials in [Tan].
//     [InCosine] rewrites them in x, as the paper prints them.
//   - Coefficients of the Bessel expansion are tables indexed [m][j], where j
//     counts powers of θ².
//
// The node series have two independent derivations: a differential equation
// ([Params.ElementaryNodes], [Params.BesselNodes]) and the paper's reversion of
// the expansions of P_n ([Params.ElementaryNodesByReversion],
// [Params.BesselNodesByReversion]).
//
// [Params.LaguerrePhase] and [Params.LaguerreNodes] carry the idea over to Laguerre's polynomials.
//
// A negative order or number of terms panics with a message that begins
// "coeffgen:".
package coeffgen
