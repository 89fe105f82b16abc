// Package operator builds the matrices that follow from a basis: its integrals, and its inverse. All of it is in
// double-double with a free exponent, in memory that the caller owns.
package operator

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/ortho"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
)

// A gauss is a normalized Gauss rule on [−1, 1] to 100 bits, with the recurrence of the polynomials p_k that are
// orthonormal for it. So p_0 = 1.
type gauss struct {
	steps   []ortho.Step
	nodes   []dd.Float
	weights []dd.Wide
}

func (g *gauss) layOut(arena *memory.Arena, n int) {
	g.steps = memory.Take[ortho.Step](arena, n)
	g.nodes = memory.Take[dd.Float](arena, n)
	g.weights = memory.Take[dd.Wide](arena, n)
}

// refine takes one step of Newton's method from each node of a rule on [0, 1], which has 58 bits.
func (g *gauss) refine(r *rule.Rule, alpha, beta float64) {
	var recurrence ortho.Recurrence
	recurrence.SetJacobi(dd.New(alpha), dd.New(beta), 0, ortho.Orthonormal)
	recurrence.Steps(g.steps)
	for i := range g.nodes {
		origin, near, _ := r.Inner(i)
		x := near.Scale(2).Complement()
		if origin == rule.Left {
			x = x.Neg()
		}
		// By Christoffel and Darboux, Σ p_k² over k < n is p_n′·p_(n−1)/slope at a zero of p_n.
		squares, last := g.sumSquares(x)
		x = x.Sub(last.Div(squares).Div(g.steps[len(g.steps)-1].Slope.Widen()).Float())
		squares, _ = g.sumSquares(x)
		g.nodes[i], g.weights[i] = x, dd.NewWide(1).Div(squares)
	}
}

// sumSquares returns Σ p_k(x)² over k < n, and p_(n−1)(x)·p_n(x).
func (g *gauss) sumSquares(x dd.Float) (squares, last dd.Wide) {
	walk := ortho.NewWalk(dd.NewWide(1))
	for k := range g.steps {
		last = walk.Value()
		squares = squares.Add(last.Mul(last))
		walk.Advance(&g.steps[k], x)
	}
	return squares, last.Mul(walk.Value())
}
