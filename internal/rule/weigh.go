package rule

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// A weighMethod is a way to apply a Form.
type weighMethod uint8

const (
	byPowers    weighMethod = iota // at any power and magnitude
	byProduct                      // for a flat form, far from overflow and underflow
	asLogarithm                    // gives the natural logarithm of the weight
)

// A weighing is a Form for one length, ready for the stages.
type weighing struct {
	method    weighMethod
	growth    dd.Extended // of the weights, from a length of 1
	scale     dd.Float    // for byProduct
	log2Scale dd.Float    // for the other methods
	ends      [2]float64
	// hasSmallPowers says that the powers and the scale are small enough for the logarithms by table.
	hasSmallPowers bool
	// staysNormal says that no weight comes near overflow or underflow, nor decays exponentially.
	staysNormal bool
}

const (
	// Above this base-2 logarithm, only the largest weight itself tells whether it overflows.
	nearOverflow = 1020
	// Weights within 2^±safeLog2 leave room for their low parts, and for a node as near to an end as α
	// next to −1 puts it.
	safeLog2 = 780
	// A tiny density loses nothing before its weight underflows, unless the scale is below 2^minFlatTwos.
	minFlatTwos = -60
	// Up to this sum of the powers, the logarithms by table change a weight by less than 2^−57.
	maxSmallPowers, maxSmallLog2 = 1 << 10, 1 << 18
)

// grow prepares the weights for a length, and reports whether they fit in float64.
func (r *Rule) grow(length dd.Extended) bool {
	growth := one
	switch {
	case r.LengthPower.Hi == 0:
	case r.LengthPower == dd.New(1):
		growth = length
	default:
		growth.Twos = length.Log2().Mul(r.LengthPower)
	}
	if r.MaxLog2+growth.Twos.Hi > nearOverflow {
		_, log2 := r.peak()
		largest := dd.Extended{Factor: dd.New(1), Twos: log2}.Mul(growth)
		if largest.Float64() > math.MaxFloat64 {
			return false
		}
	}
	r.prepare(growth)
	return true
}

// prepare is the one place that chooses how to weigh.
func (r *Rule) prepare(growth dd.Extended) {
	f, w := &r.Weights, &r.weighing
	w.growth = growth
	for side, isNode := range r.EndNodes {
		if isNode == 1 {
			w.ends[side] = f.Ends[side].Mul(growth).Float64()
		}
	}
	scale := f.Scale
	if growth != one {
		scale = scale.Mul(growth)
	}
	if f.isFlat() && w.takeProduct(scale.Wide()) {
		r.chooseRoute()
		return
	}
	// A node is about 1/n² from an end, or more.
	_, twosOfN := math.Frexp(float64(r.inner()))
	steepest := max(math.Abs(f.Powers[Right].Hi), math.Abs(f.Powers[Left].Hi))
	w.method, w.log2Scale = byPowers, scale.Log2()
	w.staysNormal = f.Decay == 0 && math.Abs(w.log2Scale.Hi)+float64(steepest*float64(2*twosOfN)) < safeLog2
	powers := math.Abs(f.Powers[Right].Hi) + math.Abs(f.Powers[Left].Hi)
	w.hasSmallPowers = powers > 0 && powers <= maxSmallPowers && math.Abs(w.log2Scale.Hi) < maxSmallLog2
	r.chooseRoute()
}

// takeProduct chooses byProduct if the scale allows it.
func (w *weighing) takeProduct(scale dd.Wide) bool {
	const largest = 0x1p100
	size := math.Abs(scale.Fraction.Hi)
	if scale.Twos <= minFlatTwos || scale.Twos >= safeLog2 || size >= largest || size <= 1/largest {
		return false
	}
	w.method, w.scale, w.staysNormal = byProduct, scale.Float(), true
	return true
}

// What an evaluation is to find, beside the nodes.
type wanted uint8

const (
	wantNodes      wanted = iota
	wantWeights           // in the row w
	wantLogarithms        // of the weights, to base 2, in the row log
)

// A run evaluates nodes of one half.
type run struct {
	rule       *Rule
	side       int
	place      stage.PlaceParams
	own, other dd.Float // the powers of near and of 1 − near
}

func (r *Rule) newRun(side int, negative bool) run {
	origin := r.Halves[side].Origin
	return run{r, side, r.placeParams(origin, negative), r.Weights.Powers[origin], r.Weights.Powers[1-origin]}
}

// evaluate takes the arguments of Rule.load, and sets the row x and what else is wanted.
func (u *run) evaluate(index, stride int, batches []stage.Batch, n int, want wanted) {
	u.rule.load(u.side, index, stride, batches, n)
	stage.Place(&u.place, batches, n)
	if want == wantNodes {
		return
	}
	if u.rule.Weights.rootOfDensity {
		stage.DensityRoot(batches, n)
	}
	w := &u.rule.weighing
	switch {
	case want == wantLogarithms:
		u.wholeLogarithm(batches, n)
	case w.method == byProduct:
		stage.Rescale(&stage.RescaleParams{Scale: w.scale}, batches, n)
	case w.method == byPowers:
		u.logarithm(batches, n)
		stage.WideExponential(batches, n)
	default:
		u.wholeLogarithm(batches, n)
		stage.NaturalLogarithm(&stage.NaturalLogarithmParams{Ln2: dd.Ln2}, batches, n)
	}
}

// decay returns the factors of near and of its square in the base-2 logarithm of the weight.
func (r *Rule) decay() (linear, quadratic dd.Float) {
	factor := dd.Log2E.Scale(-r.Weights.Decay)
	if r.Domain == Line {
		return linear, factor
	}
	return factor, quadratic
}

// tableLogarithm is logarithm for small powers.
func (u *run) tableLogarithm(batches []stage.Batch, n int) {
	scale := stage.Coarse(u.rule.weighing.log2Scale)
	if u.rule.Domain == Interval {
		stage.Logarithm(&stage.LogarithmParams{Scale: scale, A: u.own, B: u.other}, batches, n)
		return
	}
	params := stage.DecayLogarithmParams{Scale: scale, A: u.own}
	params.Linear, params.Quadratic = u.rule.decay()
	stage.DecayLogarithm(&params, batches, n)
}

// logarithm sets the row log to all of the weight but the density.
func (u *run) logarithm(batches []stage.Batch, n int) {
	if u.rule.weighing.hasSmallPowers {
		u.tableLogarithm(batches, n)
		return
	}
	params := stage.BeginLogarithmParams{Scale: u.rule.weighing.log2Scale}
	params.Linear, params.Quadratic = u.rule.decay()
	stage.BeginLogarithm(&params, batches, n)
	if u.own.Hi != 0 {
		stage.AddLogarithm(&stage.AddLogarithmParams{Exponent: u.own, Sign: 1}, batches, n)
	}
	if u.other.Hi != 0 {
		stage.AddLogarithm(&stage.AddLogarithmParams{Exponent: u.other, Sign: -1, Origin: 1}, batches, n)
	}
}

func (u *run) wholeLogarithm(batches []stage.Batch, n int) {
	u.logarithm(batches, n)
	stage.AddDensityLogarithm(batches, n)
}
