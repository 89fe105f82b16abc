package evaluator

// At returns the k-th inner node from the end of a half, in a rule too large to fill. k = 0 is the end
// itself. Only the generator's check calls it.
func (k *Kernel) At(h *Half, n, index int) Node {
	var b batch
	r := k.newRun(h, n-k.Left.EndNodes-k.Right.EndNodes)
	if index == 0 {
		return Node{h.Sign, r.endWeight(&b)}
	}
	for i := range b.k {
		b.k[i] = float64(index)
	}
	r.evaluate(&b, true)
	return Node{b.x[0].value(), b.w[0].value()}
}
