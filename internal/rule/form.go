package rule

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/series"
)

// A Form turns a node into
//
//	Scale · density · Π distance^Powers[side] · e^(−Decay·near),
//
// where the distances are from the two ends of the interval, or near itself for the left
// end of an unbounded domain. Plain, normalized, scaled and barycentric weights, and those
// of Radau and Lobatto rules, all have this form.
type Form struct {
	Scale  dd.Extended
	Powers [2]dd.Float
	Decay  float64
	Ends   [2]dd.Extended // the weights of end nodes

	root bool // take the square root of the density
}

// A Shift adds to the powers and the decay of a Form, and multiplies its ends.
type Shift struct {
	Powers, Ends [2]dd.Float
	Decay        float64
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

// powers returns those of near and of 1−near.
func (r *Rule) powers(side int) (own, other dd.Float) {
	if r.Domain != Interval {
		side = Left
	}
	return r.Weights.Powers[side], r.Weights.Powers[1-side]
}

// twosAt returns the base-2 logarithm of an inner node's weight, without the scale.
func (r *Rule) twosAt(i int) dd.Float {
	side, index := r.Inner(i)
	near, density := r.Node(side, index)
	own, other := r.powers(side)
	log := density.Log()
	if own.Hi != 0 {
		log = own.MulAdd(near.Log(), log)
	}
	if other.Hi != 0 {
		log = other.MulAdd(near.Complement().Log(), log)
	}
	return log.Sub(near.Times(r.Weights.Decay)).Mul(dd.Log2E)
}

// peak returns a node with the largest weight, and its base-2 logarithm for a length of 1.
// Inner weights turn at most once along a rule (Sonin's theorem), so the peak is next to
// an end or a ternary search finds it.
func (r *Rule) peak() (at int, twos dd.Float) {
	twos = dd.New(-math.MaxFloat32)
	consider := func(i int, value dd.Float) {
		if twos.Less(value) {
			at, twos = i, value
		}
	}
	if low, high := 0, r.inner()-1; high >= 0 {
		for low < high {
			if third := (high - low) / 3; r.twosAt(low + third).Less(r.twosAt(high - third)) {
				low += third + 1
			} else {
				high -= third + 1
			}
		}
		for _, i := range [3]int{low, 0, r.inner() - 1} {
			consider(i+r.EndNodes[Left], r.twosAt(i))
		}
		twos = twos.Add(r.Weights.Scale.Log2())
	}
	for side, i := range [2]int{Right: r.Len() - 1, Left: 0} {
		if r.EndNodes[side] == 1 {
			consider(i, r.Weights.Ends[side].Log2())
		}
	}
	if r.Domain == Line {
		at += r.inner()
	}
	return at, twos
}

// Normalize scales the weights of the inner nodes to sum to 1.
func (r *Rule) Normalize() {
	view := *r
	view.EndNodes, view.out.gain = [2]int{}, 1
	_, twos := view.peak()
	view.Weights.Scale.Twos = view.Weights.Scale.Twos.Sub(twos)
	view.prepare(one)
	work := borrowWorkspace()
	var sum dd.Float
	for side := range view.Halves {
		p := view.plan(side, false)
		for start, count := 0, view.Halves[side].Count; start < count; start += series.MaxLanes {
			n := min(count-start, series.MaxLanes)
			batches := work.Number(start, n)
			p.evaluate(start, lanes, batches, n, true)
			for lane := range uint(n) {
				b := &batches[lane/lanes]
				sum = sum.Add(dd.Float{Hi: b.WHi[lane%lanes], Lo: b.WLo[lane%lanes]})
			}
		}
	}
	workspaces.Put(work)
	r.Weights.Scale = view.Weights.Scale.Div(dd.Extended{Factor: sum})
}

// FillBarycentric sets v to the barycentric weights of the nodes from start on.
func (r *Rule) FillBarycentric(start int, v []float64, workers int) {
	view, shift := *r, &r.Barycentric
	f := &view.Weights
	f.Decay += shift.Decay
	for side, isNode := range r.EndNodes {
		if f.Powers[side] = f.Powers[side].Add(shift.Powers[side]); isNode == 1 {
			f.Ends[side].Factor = f.Ends[side].Factor.Mul(shift.Ends[side])
		}
	}
	peak, twos := view.peak()
	root := func(e dd.Extended) dd.Extended {
		return dd.Extended{Factor: e.Factor.Sqrt(), Twos: e.Twos.Sub(twos).Scale(0.5)}
	}
	*f = Form{
		root(f.Scale), [2]dd.Float{f.Powers[0].Scale(0.5), f.Powers[1].Scale(0.5)}, f.Decay / 2,
		[2]dd.Extended{root(f.Ends[0]), root(f.Ends[1])}, true,
	}
	view.prepare(one)
	view.Fill(start, nil, v, workers)
	mirror := peak
	if r.Symmetric || r.Domain == Line {
		mirror = r.Len() - 1 - peak
	}
	for _, i := range [2]int{peak - start, mirror - start} {
		if i >= 0 && i < len(v) {
			v[i] = 1
		}
	}
	sign := float64(1 - 2*((r.Len()-1-start)&1))
	for i := range v {
		v[i], sign = sign*min(v[i], 1), -sign
	}
}

// FillLogarithms sets logs to the natural logarithms of the weights from start on.
func (r *Rule) FillLogarithms(start int, logs []float64, workers int) {
	view := *r
	view.out.method, view.out.from, view.out.to = logarithmic, 0, r.inner()
	view.out.twos = r.Weights.Scale.Mul(r.out.growth).Log2()
	for side, isNode := range r.EndNodes {
		if isNode == 1 {
			view.out.ends[side] = r.Weights.Ends[side].Mul(r.out.growth).Log2().Mul(dd.Ln2).Hi
		}
	}
	view.Fill(start, nil, logs, workers)
}
