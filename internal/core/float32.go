package core

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/ieee"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/td"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/rule/refine"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// A float64 rule rounds to the nearest float32 values, but where it lies within its error of a tie.
// Only such a node is refined.

// isQuick reports whether that way serves: the float64 rule must be that of the request itself.
func (q *WideRequest) isQuick(out *refine.Output) bool {
	for _, number := range [4]td.Float{q.Alpha, q.Beta, q.Lower, q.Upper} {
		if number.Mid != 0 {
			return false
		}
	}
	return out.X.Digits == ieee.Single && out.W.Digits == ieee.Single
}

// A SingleRoom holds a stretch of the float64 rule.
type SingleRoom struct {
	Work *rule.Workspace
	X, W []float64
}

//gj:scratch
type singleStack struct {
	work rule.Workspace
	x, w [512]float64
}

func fillSingles(exact *refine.Rule, q *Request, out *refine.Output, room *SingleRoom) {
	if room == nil {
		fillSinglesOnStack(exact, q, out)
		return
	}
	r, x, w := exact.Guess, out.X.Singles, out.W.Singles
	start, slack := 0, 0x1p-52*q.nodeFloor()
	isMirrored := r.Symmetric && q.Lower == -q.Upper || r.Domain == rule.Line && q.Mean == 0
	if isMirrored {
		start = q.N / 2
	}
	room.Work.BeginStretches()
	for from := start; from < q.N; from += len(room.X) {
		count := min(len(room.X), q.N-from)
		someX, someW := room.X[:min(count, len(x))], room.W[:min(count, len(w))]
		r.FillStretch(room.Work, from, orNil(someX), orNil(someW))
		zeros := 0 // a node in the middle is exact
		if isMirrored && 2*from == q.N-1 && len(x) > 0 {
			x[from], zeros = 0, 1
		}
		narrow(exact, out, x, from+zeros, someX[zeros:], slack)
		narrow(exact, out, w, from, someW, 0)
	}
	for i := range min(start, len(x)) {
		x[i] = float32(-float64(x[q.N-1-i]))
	}
	for i := range min(start, len(w)) {
		w[i] = w[q.N-1-i]
	}
}

func fillSinglesOnStack(exact *refine.Rule, q *Request, out *refine.Output) {
	var stack singleStack
	room := SingleRoom{&stack.work, stack.x[:], stack.w[:]}
	fillSingles(exact, q, out, &room)
}

func orNil(values []float64) []float64 {
	if len(values) == 0 {
		return nil
	}
	return values
}

// nodeFloor returns the magnitude below which the error of a float64 node no longer shrinks.
func (q *Request) nodeFloor() float64 {
	switch {
	case !q.IsBounded():
		return math.Abs(q.Mean)
	case q.Lower == -q.Upper:
		return q.Upper / float64(q.N)
	}
	return max(0, min(-q.Lower, q.Upper)) * 2
}

// narrow rounds the values to singles[from:].
func narrow(exact *refine.Rule, out *refine.Output, singles []float32, from int, values []float64, slack float64) {
	if len(values) == 0 {
		return
	}
	isSure := stage.NarrowPart(singles[from:], values, slack)
	for i := 0; i < len(values) && !isSure; i++ {
		var rounded [1]float32
		if !stage.NarrowPart(rounded[:], values[i:i+1], slack) {
			exact.WriteOne(out, from+i)
		}
	}
}
