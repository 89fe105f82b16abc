package core

import (
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/rule/jacobi"
)

// BuildBounded is SolveBounded with a borrowed workspace, and with new memory if the room is nil.
// r must be zero.
func (q *Request) BuildBounded(r *rule.Rule, room *rule.Room) Status {
	if status := q.Check(); status != OK {
		return status
	}
	var p jacobi.Problem
	q.jacobiProblem(&p)
	work := r.Provide(p.Needs(), room)
	status := q.solveBounded(r, &p, work)
	rule.Release(work)
	return status
}

// BuildUnbounded is BuildBounded for the other families.
func (q *Request) BuildUnbounded(r *rule.Rule) Status {
	if status := q.Check(); status != OK {
		return status
	}
	p := q.laguerreProblem()
	work := r.Provide(p.Needs(), nil)
	status := q.solveUnbounded(r, &p, work)
	rule.Release(work)
	return status
}
