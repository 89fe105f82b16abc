// Package jacobi computes Gauss–Jacobi rules, and their Radau and Lobatto variants.
package jacobi

import (
	"github.com/gaussjacobi/gaussjacobi"
	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/series"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// An innerRule is a Gauss rule on [0, 1], with the weights
// e^logScale·density·near^a·(1−near)^b for its exponents a and b.
type innerRule struct {
	shape     series.Shape
	halves    [2]half
	logScale  dd.Float
	exponents [2]dd.Float
}

// A half has stored nodes at its end. One of the two series serves the rest, if any.
type half struct {
	count   int
	stored  []series.Node
	vector  *series.Half
	precise *preciseSeries
}

func (h *half) node(index int) series.Node {
	switch {
	case index < len(h.stored):
		return h.stored[index]
	case h.vector != nil:
		return h.vector.Node(index)
	}
	return h.precise.node(index)
}

// maxVectorParameter is the largest α and β at which the vector stages keep a weight
// within about 2 ulp: the error of their logarithms grows with the exponents.
const maxVectorParameter = 24

// solve is the one place where a method is chosen.
func (r *innerRule) solve(s series.Shape) error {
	r.shape = s
	tables := gaussjacobi.RuleTables(table.Key{})
	largest := max(s.Alpha.Hi, s.Beta.Hi)
	switch {
	case s.N == 0:
		return nil
	case s.N <= 2:
		r.solveInClosedForm()
		return nil
	case s.N >= series.MinN && largest <= series.MaxParameter:
		r.useVectorSeries(&tables, [2]int{series.EndNodes, series.EndNodes}, true)
		return nil
	case largest <= series.MaxParameter && r.solveByCorrection(&tables):
		return nil
	}
	if s.N >= series.MinN {
		reach := reach{s, &tables}
		if first, ok := reach.firstInFloat64(); ok && largest <= maxVectorParameter {
			r.useVectorSeries(&tables, first, false)
			r.marchEnds(first)
			return nil
		}
		if first, ok := reach.firstInDoubleDouble(); ok {
			if err := checkStored(s, int64(first[right])+int64(first[left])); err != nil {
				return err
			}
			r.usePreciseSeries(&tables)
			r.marchEnds(first)
			return nil
		}
	}
	if err := checkStored(s, int64(s.N)); err != nil {
		return err
	}
	r.marchWhole()
	return nil
}

// MaxStored is the most nodes that a rule may hold.
const MaxStored = 1 << 24

// A StorageError says that a rule would hold more than MaxStored nodes.
type StorageError struct {
	Shape series.Shape
	Nodes int64
}

func (*StorageError) Error() string { return "too many stored nodes" }

func checkStored(s series.Shape, nodes int64) error {
	if nodes <= MaxStored {
		return nil
	}
	return &StorageError{s, nodes}
}

// solveByCorrection reports whether the guesses of the series were good enough.
func (r *innerRule) solveByCorrection(tables *table.Rule) bool {
	s := r.shape
	nodes, counts := make([]series.Node, s.N), s.Counts()
	halves := [2][]series.Node{nodes[:counts[right]], nodes[counts[right]:]}
	if series.Corrected(halves, tables, s) == 0 {
		return false
	}
	r.store(halves)
	r.logScale = dd.LogBeta(s.Alpha.Plus(1), s.Beta.Plus(1))
	return true
}

// store takes all nodes of a rule, and makes a symmetric rule exactly so.
func (r *innerRule) store(halves [2][]series.Node) {
	if r.shape.Alpha == r.shape.Beta {
		halves[left] = halves[right][:r.shape.N/2]
	}
	if r.shape.Centered() {
		halves[right][r.shape.N/2].Near = dd.New(0.5)
	}
	for side, nodes := range halves {
		r.halves[side] = half{count: len(nodes), stored: nodes}
	}
}

// useSeries sets up what both forms of the node series share.
func (r *innerRule) useSeries() {
	for side, count := range r.shape.Counts() {
		r.halves[side].count = count
	}
	r.logScale = dd.Pi.Div(r.shape.Kappa()).Log()
	r.exponents = [2]dd.Float{r.shape.Alpha.Plus(0.5), r.shape.Beta.Plus(0.5)}
}

// useVectorSeries takes the elementary series from the first indices on, and the Bessel
// series before them if besselEnds is set.
func (r *innerRule) useVectorSeries(tables *table.Rule, first [2]int, besselEnds bool) {
	r.useSeries()
	var c [2]series.Coefficients
	series.Collapse(&c, tables, r.shape, besselEnds)
	halves := new([2]series.Half)
	series.Init(halves, r.shape, &c, first)
	if besselEnds {
		series.InitEnds(halves, r.shape, &c)
	}
	r.halves[right].vector, r.halves[left].vector = &halves[right], &halves[left]
}

func (r *innerRule) usePreciseSeries(tables *table.Rule) {
	r.useSeries()
	halves := newPreciseSeries(tables, r.shape)
	r.halves[right].precise, r.halves[left].precise = &halves[right], &halves[left]
}
