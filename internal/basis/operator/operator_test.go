package operator

import (
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/ortho"
	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
)

// Package poly sweeps the operators. These tests are of the steps that the results hide.

// legendreModal has ω = p_n, whose zeros are the nodes of Gauss's rule.
func legendreModal(n int) *Modal {
	m, recurrence := new(Modal), new(ortho.Recurrence)
	m.LayOut(&memory.Arena{Words: make([]float64, 100*n)}, n)
	recurrence.SetJacobi(dd.New(0), dd.New(0), 0, ortho.Orthonormal)
	recurrence.Steps(m.gauss.steps)
	m.omega[n] = dd.NewWide(1)
	return m
}

func TestDivisionIsTrustedOnlyWhereErrorsDoNotGrow(t *testing.T) {
	const n = 60
	m := legendreModal(n)
	if node := bm.Float64(reference.Gauss(n, 0, 0).Node(n - 1).X); !m.divide(node) {
		t.Error("the last zero needs a Gauss sum, which takes O(n²) time")
	}
	// (x − 3)·p_(n−1) has a small quotient, but errors grow as the polynomials do at 3.
	steps := m.gauss.steps
	m.omega[n-1] = steps[n-1].Slope.Scale(3).Neg().Widen()
	m.omega[n-2] = steps[n-1].Carry.Widen()
	if m.divide(3) {
		t.Error("a division at 3 is trusted")
	}
}

func TestSquaresGiveTheWeightsInDoubleDouble(t *testing.T) {
	const n = 30
	g, truth := legendreModal(n-1).gauss, reference.Gauss(n, 0, 0)
	for i := range n {
		node := truth.Node(i)
		squares, _ := g.sumSquares(testkit.Pair(node.X))
		product := squares.Float().Mul(testkit.Pair(node.Weight()))
		if !testkit.Within(product.Plus(-2).Hi, 0x1p-94) {
			t.Errorf("node %d: %v", i, product)
		}
	}
}
