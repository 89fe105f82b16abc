package discrete

import (
	"slices"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
)

// Krawtchouk's recurrence has the binomial distribution as its last rule.
func TestARecurrenceGivesItsMeasureBack(t *testing.T) {
	var m Matrix
	m.LayOut(&memory.Arena{Words: make([]float64, 1000)}, 5, 0)
	m.SetRecurrence([]float64{12, 12, 12, 12, 12}, []float64{16, 1, 1.5, 1.5, 1})
	fault := m.Solve(nil)
	if fault.Cause != None || !slices.Equal(m.X, []float64{10, 11, 12, 13, 14}) || !slices.Equal(m.W, []float64{1, 4, 6, 4, 1}) {
		t.Errorf("got %v, %v and %v", fault, m.X, m.W)
	}
	m.SetRecurrence([]float64{1e20, 1e20, 1e20, 1e20, 1e20}, []float64{16, 1, 1.5, 1.5, 1})
	if m.Solve(nil).Cause == None {
		t.Errorf("nodes that coincide pass: %v", m.X)
	}
}
