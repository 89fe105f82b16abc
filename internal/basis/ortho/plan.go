package ortho

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// A Plan holds the steps of a Jacobi recurrence and of its derivatives', for one point at a time. Its memory holds no pointer.
type Plan struct {
	serves []int64 // one, which is 1 unless the values start out of range, or the recurrence cancels at an end
	tiles  []stage.PlannedSteps
}

// A tile has so many steps, and a vector of its stages so many lanes.
const tileSteps, vector = 16, 4

// LayOut divides an arena for n degrees.
func (p *Plan) LayOut(arena *memory.Arena, n int) {
	p.serves = memory.Take[int64](arena, 1)
	p.tiles = memory.Take[stage.PlannedSteps](arena, (n+tileSteps-1)/tileSteps)
}

// Make fills a plan that is laid out in zeros, with the recurrence of the order 0 or 1.
func (p *Plan) Make(r *Recurrence, order int) {
	first := r.first.Float()
	p.tiles[0].First[order], p.tiles[0].First[vector+order] = first.Hi, first.Lo
	if order == 0 {
		p.serves[0] = 1
	}
	if r.form == Functions || !startsInRange(first) || r.cancelsAt(1) || r.cancelsAt(-1) {
		p.serves[0] = 0
	}
	var s stretch
	for from := 0; from < len(p.tiles)*tileSteps; from += stretchTiles * lanes {
		found := r.find(&s, from, len(p.tiles)*tileSteps)
		for i := range len(found) * lanes {
			step, t, at := stepOf(found, i), &p.tiles[(from+i)/tileSteps], 2*(i%tileSteps)+order
			t.SlopeHi[at], t.ShiftHi[at], t.CarryHi[at] = step.Slope.Hi, step.Shift.Hi, step.Carry.Hi
			t.SlopeLo[at], t.ShiftLo[at], t.CarryLo[at] = step.Slope.Lo, step.Shift.Lo, step.Carry.Lo
		}
	}
}

//gj:scratch
type onePoint struct{ batch [1]stage.DegreePoint }

// At sets n values, and n slopes unless those are nil. It reports whether they are right: where they leave the range of
// float64, only Recurrence.Basis gives them. If the plan does not serve at all, it writes nothing.
func (p *Plan) At(x float64, n int, values, slopes []float64) bool {
	if p.serves[0] == 0 {
		return false
	}
	var work onePoint
	b, batch, slope := &work.batch[0], work.batch[:], 0.0
	b.State[4*vector] = x
	for i := range p.tiles {
		switch {
		case n <= tileSteps/2:
			stage.FewDegrees(&p.tiles[i], batch, 2)
		case i == 0:
			stage.FirstDegrees(&p.tiles[i], batch, 2)
		default:
			stage.LaterDegrees(&p.tiles[i], batch, 2)
		}
		from := i * tileSteps
		some := values[from:min(n, from+tileSteps)]
		for k := range some {
			some[k] = b.Values[2*(k&(tileSteps-1))]
		}
		if slopes == nil {
			continue
		}
		some = slopes[from:min(n, from+tileSteps)]
		for k := range some { // which are one degree behind
			some[k], slope = slope, b.Values[2*(k&(tileSteps-1))+1]
		}
	}
	return dd.IsFinite(values[n-1]) && (slopes == nil || dd.IsFinite(slopes[n-1]))
}
