package evaluator

import "math"

// A Power gives y^p without a logarithm. Let y = c·(1 + r), for the nearest c that has 8 bits. Counted
// down from 1, that is the i-th such number, and 128 of them halve it.
type Power struct {
	Table    []Pair      // c^p, for the first i
	Octaves  []Pair      // 2^(α+β+1)·2^(−pe)
	Binomial *Polynomial // ((1 + r)^p − 1)/r
}

// reduce returns i and r, for 0 < y ≤ 1.
func reduce(y Pair) (i uint64, r float64) {
	const droppedBits, bitsOfOne = 45, 0x3ff0000000000000
	i = (bitsOfOne - math.Float64bits(y.Head) + 1<<(droppedBits-1)) >> droppedBits
	c := math.Float64frombits(bitsOfOne - i<<droppedBits)
	return i, ((y.Head - c) + y.Tail) / c
}

// weigh completes w = (π/κ)·d_k·(dθ/dt) · 2^(α+β+1)·y^(α+½)·(1−y)^(β+½).
func (r *run) weigh(b *batch) {
	near, far := r.half.Near, r.half.Far
	for i := range b.k {
		index, rest := reduce(b.y[i])
		b.octave[i], b.nearPower[i], b.nearRest[i] = near.Octaves[index/128], near.Table[index%128], rest
		index, rest = reduce(b.far[i])
		b.farPower[i], b.farRest[i] = far.Table[index], rest
	}
	nearSeries := near.Binomial.at(&b.nearRest)
	farSeries := far.Binomial.at(&b.farRest)
	for i := range b.k {
		large := b.w[i].times(b.octave[i]).times(b.nearPower[i].times(b.farPower[i]))
		small := compound(b.nearRest[i]*nearSeries[i], compound(b.farRest[i]*farSeries[i], b.small[i]))
		b.w[i] = join(large.Head, large.Tail+large.value()*small)
	}
}

// endWeight is a ratio of gamma functions: 2^(α+β+1)·(π/κ)^(2α+2)·EndScale·(1 + EndSeries((π/κ)²)).
func (r *run) endWeight(b *batch) float64 {
	for i := range b.k {
		b.y[i], b.far[i], b.w[i] = r.step.times(r.step), Pair{1, 0}, r.step.times(r.half.EndScale)
		b.square[i] = b.y[i].value()
	}
	b.small = r.half.EndSeries.at(&b.square)
	r.weigh(b)
	return b.w[0].value()
}

// compound returns (1 + a)(1 + b) − 1.
func compound(a, b float64) float64 { return a + (b + a*b) }
