package rule

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

const lanes = stage.Lanes

var one = dd.Extended{Factor: dd.Float{Hi: 1}}

// A method is a way to weigh nodes.
type method uint8

const (
	precise     method = iota // at any power and magnitude
	quick                     // for a Moderate rule, far from overflow and underflow
	flat                      // scale·density, as far from them
	logarithmic               // the natural logarithm of the weight
)

// An output is a rule's place and its weights' size, ready for the stages.
type output struct {
	bounds [2]float64 // the origin of each half
	slope  dd.Float   // of the left half, divided by the gain
	gain   float64
	growth dd.Extended // of the weights, from a length of 1

	ends   [2]float64
	twos   dd.Float // the base-2 logarithm of the scale, or the scale itself if flat
	method method
	smooth bool // whether interpolation can serve the weights
	direct bool // whether it must not serve the nodes
	// Inner weights are 0 outside from ≤ i < to.
	from, to int
}

// Length returns upper − lower. A sum cannot overflow on the way if its first term is the larger.
func Length(lower, upper float64) dd.Float {
	if math.Abs(lower) > math.Abs(upper) {
		return dd.Sum(-lower, upper)
	}
	return dd.Sum(upper, -lower)
}

// Below tiny, the low parts of nodes would underflow. The gain undoes a scale that prevents it.
const (
	tiny     = 0x1p-690
	tinyGain = 0x1p-500
)

// Move puts a rule on [lower, upper], and reports whether its weights fit in float64.
func (r *Rule) Move(lower, upper float64) bool {
	length := Length(lower, upper)
	r.out.bounds, r.out.slope, r.out.gain = [2]float64{upper, lower}, length, 1
	if length.Hi < tiny {
		r.out.slope, r.out.gain = length.Scale(1/tinyGain), tinyGain
	}
	r.out.direct = r.out.gain != 1
	switch length {
	case dd.New(1):
		return r.grow(one)
	case dd.New(2):
		return r.grow(dd.Extended{Factor: one.Factor, Twos: one.Factor})
	}
	return r.grow(length.Extend())
}

// Place puts an unbounded rule at origin + length·x, and reports whether its weights fit in float64.
func (r *Rule) Place(origin float64, length dd.Extended) bool {
	o, slope := &r.out, length
	o.bounds, o.gain = [2]float64{origin, origin}, 1
	if length.Float64() < tiny && math.Abs(origin) < 1 {
		o.gain, o.direct, slope = tinyGain, true, length.Mul(dd.New(1/tinyGain).Extend())
	}
	if o.slope = slope.Wide().Float(); !r.grow(length) {
		return false
	}
	if r.Weights.Decay > 0 {
		r.narrow()
	}
	return true
}

func (r *Rule) grow(length dd.Extended) bool {
	growth := one
	switch {
	case r.LengthPower.Hi == 0:
	case r.LengthPower == one.Factor:
		growth = length
	default:
		growth.Twos = length.Log2().Mul(r.LengthPower)
	}
	if r.MaxTwos+growth.Twos.Hi > 1020 {
		_, twos := r.peak()
		if math.IsInf(dd.Extended{Factor: one.Factor, Twos: twos}.Mul(growth).Float64(), 0) {
			return false
		}
	}
	r.prepare(growth)
	return true
}

// safeTwos bounds the weights that the quick and flat methods, and interpolation, can serve.
const safeTwos = 880

// prepare chooses how to weigh.
func (r *Rule) prepare(growth dd.Extended) {
	f, o := &r.Weights, &r.out
	scale := f.Scale.Mul(growth)
	o.growth, o.from, o.to = growth, 0, r.inner()
	for side, isNode := range r.EndNodes {
		if isNode == 1 {
			o.ends[side] = f.Ends[side].Mul(growth).Float64()
		}
	}
	if f.Powers == [2]dd.Float{} && f.Decay == 0 && !f.root {
		// The densities of stored nodes may be tiny, but then nothing is lost before they underflow.
		if w := scale.Wide(); w.Twos > -60 && w.Twos < safeTwos-100 && math.Abs(w.Fraction.Hi) < 0x1p100 && math.Abs(w.Fraction.Hi) > 0x1p-100 {
			o.twos, o.method, o.smooth = w.Float(), flat, true
			return
		}
	}
	// A node is about 1/n² from an end or more, but for α next to −1, for which safeTwos has room.
	o.twos, o.method = scale.Log2(), precise
	largest, nearest := max(math.Abs(f.Powers[0].Hi), math.Abs(f.Powers[1].Hi)), 2*float64(math.Float64bits(float64(o.to))>>52-1022)
	o.smooth = f.Decay == 0 && math.Abs(o.twos.Hi)+float64(largest*nearest) < safeTwos-100
	if o.smooth && r.Moderate {
		o.method = quick
	}
}

// A plan holds the parameters of the stages for one half.
type plan struct {
	*Rule
	side       int
	place      stage.PlaceParams
	own, other dd.Float
}

func (r *Rule) plan(side int, negative bool) plan {
	slope := r.out.slope
	if negative || r.Domain == Interval && side == Right {
		slope = slope.Neg()
	}
	own, other := r.powers(side)
	return plan{r, side, stage.PlaceParams{Origin: r.out.bounds[side] / r.out.gain, Slope: stage.Parts(slope), Gain: r.out.gain}, own, other}
}

// evaluate is a series.Evaluator.
func (p *plan) evaluate(index, stride int, batches []stage.Batch, n int, weights bool) {
	p.load(p.side, index, stride, batches, n)
	if weights {
		p.weigh(batches, n)
	}
	if p.Domain == Line {
		stage.NearRoot(&stage.NearRootParams{}, batches, n)
	}
	stage.Place(&p.place, batches, n)
}

func (p *plan) weigh(batches []stage.Batch, n int) {
	o, f := &p.out, &p.Weights
	if f.root {
		stage.DensityRoot(&stage.DensityRootParams{}, batches, n)
	}
	switch o.method {
	case flat:
		stage.Rescale(&stage.RescaleParams{Scale: stage.Parts(o.twos)}, batches, n)
	case quick:
		params := stage.NewLogarithmParams(o.twos, p.own, p.other)
		stage.Logarithm(&params, batches, n)
		stage.Exponential(&stage.ExponentialParams{}, batches, n)
	case precise:
		p.logarithm(batches, n)
		stage.WideExponential(&stage.WideExponentialParams{}, batches, n)
	case logarithmic:
		p.logarithm(batches, n)
		// No node is wanted, so the density can take its row.
		for i := range batches {
			batches[i].NearHi, batches[i].NearLo = batches[i].DensityHi, batches[i].DensityLo
		}
		stage.AddLogarithm(&stage.AddLogarithmParams{Exponent: [2]float64{1}, Sign: 1}, batches, n)
		for i := range batches {
			batches[i].DensityHi, batches[i].DensityLo = batches[i].LogHi, batches[i].LogLo
		}
		stage.Rescale(&stage.RescaleParams{Scale: stage.Parts(dd.Ln2)}, batches, n)
	}
}

// logarithm sets the row log to all of the weight but the density.
func (p *plan) logarithm(batches []stage.Batch, n int) {
	stage.BeginLogarithm(&stage.BeginLogarithmParams{Scale: stage.Parts(p.out.twos), Slope: stage.Parts(dd.Log2E.Scale(-p.Weights.Decay))}, batches, n)
	if p.own.Hi != 0 {
		stage.AddLogarithm(&stage.AddLogarithmParams{Exponent: stage.Parts(p.own), Sign: 1}, batches, n)
	}
	if p.other.Hi != 0 {
		stage.AddLogarithm(&stage.AddLogarithmParams{Exponent: stage.Parts(p.other), Sign: -1, Origin: 1}, batches, n)
	}
}
