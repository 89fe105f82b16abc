package poly

import (
	"math"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// A sweepRoute runs the recurrence in float64. With y the distance from the nearer end, and R_k
// the polynomials that are 1 there, it takes the form
//
//	R_(k+1) − R_k = carry·(R_k − R_(k−1)) − gain·y·R_k,
//
// which keeps its digits at that end. The stages' P and Q are multiples of R_k and of that difference.
type sweepRoute struct {
	sides [2]sweepSide // the left, then the right
	first float64      // p_0
	measure
}

type sweepSide struct {
	start int       // the index of its first node
	y     []float64 // of each node
	tiles []stage.SweepParams
	norms []float64 // p_k/p_0 is norms[k]·P
}

const sweepTile = stage.DegreesInSweep

func newSweepRoute(p *preciseRoute) *sweepRoute {
	r := &sweepRoute{first: p.first.float64(), measure: newMeasure(p)}
	for i := range p.nodes {
		g, side := &p.nodes[i], 0
		y := g.near
		if g.x().Hi >= 0 {
			side = 1
		}
		if g.onLeft != (side == 0) {
			y = y.Complement()
		}
		r.sides[side].y = append(r.sides[side].y, y.Hi)
	}
	r.sides[1].start = len(r.sides[0].y)
	r.sides[0].prepare(p.steps, p.family.beta, -1)
	r.sides[1].prepare(p.steps, p.family.alpha, 1)
	return r
}

// prepare takes the parameter of the side's end, and that end.
func (s *sweepSide) prepare(steps []step, parameter dd.Float, end float64) {
	s.tiles, s.norms = make([]stage.SweepParams, (len(steps)+sweepTile-1)/sweepTile), make([]float64, len(steps))
	norm, rise, before := dd.New(1), dd.New(1), dd.New(1)
	for k := range steps {
		tile, next := &s.tiles[k/sweepTile], float64(k+1)
		growth := steps[k].gain.Mul(parameter.Plus(next)).Div(dd.New(next)) // of |p_k| at the end
		if k > 0 {
			rise = rise.Mul(steps[k].carry).Div(growth.Mul(before))
		}
		tile.Rise[k%sweepTile], tile.Fall[k%sweepTile] = rise.Hi, steps[k].slope.Scale(2).Div(growth.Mul(rise)).Hi
		s.norms[k], norm, before = norm.Hi, norm.Mul(growth).Scale(end), growth
		if (k+1)%sweepTile == 0 { // bring both back to about 1
			ofP := dd.PowerOfTwo(dd.Exponent(math.Abs(norm.Hi)))
			ofQ := dd.PowerOfTwo(dd.Exponent(rise.Hi * ofP))
			tile.Scales, norm, rise = [2]float64{ofP, ofQ}, norm.Scale(1/ofP), rise.Scale(ofP/ofQ)
		}
	}
}

const (
	// pointsInSweep is the number in a batch, and maxChunk the number that stay in the first cache.
	pointsInSweep = 3 * stage.Lanes
	maxChunk      = sweepBatches * pointsInSweep
	sweepBatches  = 24
)

func (r *sweepRoute) equip(work *workspace) {
	work.sweeps = make([]stage.Sweep, sweepBatches+1) // the last takes the sums
}

// chunkSize returns one that leaves no chunk much shorter than the others.
func (s *sweepSide) chunkSize() int {
	chunks := len(s.y)/maxChunk + 1
	return (len(s.y)/chunks/pointsInSweep + 1) * pointsInSweep
}

// point returns the places of a point's Y and P.
func (work *workspace) point(i int) (y, p *float64) {
	b, lane := &work.sweeps[i/pointsInSweep], i%stage.Lanes
	switch i % pointsInSweep / stage.Lanes {
	case 0:
		return &b.Y0[lane], &b.P0[lane]
	case 1:
		return &b.Y1[lane], &b.P1[lane]
	}
	return &b.Y2[lane], &b.P2[lane]
}

// beginSweep clears the batches, puts the distances in them, and returns how many batches that takes.
func (work *workspace) beginSweep(distances []float64) (count int) {
	clear(work.sweeps)
	for i, distance := range distances {
		y, _ := work.point(i)
		*y = distance
	}
	return (len(distances) + pointsInSweep - 1) / pointsInSweep
}

func (r *sweepRoute) toValues(values []float64, work *workspace) {
	c, scale := work.input, dd.PowerOfTwo(normalize(work.input))
	for i := range r.sides {
		s := &r.sides[i]
		for from, size := 0, s.chunkSize(); from < len(s.y); from += size {
			y := s.y[from:min(from+size, len(s.y))]
			count := work.beginSweep(y)
			for t, params := range slices.Backward(s.tiles) {
				for j, k := 0, t*sweepTile; j < sweepTile && k < len(c); j, k = j+1, k+1 {
					params.C[j] = c[k] * s.norms[k]
				}
				stage.Series(&params, work.sweeps, count*stage.Lanes)
			}
			for j := range y {
				_, sum := work.point(j)
				values[s.start+from+j] = *sum * r.first * scale
			}
		}
	}
}

func (r *sweepRoute) toCoefficients(c []float64, work *workspace) {
	shares, scale := work.input, dd.PowerOfTwo(r.weigh(work.input))
	clear(c)
	for i := range r.sides {
		s := &r.sides[i]
		for from, size := 0, s.chunkSize(); from < len(s.y); from += size {
			y := s.y[from:min(from+size, len(s.y))]
			count := work.beginSweep(y)
			for j := range y {
				node := s.start + from + j
				_, first := work.point(j)
				*first = shares[node] * (r.roots[node] * r.first)
			}
			for t := range s.tiles {
				stage.Project(&s.tiles[t], work.sweeps, count*stage.Lanes)
				totals := sweepTotals(&work.sweeps[count])
				for j, k := 0, t*sweepTile; j < sweepTile && k < len(c); j, k = j+1, k+1 {
					c[k] += float64(totals[j] * s.norms[k])
				}
			}
		}
	}
	for k := range c {
		c[k] *= scale
	}
}

func sweepTotals(b *stage.Sweep) [sweepTile]float64 {
	return [...]float64{
		total(&b.Sum0), total(&b.Sum1), total(&b.Sum2), total(&b.Sum3), total(&b.Sum4), total(&b.Sum5), total(&b.Sum6), total(&b.Sum7),
	}
}

func total(row *[stage.Lanes]float64) float64 {
	return (row[0] + row[1] + (row[2] + row[3])) + (row[4] + row[5] + (row[6] + row[7]))
}
