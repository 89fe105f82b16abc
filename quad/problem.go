package quad

import (
	"sync"

	"github.com/gaussjacobi/gaussjacobi/internal/core"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
)

const right, left = rule.Right, rule.Left

// A request is the core's, and the option that only Go has.
type request struct {
	core.Request
	workers int
}

// setJacobi makes q, which must be zero, the request for a Jacobi rule.
func (q *request) setJacobi(n int, alpha, beta float64, kind core.Kind) {
	q.N, q.Alpha, q.Beta, q.Kind = n, alpha, beta, kind
}

// solve sets r, which must be zero, to a bounded rule. The room may be nil.
func (q *request) solve(r *rule.Rule, room *rule.Room, opts []Option) error {
	if err := q.apply(opts); err != nil {
		return err
	}
	return q.explain(q.BuildBounded(r, room))
}

// bounded makes r the rule that is asked for, and returns it.
func (q *request) bounded(r *Rule, opts []Option) (*Rule, error) {
	if err := q.solve(&r.solved, nil, opts); err != nil {
		return nil, err
	}
	r.finish(q.Options, q.workers)
	return r, nil
}

// unbounded is bounded for the other families.
func (q *request) unbounded(r *Rule, opts []Option) (*Rule, error) {
	if err := q.apply(opts); err != nil {
		return nil, err
	}
	if err := q.explain(q.BuildUnbounded(&r.solved)); err != nil {
		return nil, err
	}
	r.finish(q.Options, q.workers)
	return r, nil
}

// rooms holds storage for rules that nobody keeps.
var rooms sync.Pool

// fillOnce writes the whole of such a rule.
func (q *request) fillOnce(x, w []float64, opts []Option) error {
	room, ok := rooms.Get().(*rule.Room)
	if !ok {
		room = new(rule.Room)
	}
	var r rule.Rule
	err := q.solve(&r, room, opts)
	if err == nil {
		err = q.explain(core.CheckWeights(&r, w))
	}
	if err == nil {
		r.Fill(0, x, w, q.workers)
	}
	rooms.Put(room)
	return err
}
