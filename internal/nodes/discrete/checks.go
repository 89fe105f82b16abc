package discrete

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

const (
	// MomentTolerance is the promised accuracy, for up to 100 nodes. Rounding the nodes alone makes it grow with n.
	MomentTolerance = 1e-12
	// matrixRounding is the relative error of a computed matrix's entries.
	matrixRounding = 0x1p-102
	// nodeTolerance is the part of its own scale by which a node may be off.
	nodeTolerance = 1e-13
)

// Terms are mass·x^k at some points, for a rising k. All share a factor that keeps the largest
// near 2^termTwos, and so the others far from underflow.
type Terms struct {
	x, values []float64
	scale     float64 // for the next step
}

const termTwos = 900

// NewTerms overwrites its arguments.
func NewTerms(x, masses []float64) Terms {
	size, largest := 0.0, 0.0
	for i := range x {
		size, largest = max(size, math.Abs(x[i])), max(largest, masses[i])
	}
	_, xTwos := math.Frexp(size)
	_, massTwos := math.Frexp(largest)
	for i := range x {
		x[i], masses[i] = math.Ldexp(x[i], -xTwos), math.Ldexp(masses[i], termTwos-massTwos)
	}
	return Terms{x, masses, 1}
}

// Sum returns that of some terms, and that of their magnitudes.
func (t *Terms) Sum(from, to int) (sum, size float64) {
	var lost float64
	for _, value := range t.values[from:to] {
		next := dd.Sum(sum, value)
		sum, lost, size = next.Hi, lost+next.Lo, size+math.Abs(value)
	}
	return sum + lost, size
}

// Raise goes to the next k.
func (t *Terms) Raise() {
	largest := 1.0
	for i, x := range t.x {
		t.values[i] = t.values[i] * t.scale * x
		if size := math.Abs(t.values[i]); size > largest {
			largest = size
		}
	}
	t.scale = dd.PowerOfTwo(termTwos - dd.Exponent(largest))
}

// checkMoments compares the rule with the measure that it stands for. That catches what underflow has spoilt.
func (m *Matrix) checkMoments(atoms []Atom) Fault {
	n, count := len(m.X), len(m.X)+len(atoms)
	copy(m.points, m.X)
	copy(m.terms, m.W)
	for i, a := range atoms {
		m.points[n+i], m.terms[n+i] = a.X.Hi, a.Mass.Hi
	}
	t := NewTerms(m.points[:count], m.terms[:count])
	tolerance := MomentTolerance / 2 * max(1, float64(n)/100)
	for k := range 2 * n {
		got, _ := t.Sum(0, n)
		want, size := t.Sum(n, count)
		if !(math.Abs(got-want) <= tolerance*size) {
			return Fault{Cause: Moment, Index: k}
		}
		t.Raise()
	}
	return Fault{}
}

// checkNodes holds each node's error to its own scale. The moments cannot do that where a far atom
// outweighs the others. It moves a node that rounding has put outside the atoms onto the outermost.
func (m *Matrix) checkNodes(atoms []Atom) Fault {
	last, next := len(atoms)-1, 1
	for i, node := range m.X {
		for next < last && atoms[next].X.Hi < node {
			next++
		}
		// Next to 0, a node's scale is the spacing of the atoms around it.
		scale := math.MaxFloat64
		for k := max(next-1, 1); k <= min(next+1, last); k++ {
			scale = min(scale, max(math.Abs(atoms[k].X.Hi), math.Abs(atoms[k-1].X.Hi)))
		}
		scale = max(scale, math.Abs(node))
		if i > 0 {
			scale = min(scale, node-m.X[i-1])
		}
		if !(m.errors[i] <= nodeTolerance*scale) {
			return Fault{Cause: HiddenNode, Where: node}
		}
		m.X[i] = min(max(node, atoms[0].X.Hi), atoms[last].X.Hi)
	}
	return Fault{}
}
