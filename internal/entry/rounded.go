package entry

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/ieee"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/td"
	"github.com/gaussjacobi/gaussjacobi/internal/core"
	"github.com/gaussjacobi/gaussjacobi/internal/rule/refine"
)

// 10. Correctly rounded rules
//
// These need n <= 2^22 and -1 < alpha, beta <= 1e6, and take O(n) time. Their parameters count in full.
// Before rounding, each weight and node errs by at most 2^-120 of its value. In a rule with nodes on both
// sides of 0, a node may err by 2^-120/n in any case. So float, double and x86's long double are the nearest values,
// but for a tie closer than that, and binary128 is within 0.51 ulp. This is measured, not proved.

// An entry that has these two types stands for one in each precision.
type (
	// A Real is a number in any format.
	Real = ieee.Array
	// Reals are a Wanted in any format.
	Reals = ieee.Array
)

// JacobiRounded is gj_jacobi, correctly rounded.
//
//gj:sizes x[n] w[n]
func JacobiRounded(n int, alpha, beta Real, x, w Reals) Status {
	return fillRounded(core.Jacobi, n, &alpha, &beta, core.Gauss, refine.Output{X: x, W: w})
}

// JacobiLobattoRounded is gj_jacobi_lobatto, correctly rounded.
//
//gj:sizes x[n] w[n]
func JacobiLobattoRounded(n int, alpha, beta Real, x, w Reals) Status {
	return fillRounded(core.Jacobi, n, &alpha, &beta, core.Lobatto, refine.Output{X: x, W: w})
}

// JacobiRadauRounded is gj_jacobi_radau, correctly rounded.
//
//gj:sizes x[n] w[n]
func JacobiRadauRounded(n int, alpha, beta Real, kind Choice, x, w Reals) Status {
	if !isRadau(kind) {
		return core.BadRadauKind
	}
	return fillRounded(core.Jacobi, n, &alpha, &beta, core.Kind(kind), refine.Output{X: x, W: w})
}

// LaguerreRounded is gj_laguerre, correctly rounded.
//
//gj:sizes x[n] w[n]
func LaguerreRounded(n int, alpha Real, x, w Reals) Status {
	return fillRounded(core.Laguerre, n, &alpha, &alpha, core.Gauss, refine.Output{X: x, W: w})
}

// HermiteRounded is gj_hermite, correctly rounded.
//
//gj:sizes x[n] w[n]
func HermiteRounded(n int, x, w Reals) Status {
	q := core.WideRequest{Family: core.Hermite, N: n}
	return q.FillOnStack(refine.Output{X: x, W: w})
}

func fillRounded(family core.Family, n int, alpha, beta *Real, kind core.Kind, out refine.Output) Status {
	if !alpha.IsKnown() {
		return core.BadFormat
	}
	q := core.WideRequest{Family: family, N: n, Kind: kind, Lower: td.New(-1), Upper: td.New(1)}
	q.Alpha, q.Beta = alpha.First(), beta.First()
	return q.FillOnStack(out)
}
