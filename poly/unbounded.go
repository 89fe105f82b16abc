package poly

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/expansion"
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
	return laguerreSteps(alpha, false).last(n, x)
}

// LaguerreAll sets p[k] to [Laguerre](k, α, x) for every k, in O(len(p)) time.
func LaguerreAll(p []float64, alpha, x float64) {
	if math.IsNaN(x) || !hasNorm(alpha, 0) {
		fill(p, math.NaN())
		return
	}
	laguerreSteps(alpha, false).fill(p, unit, x)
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
	case x == 0 && alpha > 0 || x > pastEveryZero:
		clear(p)
	default:
		log := dd.Sum(alpha, 1).LogGamma().Plus(x).Neg()
		if alpha != 0 {
			log = log.Add(dd.New(x).Log().Times(alpha))
		}
		laguerreSteps(alpha, true).fill(p, rootOfExp(log), x)
	}
}

// Hermite returns the physicists' Hermite polynomial H_n(x), whose leading coefficient is 2^n
// (DLMF 18.5.13). It has the cost, the bound and the special cases of [Laguerre].
func Hermite(n int, x float64) float64 {
	if !valid(n, 0, 0, x) {
		return math.NaN()
	}
	return recurrence(hermiteStep).last(n, x)
}

// HermiteAll sets p[k] to [Hermite](k, x) for every k, in O(len(p)) time.
func HermiteAll(p []float64, x float64) {
	if math.IsNaN(x) {
		fill(p, math.NaN())
		return
	}
	recurrence(hermiteStep).fill(p, unit, x)
}

// HermiteFunctions sets p[k] to H_k(x)·√(e^−x²/(2^k k! √π)) for every k. These are orthonormal on
// the whole line, and under quad.Hermite with the option Scaled. They err as [Hermite] does, also
// where the polynomial alone overflows or the weight function underflows.
func HermiteFunctions(p []float64, x float64) {
	switch {
	case math.IsNaN(x):
		fill(p, math.NaN())
	case x*x > pastEveryZero:
		clear(p)
	default:
		log := dd.InverseRootPi.Log().Sub(dd.Product(x, x))
		recurrence(orthonormalHermiteStep).fill(p, rootOfExp(log), x)
	}
}

// Past this x or x², the functions of every degree that fits in memory round to 0.
const pastEveryZero = 0x1p50

func rootOfExp(log dd.Float) product {
	return productOf(expansion.Value{Factor: dd.New(1), Log: log.Scale(0.5)})
}

// laguerreSteps follows DLMF table 18.9.1.
func laguerreSteps(alpha float64, orthonormal bool) recurrence {
	return func(k int, before step) step {
		degree := float64(k)
		inverse := dd.New(1).Div(dd.New(degree + 1))
		s := step{slope: inverse.Neg(), shift: dd.Sum(alpha, 2*degree+1).Mul(inverse), carry: dd.Sum(alpha, degree).Mul(inverse)}
		if orthonormal {
			s.normalize(dd.New(degree+1).Div(dd.Sum(alpha, degree+1)).Sqrt(), before)
		}
		return s
	}
}

func hermiteStep(k int, _ step) step { return step{slope: dd.New(2), carry: dd.New(2 * float64(k))} }

func orthonormalHermiteStep(k int, before step) step {
	s := hermiteStep(k, before)
	s.normalize(dd.New(0.5).Div(dd.New(float64(k)+1)).Sqrt(), before)
	return s
}
