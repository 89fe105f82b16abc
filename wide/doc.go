// Package wide gives Gauss rules to more digits than float64 has, and correctly rounded ones, in O(n) time.
//
// Before rounding, each weight is within 2^−120 of its value. So is each node, or of 1/n if that is larger
// and the rule has nodes on both sides of 0. So float32 and float64 are the nearest values, but for a tie
// closer than that. This is measured, not proved. The bits are the same on every platform.
//
// On another interval with 0 inside, half its length over n takes the place of 1/n, and for a normal rule
// the standard deviation over n.
package wide
