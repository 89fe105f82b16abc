package poly

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/expansion"
	"github.com/gaussjacobi/gaussjacobi/internal/core"
)

// maxN is the degree up to which double-double holds the phase κθ.
const maxN = core.MaxN

// maxOrthonormal is the α and β up to which double-double holds the logarithm of the norm.
const maxOrthonormal = core.MaxParameter

// Jacobi returns the Jacobi polynomial P_n^(α,β)(x), for which P_n(1) = (α+1)_n/n!
// (DLMF 18.5.7). It takes O(1) time for n ≥ 100, −1 < α, β ≤ 6 and |x| ≤ 1, and O(n)
// time otherwise.
//
// α and β may be any finite numbers. If one is at most −1 or above 1e10, digits can cancel,
// and the function then repeats its work in math/big. It gives up where
// n·(bits needed + 4096) would pass 2^33, which takes some seconds. With α and β
// within ±1e10 and |x| ≤ 1e10 it does not give up for n ≤ 10000.
//
// Special cases are:
//
//	Jacobi(n, α, β, x) = NaN if α, β or x is NaN, or α or β is ±Inf
//	Jacobi(n, α, β, x) = NaN if n < 0 or n > 2^40
//	Jacobi(n, α, β, x) = NaN if it gives up
//	Jacobi(0, α, β, x) = 1
//	Jacobi(n, α, β, ±Inf) = the limit, which is ±Inf unless the polynomial is constant
//	Jacobi(n, α, β, x) = ±Inf if the value overflows
func Jacobi(n int, alpha, beta, x float64) float64 {
	if !valid(n, alpha, beta, x) {
		return math.NaN()
	}
	return round(evaluate(n, alpha, beta, x, false))
}

// JacobiDerivative returns the derivative of [Jacobi] in x. It has the same cost and
// special cases, but is 0 for n = 0.
func JacobiDerivative(n int, alpha, beta, x float64) float64 {
	switch {
	case !valid(n, alpha, beta, x):
		return math.NaN()
	case n == 0:
		return 0
	}
	return round(evaluate(n, alpha, beta, x, true))
}

// JacobiOrthonormal returns [Jacobi] divided by its norm on [−1, 1], for the weight
// function (1−x)^α (1+x)^β. It is finite wherever that quotient is. It has the same
// cost and special cases, but is NaN unless −1 < α, β ≤ 1e10, and not 1 for n = 0.
func JacobiOrthonormal(n int, alpha, beta, x float64) float64 {
	if !valid(n, alpha, beta, x) || !hasNorm(alpha, beta) {
		return math.NaN()
	}
	v := evaluate(n, alpha, beta, x, false)
	v.Log = v.Log.Sub(logSquaredNorm(float64(n), alpha, beta).Scale(0.5))
	return round(v)
}

func valid(n int, alpha, beta, x float64) bool {
	return n >= 0 && int64(n) <= maxN && dd.IsFinite(alpha) && dd.IsFinite(beta) && !math.IsNaN(x)
}

func hasNorm(alpha, beta float64) bool {
	return core.IsParameter(alpha) && core.IsParameter(beta)
}

func round(v expansion.Value) float64 {
	if v.Factor.Hi == 0 || !dd.IsFinite(v.Factor.Hi) {
		return v.Factor.Hi
	}
	return v.Float64()
}

// logSquaredNorm follows DLMF table 18.3.1.
func logSquaredNorm(n, alpha, beta float64) dd.Float {
	first, second, exponent := dd.Sum(alpha, n+1), dd.Sum(beta, n+1), dd.Sum(alpha, beta).Plus(1)
	if n == 0 {
		return exponent.MulAdd(dd.Ln2, dd.LogBeta(first, second))
	}
	below := dd.New(n + 1).LogGamma().Add(exponent.Plus(n).LogGamma()).Add(exponent.Plus(n + n).Log())
	return exponent.MulAdd(dd.Ln2, first.LogGamma().Add(second.LogGamma()).Sub(below))
}

// evaluate is the one place where a method is chosen.
func evaluate(n int, alpha, beta, x float64, derivative bool) expansion.Value {
	if x < 0 {
		v := evaluate(n, beta, alpha, -x, derivative)
		if (n&1 == 1) != derivative && v.Factor.Hi != 0 {
			v.Factor = v.Factor.Neg()
		}
		return v
	}
	if n >= expansion.MinN && x < 1 && min(alpha, beta) > -1 && max(alpha, beta) <= expansion.MaxParameter {
		point := expansion.NewPoint(n, alpha, beta, x)
		return point.Evaluate(derivative)
	}
	if !derivative {
		return polynomial{n, dd.New(alpha), dd.New(beta)}.at(x)
	}
	// DLMF 18.9.15.
	v := polynomial{n - 1, dd.Sum(alpha, 1), dd.Sum(beta, 1)}.at(x)
	factor := dd.Sum(alpha, beta).Plus(float64(n) + 1)
	if v.Log = v.Log.Sub(dd.Ln2); !dd.IsFinite(factor.Hi) {
		factor, v.Log = dd.Sum(float64(alpha/2), float64(beta/2)), v.Log.Add(dd.Ln2)
	}
	switch {
	case factor.Hi == 0:
		return expansion.Value{}
	case factor.Hi < 0:
		return expansion.Value{Factor: v.Factor.Neg(), Log: v.Log.Add(factor.Neg().Log())}
	default:
		return expansion.Value{Factor: v.Factor, Log: v.Log.Add(factor.Log())}
	}
}
