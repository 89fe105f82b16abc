package evaluator

// A batch takes several nodes through each step together, as one alone is a long chain of dependent operations.
type batch struct {
	k           row // counts from the end, and is not whole at the samples of a block
	whole, rest row // j_k/π is their sum, and the first is exact
	isCentral   row // 1 where t > π/3, and else 0
	sigma       row // (2t/π)² − 1

	u, x  [lanes]Pair // the small angle, and the node
	y     [lanes]Pair // sin²(θ/2)
	far   [lanes]Pair // cos²(θ/2)
	w     [lanes]Pair // the weight is w·(1 + small), as its factors come in
	small row

	// These serve one step each. As local variables they would be cleared for every batch.
	inverse, square, nearRest, farRest row
	octave, nearPower, farPower        [lanes]Pair
}

// evaluate finds the nodes, and their weights if those are wanted.
func (r *run) evaluate(b *batch, wantsWeights bool) {
	r.findZeros(b)
	r.findAngles(b)
	r.findNodes(b)
	if wantsWeights {
		slope := r.slope.at(&b.sigma)
		for i := range b.small {
			b.small[i] = compound(b.small[i], slope[i])
		}
		r.weigh(b)
	}
}

// findZeros takes j_k and d_k from the table, or from McMahon's series. The weight begins as d_k·π/κ.
func (r *run) findZeros(b *batch) {
	h := r.half
	for i := range b.k {
		b.inverse[i] = 1 / (b.k[i] + h.Offset.value())
		b.square[i] = b.inverse[i] * b.inverse[i]
	}
	rest := h.McMahon.at(&b.square)
	density := h.Density.at(&b.square)
	for i := range b.k {
		if b.k[i] <= float64(len(h.Zeros)) {
			entry := int(b.k[i]) - 1
			b.whole[i], b.rest[i] = h.Zeros[entry].Head, h.Zeros[entry].Tail
			b.w[i], b.small[i] = r.step.times(h.Densities[entry]), 0
		} else {
			b.whole[i], b.rest[i] = b.k[i]+h.Offset.Head, h.Offset.Tail+rest[i]*b.inverse[i]
			b.w[i], b.small[i] = r.step, density[i]*b.square[i]
		}
		b.isCentral[i] = 0
		if 1.5*b.whole[i] > r.middle.Head {
			b.isCentral[i] = 1
		}
	}
}

// findAngles sums θ = t + Σ θ_m(t)/κ^2m, with t = j_k/κ. It keeps a small angle, |u| < 0.54: that
// is θ/2, or for a central node π/2 − θ, whose whole part cancels exactly.
func (r *run) findAngles(b *batch) {
	middle, lead, step := r.middle, r.lead, r.step
	perMiddle := 1 / middle.value()
	for i := range b.k {
		past := ((b.whole[i] - middle.Head) + (b.rest[i] - middle.Tail)) * perMiddle
		b.sigma[i] = past * (past + 2)
	}
	series := r.angle.at(&b.sigma)
	for i := range b.k {
		t := join(b.whole[i], b.rest[i])
		first := b.whole[i] - b.isCentral[i]*middle.Head
		second := t.Head * lead.Head
		third := b.rest[i] - b.isCentral[i]*middle.Tail
		third += t.Tail*lead.Head + t.value()*(lead.Tail+series[i])
		b.u[i] = joinThree(first, second, third).times(step).scaled(0.5 - 1.5*b.isCentral[i])
	}
}

// findNodes takes sin u = u + u³·(−1/6 + u²·Sine(u²)). That is √y, or for a central node cos θ.
func (r *run) findNodes(b *batch) {
	sixth, sign := r.kernel.Sixth, r.half.Sign
	for i := range b.k {
		b.square[i] = b.u[i].value() * b.u[i].value()
	}
	series := r.kernel.Sine.at(&b.square)
	for i := range b.k {
		u := b.u[i]
		factor := join(-sixth.Head, b.square[i]*series[i]-sixth.Tail)
		rest := u.times(u).times(u).times(factor)
		b.x[i] = joinThree(u.Head, rest.Head, u.Tail+rest.Tail)
	}
	for i := range b.k {
		sine := b.x[i]
		if b.isCentral[i] == 1 {
			b.y[i] = sine.complement().scaled(0.5)
		} else {
			b.y[i] = sine.times(sine)
			b.x[i] = b.y[i].scaled(2).complement()
		}
		b.far[i] = b.y[i].complement()
		b.x[i] = b.x[i].scaled(sign)
	}
}
