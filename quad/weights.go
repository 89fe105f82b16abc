package quad

// Barycentric sets v, which must have length [Rule.Len], to the barycentric weights of
// the nodes: v_i = C/Π(x_i − x_k) over k ≠ i. The constant C > 0 makes the largest
// magnitude 1, so the signs alternate and the last is positive. Each is within 1 ulp,
// whatever the options.
//
// They belong to the nodes before rounding, which the functions of package poly allow for.
func (r *Rule) Barycentric(v []float64) {
	if len(v) != r.n {
		panic(wrongLen("v", v, r.n))
	}
	r.BarycentricRange(0, v)
}

// BarycentricRange is [Rule.Barycentric] for the nodes from start on, as many as v holds.
func (r *Rule) BarycentricRange(start int, v []float64) {
	if r.requireRange(start, len(v)); len(v) > 0 {
		magnitudes, peak := r.solved.BarycentricMagnitudes()
		magnitudes.Fill(start, nil, v, r.workers)
		r.solved.SignBarycentric(v, start, peak)
	}
}

// LogWeights sets logs, which must have length [Rule.Len], to the natural logarithms of
// the weights. They are finite where the weights underflow, which serves integrands that
// outgrow float64. Each is within 1 ulp of its true value, or of 1 if that is larger.
func (r *Rule) LogWeights(logs []float64) {
	if len(logs) != r.n {
		panic(wrongLen("logs", logs, r.n))
	}
	r.LogWeightsRange(0, logs)
}

// LogWeightsRange is [Rule.LogWeights] for the nodes from start on, as many as logs holds.
func (r *Rule) LogWeightsRange(start int, logs []float64) {
	if r.requireRange(start, len(logs)); len(logs) > 0 {
		logarithms := r.solved.Logarithms()
		logarithms.Fill(start, nil, logs, r.workers)
	}
}
