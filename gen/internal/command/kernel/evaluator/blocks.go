package evaluator

// A block is 2·reach nodes, far from the end and from the middle, where x and w are smooth in k. It
// comes from the polynomial through one batch of samples, which lie in pairs about its center.
const (
	leastReach = 10
	mostReach  = 4096
	pairs      = lanes / 2
)

// blockReach returns that of a block from node k on, in a half of count nodes.
func (r *run) blockReach(k, count int) int {
	reach := int(float64(k) * r.half.BlockRatio)
	if reach > (count-k)/3 {
		reach = (count - k) / 3
	}
	if reach > mostReach {
		return mostReach
	}
	return reach
}

// fillBlock writes the block from node k on. Node 0 would lie at the origin.
func (r *run) fillBlock(b *batch, x, w []float64, k, reach, origin int) {
	inward := -r.half.Sign
	center := float64(k+reach) - 0.5
	var offsets [pairs]float64 // from the center
	for i := range offsets {
		offsets[i] = float64(reach) * r.kernel.Samples[i]
		b.k[i], b.k[pairs+i] = center+inward*offsets[i], center-inward*offsets[i]
	}
	r.evaluate(b, w != nil)
	above := int(float64(origin) + inward*center + 0.5) // the index after the center
	interpolate(x, above, reach, &offsets, &b.x)
	if w != nil {
		interpolate(w, above, reach, &offsets, &b.w)
	}
}

// interpolate writes level + slope·v + even(v²) + v·odd(v²), at each offset v from the center. The
// first two terms are short enough to be exact, so rounding touches only the small rest.
func interpolate(values []float64, above, reach int, offsets *[pairs]float64, samples *[lanes]Pair) {
	level := shorten((samples[0].Head + samples[pairs].Head) / 2)
	slope := (samples[pairs-1].Head - samples[lanes-1].Head) / (2 * offsets[pairs-1])
	slope = (slope + 65536*level) - 65536*level

	var squares, even, odd [pairs]float64
	for i := range offsets {
		v := offsets[i]
		after := (samples[i].Head - level - slope*v) + samples[i].Tail
		before := (samples[pairs+i].Head - level + slope*v) + samples[pairs+i].Tail
		squares[i], even[i], odd[i] = v*v, (after+before)/2, (after-before)/(2*v)
	}
	// Newton's divided differences, and from those the coefficients of the powers.
	for order := 1; order < pairs; order++ {
		for i := pairs - 1; i >= order; i-- {
			perWidth := 1 / (squares[i] - squares[i-order])
			even[i] = (even[i] - even[i-1]) * perWidth
			odd[i] = (odd[i] - odd[i-1]) * perWidth
		}
	}
	for order := pairs - 2; order >= 0; order-- {
		for i := order; i < pairs-1; i++ {
			even[i] -= squares[order] * even[i+1]
			odd[i] -= squares[order] * odd[i+1]
		}
	}

	v := 0.5
	for i := 0; i < reach; i++ {
		// Estrin's scheme, as Horner's would be one long chain.
		s := v * v
		s2 := s * s
		evenPart := (even[0] + s*even[1]) + s2*((even[2]+s*even[3])+s2*(even[4]+s*even[5]))
		oddPart := v * ((odd[0] + s*odd[1]) + s2*((odd[2]+s*odd[3])+s2*(odd[4]+s*odd[5])))
		values[above+i] = (level + slope*v) + (evenPart + oddPart)
		values[above-1-i] = (level - slope*v) + (evenPart - oddPart)
		v++
	}
}
