package core

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/bary"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/ortho"
)

// A Scaling says which multiple of the polynomials a basis has.
type Scaling int

// The scalings of a basis.
const (
	// Those of the DLMF, chapter 18. Hermite's are the physicists'.
	Standard Scaling = iota
	// The integral of W times the square of each is 1. Each has the sign of the standard one.
	Orthonormal
	// Orthonormal, times the root of W. They have the orders 0 and 1, and need points at which they are finite.
	Functions
	// Each Jacobi polynomial is 1 at x = 1. With alpha = beta = -1/2 they are Chebyshev's T.
	Unit
)

// A Basis names the derivatives of one order of a family's polynomials. Only Jacobi, Laguerre and
// Hermite have an Order and a Scaling.
type Basis struct {
	Family      Family
	Alpha, Beta float64
	Order       int
	Scaling     Scaling
}

// Check returns the status of the first field that is out of range.
func (b *Basis) Check() Status {
	q := Request{Family: b.Family, Alpha: b.Alpha, Beta: b.Beta}
	switch {
	case b.Order < 0:
		return BadOrder
	case b.Scaling < Standard || b.Scaling > Unit || b.Scaling == Unit && b.Family != Jacobi:
		return BadScaling
	case b.Scaling == Functions && b.Order > 1:
		return BadFunctionsOrder
	}
	return q.checkWeightFunction()
}

func (b *Basis) checkAt(points []float64) Status {
	if status := b.Check(); status != OK {
		return status
	}
	if !areFinite(points) {
		return BadPoint
	}
	for i := 0; b.Scaling == Functions && i < len(points); i++ {
		if !b.functionsAreFinite(points[i]) {
			return PointOutside
		}
	}
	return OK
}

// set takes a recurrence that is zero, and a checked basis of Jacobi, Laguerre or Hermite for the degrees below n.
func (b *Basis) set(r *ortho.Recurrence, n int) {
	order, form := min(b.Order, n), ortho.Form(b.Scaling)
	switch b.Family {
	case Jacobi:
		r.SetJacobi(dd.New(b.Alpha), dd.New(b.Beta), order, form)
	case Laguerre:
		r.SetLaguerre(b.Alpha, order, form)
	default:
		r.SetHermite(order, form)
	}
}

// setAnyFamily adds those that have only single polynomials.
func (b *Basis) setAnyFamily(r *ortho.Recurrence, n int) {
	switch b.Family {
	case ShiftedJacobi:
		r.SetMonicShifted(b.Alpha, b.Beta)
	case Gegenbauer:
		r.SetGegenbauer(b.Alpha)
	case Chebyshev:
		r.SetChebyshev()
	case HermiteE:
		r.SetHermiteE()
	default:
		b.set(r, n)
	}
}

func (b *Basis) functionsAreFinite(x float64) bool {
	switch b.Family {
	case Jacobi:
		return (x < 1 || x == 1 && b.isFiniteAtEnd(b.Alpha)) && (x > -1 || x == -1 && b.isFiniteAtEnd(b.Beta))
	case Laguerre:
		return x > 0 || x == 0 && b.isFiniteAtEnd(b.Alpha)
	}
	return true
}

// isFiniteAtEnd takes the weight function's exponent there, of which the functions have half.
func (b *Basis) isFiniteAtEnd(exponent float64) bool {
	return exponent == 0 || exponent >= float64(2*b.Order)
}

func isCount(n, least int) bool { return n >= least && int64(n) <= MaxN }

func checkMatrix(a *memory.Matrix, rows, columns int) Status {
	switch {
	case !isCount(columns, 1):
		return BadN
	case !isCount(rows, 0):
		return BadM
	case !a.Holds(rows, columns):
		return BadStrides
	}
	return OK
}

// Matrix sets entry (i, k) to function k < n at point i.
func (b *Basis) Matrix(n int, points []float64, a *memory.Matrix) Status {
	var r ortho.Recurrence
	status := checkMatrix(a, len(points), n)
	if status == OK {
		status = b.checkAt(points)
	}
	if status == OK {
		b.set(&r, n)
		r.Basis(n, points, a)
	}
	return status
}

// Polynomial sets the values to the function of one degree at the points.
func (b *Basis) Polynomial(degree int, points, values []float64) Status {
	var r ortho.Recurrence
	status := checkValues(points, values)
	if !isCount(degree, 0) || degree+1 < 0 {
		status = BadDegree
	}
	if status == OK {
		status = b.checkAt(points)
	}
	if status == OK {
		b.setAnyFamily(&r, degree+1)
		r.Polynomial(degree, points, values)
	}
	return status
}

// Series sets them to the sum of c[k] times function k.
func (b *Basis) Series(c, points, values []float64) Status {
	var r ortho.Recurrence
	status := checkValues(points, values)
	if !isCount(len(c), 0) {
		return BadN
	}
	if !areFinite(c) {
		status = BadValue
	}
	if status == OK {
		status = b.checkAt(points)
	}
	if status == OK {
		b.set(&r, len(c))
		r.Series(c, points, values)
	}
	return status
}

func checkValues(points, values []float64) Status {
	switch {
	case !isCount(len(points), 0):
		return BadM
	case len(points) != len(values):
		return BadLengths
	}
	return OK
}

func areFinite(values []float64) bool {
	for _, value := range values {
		if !dd.IsFinite(value) {
			return false
		}
	}
	return true
}

// MaxLagrangeOrder is the highest for which the stack has room.
const MaxLagrangeOrder = 24

//gj:scratch
type lagrangeRoom struct {
	columns bary.Workspace
	near    [MaxLagrangeOrder + 1]int
	terms   [(MaxLagrangeOrder + 1) * (MaxLagrangeOrder + 2)]dd.Wide
}

// Lagrange sets entry (i, j) to the derivative at point i of the basis function of node j.
func Lagrange(nodes []float64, order int, points []float64, a *memory.Matrix) Status {
	if order > MaxLagrangeOrder && order < len(nodes) {
		return BadLagrangeOrder
	}
	var room lagrangeRoom
	taylor := bary.Taylor{Order: order, Near: room.near[:], Terms: room.terms[:]}
	return LagrangeWith(&room.columns, &taylor, nodes, points, a)
}

// LagrangeWith is Lagrange in given memory, for the order of the Taylor.
func LagrangeWith(work *bary.Workspace, taylor *bary.Taylor, nodes, points []float64, a *memory.Matrix) Status {
	status := checkMatrix(a, len(points), len(nodes))
	switch {
	case status != OK:
		return status
	case taylor.Order < 0:
		return BadOrder
	case !areFinite(points):
		return BadPoint
	}
	surveyed := bary.Survey(nodes)
	if !surveyed.AreDistinct() {
		return BadNodes
	}
	if taylor.Order >= len(nodes) {
		a.Clear(len(points), len(nodes))
		return OK
	}
	work.Begin(&surveyed, taylor.Order, points)
	if work.Cancels(&surveyed, taylor, points) {
		return DerivativeCancels
	}
	work.Fill(&surveyed, taylor, points, a)
	return OK
}
