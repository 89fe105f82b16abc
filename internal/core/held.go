package core

import (
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/rule/jacobi"
	"github.com/gaussjacobi/gaussjacobi/internal/rule/laguerre"
)

// A Held is a rule together with its storage. It holds no pointer, so any copy of its bytes works.
type Held struct {
	request Request
	solved  rule.Rule // but for its Storage
	room    rule.Room
}

// Set makes h the rule of a request. h need not be zero.
func (h *Held) Set(q *Request) Status {
	h.request, h.solved = *q, rule.Rule{}
	var status Status
	if q.IsBounded() {
		status = q.SolveBounded(&h.solved, &h.room)
	} else {
		status = q.SolveUnbounded(&h.solved, &h.room)
	}
	h.solved.Storage = rule.Storage{}
	return status
}

// Len returns the number of nodes.
func (h *Held) Len() int { return h.request.N }

// Open returns the rule, which refers to h.
func (h *Held) Open() rule.Rule {
	r := h.solved
	r.Storage = h.room.Storage()
	switch {
	case !r.Tabulated:
	case r.Domain == rule.Interval:
		r.Storage.Nodes = jacobi.Table(&r)
	default:
		r.Storage.Nodes = laguerre.Table(&r)
	}
	return r
}

// Move puts a bounded rule on [lower, upper]. After an error it is unchanged.
func (h *Held) Move(lower, upper float64) Status {
	moved := h.Open()
	status := Move(&moved, h.request.Options, lower, upper)
	if status == OK {
		moved.Storage = rule.Storage{}
		h.solved = moved
	}
	return status
}

// Angles sets the values to the angles of the nodes from start on.
func (h *Held) Angles(start int, values []float64) Status {
	if !h.request.IsBounded() {
		return Unbounded
	}
	r := h.Open()
	for i := range values {
		values[i] = r.Theta(start + i)
	}
	return OK
}

// Lift is that of the rule, which Move undoes.
func (h *Held) Lift() int64 {
	lifted := h.Open()
	twos := lifted.Lift()
	lifted.Storage = rule.Storage{}
	h.solved = lifted
	return twos
}
