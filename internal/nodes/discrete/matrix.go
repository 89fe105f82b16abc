// Package discrete finds Gauss rules from a Jacobi matrix, and that matrix from points with masses, in double-double.
package discrete

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
)

// A Matrix is the Jacobi matrix of a measure, in x/2^Twos, with the memory to solve it. Its diagonal
// is A, and the entries next to that are the roots of B[1:].
type Matrix struct {
	A, B []dd.Float
	Twos int
	Mass dd.Extended
	X, W []float64 // the rule, once it is solved

	cancelled []float64 // the size of the largest term that has cancelled in each A, while it was computed
	couplings []float64 // the roots of B, with 0 at both ends
	errors    []float64 // of each node, from the rounding of a matrix that was computed
	// The pivots from the top, and what the rows above and below take from each diagonal entry.
	pivots, fromAbove, fromBelow []dd.Float
	spare                        []Atom    // for sorting
	points, terms                []float64 // for the moments
}

// LayOut divides an arena for n nodes and some atoms.
func (m *Matrix) LayOut(arena *memory.Arena, n, atoms int) {
	m.A = memory.Take[dd.Float](arena, n)
	m.B = memory.Take[dd.Float](arena, n)
	m.X = memory.Take[float64](arena, n)
	m.W = memory.Take[float64](arena, n)
	m.cancelled = memory.Take[float64](arena, n)
	m.couplings = memory.Take[float64](arena, n+1)
	m.errors = memory.Take[float64](arena, n)
	m.pivots = memory.Take[dd.Float](arena, n)
	m.fromAbove = memory.Take[dd.Float](arena, n)
	m.fromBelow = memory.Take[dd.Float](arena, n)
	m.spare = memory.Take[Atom](arena, atoms)
	m.points = memory.Take[float64](arena, n+atoms)
	m.terms = memory.Take[float64](arena, n+atoms)
}

// reset clears the entries, and scales an x of the given size to about 1.
func (m *Matrix) reset(size float64) {
	_, m.Twos = math.Frexp(max(size, math.SmallestNonzeroFloat64))
	clear(m.A)
	clear(m.B)
	clear(m.cancelled)
}

// SetRecurrence takes finite coefficients, with each b above 0.
func (m *Matrix) SetRecurrence(a, b []float64) {
	size := math.Abs(a[0])
	for k := 1; k < len(a); k++ {
		size = max(size, max(math.Abs(a[k]), math.Sqrt(b[k])))
	}
	m.reset(size)
	m.Mass = dd.New(b[0]).Extend()
	for k := range a {
		m.A[k], m.B[k] = dd.New(math.Ldexp(a[k], -m.Twos)), dd.New(math.Ldexp(b[k], -2*m.Twos))
	}
}

// Coefficients returns a[k] and b[k] of the recurrence, rounded.
func (m *Matrix) Coefficients(k int) (a, b float64) {
	if k == 0 {
		return math.Ldexp(m.A[0].Hi, m.Twos), m.Mass.Float64()
	}
	return math.Ldexp(m.A[k].Hi, m.Twos), math.Ldexp(m.B[k].Hi, 2*m.Twos)
}

// A Cause is why there is no rule.
type Cause uint8

// The causes.
const (
	None       Cause = iota
	FarScales        // from row Index on
	CloseNodes       // near Where
	Overflow         // of node Index or its weight
	HiddenNode       // near Where, by a far atom
	Moment           // of degree Index is not met
)

// A Fault is a cause, and where it lies.
type Fault struct {
	Cause Cause
	Index int
	Where float64
}

// minCoupling keeps the low parts of the pivots from underflowing.
const minCoupling = 0x1p-800

// Solve sets X and W. It guesses the eigenvalues in float64, and refines each with its eigenvector. The
// atoms ascend, and are those from which the matrix was computed, or nil if it is exact.
func (m *Matrix) Solve(atoms []Atom) Fault {
	clear(m.couplings)
	for k := 1; k < len(m.A); k++ {
		if !(m.B[k].Hi > minCoupling) {
			return Fault{Cause: FarScales, Index: k}
		}
		m.couplings[k] = math.Sqrt(m.B[k].Hi)
	}
	for k := range m.A {
		m.X[k], m.W[k] = m.A[k].Hi, m.couplings[k+1]
	}
	guessEigenvalues(m.X, m.W)
	var total dd.Float
	for i, guess := range m.X {
		node, last, ok := m.eigenpair(i, guess)
		m.X[i], m.W[i] = math.Ldexp(node, m.Twos), last.share.Mul(m.Mass).Float64()
		m.errors[i] = math.Ldexp(matrixRounding*last.size, m.Twos)
		if !ok || i > 0 && !(m.X[i] > m.X[i-1]) {
			return Fault{Cause: CloseNodes, Where: m.X[i]}
		}
		if !dd.IsFinite(m.X[i]) || !dd.IsFinite(m.W[i]) {
			return Fault{Cause: Overflow, Index: i}
		}
		total = total.Add(last.share.Wide().Float())
	}
	fault, tolerance := Fault{}, 0x1p-56 // for weights within 1 ulp
	if atoms != nil {
		fault, tolerance = m.checkNodes(atoms), nodeTolerance
	}
	if fault.Cause == None && !(math.Abs(total.Plus(-1).Hi) < tolerance) {
		return Fault{Cause: CloseNodes, Where: m.closestNode()}
	}
	if fault.Cause == None && atoms != nil {
		return m.checkMoments(atoms)
	}
	return fault
}

// closestNode returns the one whose distance from the next is the least part of its error.
func (m *Matrix) closestNode() float64 {
	closest := 0
	for i := 1; i+1 < len(m.X); i++ {
		if (m.X[i+1]-m.X[i])/m.errors[i] < (m.X[closest+1]-m.X[closest])/m.errors[closest] {
			closest = i
		}
	}
	return m.X[closest]
}
