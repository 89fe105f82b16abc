package entry

import "github.com/gaussjacobi/gaussjacobi/internal/core"

// 1. Whole rules
//
// These write a rule of 1 <= n <= 2^40 nodes. They need -1 < alpha, beta <= 1e10. In C, x or w may be
// NULL, which spares its cost. In Fortran, w is optional.

// Jacobi is the Gauss rule for W(x) = (1-x)^alpha (1+x)^beta on [-1, 1].
//
//gj:sizes x[n] w[n]
//gj:shortcut copyJacobi
func Jacobi(n int, alpha, beta float64, x Wanted, w Optional) Status {
	q := jacobiRequest(n, alpha, beta, core.Gauss)
	return q.FillBounded(x, w)
}

// JacobiLobatto is the rule for that W whose n >= 2 nodes include both ends.
//
//gj:sizes x[n] w[n]
//gj:shortcut copyLobatto
func JacobiLobatto(n int, alpha, beta float64, x Wanted, w Optional) Status {
	q := jacobiRequest(n, alpha, beta, core.Lobatto)
	return q.FillBounded(x, w)
}

// JacobiRadau is the one whose n nodes include one end. kind is GJ_RADAU_LEFT or GJ_RADAU_RIGHT.
//
//gj:sizes x[n] w[n]
func JacobiRadau(n int, alpha, beta float64, kind Choice, x Wanted, w Optional) Status {
	if !isRadau(kind) {
		return core.BadRadauKind
	}
	q := jacobiRequest(n, alpha, beta, core.Kind(kind))
	return q.FillBounded(x, w)
}

// ShiftedJacobi is the Gauss rule for W(x) = (1-x)^(p-q) x^(q-1) on [0, 1]. Its alpha and beta are those
// two exponents, without rounding.
//
//gj:sizes x[n] w[n]
func ShiftedJacobi(n int, p, q float64, x Wanted, w Optional) Status {
	request := core.Request{Family: core.ShiftedJacobi, N: n, Alpha: p, Beta: q, Upper: 1}
	return request.FillBounded(x, w)
}

// Laguerre is the Gauss rule for W(x) = x^alpha exp(-x) on [0, inf).
//
//gj:sizes x[n] w[n]
func Laguerre(n int, alpha float64, x Wanted, w Optional) Status {
	q := core.Request{Family: core.Laguerre, N: n, Alpha: alpha}
	return q.FillUnbounded(x, w)
}

// Hermite is the Gauss rule for W(x) = exp(-x^2) on the whole line.
//
//gj:sizes x[n] w[n]
//gj:shortcut copyHermite
func Hermite(n int, x Wanted, w Optional) Status {
	q := core.Request{Family: core.Hermite, N: n}
	return q.FillUnbounded(x, w)
}

func copyJacobi(n int, alpha, beta float64, x, w Wanted) bool {
	return core.CopyJacobi(n, alpha, beta, core.Gauss, x, w)
}

func copyLobatto(n int, alpha, beta float64, x, w Wanted) bool {
	return core.CopyJacobi(n, alpha, beta, core.Lobatto, x, w)
}

func copyHermite(n int, x, w Wanted) bool { return core.CopyHermite(n, x, w) }

func jacobiRequest(n int, alpha, beta float64, kind core.Kind) core.Request {
	return core.Request{N: n, Alpha: alpha, Beta: beta, Kind: kind, Lower: -1, Upper: 1}
}

func isRadau(kind Choice) bool { return kind == int(core.RadauLeft) || kind == int(core.RadauRight) }
