package evaluator

// A Half has the tables of the nodes that count from one end. The formulas are those of the right
// end, where x = cos θ. For the left, x = −cos θ, and α and β are exchanged. If an end is a node, its
// parameter counts as 1 more in all but the powers of the weight.
type Half struct {
	Sign     float64 // of x
	EndNodes int     // 1 if the end is a node

	Offset           Pair // α/2 − ¼
	Zeros, Densities []Pair
	McMahon, Density *Polynomial
	Lead             Pair // L/π², for the L of Series
	Series           []Polynomial
	Near, Far        *Power

	BlockRatio float64     //gj:with blocks
	EndScale   Pair        //gj:with ends
	EndSeries  *Polynomial //gj:with ends
}

// A run is a Half for one n, with κ = n + (α+β+1)/2. Angles count in steps of π/κ.
type run struct {
	kernel *Kernel
	half   *Half
	step   Pair       // π/κ
	middle Pair       // κ/2, whose head is exact but not short
	lead   Pair       // L/κ²
	angle  Polynomial // θ/t − 1 − lead, in σ = (2t/π)² − 1
	slope  Polynomial // dθ/dt − 1
}

func (k *Kernel) fillBySeries(x, w []float64) {
	inner := len(x) - k.Left.EndNodes - k.Right.EndNodes
	r := k.newRun(k.Right, inner)
	// The right half has the nodes with t ≤ π/2, and the middle one of a symmetric rule.
	onRight := int(r.middle.Head - k.Right.Offset.Head + 0.01)
	r.fill(x, w, len(x)-1, onRight)
	if k.IsSymmetric { //gj:with symmetry
		mirror(x, w)
		return
	}
	r = k.newRun(k.Left, inner)    //gj:with asymmetry
	r.fill(x, w, 0, inner-onRight) //gj:with asymmetry
}

// newRun sums the series of the nodes over m, by Horner's scheme in 1/κ².
func (k *Kernel) newRun(h *Half, inner int) run {
	var r run
	kappa := Pair{float64(inner) + k.KappaOffset.Head, k.KappaOffset.Tail}
	r.kernel, r.half = k, h
	r.step = k.Pi.over(join(kappa.Head, kappa.Tail))
	r.middle = Pair{kappa.Head / 2, kappa.Tail / 2}
	r.lead = r.step.times(r.step).times(h.Lead)

	inverseSquare := 1 / (kappa.value() * kappa.value())
	var sum Polynomial
	for m := len(h.Series) - 1; m >= 0; m-- {
		if sum.Terms < h.Series[m].Terms {
			sum.Terms = h.Series[m].Terms
		}
		for j := 0; j < sum.Terms; j++ {
			sum.C[j] = (sum.C[j] + h.Series[m].C[j]) * inverseSquare
		}
	}
	r.angle, r.slope = sum, sum
	for j := 0; j < sum.Terms; j++ {
		r.slope.C[j] = float64(2*j+1)*sum.C[j] + float64(2*j+2)*sum.C[j+1]
	}
	r.slope.C[0] += r.lead.value()
	return r
}

// fill writes the end at an index, if that is a node, and then so many inner nodes.
func (r *run) fill(x, w []float64, end, count int) {
	var b batch
	inward := -int(r.half.Sign)
	origin := end + inward*(r.half.EndNodes-1) // node k lies at origin + inward·k
	if r.half.EndNodes == 1 {                  //gj:with ends
		x[end] = r.half.Sign
		if w != nil {
			w[end] = r.endWeight(&b)
		}
	}
	for k := 1; k <= count; {
		if reach := r.blockReach(k, count); reach >= leastReach { //gj:with blocks
			r.fillBlock(&b, x, w, k, reach, origin)
			k += 2 * reach
			continue
		}
		for i := range b.k {
			b.k[i] = float64(k + i)
			if k+i > count {
				b.k[i] = float64(count)
			}
		}
		r.evaluate(&b, w != nil)
		for i := 0; i < lanes && k <= count; i++ {
			x[origin+inward*k] = b.x[i].value()
			if w != nil {
				w[origin+inward*k] = b.w[i].value()
			}
			k++
		}
	}
}

// mirror completes a symmetric rule from its right half.
func mirror(x, w []float64) {
	n := len(x)
	if n%2 == 1 {
		x[n/2] = 0
	}
	for i := 0; i < n/2; i++ {
		x[i] = -x[n-1-i]
	}
	for i := 0; i < len(w)/2; i++ {
		w[i] = w[n-1-i]
	}
}
