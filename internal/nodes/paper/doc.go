// Package paper sums the paper's two node series, for n ≥ MinN and α, β ≤ MaxParameter.
//
// A rule has two halves. Each counts its nodes from its own end, and the half at
// x = −1 is the half at x = 1 of the rule with α and β exchanged. With
// near = sin²(θ/2), a weight on [0, 1] is
//
//	density · near^(α+½) · (1−near)^(β+½),
//
// where the density is dθ/dk, times a constant of the Bessel zero next to the ends.
package paper
