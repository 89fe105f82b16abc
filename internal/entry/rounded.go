package entry

import (
	"github.com/gaussjacobi/gaussjacobi/internal/core"
	"github.com/gaussjacobi/gaussjacobi/internal/ieee"
	"github.com/gaussjacobi/gaussjacobi/internal/refine"
	"github.com/gaussjacobi/gaussjacobi/internal/td"
)

// 8. Correctly rounded rules
//
// These need n <= 2^22 and -1 < alpha, beta <= 1e6, and take O(n) time. Their parameters count in full.
// Before rounding, each weight is within 2^-120 of its value. So is each node, or of 1/n if that is larger
// and the rule has nodes on both sides of 0. So float, double and x86's long double are the nearest values,
// but for a tie closer than that, and binary128 is within 0.51 ulp. This is measured, not proved.

// An entry that has these two types stands for one in each precision.
type (
	// A Real is a number in any format.
	Real = ieee.Array
	// Reals are a Wanted in any format.
	Reals = ieee.Array
	// PythonReals are Reals whose buffer gives their format. Only Python can call such an entry.
	PythonReals = ieee.Array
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

// PythonRounded is any such rule. The numbers are alpha, beta and both ends, each as a sum of three.
//
//gj:sizes numbers[count] x[n] w[n]
func PythonRounded(family Choice, n int, kind Choice, options Options, count int, numbers In, x, w PythonReals) Status {
	var sums [4]td.Float
	if count != 3*len(sums) {
		return core.BadLengths
	}
	for i := range sums {
		sums[i] = td.Float{Hi: numbers[3*i], Mid: numbers[3*i+1], Lo: numbers[3*i+2]}
	}
	q := core.WideRequest{Family: core.Family(family), N: n, Kind: core.Kind(kind), Options: options}
	q.Alpha, q.Beta, q.Lower, q.Upper = sums[0], sums[1], sums[2], sums[3]
	return q.FillOnStack(refine.Output{X: x, W: w})
}
