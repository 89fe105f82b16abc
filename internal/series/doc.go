// Package series computes nodes and weights from the paper's node series, a batch of
// nodes at a time.
//
// A rule has two halves. Each counts its nodes from its own end, and the half at
// x = −1 is the half at x = 1 of the rule with α and β exchanged. With
// near = sin²(θ/2), a weight on [0, 1] is
//
//	π/κ · density · near^(α+½) · (1−near)^(β+½),
//
// where the density is the derivative of the node series, times a constant of the
// Bessel zero next to the ends.
//
// The stages are generated from gen/internal/stages. "gen kernel" copies this
// package's portable code into other programs.
package series
