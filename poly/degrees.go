package poly

import (
	"math"
	"strconv"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
)

// JacobiAll sets p[k] to [Jacobi](k, α, β, x) for every k, within the same bound and with the
// same special cases. It takes O(len(p)) time, but for the degrees at which Jacobi needs
// math/big, and those below 1−α−β.
func JacobiAll(p []float64, alpha, beta, x float64) {
	JacobiDerivativeAll(p, 0, alpha, beta, x)
}

// JacobiOrthonormalAll is [JacobiAll] for [JacobiOrthonormal].
func JacobiOrthonormalAll(p []float64, alpha, beta, x float64) {
	if !hasNorm(alpha, beta) || math.IsNaN(x) {
		fill(p, math.NaN())
		return
	}
	newFamily(alpha, beta, true).each(len(p), x, func(k int, value product) { p[k] = value.float64() })
}

// JacobiDerivativeAll is [JacobiAll] for the derivatives of any order ≥ 0. Each is a
// multiple of P_(k−order) for α+order and β+order (DLMF 18.9.15), and errs as that one does.
// It panics if the order is negative.
func JacobiDerivativeAll(p []float64, order int, alpha, beta, x float64) {
	if order < 0 {
		panic("poly: order is " + strconv.Itoa(order) + "; want order ≥ 0")
	}
	if !valid(0, alpha, beta, x) {
		fill(p, math.NaN())
		return
	}
	clear(p)
	if order >= len(p) {
		return
	}
	m, factor := float64(order), product{}
	rising := func(j float64) product { // α + β + j, even where α + β overflows
		if sum := dd.Sum(alpha, beta).Plus(j); finite(sum.Hi) {
			return newProduct(sum)
		}
		return difference(alpha, -beta)
	}
	family{alpha: dd.Sum(alpha, m), beta: dd.Sum(beta, m)}.each(len(p)-order, x, func(k int, value product) {
		if order > 0 {
			// The factor is (k+m+α+β+1)_m/2^m.
			if first := float64(k) + m; k > 0 && factor.fraction.Hi != 0 {
				factor = factor.times(rising(first + m)).over(rising(first))
			} else {
				factor = product{dd.New(1), -int64(order)}
				for j := 1.0; j <= m; j++ {
					factor = factor.times(rising(first + j))
				}
			}
			value = factor.timesAny(value)
		}
		p[k+order] = value.float64()
	})
}

// JacobiSum returns Σ c[k]·P_k(x), in the time of [JacobiAll]. Its error is at most
// 2^−52·Σ|c[k]|·A_k, where A_k is the local amplitude of P_k, or |P_k| where that bounds its
// error. A term counts even if P_k alone overflows, and not at all if c[k] is 0.
func JacobiSum(c []float64, alpha, beta, x float64) float64 {
	if !valid(0, alpha, beta, x) {
		return math.NaN()
	}
	return newFamily(alpha, beta, false).sum(c, x)
}

// JacobiOrthonormalSum is [JacobiSum] for [JacobiOrthonormal].
func JacobiOrthonormalSum(c []float64, alpha, beta, x float64) float64 {
	if !hasNorm(alpha, beta) || math.IsNaN(x) {
		return math.NaN()
	}
	return newFamily(alpha, beta, true).sum(c, x)
}

func (f family) sum(c []float64, x float64) float64 {
	var total product
	f.each(len(c), x, func(k int, value product) { total = total.plus(newProduct(dd.New(c[k])).timesAny(value)) })
	return total.float64()
}

func fill(values []float64, value float64) {
	for i := range values {
		values[i] = value
	}
}
