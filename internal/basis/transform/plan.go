// Package transform maps the coefficients of the orthonormal Jacobi polynomials to the values at the
// Gauss nodes, and back, in O(n²) time. It has three routes: a matrix, the recurrence in float64, and
// the recurrence in double-double.
package transform

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/ortho"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// A Route is a way to transform.
type Route int64

// The routes.
const (
	Precise Route = iota
	byMatrix
	bySweeps
)

const (
	// Up to this n, a matrix is the quickest route.
	maxSmallMatrix = 256
	// Up to this one, it stands in for a recurrence that float64 cannot follow.
	maxMatrix = 1200
)

// Quickest returns the route for polynomials that stay within float64.
func Quickest(n int, alpha, beta float64) Route {
	// Larger parameters crowd the nodes together, so that rounding them would cost too many digits.
	isSpread := alpha+beta <= float64(n)/4
	switch {
	case n > maxSmallMatrix && isSpread:
		return bySweeps
	case n <= maxMatrix:
		return byMatrix
	}
	return Precise
}

// A Header begins the memory of a plan.
type Header struct {
	Mark        int64 // is for the caller
	N           int64
	Alpha, Beta float64

	route  Route
	first  dd.Wide // p_0
	onLeft int64   // the nodes below 0
}

// A Plan is a view of its memory, which holds no pointer.
type Plan struct {
	Header []Header // one, if the memory suffices
	steps  []ortho.Step
	nodes  []gaussNode

	roots, inverses    []float64 // √w_i, and its inverse
	ones               []float64 // only ApplyMany reads them
	toNodes, toDegrees [][stage.Lanes]float64
	sides              [2]sweepSide // the left, then the right
	distances          []float64    // of each node from the nearer end
}

// LayOut divides an arena for a route. The precise one can then stand in for it.
func (p *Plan) LayOut(arena *memory.Arena, n int, route Route) {
	p.Header = memory.Take[Header](arena, 1)
	p.steps = memory.Take[ortho.Step](arena, n)
	p.nodes = memory.Take[gaussNode](arena, n)
	if route == Precise {
		return
	}
	p.roots = memory.Take[float64](arena, n)
	p.inverses = memory.Take[float64](arena, n)
	p.ones = memory.Take[float64](arena, min(n, mostManyN))
	if route == byMatrix {
		arena.Align()
		p.toNodes = memory.Take[[stage.Lanes]float64](arena, stage.Batches(n)*stripLength(n))
		p.toDegrees = memory.Take[[stage.Lanes]float64](arena, stage.Batches(n)*stripLength(n))
		return
	}
	p.distances = memory.Take[float64](arena, n)
	for side := range p.sides {
		p.sides[side].tiles = memory.Take[stage.SweepParams](arena, (n+sweepTile-1)/sweepTile)
		p.sides[side].norms = memory.Take[float64](arena, n)
	}
}

// Make fills a plan that is laid out for a route, from the normalized Gauss rule.
func (p *Plan) Make(r *rule.Rule, alpha, beta float64, route Route) {
	var recurrence ortho.Recurrence
	recurrence.SetJacobi(dd.New(alpha), dd.New(beta), 0, ortho.Orthonormal)
	recurrence.Steps(p.steps)
	h := &p.Header[0]
	*h = Header{N: int64(len(p.nodes)), Alpha: alpha, Beta: beta, first: recurrence.First(0)}
	p.setNodes(r)
	if route == Precise || !p.isInRange() {
		return
	}
	h.route = route
	for i := range p.ones {
		p.ones[i] = 1
	}
	for i := range p.nodes {
		root := p.nodes[i].root
		p.roots[i], p.inverses[i] = root.Div(h.first).Float64(), h.first.Div(root).Float64()
	}
	if route == byMatrix {
		p.makeMatrices()
	} else {
		p.makeSweeps()
	}
}

// WorkSize returns the length of the workspace of a transform.
func WorkSize(n int) int { return 4*n + 2 }

// A Direction is that of a transform.
type Direction uint8

// The directions.
const (
	TowardsValues Direction = iota
	TowardsCoefficients
)

// Apply takes slices of length n, which may overlap, and a workspace.
func (p *Plan) Apply(direction Direction, output, given, work []float64) {
	input, rest := work[:len(given)], memory.Arena{Words: work[len(given):]}
	copy(input, given)
	switch route := p.Header[0].route; {
	case direction == TowardsValues && route == byMatrix:
		p.matrixToValues(output, input, &rest)
	case direction == TowardsValues && route == bySweeps:
		p.sweepToValues(output, input)
	case direction == TowardsValues:
		p.preciseToValues(output, input)
	case route == byMatrix:
		p.matrixToCoefficients(output, input, &rest)
	case route == bySweeps:
		p.sweepToCoefficients(output, input)
	default:
		sums := memory.Take[dd.Wide](&rest, len(input))
		p.preciseToCoefficients(output, input, sums)
	}
}

// KeepsInRange reports whether a result is sure to fit float64, if the input has this largest magnitude.
func (p *Plan) KeepsInRange(largest float64) bool {
	isModerate := largest > 0x1p-200 && largest < 0x1p200 || largest == 0
	return isModerate && (p.Header[0].route != Precise || p.isInRange())
}
