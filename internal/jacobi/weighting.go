package jacobi

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/series"
)

// A weighting turns a node into e^logScale·density·near^a·(1−near)^b, where a and b are
// the exponents of its own side and of the other. Plain, normalized, scaled and
// barycentric weights, and those of Radau and Lobatto rules, all have this form.
type weighting struct {
	logScale  dd.Float
	exponents [2]dd.Float
	root      bool // take the square root of the density
	ends      [2]float64

	scale   dd.Wide           // e^logScale, set if both exponents are 0
	outputs *[2]series.Output // set if the vector stages can serve
}

func (w *weighting) init(r *Rule, logScale dd.Float, exponents [2]dd.Float, root bool) {
	w.logScale, w.exponents, w.root = logScale, exponents, root
	if exponents == [2]dd.Float{} {
		w.scale = logScale.Exp()
	}
	if r.inner.halves[right].vector == nil {
		return
	}
	// The vector stages must stay clear of overflow and underflow. near > 1/n², but for a
	// first node with α next to −1, for which the margin allows.
	const vectorRange, margin, shortestInterval = 950, 80, 0x1p-750
	_, bits := math.Frexp(float64(r.n))
	largest := max(math.Abs(exponents[right].Hi), math.Abs(exponents[left].Hi))
	twos := math.Abs(logScale.Hi)/math.Ln2 + float64(largest*float64(2*bits))
	if twos > vectorRange-margin || r.bounds[right]-r.bounds[left] < shortestInterval {
		return
	}
	w.outputs = new([2]series.Output)
	for side := range w.outputs {
		w.outputs[side].Place(r.bounds[side], r.bounds[1-side])
		w.outputs[side].Weigh(logScale, exponents[side], exponents[1-side], root)
	}
}

// logFactor returns the logarithm of all of a weight but the density.
func (w *weighting) logFactor(side int, near dd.Float) dd.Float {
	sum := w.logScale
	if e := w.exponents[side]; e.Hi != 0 {
		sum = e.MulAdd(near.Log(), sum)
	}
	if e := w.exponents[1-side]; e.Hi != 0 {
		sum = e.MulAdd(near.Complement().Log(), sum)
	}
	return sum
}

func (w *weighting) density(node series.Node) dd.Float {
	if w.root {
		return node.Density.Sqrt()
	}
	return node.Density
}

// of returns a node's weight, at any magnitude.
func (w *weighting) of(side int, node series.Node) float64 {
	if w.scale.Fraction.Hi != 0 {
		return w.scale.Times(w.density(node))
	}
	return w.logFactor(side, node.Near).Exp().Times(w.density(node))
}

// peak returns which inner node has the largest weight, and that weight's logarithm.
// Weights turn at most once along a rule (Sonin's theorem), so the peak is at an end or
// a ternary search finds it.
func (w *weighting) peak(inner *innerRule) (at int, logWeight dd.Float) {
	logAt := func(i int) dd.Float {
		side, index := left, i
		if i >= inner.halves[left].count {
			side, index = right, inner.shape.N-1-i
		}
		node := inner.halves[side].node(index)
		return w.logFactor(side, node.Near).Add(w.density(node).Log())
	}
	low, high := 0, inner.shape.N-1
	for low < high {
		if third := (high - low) / 3; logAt(low + third).Less(logAt(high - third)) {
			low += third + 1
		} else {
			high -= third + 1
		}
	}
	at, logWeight = low, logAt(low)
	for _, i := range [2]int{0, inner.shape.N - 1} {
		if log := logAt(i); logWeight.Less(log) {
			at, logWeight = i, log
		}
	}
	return at, logWeight
}
