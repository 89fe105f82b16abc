package core

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/bary"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/operator"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/ortho"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
)

// Each operator is built in its workspace, and copied only if all of it is finite.

// MaxOperatorN is the most nodes or coefficients of one.
const MaxOperatorN = 4096

// isOperatorSize also keeps the workspace's length within an int.
func isOperatorSize(n, m int) bool {
	const mostEntries = math.MaxInt / 16
	return n >= 1 && n <= MaxOperatorN && isCount(m, 0) && m <= mostEntries/n
}

func checkOperator(a *memory.Matrix, n int, points []float64) Status {
	switch {
	case !isOperatorSize(n, 0):
		return BadOperatorN
	case !isOperatorSize(n, len(points)):
		return BadM
	case !areFinite(points):
		return BadPoint
	}
	return checkMatrix(a, len(points), n)
}

// deliverRows copies a result that is stored in rows of length n.
func deliverRows(a *memory.Matrix, result []float64, n int) Status {
	transposed := memory.Matrix{Values: a.Values, RowStride: a.ColumnStride, ColumnStride: a.RowStride}
	return deliverColumns(&transposed, result, n)
}

// deliverColumns copies one that is stored in columns of length n.
func deliverColumns(a *memory.Matrix, result []float64, n int) Status {
	if !areFinite(result) {
		return EntryOverflow
	}
	for k := 0; k*n < len(result); k++ {
		a.SetColumn(k, result[k*n:][:n])
	}
	return OK
}

// solveUnit sets r to a normalized Gauss rule on [0, 1], for valid arguments.
func solveUnit(r *rule.Rule, room *rule.Room, n int, alpha, beta float64) {
	q := Request{N: n, Alpha: alpha, Beta: beta, Options: Normalized, Upper: 1}
	q.SolveBounded(r, room)
}

// IntegralsWork returns the length of the workspace for n nodes and m points, or 0 if either is out of range.
func IntegralsWork(n, m int) int {
	var s operator.Integrals
	var measuring memory.Arena
	if !isOperatorSize(n, m) {
		return 0
	}
	s.LayOut(&measuring, n)
	return measuring.Used + n*m
}

// LagrangeIntegrals sets entry (i, j) to the integral of ℓ_j from the start to point i.
func LagrangeIntegrals(nodes, points []float64, start float64, a *memory.Matrix, work []float64) Status {
	n := len(nodes)
	if status := checkOperator(a, n, points); status != OK {
		return status
	}
	surveyed := bary.Survey(nodes)
	switch {
	case !surveyed.AreDistinct():
		return BadNodes
	case !dd.IsFinite(start):
		return BadStart
	case len(work) < IntegralsWork(n, len(points)):
		return BadWorkspace
	}
	var s operator.Integrals
	var room rule.Room
	var legendre rule.Rule
	arena := memory.Arena{Words: work}
	s.LayOut(&arena, n)
	result := memory.Take[float64](&arena, n*len(points))
	solveUnit(&legendre, &room, operator.LegendreSize(n), 0, 0)
	s.Begin(&surveyed, &legendre)
	for i, point := range points {
		s.Row(result[i*n:][:n], nodes, start, point)
	}
	return deliverRows(a, result, n)
}

// ModalWork returns the length of the workspace for n nodes, or 0 if that is out of range.
func ModalWork(n int) int {
	var m operator.Modal
	var measuring memory.Arena
	if !isOperatorSize(n, n) {
		return 0
	}
	m.LayOut(&measuring, n)
	return measuring.Used + n*n
}

// Modal sets the inverse of a Jacobi basis's matrix at the nodes. The basis has the order 0.
func (b *Basis) Modal(nodes []float64, a *memory.Matrix, work []float64) Status {
	n := len(nodes)
	status := checkOperator(a, n, nodes)
	if status == BadPoint {
		return BadNodes
	}
	if status == OK {
		status = b.checkAt(nodes)
	}
	if status != OK {
		return status
	}
	surveyed := bary.Survey(nodes)
	switch {
	case !surveyed.AreDistinct():
		return BadNodes
	case len(work) < ModalWork(n):
		return BadWorkspace
	}
	var m operator.Modal
	var basis ortho.Recurrence
	var room rule.Room
	var gauss rule.Rule
	arena := memory.Arena{Words: work}
	m.LayOut(&arena, n)
	result := memory.Take[float64](&arena, n*n)
	solveUnit(&gauss, &room, n+1, b.Alpha, b.Beta)
	b.set(&basis, n)
	m.Begin(nodes, &surveyed, &basis, &gauss, b.Alpha, b.Beta)
	for j, node := range nodes {
		column := result[j*n:][:n]
		if m.Column(column, nodes, j, basis.First(node)); !areFinite(column) {
			return EntryOverflow
		}
	}
	return deliverColumns(a, result, n)
}

// RecurrenceWork returns the length of the workspace for n coefficients and m points, or 0 if either is out of range.
func RecurrenceWork(n, m int) int {
	var r operator.Recurrence
	var measuring memory.Arena
	if !isOperatorSize(n, m) {
		return 0
	}
	r.LayOut(&measuring, n)
	return measuring.Used + n*m
}

// RecurrenceBasis sets entry (i, k) to the orthonormal polynomial of degree k at point i.
func RecurrenceBasis(a, b, points []float64, matrix *memory.Matrix, work []float64) Status {
	n := len(a)
	if len(b) != n {
		return BadLengths
	}
	status := checkOperator(matrix, n, points)
	if status == OK {
		status = checkRecurrence(a, b).Status
	}
	if status != OK {
		return status
	}
	if len(work) < RecurrenceWork(n, len(points)) {
		return BadWorkspace
	}
	var r operator.Recurrence
	arena := memory.Arena{Words: work}
	r.LayOut(&arena, n)
	result := memory.Take[float64](&arena, n*len(points))
	r.Begin(b)
	for i, x := range points {
		if !r.Row(result[i*n:][:n], a, x) {
			return RecurrenceCancels
		}
	}
	return deliverRows(matrix, result, n)
}
