package core

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/transform"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
)

// MaxPlanned keeps a plan within 32 MB, and a transform within some seconds.
const MaxPlanned = 1 << 17

// planMark begins a plan that is made. It must change with the layout.
const planMark = 0x67_6a_70_6c_61_6e_00_02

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
	solveUnit(&r, &room, n, alpha, beta)
	var p transform.Plan
	arena := memory.Arena{Words: words}
	p.LayOut(&arena, n, route)
	p.Make(&r, alpha, beta, route)
	p.Header[0].Mark = planMark
	return p
}

// TransformWork returns the length of the workspace for any plan whose n divides the count.
func TransformWork(count int) int {
	return max(ManyWork(min(count, MaxPlanned), 1), transform.MostManyWork(count))
}

// ManyWork returns that for so many vectors of length n.
func ManyWork(n, vectors int) int {
	if n < 0 || n > MaxPlanned {
		return 0
	}
	return max(n+transform.WorkSize(n), transform.ManyWorkSize(n, vectors))
}

// CheckResult takes the largest magnitude of a transform's input, and its result.
func CheckResult(given float64, output []float64) Status {
	switch largest := transform.Largest(output); {
	case dd.IsFinite(given) && !dd.IsFinite(largest):
		return TransformOverflow
	case given > 0x1p-900 && largest < 0x1p-1022: // smaller input may fade away
		return TransformUnderflow
	}
	return OK
}

// openPlan makes p the view of the words, and returns its n. That is 0 if they hold no plan.
func openPlan(p *transform.Plan, words []float64) int {
	arena := memory.Arena{Words: words}
	header := memory.Take[transform.Header](&arena, 1)
	if header == nil || header[0].Mark != planMark {
		return 0
	}
	n, alpha, beta := int(header[0].N), header[0].Alpha, header[0].Beta
	if CheckPlan(n, alpha, beta) != OK || len(words) < PlanSize(n, alpha, beta) {
		return 0
	}
	arena.Used = 0
	p.LayOut(&arena, n, transform.Quickest(n, alpha, beta))
	return n
}

// Transform takes whole vectors, one after another, through a plan's memory.
func Transform(words []float64, direction transform.Direction, input, output, work []float64) Status {
	var p transform.Plan
	n := openPlan(&p, words)
	switch {
	case n == 0:
		return BadPlan
	case !isCount(len(input), 0) || len(input)%n != 0:
		return BadCount
	}
	from := memory.Matrix{Values: input, RowStride: 1, ColumnStride: n}
	to := memory.Matrix{Values: output, RowStride: 1, ColumnStride: n}
	return TransformMany(&p, direction, len(input)/n, &from, &to, work)
}

// TransformColumns is Transform for the columns of a matrix.
func TransformColumns(words []float64, direction transform.Direction, n, vectors int, input, output *memory.Matrix, work []float64) Status {
	var p transform.Plan
	switch planned := openPlan(&p, words); {
	case planned == 0:
		return BadPlan
	case planned != n:
		return BadLengths
	}
	return TransformMany(&p, direction, vectors, input, output, work)
}

// TransformMany takes the columns of a matrix of finite numbers through a plan. The output may be the input.
func TransformMany(p *transform.Plan, direction transform.Direction, vectors int, input, output *memory.Matrix, work []float64) Status {
	n := int(p.Header[0].N)
	switch {
	case !isCount(vectors, 0):
		return BadM
	case !input.Holds(n, vectors) || !output.Holds(n, vectors):
		return BadStrides
	case vectors == 0:
		return OK
	case len(work) < ManyWork(n, 1):
		return BadWorkspace
	}
	if p.ApplyMany(direction, vectors, output, input, work) {
		return OK
	}
	// An error must leave the output untouched. So a vector whose result may not fit is tried out first.
	vector, rest := work[:n], work[n:]
	for v := range vectors {
		input.GetColumn(v, vector)
		largest := transform.Largest(vector)
		if !dd.IsFinite(largest) {
			return BadValue
		}
		if p.KeepsInRange(largest) {
			continue
		}
		p.Apply(direction, vector, vector, rest)
		if status := CheckResult(largest, vector); status != OK {
			return status
		}
		if vectors == 1 {
			output.SetColumn(v, vector)
			return OK
		}
	}
	for v := range vectors {
		input.GetColumn(v, vector)
		p.Apply(direction, vector, vector, rest)
		output.SetColumn(v, vector)
	}
	return OK
}
