package transform

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/ortho"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// This route runs the recurrence in float64. With y the distance from the nearer end, and R_k
// the polynomials that are 1 there, it takes the form
//
//	R_(k+1) − R_k = carry·(R_k − R_(k−1)) − gain·y·R_k,
//
// which keeps its digits at that end. The stages' P and Q are multiples of R_k and of that difference.

type sweepSide struct {
	tiles []stage.SweepParams
	norms []float64 // p_k/p_0 is norms[k]·P
}

const sweepTile = stage.DegreesInSweep

func (p *Plan) makeSweeps() {
	h := &p.Header[0]
	for i := range p.nodes {
		g := &p.nodes[i]
		isOnLeft := p.nodes[i&^(lanes-1)].x().Hi < 0 // so that a batch has one side
		if isOnLeft {
			h.onLeft++
		}
		p.distances[i] = g.near.Hi
		if isOnLeft != (g.end < 0) {
			p.distances[i] = g.near.Complement().Hi
		}
	}
	p.sides[0].prepare(p.steps, h.Beta, -1)
	p.sides[1].prepare(p.steps, h.Alpha, 1)
}

// prepare takes the parameter of the side's end, and that end.
func (s *sweepSide) prepare(steps []ortho.Step, parameter, end float64) {
	clear(s.tiles)
	norm, rise, before := dd.New(1), dd.New(1), dd.New(1)
	for k := range steps {
		params, next := &s.tiles[k/sweepTile], float64(k+1)
		growth := steps[k].Gain.Mul(dd.Sum(parameter, next)).Div(dd.New(next)) // of |p_k| at the end
		if k > 0 {
			rise = rise.Mul(steps[k].Carry).Div(growth.Mul(before))
		}
		params.Rise[k%sweepTile] = rise.Hi
		params.Fall[k%sweepTile] = steps[k].Slope.Scale(2).Div(growth.Mul(rise)).Hi
		params.C[k%sweepTile] = norm.Hi // for SweepEntries; a series puts its own coefficients there
		s.norms[k], norm, before = norm.Hi, norm.Mul(growth).Scale(end), growth
		if (k+1)%sweepTile == 0 { // bring both back to about 1
			ofP := dd.PowerOfTwo(dd.Exponent(math.Abs(norm.Hi)))
			ofQ := dd.PowerOfTwo(dd.Exponent(rise.Hi * ofP))
			params.Scales, norm, rise = [2]float64{ofP, ofQ}, norm.Scale(1/ofP), rise.Scale(ofP/ofQ)
		}
	}
}

const (
	// pointsInSweep is the number in a batch, and maxChunk the number that stay in the first cache.
	pointsInSweep = 3 * lanes
	maxChunk      = sweepBatches * pointsInSweep
	sweepBatches  = 24
)

//gj:scratch
type sweepWork struct {
	batches [sweepBatches + 1]stage.Sweep // the last takes the sums
}

// chunk returns the side of a node, and the end of the chunk that begins with it. No chunk of a side is
// much shorter than the others.
func (p *Plan) chunk(from int) (side *sweepSide, to int) {
	side, first, end := &p.sides[0], 0, int(p.Header[0].onLeft)
	if from >= end {
		side, first, end = &p.sides[1], end, len(p.nodes)
	}
	chunks := (end-first)/maxChunk + 1
	return side, min(end, from+((end-first)/chunks/pointsInSweep+1)*pointsInSweep)
}

// point returns the places of a point's Y and P.
func (work *sweepWork) point(i int) (y, p *float64) {
	b, lane := &work.batches[i/pointsInSweep], i%lanes
	switch i % pointsInSweep / lanes {
	case 0:
		return &b.Y0[lane], &b.P0[lane]
	case 1:
		return &b.Y1[lane], &b.P1[lane]
	}
	return &b.Y2[lane], &b.P2[lane]
}

// begin clears the batches, puts the distances in them, and returns how many batches that takes.
func (work *sweepWork) begin(distances []float64) (count int) {
	count = (len(distances) + pointsInSweep - 1) / pointsInSweep
	clear(work.batches[:count+1])
	for i, distance := range distances {
		y, _ := work.point(i)
		*y = distance
	}
	return count
}

func (p *Plan) sweepToValues(values, c []float64) {
	var work sweepWork
	scale := dd.PowerOfTwo(normalize(c))
	first := p.Header[0].first.Float64()
	for from := 0; from < len(c); {
		s, to := p.chunk(from)
		count := work.begin(p.distances[from:to])
		for t := len(s.tiles) - 1; t >= 0; t-- {
			params := s.tiles[t]
			for j := range min(sweepTile, len(c)-t*sweepTile) {
				params.C[j] = c[t*sweepTile+j] * s.norms[t*sweepTile+j]
			}
			stage.Series(&params, work.batches[:], count*lanes)
		}
		for i := from; i < to; i++ {
			_, sum := work.point(i - from)
			values[i] = *sum * first * scale
		}
		from = to
	}
}

func (p *Plan) sweepToCoefficients(c, shares []float64) {
	var work sweepWork
	scale := dd.PowerOfTwo(p.weigh(shares))
	first := p.Header[0].first.Float64()
	clear(c)
	for from := 0; from < len(c); {
		s, to := p.chunk(from)
		count := work.begin(p.distances[from:to])
		for i := from; i < to; i++ {
			_, value := work.point(i - from)
			*value = shares[i] * (p.roots[i] * first)
		}
		for t := range s.tiles {
			stage.Project(&s.tiles[t], work.batches[:], count*lanes)
			totals := sweepTotals(&work.batches[count])
			for j := range min(sweepTile, len(c)-t*sweepTile) {
				c[t*sweepTile+j] += float64(totals[j] * s.norms[t*sweepTile+j])
			}
		}
		from = to
	}
	for k := range c {
		c[k] *= scale
	}
}

func sweepTotals(b *stage.Sweep) [sweepTile]float64 {
	return [...]float64{
		stage.Total(&b.Sum0), stage.Total(&b.Sum1), stage.Total(&b.Sum2), stage.Total(&b.Sum3),
		stage.Total(&b.Sum4), stage.Total(&b.Sum5), stage.Total(&b.Sum6), stage.Total(&b.Sum7),
	}
}
