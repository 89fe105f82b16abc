package bary

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/memory"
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

// fillRow writes the entries of the nodes from an index on, whose weights are given.
func (t *Taylor) fillRow(nodes []float64, weights []dd.Wide, from int, x float64, row int, a *memory.Matrix) {
	near, one := t.findNear(nodes, x), dd.NewWide(1)
	// omega begins as order! times the factors of the far nodes.
	omega := t.polynomial(0)
	clear(omega)
	omega[0] = one
	for m := 2; m <= t.Order; m++ {
		omega[0] = omega[0].Mul(dd.NewWide(float64(m)))
	}
	for k, node := range nodes {
		if !contains(near, k) {
			multiply(omega, dd.Difference(x, node))
		}
	}
	t.multiplyNear(nodes, near, x)
	for i, k := range near {
		if k >= from && k < from+len(weights) {
			a.Set(row, k, highestTerm(omega, t.polynomial(i+1)).Mul(weights[k-from]).Float64())
		}
		multiply(omega, dd.Difference(x, nodes[k]))
	}
	for i, weight := range weights {
		if contains(near, from+i) {
			continue
		}
		inverse := one.Div(dd.Difference(x, nodes[from+i]))
		var term dd.Wide
		for _, c := range omega {
			term = c.Add(term.Neg()).Mul(inverse)
		}
		a.Set(row, from+i, term.Mul(weight).Float64())
	}
}

// multiplyNear sets polynomial i+1 to the factors of the near nodes after the i-th.
func (t *Taylor) multiplyNear(nodes []float64, near []int, x float64) {
	last := t.polynomial(len(near))
	clear(last)
	last[0] = dd.NewWide(1)
	for i := len(near) - 1; i > 0; i-- {
		copy(t.polynomial(i), t.polynomial(i+1))
		multiply(t.polynomial(i), dd.Difference(x, nodes[near[i]]))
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
