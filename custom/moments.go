package custom

import (
	"cmp"
	"math"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// momentTolerance is the promised accuracy, for up to 100 nodes. Rounding the nodes alone makes it grow with n.
const momentTolerance = 1e-12

// Terms are mass·x^k at some points, for a rising k. All share a factor that keeps the largest
// near 2^termTwos, and so the others far from underflow.
type terms struct {
	x, values []float64
	scale     float64 // for the next step
}

const termTwos = 900

// newTerms overwrites its arguments.
func newTerms(x, masses []float64) *terms {
	_, xTwos := math.Frexp(max(slices.Max(x), -slices.Min(x)))
	_, massTwos := math.Frexp(slices.Max(masses))
	for i := range x {
		x[i], masses[i] = math.Ldexp(x[i], -xTwos), math.Ldexp(masses[i], termTwos-massTwos)
	}
	return &terms{x, masses, 1}
}

// sum returns that of some terms, and that of their magnitudes.
func (t *terms) sum(from, to int) (sum, size float64) {
	var lost float64
	for _, value := range t.values[from:to] {
		next := dd.Sum(sum, value)
		sum, lost, size = next.Hi, lost+next.Lo, size+math.Abs(value)
	}
	return sum + lost, size
}

// raise goes to the next k.
func (t *terms) raise() {
	largest := 1.0
	for i, x := range t.x {
		t.values[i] = t.values[i] * t.scale * x
		if size := math.Abs(t.values[i]); size > largest {
			largest = size
		}
	}
	t.scale = dd.PowerOfTwo(termTwos - dd.Exponent(largest))
}

// checkMoments compares a rule with the measure that it stands for. That catches what underflow has spoilt.
func checkMoments(x, w []float64, atoms []atom) error {
	n := len(x)
	points, masses := append(make([]float64, 0, n+len(atoms)), x...), append(make([]float64, 0, n+len(atoms)), w...)
	for _, a := range atoms {
		points, masses = append(points, a.x.Hi), append(masses, a.mass.Hi)
	}
	t := newTerms(points, masses)
	for k := range 2 * n {
		got, _ := t.sum(0, n)
		if want, size := t.sum(n, len(points)); !(math.Abs(got-want) <= momentTolerance/2*max(1, float64(n)/100)*size) {
			return fail(quad.ErrTolerance, "the moment of degree %d cannot be met in float64, as the scales lie too far apart; use fewer nodes", k)
		}
		t.raise()
	}
	return nil
}

// firstMomentSpoilt returns the least k < count at which the uncertain masses add more than the
// tolerance to the moment of |x|^k, or else −1.
func firstMomentSpoilt(x, masses, uncertain []float64, count int, tolerance float64) int {
	points, all := x[:len(x):len(x)], masses[:len(x):len(x)]
	for i, mass := range uncertain {
		if mass > 0 {
			points, all = append(points, x[i]), append(all, mass)
		}
	}
	if len(points) == len(x) {
		return -1
	}
	t := newTerms(points, all) // which append has copied
	for k := range count {
		_, size := t.sum(0, len(x))
		if _, bound := t.sum(len(x), len(points)); !(bound <= tolerance*size) {
			return k
		}
		t.raise()
	}
	return -1
}

const (
	// matrixRounding is the relative error of a computed matrix's entries.
	matrixRounding = 0x1p-102
	// nodeTolerance is the part of its own scale by which a node may be off.
	nodeTolerance = 1e-13
)

// checkNodes takes the error that rounding the matrix gives each node. The moments cannot show it
// where a far atom outweighs the others. It moves a node that rounding has put outside the atoms onto the outermost.
func checkNodes(x, errors []float64, atoms []atom) error {
	last := len(atoms) - 1
	for i, node := range x {
		next, _ := slices.BinarySearchFunc(atoms, node, func(a atom, x float64) int { return cmp.Compare(a.x.Hi, x) })
		next = min(max(next, 1), last)
		// Next to 0, a node's scale is the spacing of the atoms around it.
		scale := math.Inf(1)
		for k := max(next-1, 1); k <= min(next+1, last); k++ {
			scale = min(scale, max(math.Abs(atoms[k].x.Hi), math.Abs(atoms[k-1].x.Hi)))
		}
		scale = max(scale, math.Abs(node))
		if i > 0 {
			scale = min(scale, node-x[i-1])
		}
		if !(errors[i] <= nodeTolerance*scale) {
			return fail(quad.ErrTolerance, "the scales lie too far apart to place the node near %.3g; treat the far points apart", node)
		}
		x[i] = min(max(node, atoms[0].x.Hi), atoms[last].x.Hi)
	}
	return nil
}
