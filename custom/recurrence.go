package custom

import (
	"math"

	lapack "gonum.org/v1/gonum/lapack/gonum"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// FromRecurrence returns the rule of n = len(a) nodes whose monic orthogonal polynomials obey
//
//	p_(k+1) = (x − a[k])·p_k − b[k]·p_(k−1),
//
// where b[0] is the integral of the weight function, as in Gautschi's books. It needs
// 1 ≤ len(a) = len(b) ≤ 4096 and every b[k] > 0, and takes O(n²) time.
//
// For the coefficients as they are given, each weight is within 1 ulp. So is each node, or within
// 2^−90 of the largest. Nodes too close for that get an error.
func FromRecurrence(a, b []float64) (x, w []float64, err error) {
	if len(a) != len(b) {
		return nil, nil, fail(quad.ErrInvalid, "len(a) is %d and len(b) is %d; want them equal, with the weight's integral in b[0]", len(a), len(b))
	}
	if err := checkCount("len(a)", len(a), maxN); err != nil {
		return nil, nil, err
	}
	size := math.SmallestNonzeroFloat64
	for k := range a {
		if !finite(a[k]) {
			return nil, nil, fail(quad.ErrInvalid, "a[%d] is %v; want a finite number", k, a[k])
		}
		if !(b[k] > 0 && finite(b[k])) {
			return nil, nil, fail(quad.ErrInvalid, "b[%d] is %v; want a finite b[k] > 0, as a weight that is not negative has", k, b[k])
		}
		if size = max(size, math.Abs(a[k])); k > 0 {
			size = max(size, math.Sqrt(b[k]))
		}
	}
	m := newMatrix(len(a), size)
	m.mass = dd.New(b[0]).Extend()
	for k := range a {
		m.a[k], m.b[k] = dd.New(math.Ldexp(a[k], -m.twos)), dd.New(math.Ldexp(b[k], -2*m.twos))
	}
	return m.rule(nil)
}

// A matrix is the Jacobi matrix of a measure, in x/2^twos. Its diagonal is a, and the entries
// next to that are the roots of b[1:].
type matrix struct {
	a, b []dd.Float
	// cancelled is the size of the largest term that has cancelled in each a, while it was computed.
	cancelled []float64
	twos      int
	mass      dd.Extended
}

// newMatrix scales an x of the given size to about 1.
func newMatrix(n int, size float64) *matrix {
	_, twos := math.Frexp(size)
	return &matrix{a: make([]dd.Float, n), b: make([]dd.Float, n), cancelled: make([]float64, n), twos: twos}
}

// minCoupling keeps the low parts of the pivots from underflowing.
const minCoupling = 0x1p-800

// rule takes the eigenvalues from LAPACK's method, and refines each with its eigenvector. The atoms
// ascend, and are those from which the matrix was computed, or nil if it is exact.
func (m *matrix) rule(atoms []atom) (x, w []float64, err error) {
	n := len(m.a)
	x, w = make([]float64, n), make([]float64, n)
	couplings := make([]float64, n+1)
	for k := range x {
		if k > 0 && !(m.b[k].Hi > minCoupling) {
			return nil, nil, fail(quad.ErrTolerance, "the scales of the nodes lie too far apart for float64, from %d nodes on; use fewer", k+1)
		}
		if x[k] = m.a[k].Hi; k > 0 {
			couplings[k] = math.Sqrt(m.b[k].Hi)
		}
	}
	copy(w, couplings[1:])
	lapack.Implementation{}.Dsterf(n, x, w) // if that fails, bisection still finds each eigenvalue

	s := solver{m, couplings, make([]dd.Float, n), make([]dd.Float, n), make([]dd.Float, n)}
	var total dd.Float
	errors := make([]float64, n)
	for i := range x {
		node, last, ok := s.eigenpair(i, x[i])
		x[i], w[i] = math.Ldexp(node, m.twos), last.share.Mul(m.mass).Float64()
		errors[i] = math.Ldexp(matrixRounding*last.size, m.twos)
		if !ok || i > 0 && !(x[i] > x[i-1]) {
			return nil, nil, fail(quad.ErrTolerance, "two nodes near %v are too close for float64; use fewer nodes, or shift x so that they lie near 0", x[i])
		}
		if !finite(x[i]) || !finite(w[i]) {
			return nil, nil, fail(quad.ErrOverflow, "node %d or its weight overflows float64; scale x or the weight down", i)
		}
		total = total.Add(last.share.Wide().Float())
	}
	tolerance := 0x1p-56 // for weights within 1 ulp
	if atoms != nil {
		if err := checkNodes(x, errors, atoms); err != nil {
			return nil, nil, err
		}
		tolerance = nodeTolerance
	}
	if !(math.Abs(total.Plus(-1).Hi) < tolerance) {
		return nil, nil, fail(quad.ErrTolerance, "some nodes are too close to tell their weights apart; use fewer nodes")
	}
	return x, w, nil
}
