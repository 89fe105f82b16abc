package adaptive

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// smoothDecay is the decay below which a function counts as smooth on a panel.
const smoothDecay = 0.25

// The columns of a basis's two matrices, after the tail's coefficients in the first.
const (
	columnAtEnd   = tailTerms // and the next, by side
	columnMean    = 0
	columnAtRung  = 1
	columnAtLimit = 3
)

// A summary holds the sums over the values at the nodes.
type summary struct {
	mean, magnitude float64
	offset          float64 // what was taken from each value, so that the sums cancel less
	variation       float64 // of the values, each step weighted by perGap
	heaviest        int     // the node that adds most to the magnitude
	tail            [stage.Lanes]float64
	// The interpolant at each end or its probe, at the middle rung, and at the very end.
	atEnd, atRung, atLimit [2]float64
}

// summarize uses pairs as its workspace.
func (b *basis) summarize(s *summary, values *row, pairs *[maxNodes + 1][2]float64) {
	nodes, offset := b.nodes[:b.n], values[b.n/2]
	var variation, heaviest float64
	before := values[0]
	for i := range nodes {
		value := values[i]
		size := math.Abs(value)
		pairs[i] = [2]float64{value - offset, size}
		variation += float64(nodes[i].perGap * math.Abs(value-before))
		if mass := nodes[i].weight * size; mass > heaviest {
			s.heaviest, heaviest = i, mass
		}
		before = value
	}
	rows := b.n + 1 // an even number
	pairs[b.n] = [2]float64{}
	var sums, magnitudes [stage.Lanes]float64
	stage.Combine(pairs[:rows], b.tailAndEnds[:rows], &s.tail, &magnitudes)
	stage.Combine(pairs[:rows], b.meanAndRungs[:rows], &sums, &magnitudes)
	s.mean, s.magnitude = offset+sums[columnMean], magnitudes[columnMean]
	s.offset, s.variation = offset, variation
	for side := range s.atEnd {
		s.atEnd[side] = offset + s.tail[columnAtEnd+side]
		s.atRung[side] = offset + sums[columnAtRung+side]
		s.atLimit[side] = offset + sums[columnAtLimit+side]
	}
}

// judge returns a bound on the error of the mean, and the factor by which the coefficients
// fall in two degrees.
//
// The rule is exact to twice the degree of the interpolant, so for a smooth function the error
// is far below the last coefficient. But a weak kink can hide under that one, and its own
// coefficients hardly fall. So the bound trusts the decay for one step only. Coefficients
// are taken in pairs, as every other one can vanish.
func (s *summary) judge() (bound, decay float64) {
	const safety = 3
	var pairs [tailTerms / 2]float64
	for j := range pairs {
		pairs[j] = math.Abs(s.tail[2*j]) + math.Abs(s.tail[2*j+1])
	}
	if decay = max(pairs[0]/pairs[1], pairs[1]/pairs[2]); decay < smoothDecay {
		return float64(safety * decay * pairs[1]), decay
	}
	return float64(safety * max(pairs[0], pairs[1], pairs[2])), decay
}

// interpolate returns the interpolant at a distance from one end that is less than any node's.
func (b *basis) interpolate(values *row, side int, distance float64) float64 {
	nearest := values[b.outermost(side)]
	var above, below float64
	for i := range b.nodes[:b.n] {
		share := b.tailAndEnds[i][0] / (b.nodes[i].distance[side] - distance)
		above += float64(share * (values[i] - nearest))
		below += share
	}
	return nearest + above/below
}
