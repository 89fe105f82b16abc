package transform

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/ortho"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// This route runs the recurrence in double-double. Vector stages serve the nodes at which it stays
// within float64, and a walk the others.

const (
	lanes, tile = stage.Lanes, stage.DegreesInTile
	// chunkBatches is as many as stay in the first cache, while all degrees pass over them.
	chunkBatches = 32
	chunkPoints  = chunkBatches * lanes
)

// A gaussNode is a node before rounding, at which alone the polynomials are orthogonal.
type gaussNode struct {
	near dd.Float // its distance from an end, on [0, 1]
	end  float64  // that end, on [−1, 1]
	root dd.Wide  // of its normalized weight
}

func (g *gaussNode) x() dd.Float { return g.near.Scale(2).Complement().Scale(g.end) }

func (p *Plan) setNodes(r *rule.Rule) {
	scale := r.Weights.Scale.Log2()
	for i := range p.nodes {
		origin, near, density := r.Inner(i)
		log2 := r.Log2Weight(origin, near, density).Add(scale)
		p.nodes[i] = gaussNode{near, 1, log2.Scale(0.5).WideExp2()}
		if origin == rule.Left {
			p.nodes[i].end = -1
		}
	}
}

// isInRange reports whether plain float64 can hold the polynomials, and the roots of the weights.
func (p *Plan) isInRange() bool {
	first := p.Header[0].first
	for i := range p.nodes {
		root := p.nodes[i].root
		if root.Exponent() < -safeTwos || root.Div(first).Exponent() < -safeTwos {
			return false
		}
	}
	return first.Exponent() < safeTwos && first.Exponent() > -safeTwos
}

//gj:scratch
type preciseWork struct {
	batches [chunkBatches + 1]stage.PreciseSweep // the last takes the sums
}

// begin clears the batches that some nodes need, and puts those in them.
func (work *preciseWork) begin(nodes []gaussNode) {
	clear(work.batches[:stage.Batches(len(nodes))+1])
	for i := range nodes {
		b, x := &work.batches[i/lanes], nodes[i].x()
		b.XHi[i%lanes], b.XLo[i%lanes] = x.Hi, x.Lo
	}
}

func setStep(params *stage.PreciseSweepParams, i int, s *ortho.Step, carry dd.Float) {
	parts := [...]float64{s.Slope.Hi, s.Slope.Lo, s.Shift.Hi, s.Shift.Lo, carry.Hi, carry.Lo}
	copy(params.Steps[i*len(parts):], parts[:])
}

func (p *Plan) preciseToValues(values, c []float64) {
	var work preciseWork
	n := len(values)
	twos, isNarrow := exponentRange(c)
	scale := dd.PowerOfTwo(-twos)
	for start := 0; start < n; start += chunkPoints {
		nodes := p.nodes[start:min(n, start+chunkPoints)]
		work.begin(nodes)
		for top := (n-1)/tile*tile + tile - 1; top > 0; top -= tile {
			var params stage.PreciseSweepParams
			for i := max(0, top+1-n); i < tile; i++ {
				k := top - i
				setStep(&params, i, &p.steps[k], p.steps[min(k+1, n-1)].Carry)
				params.C[i] = c[k] * scale
			}
			stage.PreciseSeries(&params, work.batches[:], len(nodes))
		}
		for i := range nodes {
			b := &work.batches[i/lanes]
			scaled := dd.Float{Hi: b.CurrentHi[i%lanes], Lo: b.CurrentLo[i%lanes]}
			sum := scaled.Widen().Mul(p.Header[0].first).Shifted(int64(twos))
			// A coefficient that the scale has lost can count only where the polynomials grow.
			if !dd.IsFinite(sum.Fraction.Hi) || !isNarrow && nodes[i].root.Exponent() < -safeTwos {
				sum = p.walkSeries(c, nodes[i].x())
			}
			values[start+i] = sum.Float64()
		}
	}
}

func (p *Plan) walkSeries(c []float64, x dd.Float) dd.Wide {
	var sum dd.Wide
	walk := ortho.NewWalk(p.Header[0].first)
	for k := range p.steps {
		sum = sum.Add(dd.NewWide(c[k]).MulAny(walk.Value()))
		walk.Advance(&p.steps[k], x)
	}
	return sum
}

// share returns √w·value at node i, which bounds what that node adds to any coefficient.
func (p *Plan) share(values []float64, i int) dd.Wide {
	return dd.NewWide(values[i]).MulAny(p.nodes[i].root.Div(p.Header[0].first))
}

func (p *Plan) preciseToCoefficients(c, values []float64, sums []dd.Wide) {
	var work preciseWork
	largest := int64(-1 << 50)
	for i, value := range values {
		if dd.IsFinite(value) {
			largest = max(largest, p.share(values, i).Exponent())
		}
	}
	clear(sums)
	for start := 0; start < len(c); start += chunkPoints {
		nodes := p.nodes[start:min(len(c), start+chunkPoints)]
		work.begin(nodes)
		for i := range nodes {
			b, share := &work.batches[i/lanes], p.share(values, start+i)
			first := share.MulAny(nodes[i].root)
			switch isFinite := dd.IsFinite(first.Fraction.Hi); {
			case isFinite && first.Exponent() > largest-safeTwos:
				scaled := first.Shifted(-largest).Float()
				b.CurrentHi[i%lanes], b.CurrentLo[i%lanes] = scaled.Hi, scaled.Lo
			case !isFinite || share.Exponent() > largest-safeTwos/4:
				p.walkProjection(sums, first, nodes[i].x())
			}
		}
		p.project(sums, work.batches[:stage.Batches(len(nodes))+1], largest)
	}
	for k := range c {
		c[k] = sums[k].Float64()
	}
}

func (p *Plan) walkProjection(sums []dd.Wide, first dd.Wide, x dd.Float) {
	walk := ortho.NewWalk(dd.NewWide(1))
	for k := range p.steps {
		sums[k] = sums[k].Add(first.MulAny(walk.Value()))
		walk.Advance(&p.steps[k], x)
	}
}

// project adds 2^twos times the polynomials at the batches' points to the sums.
func (p *Plan) project(sums []dd.Wide, batches []stage.PreciseSweep, twos int64) {
	count := len(batches) - 1
	for bottom := 0; bottom < len(sums); bottom += tile {
		var params stage.PreciseSweepParams
		steps := p.steps[bottom:min(len(sums), bottom+tile)]
		for i := range steps {
			setStep(&params, i, &steps[i], steps[i].Carry)
		}
		stage.PreciseProject(&params, batches, count*lanes)
		totals := preciseTotals(&batches[count])
		for i := range steps {
			sums[bottom+i] = sums[bottom+i].Add(totals[i].Widen().Shifted(twos))
		}
	}
}

func preciseTotals(b *stage.PreciseSweep) (totals [tile]dd.Float) {
	for lane := range lanes {
		totals[0] = totals[0].Add(dd.Float{Hi: b.Sum0Hi[lane], Lo: b.Sum0Lo[lane]})
		totals[1] = totals[1].Add(dd.Float{Hi: b.Sum1Hi[lane], Lo: b.Sum1Lo[lane]})
		totals[2] = totals[2].Add(dd.Float{Hi: b.Sum2Hi[lane], Lo: b.Sum2Lo[lane]})
		totals[3] = totals[3].Add(dd.Float{Hi: b.Sum3Hi[lane], Lo: b.Sum3Lo[lane]})
	}
	return totals
}
