package core

import (
	"github.com/gaussjacobi/gaussjacobi/internal/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/transform"
)

// MaxPlanned keeps a plan within 32 MB, and a transform within some seconds.
const MaxPlanned = 1 << 17

// planMark begins a plan that is made. It must change with the layout.
const planMark = 0x67_6a_70_6c_61_6e_00_01

// CheckPlan returns the status of the first argument that is out of range.
func CheckPlan(n int, alpha, beta float64) Status {
	if n < 1 || n > MaxPlanned {
		return BadPlanN
	}
	q := Request{Alpha: alpha, Beta: beta}
	return q.checkWeightFunction()
}

// PlanSize returns the length of a plan's memory, or 0 if there can be none.
func PlanSize(n int, alpha, beta float64) int {
	if CheckPlan(n, alpha, beta) != OK {
		return 0
	}
	return RouteSize(n, transform.Quickest(n, alpha, beta))
}

// RouteSize is PlanSize for a given route.
func RouteSize(n int, route transform.Route) int {
	var p transform.Plan
	var measuring memory.Arena
	p.LayOut(&measuring, n, route)
	return measuring.Used
}

// MakePlan fills that memory.
func MakePlan(n int, alpha, beta float64, words []float64) Status {
	if status := CheckPlan(n, alpha, beta); status != OK {
		return status
	}
	if len(words) < PlanSize(n, alpha, beta) {
		return BadWorkspace
	}
	PlanRoute(n, alpha, beta, transform.Quickest(n, alpha, beta), words)
	return OK
}

// PlanRoute is MakePlan for a given route and valid arguments. It returns the view of the memory.
func PlanRoute(n int, alpha, beta float64, route transform.Route, words []float64) transform.Plan {
	var room rule.Room
	var r rule.Rule
	q := Request{N: n, Alpha: alpha, Beta: beta, Options: Normalized, Upper: 1}
	q.SolveBounded(&r, &room)
	var p transform.Plan
	arena := memory.Arena{Words: words}
	p.LayOut(&arena, n, route)
	p.Make(&r, alpha, beta, route)
	p.Header[0].Mark = planMark
	return p
}

// TransformWork returns the length of the workspace for any plan whose n divides the count.
func TransformWork(count int) int { return transform.WorkSize(min(count, MaxPlanned)) }

// A Direction is that of a transform.
type Direction uint8

// The directions.
const (
	TowardsValues Direction = iota
	TowardsCoefficients
)

// Transform takes whole vectors of finite numbers, one after another, through a plan's memory.
func Transform(words []float64, direction Direction, input, output, work []float64) Status {
	arena := memory.Arena{Words: words}
	header := memory.Take[transform.Header](&arena, 1)
	if header == nil || header[0].Mark != planMark {
		return BadPlan
	}
	n, alpha, beta := int(header[0].N), header[0].Alpha, header[0].Beta
	switch {
	case CheckPlan(n, alpha, beta) != OK || len(words) < PlanSize(n, alpha, beta):
		return BadPlan
	case !isCount(len(input), 0) || len(input)%n != 0:
		return BadCount
	case len(input) > 0 && len(work) < transform.WorkSize(n):
		return BadWorkspace
	case !areFinite(input):
		return BadValue
	}
	var p transform.Plan
	arena.Used = 0
	p.LayOut(&arena, n, transform.Quickest(n, alpha, beta))
	for from := 0; from < len(input); from += n {
		if direction == TowardsValues {
			p.ToValues(output[from:][:n], input[from:][:n], work)
		} else {
			p.ToCoefficients(output[from:][:n], input[from:][:n], work)
		}
	}
	return OK
}
