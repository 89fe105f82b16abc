package poly

import (
	"math"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/jacobi"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

const (
	// chunkBatches is as many as stay in the first cache, while all degrees pass over them.
	chunkBatches = 32
	chunkPoints  = chunkBatches * stage.Lanes
	// Values within 2^±safeTwos leave room for their low parts, and for their growth within a tile.
	safeTwos = 800
)

// A gaussNode is a node before rounding, at which alone the polynomials are orthogonal.
type gaussNode struct {
	near   dd.Float // its distance from an end, on [0, 1]
	onLeft bool
	root   product // of its normalized weight
}

func (g *gaussNode) x() dd.Float {
	if g.onLeft {
		return g.near.Scale(2).Plus(-1)
	}
	return g.near.Scale(2).Complement()
}

// A preciseRoute runs the recurrence in double-double. Vector stages serve the nodes at which it
// stays within float64, and a walk the others.
type preciseRoute struct {
	family family
	first  product
	steps  []step
	nodes  []gaussNode
}

func newPreciseRoute(f family, n int) *preciseRoute {
	p := &preciseRoute{f, f.first(), f.steps(n), make([]gaussNode, n)}
	var r rule.Rule
	problem := jacobi.Problem{Inner: n, Parameter: [2]dd.Float{f.alpha, f.beta}, Normalized: true}
	problem.Solve(&r, r.Provide(problem.Needs(), nil))
	scale := r.Weights.Scale.Log2()
	for i := range p.nodes {
		origin, near, density := r.Inner(i)
		log2 := r.Log2Weight(origin, near, density).Add(scale)
		p.nodes[i] = gaussNode{near, origin == rule.Left, powerOfTwo(log2.Scale(0.5))}
	}
	return p
}

// isInRange reports whether plain float64 can hold the polynomials, and the roots of the weights.
func (p *preciseRoute) isInRange() bool {
	return math.Abs(p.first.log2()) < safeTwos && !slices.ContainsFunc(p.nodes, func(g gaussNode) bool {
		return g.root.log2() < -safeTwos || g.root.over(p.first).log2() < -safeTwos
	})
}

// walk yields the polynomials at a node, times start over the first of them.
func (p *preciseRoute) walk(g *gaussNode, start product, yield func(k int, value product)) {
	w, x := walk{current: start.fraction, twos: start.twos}, g.x()
	for k := range p.steps {
		yield(k, w.value())
		w.advance(&p.steps[k], x)
	}
}

func (p *preciseRoute) equip(work *workspace) {
	work.precise = make([]stage.PreciseSweep, min(chunkBatches, stage.Batches(len(p.nodes)))+1) // the last takes the sums
	work.sums = make([]product, len(p.nodes))
}

// begin clears the batches, and puts the nodes in them.
func (work *workspace) begin(nodes []gaussNode) {
	clear(work.precise)
	for i := range nodes {
		b, x := &work.precise[i/stage.Lanes], nodes[i].x()
		b.XHi[i%stage.Lanes], b.XLo[i%stage.Lanes] = x.Hi, x.Lo
	}
}

func setStep(params *stage.PreciseSweepParams, i int, s *step, carry dd.Float) {
	parts := [...]float64{s.slope.Hi, s.slope.Lo, s.shift.Hi, s.shift.Lo, carry.Hi, carry.Lo}
	copy(params.Steps[i*len(parts):], parts[:])
}

func (p *preciseRoute) toValues(values []float64, work *workspace) {
	const tile = stage.DegreesInTile
	c, n := work.input, len(values)
	twos, isNarrow := exponentRange(c)
	scale := math.Ldexp(1, -twos)
	for start := 0; start < n; start += chunkPoints {
		nodes := p.nodes[start:min(n, start+chunkPoints)]
		work.begin(nodes)
		for top := (n-1)/tile*tile + tile - 1; top > 0; top -= tile {
			var params stage.PreciseSweepParams
			for i := max(0, top+1-n); i < tile; i++ {
				k := top - i
				setStep(&params, i, &p.steps[k], p.steps[min(k+1, n-1)].carry)
				params.C[i] = c[k] * scale
			}
			stage.PreciseSeries(&params, work.precise, len(nodes))
		}
		for i := range nodes {
			b := &work.precise[i/stage.Lanes]
			sum := newProduct(dd.Float{Hi: b.CurrentHi[i%stage.Lanes], Lo: b.CurrentLo[i%stage.Lanes]}).times(p.first).shifted(int64(twos))
			// A coefficient that the scale has lost can count only where the polynomials grow.
			if !finite(sum.fraction.Hi) || !isNarrow && nodes[i].root.log2() < -safeTwos {
				sum = product{}
				p.walk(&nodes[i], p.first, func(k int, value product) { sum = sum.plus(newProduct(dd.New(c[k])).timesAny(value)) })
			}
			values[start+i] = sum.float64()
		}
	}
}

func (p *preciseRoute) toCoefficients(c []float64, work *workspace) {
	const tile = stage.DegreesInTile
	values, n, sums := work.input, len(c), work.sums
	// Each node adds w·value·p_k, which is at most its share, √w·value.
	share := func(i int) product { return newProduct(dd.New(values[i])).timesAny(p.nodes[i].root.over(p.first)) }
	largest := math.Inf(-1)
	for i, value := range values {
		if value != 0 && finite(value) {
			largest = max(largest, share(i).log2())
		}
	}
	twos := int64(max(largest, -0x1p50))
	clear(sums)
	for start := 0; start < n; start += chunkPoints {
		nodes := p.nodes[start:min(n, start+chunkPoints)]
		work.begin(nodes)
		for i := range nodes {
			first := share(start + i).timesAny(nodes[i].root)
			switch b := &work.precise[i/stage.Lanes]; {
			case finite(first.fraction.Hi) && first.log2() > largest-safeTwos:
				scaled := first.at(twos)
				b.CurrentHi[i%stage.Lanes], b.CurrentLo[i%stage.Lanes] = scaled.Hi, scaled.Lo
			case !finite(first.fraction.Hi) || share(start+i).log2() > largest-safeTwos/4:
				p.walk(&nodes[i], unit, func(k int, value product) { sums[k] = sums[k].plus(first.timesAny(value)) })
			}
		}
		count := stage.Batches(len(nodes))
		for bottom := 0; bottom < n; bottom += tile {
			var params stage.PreciseSweepParams
			for i := range min(tile, n-bottom) {
				setStep(&params, i, &p.steps[bottom+i], p.steps[bottom+i].carry)
			}
			stage.PreciseProject(&params, work.precise, count*stage.Lanes)
			totals := preciseTotals(&work.precise[count])
			for i, total := range totals[:min(tile, n-bottom)] {
				sums[bottom+i] = sums[bottom+i].plus(newProduct(total).shifted(twos))
			}
		}
	}
	for k := range c {
		c[k] = sums[k].float64()
	}
}

func preciseTotals(b *stage.PreciseSweep) (totals [stage.DegreesInTile]dd.Float) {
	for lane := range stage.Lanes {
		totals[0] = totals[0].Add(dd.Float{Hi: b.Sum0Hi[lane], Lo: b.Sum0Lo[lane]})
		totals[1] = totals[1].Add(dd.Float{Hi: b.Sum1Hi[lane], Lo: b.Sum1Lo[lane]})
		totals[2] = totals[2].Add(dd.Float{Hi: b.Sum2Hi[lane], Lo: b.Sum2Lo[lane]})
		totals[3] = totals[3].Add(dd.Float{Hi: b.Sum3Hi[lane], Lo: b.Sum3Lo[lane]})
	}
	return totals
}

// exponentRange returns the exponent of the largest value, kept where its power of two has an inverse.
// It reports whether all others that are not 0 lie within 2^safeTwos of that.
func exponentRange(values []float64) (twos int, isNarrow bool) {
	const magnitudeBits, limit = 1<<63 - 1, 1000
	largest, belowLeast := uint64(0), uint64(math.MaxUint64)
	for _, value := range values {
		bits := math.Float64bits(value) & magnitudeBits
		largest, belowLeast = max(largest, bits), min(belowLeast, bits-1) // which wraps 0 around
	}
	twos = dd.Exponent(math.Float64frombits(largest))
	return min(max(twos, -limit), limit), twos-dd.Exponent(math.Float64frombits(belowLeast+1)) < safeTwos
}
