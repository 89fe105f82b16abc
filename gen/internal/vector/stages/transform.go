package stages

import (
	"fmt"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/vector/lanes"
)

// The stages of the transforms take a tile of steps of a recurrence, at many points. Projections
// run it forwards, and sum its values over the points: each batch adds its own to its sums, and hands
// them to the next batch. Series run its adjoint backwards, which is Clenshaw's method.
var (
	sweep = layout("Sweep", "A Sweep carries points, at the distance Y from an end, through the recurrence\n"+
		"Q ← Q − fall·Y·P, P ← P + rise·Q. Each lane holds several points, which hides the latency.",
		numbered("y", pointsInLane)+numbered("p", pointsInLane)+numbered("q", pointsInLane)+numbered("sum", derive.DegreesInSweep), "")
	sweepTile    = layout("SweepTile", "A SweepTile is a Sweep with one point in each lane, which keeps its values.", "y p q "+tileRows(), "")
	preciseSweep = layout("PreciseSweep", "A PreciseSweep carries points X through a three-term recurrence, in pairs.",
		"", "x current previous "+numbered("sum", derive.DegreesInTile))
)

// pointsInLane is as many as fit in the registers of AVX2.
const pointsInLane = 3

func numbered(name string, count int) (rows string) {
	for i := range count {
		rows += fmt.Sprint(name, i, " ")
	}
	return rows
}

type sweepStage struct {
	stage
	fall, rise, c, scales []value
}

func newSweepStage(name, doc string) sweepStage {
	s := sweepStage{stage: newStage(sweep, name, doc)}
	s.ParamsName = "SweepParams"
	s.fall = s.Params("fall", "of each step", derive.DegreesInSweep)
	s.rise = s.Params("rise", "of each step", derive.DegreesInSweep)
	s.scales = s.Params("scales", "powers of two that multiply P and Q after the steps", 2)
	s.c = s.Params("c", "the coefficient of P before each step, in a series", derive.DegreesInSweep)
	return s
}

func (s stage) loadEach(row string) (values [pointsInLane]value) {
	for k := range values {
		values[k] = s.Load(fmt.Sprint(row, k))
	}
	return values
}

func project() *lanes.Program {
	s := newSweepStage("project", "adds P before each step to a sum, which it stores in the next batch.")
	y, p, q := s.loadEach("y"), s.loadEach("p"), s.loadEach("q")
	for i := range s.fall {
		sum := p[0].Add(p[1]).Add(p[2]).Add(s.Load(fmt.Sprint("sum", i)))
		s.Ahead(1)
		s.Store(fmt.Sprint("sum", i), sum)
		s.Ahead(0)
		for k := range q {
			q[k] = s.fall[i].Mul(y[k]).NegMulAdd(p[k], q[k])
		}
		for k := range p {
			p[k] = s.rise[i].MulAdd(q[k], p[k])
		}
	}
	for k := range p {
		s.Store(fmt.Sprint("p", k), p[k].Mul(s.scales[0]))
		s.Store(fmt.Sprint("q", k), q[k].Mul(s.scales[1]))
	}
	return s.Program
}

func sweepEntries() *lanes.Program {
	s := newSweepStage("sweepEntries", "stores c·P before each step as a value.")
	s.Layout = sweepTile
	y, p, q := s.Load("y"), s.Load("p"), s.Load("q")
	for i := range s.fall {
		s.Store(fmt.Sprintf("value[%d]", i), p.Mul(s.c[i]))
		q = s.fall[i].Mul(y).NegMulAdd(p, q)
		p = s.rise[i].MulAdd(q, p)
	}
	s.Store("p", p.Mul(s.scales[0]))
	s.Store("q", q.Mul(s.scales[1]))
	return s.Program
}

func series() *lanes.Program {
	s := newSweepStage("series", "takes the steps backwards. After the first tile, P is the sum of the series.")
	y, p, q := s.loadEach("y"), s.loadEach("p"), s.loadEach("q")
	for k := range p {
		p[k], q[k] = p[k].Mul(s.scales[0]), q[k].Mul(s.scales[1])
	}
	for i := len(s.fall) - 1; i >= 0; i-- {
		for k := range q {
			q[k] = s.rise[i].MulAdd(p[k], q[k])
		}
		for k := range p {
			p[k] = s.fall[i].Mul(y[k]).NegMulAdd(q[k], p[k].Add(s.c[i]))
		}
	}
	for k := range p {
		s.Store(fmt.Sprint("p", k), p[k])
		s.Store(fmt.Sprint("q", k), q[k])
	}
	return s.Program
}

type preciseSweepStage struct {
	stage
	steps, c []value
}

// A step has three pairs: its slope, shift and carry.
const stepSize = 6

func newPreciseSweepStage(name, doc string) preciseSweepStage {
	s := preciseSweepStage{stage: newStage(preciseSweep, name, doc)}
	s.ParamsName = "PreciseSweepParams"
	s.steps = s.Params("steps", "next = (slope·x + shift)·current − carry·previous: "+
		"those three of each step, as high and low parts", stepSize*derive.DegreesInTile)
	s.c = s.Params("c", "what each step adds, in a series", derive.DegreesInTile)
	return s
}

func (s preciseSweepStage) next(i int, current, previous pair) pair {
	c := s.steps[stepSize*i:]
	factor := pair{c[0], c[1]}.mul(s.loadPair("x")).add(pair{c[2], c[3]})
	// The factor and the step can cancel, so each is normalized.
	return cross(factor.resummed(), current, pair{c[4], c[5]}, previous)
}

func preciseProject() *lanes.Program {
	s := newPreciseSweepStage("preciseProject", "is Project in pairs.")
	current, previous := s.loadPair("current"), s.loadPair("previous")
	for i := range derive.DegreesInTile {
		sum := s.loadPair(fmt.Sprint("sum", i)).add(current)
		s.Ahead(1)
		s.storePair(fmt.Sprint("sum", i), sum)
		s.Ahead(0)
		next := s.next(i, current, previous)
		current, previous = next.resummed(), current
	}
	s.storePair("current", current)
	s.storePair("previous", previous)
	return s.Program
}

func preciseSeries() *lanes.Program {
	s := newPreciseSweepStage("preciseSeries", "takes the steps in the order given, and adds c in each.")
	current, previous := s.loadPair("current"), s.loadPair("previous")
	for i := range derive.DegreesInTile {
		next := s.next(i, current, previous).plus(s.c[i])
		current, previous = next.resummed(), current
	}
	s.storePair("current", current)
	s.storePair("previous", previous)
	return s.Program
}
