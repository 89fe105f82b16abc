package quad

import "strconv"

// Barycentric sets v, which must have length [Rule.Len], to the barycentric weights of
// the nodes: v_i = C/Π(x_i − x_k) over k ≠ i. The constant C > 0 makes the largest
// magnitude 1, so the signs alternate and the last is positive. Each is within 4 ulp,
// and no option changes them.
func (r *Rule) Barycentric(v []float64) {
	if len(v) != r.n {
		panic("quad: len(v) is " + strconv.Itoa(len(v)) + "; want " + strconv.Itoa(r.n))
	}
	r.BarycentricRange(0, v)
}

// BarycentricRange is [Rule.Barycentric] for the nodes from start on, as many as v holds.
func (r *Rule) BarycentricRange(start int, v []float64) {
	r.requireRange(start, len(v))
	r.solved.BarycentricRange(start, v)
}
