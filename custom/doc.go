// Package custom computes Gauss rules for a weight of the caller's own: from its recurrence, from
// points with masses, or from a function. The rule of n nodes is exact up to degree 2n−1.
//
// Nodes ascend. Tiny weights keep their relative accuracy, until they underflow to 0. Every error
// matches one of those of package quad, by errors.Is.
package custom
