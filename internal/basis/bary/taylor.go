package bary

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
)

// A Taylor is the memory for the derivatives of one order, as coefficients of the powers of h.
type Taylor struct {
	Order int
	Near  []int     // Order + 1 of them
	Terms []dd.Wide // TaylorTerms(Order) of them
}

// TaylorTerms returns the length of Terms.
func TaylorTerms(order int) int { return (order + 1) * (order + 2) }

// polynomial returns the i-th in Terms.
func (t *Taylor) polynomial(i int) []dd.Wide { return t.Terms[i*(t.Order+1):][:t.Order+1] }

// multiply multiplies a polynomial by d + h, and drops the highest term.
func multiply(c []dd.Wide, d dd.Wide) {
	for m := len(c) - 1; m > 0; m-- {
		c[m] = c[m].Mul(d).Add(c[m-1])
	}
	c[0] = c[0].Mul(d)
}

// findNear returns the indices of the nodes nearest to x, from the nearest on.
func (t *Taylor) findNear(nodes []float64, x float64) []int {
	near := t.Near[:max(t.Order, 1)]
	for k, node := range nodes {
		place := min(k, len(near))
		for ; place > 0 && math.Abs(x-node) < math.Abs(x-nodes[near[place-1]]); place-- {
			if place < len(near) {
				near[place] = near[place-1]
			}
		}
		if place < len(near) {
			near[place] = k
		}
	}
	return near
}

func contains(indices []int, k int) bool {
	for _, index := range indices {
		if index == k {
			return true
		}
	}
	return false
}

// A taylorRow takes the entries of one point. Without a matrix it only finds the exponent of the largest.
type taylorRow struct {
	x              float64
	matrix         *memory.Matrix
	index          int
	largest        int64
	addsMagnitudes bool // of each entry's terms, in place of the terms
}

func (r *taylorRow) set(column int, entry dd.Wide) {
	if r.matrix == nil {
		r.largest = max(r.largest, entry.Exponent())
	} else {
		r.matrix.Set(r.index, column, entry.Float64())
	}
}

func (r *taylorRow) distance(node float64) dd.Wide {
	if r.addsMagnitudes && r.x < node {
		return dd.Difference(node, r.x)
	}
	return dd.Difference(r.x, node)
}

// fillRow sets the entries of the nodes from an index on, whose weights are given.
func (t *Taylor) fillRow(nodes []float64, weights []dd.Wide, from int, r *taylorRow) {
	near, omega := t.Near[:max(t.Order, 1)], t.polynomial(0)
	hasNote := from > 0 && r.matrix != nil && taylorNote+notedParts*len(omega) < Columns
	if hasNote && r.matrix.At(r.index, taylorNote) == 1 {
		t.readNote(r)
	} else {
		t.multiplyFar(nodes, t.findNear(nodes, r.x), r)
	}
	if hasNote {
		t.writeNote(r)
	}
	t.multiplyNear(nodes, near, r)
	for i, k := range near {
		if k >= from && k < from+len(weights) {
			r.set(k, highestTerm(omega, t.polynomial(i+1)).Mul(weights[k-from]))
		}
		multiply(omega, r.distance(nodes[k]))
	}
	for i, weight := range weights {
		if contains(near, from+i) {
			continue
		}
		inverse := dd.NewWide(1).Div(r.distance(nodes[from+i]))
		var term dd.Wide
		for _, c := range omega {
			term = c.Add(term.Neg()).Mul(inverse)
		}
		r.set(from+i, term.Mul(weight))
	}
}

// multiplyFar sets polynomial 0 to order! times the factors of the far nodes.
func (t *Taylor) multiplyFar(nodes []float64, near []int, r *taylorRow) {
	omega := t.polynomial(0)
	clear(omega)
	omega[0] = dd.NewWide(1)
	for m := 2; m <= t.Order; m++ {
		omega[0] = omega[0].Mul(dd.NewWide(float64(m)))
	}
	for k, node := range nodes {
		if !contains(near, k) {
			multiply(omega, r.distance(node))
		}
	}
}

// For each power, a note has the three parts of its coefficient in that polynomial, and a near node.
const notedParts = 4

func (t *Taylor) writeNote(r *taylorRow) {
	r.matrix.Set(r.index, taylorNote, 1)
	for m, c := range t.polynomial(0) {
		near := t.Near[min(m, max(t.Order-1, 0))]
		for k, part := range [notedParts]float64{c.Fraction.Hi, c.Fraction.Lo, float64(c.Twos), float64(near)} {
			r.matrix.Set(r.index, taylorNote+1+notedParts*m+k, part)
		}
	}
}

func (t *Taylor) readNote(r *taylorRow) {
	omega := t.polynomial(0)
	for m := range omega {
		var parts [notedParts]float64
		for k := range parts {
			parts[k] = r.matrix.At(r.index, taylorNote+1+notedParts*m+k)
		}
		omega[m] = dd.Wide{Fraction: dd.Float{Hi: parts[0], Lo: parts[1]}, Twos: int64(parts[2])}
		t.Near[m] = int(parts[3])
	}
}

// multiplyNear sets polynomial i+1 to the factors of the near nodes after the i-th.
func (t *Taylor) multiplyNear(nodes []float64, near []int, r *taylorRow) {
	last := t.polynomial(len(near))
	clear(last)
	last[0] = dd.NewWide(1)
	for i := len(near) - 1; i > 0; i-- {
		copy(t.polynomial(i), t.polynomial(i+1))
		multiply(t.polynomial(i), r.distance(nodes[near[i]]))
	}
}

// highestTerm returns that of a product which is cut to the length of its factors.
func highestTerm(p, q []dd.Wide) dd.Wide {
	var sum dd.Wide
	for m := range p {
		sum = sum.Add(p[m].Mul(q[len(q)-1-m]))
	}
	return sum
}
