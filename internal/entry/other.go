package entry

import (
	"github.com/gaussjacobi/gaussjacobi/internal/core"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
)

// 9. Other rules

// GeneralizedLobatto is the rule for W(x) = (b-x)^alpha (x-a)^beta on [a, b] with m >= 0 inner nodes. It
// also takes left[i] times the i-th derivative of f at a, for i < ja, and right[i] times that at b, for
// i < jb. It is exact up to degree 2m + ja + jb - 1, and needs 0 <= ja, jb <= 100.
//
//gj:sizes x[m] w[m] left[ja] right[jb]
func GeneralizedLobatto(
	m int, alpha, beta float64, ja, jb int, interval Interval, options Options, x, w Wanted, left, right Out,
) Status {
	q := core.Request{N: m, Alpha: alpha, Beta: beta, Lower: interval.A, Upper: interval.B, Options: options}
	q.Multiplicity = [2]int{rule.Left: ja, rule.Right: jb}
	return q.FillGeneralized(x, w, left, right)
}

// SimplexSize returns (degree/2 + 1)^dimension, or 0 if gj_simplex refuses those.
func SimplexSize(dimension, degree int) int {
	count, _ := core.SimplexSize(dimension, degree)
	return count
}

// Simplex is a rule on x_i >= 0, sum of x_i <= 1, that is exact up to a total degree. count is from
// gj_simplex_size, and point i begins at points[i*dimension]. The weights are positive, and sum to 1/dimension!.
//
//gj:sizes points[dimension,count] weights[count]
func Simplex(dimension, degree, count int, points, weights Out) Status {
	return core.Simplex(dimension, degree, points, weights)
}

// FromRecurrenceWork returns the length of the workspace, or 0 unless 1 <= n <= 4096.
func FromRecurrenceWork(n int) int { return core.DiscreteWork(n, 0) }

// FromRecurrence is the Gauss rule whose monic polynomials obey p_(k+1) = (x - a[k]) p_k - b[k] p_(k-1), where
// b[0] is the integral of W. Each weight is within 1 ulp. So is each node, or within 2^-90 of the largest.
//
//gj:sizes a[n] b[n] x[n] w[n] work[room]
func FromRecurrence(n int, a, b In, x, w Out, room int, work Work) Status {
	return core.FromRecurrence(a, b, x, w, work).Status
}

// FromPointsWork returns the length of the workspace, or 0 unless 1 <= n <= 4096.
func FromPointsWork(n, m int) int { return core.DiscreteWork(n, m) }

// FromPoints is the Gauss rule of n nodes for the sum of masses[i] f(points[i]), or without masses for
// the mean. For n <= 100, its sum of x^k is within 1e-12 times that of |x|^k, for every k < 2n.
//
//gj:sizes points[m] masses[m] x[n] w[n] work[room]
func FromPoints(n, m int, points In, masses OptionalIn, x, w Out, room int, work Work) Status {
	return core.FromPoints(points, masses, x, w, work).Status
}

// RecurrenceFromPointsWork returns the length of the workspace, or 0 unless 1 <= n <= 4096.
func RecurrenceFromPointsWork(n, m int) int { return core.DiscreteWork(n, m) }

// RecurrenceFromPoints writes the coefficients that gj_from_recurrence takes, for those points and masses.
//
//gj:sizes points[m] masses[m] a[n] b[n] work[room]
func RecurrenceFromPoints(n, m int, points In, masses OptionalIn, a, b Out, room int, work Work) Status {
	return core.RecurrenceFromPoints(points, masses, a, b, work).Status
}
