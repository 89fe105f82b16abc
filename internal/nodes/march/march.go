// Package march finds the zeros next to an end, where no series holds. It follows the differential
// equation from one guess of a zero to the next, by Taylor series. The gaps between the guesses do not
// depend on each other, so each takes a lane, and only the product of their matrices is serial.
package march

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// A marcher follows v = p·exp∫τ/2σ, which neither grows nor decays. It obeys σ²v″ + Qv = 0.
// The density of a zero is 1/v′²: its Gauss weight over the weight function, up to a factor.
type marcher struct {
	params   stage.MarchParams
	y        float64
	v, slope dd.Float
}

// Inwards takes consecutive nodes from an end on. The last is known, and the NearHi of each other is a guess within
// 1/256 radian. It sets those to the zeros, with densities on the scale of the last.
func (e *Equation) Inwards(work *Workspace, nodes []table.Node) {
	last := len(nodes) - 1
	y, slope := nodes[last].Near(), nodes[last].Density().Sqrt().Inverse()
	var m marcher
	e.setNormalForm(&m.params)
	m.y, m.v = y.Hi, slope.Times(-y.Lo)
	m.slope = slope.Plus(float64(slope.Hi * e.bendAt(&m.params, y) * (y.Lo * y.Lo / 2)))
	m.collect(work, nodes, last-1, -1)
}

// Outwards is Inwards for the first zeros and a Shape of at most 1, and makes its own first guess. As the Shape
// nears 0 that zero nears the end, and would magnify any error of the phase that reaches it from inside.
func (e *Equation) Outwards(work *Workspace, nodes []table.Node) {
	y := dd.New(e.belowFirstZero())
	tau := e.Drift.MulAdd(y.Neg(), e.Shape)
	m := marcher{y: y.Hi, v: dd.New(1), slope: e.logDerivative(y).Add(tau.Div(e.sigma(y)).Scale(0.5))}
	e.setNormalForm(&m.params)
	last := len(nodes) - 1
	known := nodes[last]
	nodes[0].NearHi = y.Hi - 1/m.slope.Hi
	m.collect(work, nodes, 0, 1)
	factor := known.Density().Div(nodes[last].Density())
	for i := range nodes[:last] {
		nodes[i] = table.NewNode(nodes[i].Near(), nodes[i].Density().Mul(factor))
	}
	nodes[last] = known
}

const (
	// widestGap is the ratio of its ends, up to which the series converge fast enough.
	widestGap = 4.0 / 3
	maxGaps   = 2 * stage.Lanes
	lanes     = stage.Lanes
)

// A Workspace holds a stretch of as many gaps as the stages take at a time.
//
//gj:scratch
type Workspace struct {
	// Batches are for the series that makes the guesses.
	Batches [2]stage.Batch

	gaps [maxGaps / lanes]stage.Gap
	ends [maxGaps]uint // the gaps that end at a guess
}

// collect settles the guesses at next, next+step, …, as far as there are nodes.
func (m *marcher) collect(work *Workspace, nodes []table.Node, next, step int) {
	for next >= 0 && next < len(nodes) {
		gaps, guesses := m.divide(work, nodes, next, step)
		work.pad(gaps)
		stage.CrossGap(&m.params, work.gaps[:], int(gaps))
		m.follow(work, gaps)
		stage.SettleZero(&m.params, work.gaps[:], int(gaps))
		for _, end := range work.ends[:guesses] {
			g, lane, node := &work.gaps[end/lanes], end%lanes, &nodes[next]
			node.NearHi, node.NearLo = g.NearHi[lane], g.NearLo[lane]
			node.DensityHi, node.DensityLo = g.DensityHi[lane], g.DensityLo[lane]
			next += step
		}
	}
}

// divide lays gaps along those guesses while there is room, and cuts any that is too wide. It counts both.
func (m *marcher) divide(work *Workspace, nodes []table.Node, next, step int) (gaps, guesses uint) {
	y := m.y
	for ; gaps < maxGaps && next >= 0 && next < len(nodes); gaps++ {
		g, lane := &work.gaps[gaps/lanes], gaps%lanes
		g.From[lane] = y
		switch guess := nodes[next].NearHi; {
		case guess > y*widestGap:
			y = min(y*widestGap, math.Sqrt(y*guess))
		case guess*widestGap < y:
			y = max(y/widestGap, math.Sqrt(y*guess))
		default:
			y, work.ends[guesses] = guess, gaps
			guesses++
			next += step
		}
		g.To[lane] = y
	}
	m.y = y
	return gaps, guesses
}

// pad clears the lanes that follow the gaps in their batch. Stale values could be slow subnormals.
func (work *Workspace) pad(gaps uint) {
	g := &work.gaps[(gaps-1)/lanes]
	for lane := (gaps-1)%lanes + 1; lane < lanes; lane++ {
		g.From[lane], g.To[lane] = 0, 0
		g.ValueHi[lane], g.ValueLo[lane], g.SlopeHi[lane], g.SlopeLo[lane] = 0, 0, 0, 0
	}
}

// follow sets the value and the slope at the end of each gap.
func (m *marcher) follow(work *Workspace, gaps uint) {
	v, slope := m.v, m.slope
	for i := range min(gaps, maxGaps) {
		g, lane := &work.gaps[i/lanes], i%lanes
		a, b := dd.Float{Hi: g.AHi[lane], Lo: g.ALo[lane]}, dd.Float{Hi: g.BHi[lane], Lo: g.BLo[lane]}
		next := a.MulAdd(v, b.Mul(slope))
		c, d := dd.Float{Hi: g.CHi[lane], Lo: g.CLo[lane]}, dd.Float{Hi: g.DHi[lane], Lo: g.DLo[lane]}
		v, slope = next, c.MulAdd(v, d.Mul(slope))
		g.ValueHi[lane], g.ValueLo[lane], g.SlopeHi[lane], g.SlopeLo[lane] = v.Hi, v.Lo, slope.Hi, slope.Lo
	}
	m.v, m.slope = v, slope
}
