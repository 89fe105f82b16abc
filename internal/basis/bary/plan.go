package bary

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// A Plan evaluates the basis at one point at a time. Its memory holds no pointer.
//
// At ordinary scales, ℓ_j is w_j times the product of the distances before j and that of those after. That needs
// no division, so a point at a node or next to it is no special case.
type Plan struct {
	head    []planHead           // one
	few     []stage.PlannedNodes // one, which serves up to fewNodes
	scaled  []scaledNode
	nodes   []float64
	weights []dd.Wide
}

type planHead struct {
	scale, center float64 // the power of two that makes the span 2 to 4, and the first node times that
	reach         float64 // the scaled distance from that node within which the products serve, or 0
	gap, span     float64
}

type scaledNode struct {
	x      float64
	weight dd.Float
}

// With so few nodes, distances below maxReach and weights within 2^±maxWeightTwos, no product overflows, and
// one that underflows does not count.
const fewNodes, manyNodes, maxReach, maxWeightTwos = 16, 128, 16, 300

// LayOut divides an arena for n nodes.
func (p *Plan) LayOut(arena *memory.Arena, n int) {
	p.head = memory.Take[planHead](arena, 1)
	p.few = memory.Take[stage.PlannedNodes](arena, 1)
	p.scaled = memory.Take[scaledNode](arena, n)
	p.nodes = memory.Take[float64](arena, n)
	p.weights = memory.Take[dd.Wide](arena, n)
}

// Make fills a plan that is laid out, for distinct nodes.
func (p *Plan) Make(nodes *Nodes) {
	copy(p.nodes, nodes.x)
	nodes.Weights(p.weights, 0)
	p.head[0] = planHead{gap: nodes.gap, span: nodes.span}
	if len(p.nodes) < 2 || len(p.nodes) > manyNodes || !nodes.areOrdinary() || nodes.mayCancel() {
		return
	}
	twos := 2 - dd.Exponent(nodes.span)
	scale := dd.PowerOfTwo(twos)
	for j, weight := range p.weights {
		weight = weight.Shifted(-int64(twos * (len(p.nodes) - 1)))
		if weight.Exponent() > maxWeightTwos || weight.Exponent() < -maxWeightTwos {
			return
		}
		p.scaled[j] = scaledNode{p.nodes[j] * scale, weight.Float()}
	}
	few := &p.few[0]
	for j := range few.Nodes {
		few.Scales[j], few.Nodes[j], few.WeightHi[j], few.WeightLo[j] = 0, -1, 0, 0
		if j < len(p.scaled) {
			node := &p.scaled[j]
			few.Scales[j], few.Nodes[j], few.WeightHi[j], few.WeightLo[j] = scale, node.x, node.weight.Hi, node.weight.Lo
		}
	}
	p.head[0].scale, p.head[0].center, p.head[0].reach = scale, p.scaled[0].x, maxReach
}

// A partial is what the pass over the nodes leaves for the pass back.
type partial struct{ distance, before, beforeSlope dd.Float }

//gj:scratch
type onePoint struct{ batch [1]stage.NodePoint }

//gj:scratch
type manyPartials struct{ of [manyNodes]partial }

// At sets the values at a finite x, and the slopes unless they are nil. It reports false, and writes nothing, if
// the slopes cancel.
func (p *Plan) At(x float64, values, slopes []float64) bool {
	head := &p.head[0]
	scaled := float64(x * head.scale)
	switch {
	case !(math.Abs(scaled-head.center) < head.reach):
		return p.atAnyScale(x, values, slopes)
	case len(p.scaled) <= fewNodes:
		p.atFew(x, values, slopes)
	default:
		p.atMany(scaled, values, slopes)
	}
	return true
}

func (p *Plan) atFew(x float64, values, slopes []float64) {
	const vector = 4
	var work onePoint
	batch, nodes, n := work.batch[:], &p.few[0], len(p.scaled)
	batch[0].X[0] = x
	switch {
	case slopes == nil && n <= fewNodes/2:
		stage.BeginValuesOf8(nodes, batch, vector)
		stage.FinishValuesOf8(batch, vector)
	case slopes == nil:
		stage.BeginValuesOf16(nodes, batch, vector)
		stage.FinishValuesOf16(batch, vector)
	case n <= fewNodes/2:
		stage.BeginSlopesOf8(nodes, batch, vector)
		stage.FinishSlopesOf8(batch, vector)
	default:
		stage.BeginSlopesOf16(nodes, batch, vector)
		stage.FinishSlopesOf16(batch, vector)
	}
	copy(values, batch[0].ValueHi[:n])
	copy(slopes, batch[0].SlopeHi[:n])
}

func (p *Plan) atMany(x float64, values, slopes []float64) {
	var work manyPartials
	if slopes == nil {
		valuesByProducts(p.scaled, x, work.of[:], values)
	} else {
		slopesByProducts(p.scaled, x, p.head[0].scale, work.of[:], values, slopes)
	}
}

func valuesByProducts(nodes []scaledNode, x float64, work []partial, values []float64) {
	work, values = work[:len(nodes)], values[:len(nodes)]
	before := dd.New(1)
	for j := range nodes {
		distance := dd.Sum(x, -nodes[j].x)
		work[j].distance, work[j].before = distance, before.LooseMul(nodes[j].weight)
		before = before.LooseMul(distance)
	}
	after := dd.New(1)
	for j := len(nodes) - 1; j >= 0; j-- {
		values[j] = after.RoundedMul(work[j].before)
		after = after.LooseMul(work[j].distance)
	}
}

func slopesByProducts(nodes []scaledNode, x, scale float64, work []partial, values, slopes []float64) {
	work, values, slopes = work[:len(nodes)], values[:len(nodes)], slopes[:len(nodes)]
	before, beforeSlope := dd.New(1), dd.New(0)
	for j := range nodes {
		distance, weight := dd.Sum(x, -nodes[j].x), nodes[j].weight
		work[j].distance, work[j].before, work[j].beforeSlope = distance, before.LooseMul(weight), beforeSlope.LooseMul(weight)
		before, beforeSlope = before.LooseMul(distance), beforeSlope.LooseMul(distance).LooseAdd(before)
	}
	after, afterSlope := dd.New(1), dd.New(0)
	for j := len(nodes) - 1; j >= 0; j-- {
		own := &work[j]
		slope := own.beforeSlope.LooseMul(after).LooseAdd(own.before.LooseMul(afterSlope))
		values[j], slopes[j] = after.RoundedMul(own.before), (slope.Hi+slope.Lo)*scale
		after, afterSlope = after.LooseMul(own.distance), afterSlope.LooseMul(own.distance).LooseAdd(after)
	}
}

func (p *Plan) atAnyScale(x float64, values, slopes []float64) bool {
	var near [2]int
	var terms [6]dd.Wide
	taylor := Taylor{Order: 1, Near: near[:], Terms: terms[:]}
	nodes := Nodes{x: p.nodes, gap: p.head[0].gap, span: p.head[0].span}
	if slopes != nil && nodes.mayCancel() {
		sizes := newSizes(x)
		sizes.add(&taylor, p.nodes, p.weights, 0)
		if sizes.cancel(len(p.nodes)) {
			return false
		}
	}
	for order, target := range [2][]float64{values, slopes} {
		if target != nil {
			matrix := memory.Matrix{Values: target, ColumnStride: 1}
			row := taylorRow{x: x, matrix: &matrix}
			taylor.Order = order
			taylor.fillRow(p.nodes, p.weights, 0, &row)
		}
	}
	return true
}
