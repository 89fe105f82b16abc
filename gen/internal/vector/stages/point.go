package stages

import (
	"fmt"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/vector/lanes"
)

// These stages evaluate a planned basis at one point. Their parameters are a part of the plan. They have
// four lanes, and their rows are strips of such vectors.
const quarter = 4

var (
	nodePoint = lanes.Layout{
		Name: "NodePoint", Lanes: quarter, Strip: quarter * quarter,
		Rows: []string{"x", "totals", "valueHi", "valueLo", "slopeHi", "slopeLo"},
		Doc: "// A NodePoint takes Lagrange's basis at X[0]. Node j belongs to lane j mod 4. Totals has each lane's product\n" +
			"// of distances and then its slope, as high and low parts. Its stages take n = 4.",
	}
	degreePoint = lanes.Layout{
		Name: "DegreePoint", Lanes: quarter, Strip: 2 * (plannedSteps + 2), Rows: []string{"state", "values"},
		Doc: "// A DegreePoint takes two recurrences at one point, in the lanes 0 and 1. State has a vector for each part of the\n" +
			"// current and the previous values, and then the point. In Values the two take turns. Its stages take n = 2.",
	}
)

func (s stage) loadAt(row string, at int) value {
	s.Ahead(at)
	return s.Load(row)
}

func (s stage) storeAt(row string, at int, v value) {
	s.Ahead(at)
	s.Store(row, v)
}

// A pairDual is a function of x and its derivative, in pairs.
type pairDual struct{ value, slope pair }

func (a pairDual) mul(b pairDual) pairDual {
	return pairDual{a.value.mul(b.value), a.value.mul(b.slope).add(a.slope.mul(b.value))}
}

// A pointDistance is scale·x − node. Its slope is the scale: a power of two, or 0 past the last node.
type pointDistance struct {
	value pair
	scale value
}

func (d pointDistance) mul(e pointDistance) pairDual {
	return pairDual{d.value.mul(e.value), d.value.scaled(e.scale).add(e.value.scaled(d.scale))}
}

func (d pointDistance) times(p pair) pairDual { return pairDual{d.value.mul(p), p.scaled(d.scale)} }

func (s stage) storeDual(at int, d pairDual, withSlopes bool) {
	s.storeAt("valueHi", at, d.value.hi)
	s.storeAt("valueLo", at, d.value.lo)
	if withSlopes {
		s.storeAt("slopeHi", at, d.slope.hi)
		s.storeAt("slopeLo", at, d.slope.lo)
	}
}

// multiplyInLanes takes 2 or 4 nodes in each lane.
func multiplyInLanes(name string, count int, withSlopes bool) *lanes.Program {
	s := newStage(nodePoint, name, fmt.Sprintf("sets the totals of %d nodes, and each value to its "+
		"weight times the other distances of its lane.", quarter*count))
	s.ParamsName = "PlannedNodes"
	scales := s.ParamRows("scales", "of x, or 0 past the last node", quarter, quarter)
	nodes := s.ParamRows("nodes", "times that scale, or −1 past the last", quarter, quarter)
	weightHi, weightLo := s.ParamRows("weightHi", "of each node", quarter, quarter), s.ParamRows("weightLo", "of each node", quarter, quarter)
	d := make([]pointDistance, count)
	for k := range d {
		d[k] = pointDistance{difference(s.LoadEntry("x", 0).Mul(scales[k]), nodes[k]), scales[k]}
	}
	couples := []pairDual{d[0].mul(d[1])}
	total := couples[0]
	if count == quarter {
		couples = append(couples, d[2].mul(d[3]))
		total = total.mul(couples[1])
	}
	parts := []value{total.value.hi, total.value.lo, total.slope.hi, total.slope.lo}
	for i, part := range parts {
		if withSlopes || i < 2 {
			s.storeAt("totals", quarter*i, part)
		}
	}
	for k := range d {
		own := d[k^1].times(pair{weightHi[k], weightLo[k]})
		if count == quarter {
			own = own.mul(couples[1-k/2])
		}
		s.storeDual(quarter*k, own, withSlopes)
	}
	return s.Program
}

func multiplyAcrossLanes(name string, count int, withSlopes bool) *lanes.Program {
	s := newStage(nodePoint, name, "multiplies those values by the totals of the other lanes, and rounds them to their high parts.")
	var totals [quarter]pairDual
	for lane, isOther := range s.TableRows(derive.OtherLanes, 0, quarter) {
		part := func(i int) value { return s.LoadEntry("totals", quarter*i+lane) }
		high := part(0).MulAdd(isOther, s.Const(1).Sub(isOther))
		totals[lane] = pairDual{pair{high, part(1).Mul(isOther)}, pair{part(2), part(3)}.scaled(isOther)}
	}
	others := totals[0].mul(totals[1]).mul(totals[2].mul(totals[3]))
	for at := 0; at < quarter*count; at += quarter {
		own := pairDual{
			pair{s.loadAt("valueHi", at), s.loadAt("valueLo", at)}, pair{s.loadAt("slopeHi", at), s.loadAt("slopeLo", at)},
		}
		lows := own.value.lo.MulAdd(others.value.hi, own.value.hi.Mul(others.value.lo))
		s.storeAt("valueHi", at, own.value.hi.MulAdd(others.value.hi, lows))
		if slope := own.mul(others).slope; withSlopes {
			s.storeAt("slopeHi", at, slope.hi.Add(slope.lo))
		}
	}
	return s.Program
}

// quickCross is cross with one operation between q's low part and the result's, as that chain sets the pace of a single point.
func quickCross(p, q, r, s pair) pair {
	product := p.hi.Mul(q.hi)
	difference := product.Sub(r.hi.Mul(s.hi))
	lows := r.hi.NegMulAdd(s.lo, r.lo.NegMulAdd(s.hi, p.lo.Mul(q.hi)))
	fromRS := product.Sub(difference)
	roundings := p.hi.MulSub(q.hi, difference.Add(fromRS)).Add(r.hi.NegMulAdd(s.hi, fromRS))
	return pair{difference, p.hi.MulAdd(q.lo, roundings.Add(lows))}
}

const plannedSteps = 16

// plannedDegrees reads and writes whole vectors that overlap, of which only two lanes count.
func plannedDegrees(name string, count int, isFirst bool) *lanes.Program {
	s := newStage(degreePoint, name, fmt.Sprintf("is Degrees for %d steps, from the state.", count))
	s.ParamsName = "PlannedSteps"
	parts := s.ParamRows("first", "the state at degree 0, in the first tile", 2, quarter)
	if parts = append(parts, s.Const(0), s.Const(0)); isFirst {
		s.Doc = fmt.Sprintf("is Degrees for the first %d steps.", count)
	} else {
		for i := range parts {
			parts[i] = s.loadAt("state", quarter*i)
		}
	}
	coefficients := func(name string) func(k int) pair {
		hi, lo := s.ParamRows(name+"Hi", "as in Steps, in turns", plannedSteps, 2), s.ParamRows(name+"Lo", "likewise", plannedSteps, 2)
		return func(k int) pair { return pair{hi[k], lo[k]} }
	}
	slope, shift, carry := coefficients("slope"), coefficients("shift"), coefficients("carry")
	current, previous, x := pair{parts[0], parts[1]}, pair{parts[2], parts[3]}, s.LoadEntry("state", quarter*len(parts))
	// The factors are found some steps early, as a processor looks only so far ahead for work.
	const early = 3
	var factors []pair
	for k := range count {
		for next := len(factors); next < min(k+early, count); next++ {
			factors = append(factors, stepFactor(slope(next), shift(next), x))
		}
		s.storeAt("values", 2*k, current.hi.Add(current.lo))
		current, previous = quickCross(factors[k], current, carry(k), previous), current
	}
	if count == plannedSteps {
		current, previous = current.resummed(), previous.resummed()
		for i, part := range []value{current.hi, current.lo, previous.hi, previous.lo} {
			s.storeAt("state", quarter*i, part)
		}
	}
	return s.Program
}

// pointStages returns them all.
func pointStages() []*lanes.Program {
	all := []*lanes.Program{
		plannedDegrees("fewDegrees", plannedSteps/2, true), plannedDegrees("firstDegrees", plannedSteps, true),
		plannedDegrees("laterDegrees", plannedSteps, false),
	}
	for _, count := range []int{2, quarter} {
		size := fmt.Sprint(quarter * count)
		all = append(all,
			multiplyInLanes("beginValuesOf"+size, count, false), multiplyAcrossLanes("finishValuesOf"+size, count, false),
			multiplyInLanes("beginSlopesOf"+size, count, true), multiplyAcrossLanes("finishSlopesOf"+size, count, true),
		)
	}
	return all
}
