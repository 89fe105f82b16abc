package rule

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

// A Form turns a node into
//
//	Scale · density · Π distance^Powers[side] · e^(−Decay·x),
//
// where the distances are from the two ends of the interval, or near itself for the left end of an
// unbounded domain. On the line the last factor has x² for x. Plain, normalized, scaled and
// barycentric weights, and those of Radau and Lobatto rules, all have this form.
type Form struct {
	Scale  dd.Extended
	Powers [2]dd.Float
	Decay  float64
	Ends   [2]dd.Extended // the weights of end nodes

	rootOfDensity bool // stands in for the density
}

// A Shift adds to the powers and the decay of a Form, and multiplies its ends.
type Shift struct {
	Powers, Ends [2]dd.Float
	Decay        float64
}

// isFlat reports whether a weight is just a multiple of its density.
func (f *Form) isFlat() bool {
	return f.Powers[Right].Hi == 0 && f.Powers[Left].Hi == 0 && f.Decay == 0 && !f.rootOfDensity
}

// Rescale multiplies all weights of r.
func (r *Rule) Rescale(factor dd.Extended) {
	f := &r.Weights
	f.Scale = f.Scale.Mul(factor)
	for side, isNode := range r.EndNodes {
		if isNode == 1 {
			f.Ends[side] = f.Ends[side].Mul(factor)
		}
	}
}

// log2At returns the base-2 logarithm of the weight of the halves' i-th node, without the scale.
func (r *Rule) log2At(i int) dd.Float {
	origin, near, density := r.Inner(i)
	return r.Log2Weight(origin, near, density)
}

// Log2Weight is log2At for the results of Inner.
func (r *Rule) Log2Weight(origin int, near, density dd.Float) dd.Float {
	log := density.Log()
	if own := r.Weights.Powers[origin]; own.Hi != 0 {
		log = own.MulAdd(near.Log(), log)
	}
	if other := r.Weights.Powers[1-origin]; other.Hi != 0 {
		log = other.MulAdd(near.Complement().Log(), log)
	}
	if r.Domain == Line {
		near = near.Mul(near)
	}
	return log.Sub(near.Times(r.Weights.Decay)).Mul(dd.Log2E)
}

// innerPeak returns the node of the halves with the largest weight, and its log2At. Those weights
// turn at most once (Sonin's theorem), so the peak is next to an end or a ternary search finds it.
func (r *Rule) innerPeak() (at int, log2 dd.Float) {
	last := r.inner() - 1
	low, high := 0, last
	for low < high {
		third := (high - low) / 3
		lower := r.log2At(low + third)
		upper := r.log2At(high - third)
		if lower.Less(upper) {
			low += third + 1
		} else {
			high -= third + 1
		}
	}
	at, log2 = low, r.log2At(low)
	for _, i := range [2]int{0, last} {
		if other := r.log2At(i); log2.Less(other) {
			at, log2 = i, other
		}
	}
	return at, log2
}

// peak returns a node with the largest weight, and its base-2 logarithm for a length of 1.
func (r *Rule) peak() (at int, log2 dd.Float) {
	log2 = dd.New(-math.MaxFloat32)
	if r.inner() > 0 {
		at, log2 = r.innerPeak()
		at, log2 = at+r.EndNodes[Left], log2.Add(r.Weights.Scale.Log2())
	}
	for side, i := range [2]int{Right: r.Len() - 1, Left: 0} {
		if r.EndNodes[side] == 0 {
			continue
		}
		if end := r.Weights.Ends[side].Log2(); log2.Less(end) {
			at, log2 = i, end
		}
	}
	if r.Domain == Line {
		at += r.inner()
	}
	return at, log2
}

// TinyWeight is the weight above which a rule needs no Lift.
const TinyWeight = 0x1p-200

// Lift multiplies the weights by 2^twos if all are so tiny that a sum could miss those that underflow.
func (r *Rule) Lift() (twos int64) {
	if !r.MayNeedLift() {
		return 0
	}
	if _, w := r.At(r.Len() / 2); w.Hi > TinyWeight {
		return 0
	}
	_, log2 := r.peak()
	if twos = -int64(log2.Add(r.weighing.growth.Log2()).Hi); twos < -int64(dd.Exponent(TinyWeight)) {
		return 0
	}
	twos -= 64 // so that no sum overflows
	r.prepare(r.weighing.growth.Mul(dd.Extended{Factor: dd.New(1), Twos: dd.New(float64(twos))}))
	return twos
}

// MayNeedLift is false for most rules, at no cost.
func (r *Rule) MayNeedLift() bool {
	return !r.weighing.staysNormal && (r.Domain == Interval || r.Weights.Decay == 0)
}

// Vanishes reports whether every weight is 0 in float64. That takes an interval shorter than [−1, 1].
func (r *Rule) Vanishes() bool {
	if r.weighing.staysNormal || r.Domain != Interval || r.placement.length.Hi >= 2 {
		return false
	}
	if _, w := r.At(r.Len() / 2); w.Hi != 0 {
		return false
	}
	peak, _ := r.peak()
	_, w := r.At(peak)
	return w.Hi == 0
}

// Logarithms returns the rule whose weights are the natural logarithms of these.
func (r *Rule) Logarithms() Rule {
	view := *r
	w := &view.weighing
	w.method, w.log2Scale = asLogarithm, r.Weights.Scale.Mul(w.growth).Log2()
	w.hasSmallPowers = false // the logarithms by table lose those of weights that are far below the range of float64
	for side, isNode := range r.EndNodes {
		if isNode == 1 {
			w.ends[side] = r.Weights.Ends[side].Mul(w.growth).Log2().Mul(dd.Ln2).Hi
		}
	}
	view.chooseRoute()
	return view
}

// BarycentricMagnitudes returns the rule whose weights are the magnitudes of the barycentric ones,
// and a node at which that is 1. SignBarycentric completes them.
func (r *Rule) BarycentricMagnitudes() (view Rule, peak int) {
	view = *r
	f, shift := &view.Weights, &r.Barycentric
	f.Decay += shift.Decay
	for side, isNode := range r.EndNodes {
		f.Powers[side] = f.Powers[side].Add(shift.Powers[side])
		if isNode == 1 {
			f.Ends[side].Factor = f.Ends[side].Factor.Mul(shift.Ends[side])
		}
	}
	peak, log2 := view.peak()
	f.Scale, f.Decay, f.rootOfDensity = rootOver(f.Scale, log2), f.Decay/2, true
	for side := range f.Powers {
		f.Powers[side], f.Ends[side] = f.Powers[side].Scale(0.5), rootOver(f.Ends[side], log2)
	}
	view.prepare(one)
	return view, peak
}

// rootOver returns √(e/2^log2).
func rootOver(e dd.Extended, log2 dd.Float) dd.Extended {
	return dd.Extended{Factor: e.Factor.Sqrt(), Twos: e.Twos.Sub(log2).Scale(0.5)}
}

// SignBarycentric takes the magnitudes from node start on. It makes their peak exactly 1, and their signs alternate.
func (r *Rule) SignBarycentric(v []float64, start, peak int) {
	mirrored := peak
	if r.Symmetric || r.Domain == Line {
		mirrored = r.Len() - 1 - peak
	}
	for _, i := range [2]int{peak - start, mirrored - start} {
		if i >= 0 && i < len(v) {
			v[i] = 1
		}
	}
	sign := float64(1 - 2*((r.Len()-1-start)&1))
	for i := range v {
		v[i] = sign * min(v[i], 1)
		sign = -sign
	}
}
