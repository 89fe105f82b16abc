package quad

import (
	"sync"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/jacobi"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
)

const right, left = rule.Right, rule.Left

// A request is a Jacobi rule, and the options that its family does not see.
type request struct {
	jacobi.Problem
	settings
}

// init takes the arguments that all constructors share. The problem's multiplicities must be set.
func (q *request) init(alpha, beta float64, opts []Option) error {
	q.Parameter = [2]dd.Float{dd.New(alpha), dd.New(beta)}
	return firstError(checkParameter("alpha", alpha, -1), checkParameter("beta", beta, -1), q.applyOptions(opts))
}

func (q *request) applyOptions(opts []Option) error {
	err := q.apply(opts)
	if q.Normalized, q.Scaled = q.normalized, q.scaled; q.scaled && q.Multiplicity != [2]int{} {
		return &failure{ErrInvalid, "the option Scaled is for Gauss rules only"}
	}
	return err
}

// initWithEnds is init for a rule of n nodes, among them the ends that are 1.
func (q *request) initWithEnds(n int, alpha, beta float64, ends [2]int, opts []Option) error {
	if err := checkCount("n", n, max(1, ends[left]+ends[right]), MaxN); err != nil {
		return err
	}
	q.Inner, q.Multiplicity, q.EndsAreNodes = n-ends[left]-ends[right], ends, true
	return q.init(alpha, beta, opts)
}

// solve sets r, which must be zero. The room may be nil.
func (q *request) solve(r *rule.Rule, room *rule.Room) error {
	q.Build(r, room)
	if !r.Move(q.lower, q.upper) {
		return q.overflowError()
	}
	return nil
}

// build makes r the rule that is asked for, and returns it.
func (q *request) build(r *Rule) (*Rule, error) {
	if err := q.solve(&r.solved, nil); err != nil {
		return nil, err
	}
	r.finish(q.weighting)
	return r, nil
}

var rooms sync.Pool

// borrowRoom returns storage for a rule that nobody keeps. It goes back to rooms.
func borrowRoom() *rule.Room {
	if room, ok := rooms.Get().(*rule.Room); ok {
		return room
	}
	return new(rule.Room)
}

// fillOnce writes a whole rule that nobody keeps.
func (q *request) fillOnce(x, w []float64) error {
	var r rule.Rule
	room := borrowRoom()
	err := q.solve(&r, room)
	if err == nil {
		r.Fill(0, x, w, q.workers)
	}
	rooms.Put(room)
	return err
}
