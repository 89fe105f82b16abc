package core

import (
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/corrector"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/march"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/rule/jacobi"
)

// These functions keep their workspaces on the stack, where C need not clear them. Those of build_host.go
// serve Go.

// SolveBounded checks the request, and sets r, which must be zero, to its rule. r then refers to the room.
func (q *Request) SolveBounded(r *rule.Rule, room *rule.Room) Status {
	if status := q.Check(); status != OK {
		return status
	}
	var p jacobi.Problem
	q.jacobiProblem(&p)
	r.Storage = room.Storage()
	if p.Needs().Corrector {
		return q.correctBounded(r, &p)
	}
	return q.marchBounded(r, &p)
}

// correctBounded and marchBounded keep their two workspaces from being on the stack together.
func (q *Request) correctBounded(r *rule.Rule, p *jacobi.Problem) Status {
	var work corrector.Workspace
	return q.solveBounded(r, p, rule.Scratch{Corrector: &work})
}

func (q *Request) marchBounded(r *rule.Rule, p *jacobi.Problem) Status {
	var work march.Workspace
	return q.solveBounded(r, p, rule.Scratch{Marching: &work})
}

// SolveUnbounded is SolveBounded for the other families.
func (q *Request) SolveUnbounded(r *rule.Rule, room *rule.Room) Status {
	if status := q.Check(); status != OK {
		return status
	}
	var correcting corrector.Workspace
	var marching march.Workspace
	p := q.laguerreProblem()
	r.Storage = room.Storage()
	return q.solveUnbounded(r, &p, rule.Scratch{Corrector: &correcting, Marching: &marching})
}

// Fill writes the nodes and weights from start on. Either slice may be nil.
func Fill(r *rule.Rule, start int, x, w []float64) {
	var work rule.Workspace
	if len(x) > 0 || len(w) > 0 {
		r.FillWith(&work, start, x, w)
	}
}

// CheckWeights refuses to fill w, unless it is empty, from a rule whose weights all underflow.
func CheckWeights(r *rule.Rule, w []float64) Status {
	if len(w) > 0 && r.Vanishes() {
		return Underflow
	}
	return OK
}

// FillBounded writes the whole of a rule that nobody keeps.
func (q *Request) FillBounded(x, w []float64) Status {
	var room rule.Room
	var r rule.Rule
	status := q.SolveBounded(&r, &room)
	if status == OK {
		status = CheckWeights(&r, w)
	}
	if status == OK {
		Fill(&r, 0, x, w)
	}
	return status
}

// FillUnbounded is FillBounded for the other families.
func (q *Request) FillUnbounded(x, w []float64) Status {
	var room rule.Room
	var r rule.Rule
	status := q.SolveUnbounded(&r, &room)
	if status == OK {
		Fill(&r, 0, x, w)
	}
	return status
}

// FillGeneralized is FillBounded for a generalized Lobatto rule, whose multiplicities are the lengths of the last two.
func (q *Request) FillGeneralized(x, w, atLeft, atRight []float64) Status {
	var ends [2][MaxMultiplicity]float64
	status := q.Check()
	if status == OK {
		status = q.EndWeights(ends[rule.Left][:len(atLeft)], ends[rule.Right][:len(atRight)])
	}
	if status == OK {
		status = q.FillBounded(x, w)
	}
	if status == OK {
		copy(atLeft, ends[rule.Left][:])
		copy(atRight, ends[rule.Right][:])
	}
	return status
}
