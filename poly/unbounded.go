package poly

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/basis/ortho"
)

// Laguerre returns the generalized Laguerre polynomial L_n^(α)(x), for which L_n(0) = (α+1)_n/n!
// (DLMF 18.5.12). It takes O(n) time. For n ≤ 1e6 its error is at most 2^−52 times the larger of
// |L_n(x)| and |L_(n−1)(x)|.
//
// It is NaN unless 0 ≤ n ≤ 2^40, −1 < α ≤ 1e10 and x is not NaN. It is ±Inf if the value overflows.
func Laguerre(n int, alpha, x float64) float64 {
	if !valid(n, 0, 0, x) || !hasNorm(alpha, 0) {
		return math.NaN()
	}
	var r ortho.Recurrence
	r.SetLaguerre(alpha, 0, ortho.Standard)
	return last(n, &r, x)
}

// LaguerreAll sets p[k] to [Laguerre](k, α, x) for every k, in O(len(p)) time.
func LaguerreAll(p []float64, alpha, x float64) {
	if math.IsNaN(x) || !hasNorm(alpha, 0) {
		fill(p, math.NaN())
		return
	}
	var r ortho.Recurrence
	r.SetLaguerre(alpha, 0, ortho.Standard)
	all(p, &r, x)
}

// LaguerreFunctions sets p[k] to L_k^(α)(x)·√(x^α e^−x k!/Γ(k+α+1)) for every k. These are
// orthonormal on [0, ∞), and under quad.Laguerre with the option Scaled. They err as [Laguerre]
// does, also where the polynomial alone overflows or the weight function underflows.
//
// They are NaN unless x ≥ 0 and −1 < α ≤ 1e10, and +Inf at x = 0 if α < 0.
func LaguerreFunctions(p []float64, alpha, x float64) {
	switch {
	case !(x >= 0) || !hasNorm(alpha, 0):
		fill(p, math.NaN())
	case x == 0 && alpha < 0:
		fill(p, math.Inf(1))
	default:
		var r ortho.Recurrence
		r.SetLaguerre(alpha, 0, ortho.Functions)
		all(p, &r, x)
	}
}

// Hermite returns the physicists' Hermite polynomial H_n(x), whose leading coefficient is 2^n
// (DLMF 18.5.13). It has the cost, the bound and the special cases of [Laguerre].
func Hermite(n int, x float64) float64 {
	if !valid(n, 0, 0, x) {
		return math.NaN()
	}
	var r ortho.Recurrence
	r.SetHermite(0, ortho.Standard)
	return last(n, &r, x)
}

// HermiteAll sets p[k] to [Hermite](k, x) for every k, in O(len(p)) time.
func HermiteAll(p []float64, x float64) {
	if math.IsNaN(x) {
		fill(p, math.NaN())
		return
	}
	var r ortho.Recurrence
	r.SetHermite(0, ortho.Standard)
	all(p, &r, x)
}

// HermiteFunctions sets p[k] to H_k(x)·√(e^−x²/(2^k k! √π)) for every k. These are orthonormal on
// the whole line, and under quad.Hermite with the option Scaled. They err as [Hermite] does, also
// where the polynomial alone overflows or the weight function underflows.
func HermiteFunctions(p []float64, x float64) {
	if math.IsNaN(x) {
		fill(p, math.NaN())
		return
	}
	var r ortho.Recurrence
	r.SetHermite(0, ortho.Functions)
	all(p, &r, x)
}

func last(n int, r *ortho.Recurrence, x float64) float64 {
	point := []float64{x}
	r.Polynomial(n, point, point)
	return point[0]
}
