package core

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/discrete"
)

// MaxDiscreteN is the largest rule from a recurrence or from points. The time grows with n² or more.
const MaxDiscreteN = 4096

// An Outcome is a status, and the index or the x at which the fault lies.
type Outcome struct {
	Status Status
	Index  int
	Where  float64
}

var causes = [...]Status{
	discrete.None: OK, discrete.FarScales: FarScales, discrete.CloseNodes: CloseNodes,
	discrete.Overflow: DiscreteOverflow, discrete.HiddenNode: HiddenNode, discrete.Moment: MomentNotMet,
}

// OutcomeOf returns that of a fault.
func OutcomeOf(fault discrete.Fault) Outcome {
	return Outcome{causes[fault.Cause], fault.Index, fault.Where}
}

// A sample is the memory for points with masses.
type sample struct {
	matrix discrete.Matrix
	atoms  []discrete.Atom
}

// layOut returns the length of the workspace that it needs, and uses one that is as long.
func (s *sample) layOut(work []float64, n, points int) int {
	arena := memory.Arena{Words: work}
	s.matrix.LayOut(&arena, n, points)
	s.atoms = memory.Take[discrete.Atom](&arena, points)
	return arena.Used
}

// DiscreteWork returns the length of the workspace for n nodes from some points, or 0 if either is out of range.
func DiscreteWork(n, points int) int {
	var s sample
	if n < 1 || n > MaxDiscreteN || !isCount(points, 0) {
		return 0
	}
	return s.layOut(nil, n, points)
}

func (s *sample) prepare(work []float64, n, points int) Status {
	switch {
	case n < 1 || n > MaxDiscreteN:
		return BadDiscreteN
	case !isCount(points, 0):
		return BadM
	}
	if s.layOut(work, n, points) > len(work) {
		return BadWorkspace
	}
	return OK
}

// FromRecurrence sets x and w to the rule of a recurrence. All four have one length.
func FromRecurrence(a, b, x, w, work []float64) Outcome {
	var s sample
	if status := s.prepare(work, len(a), 0); status != OK {
		return Outcome{Status: status}
	}
	if outcome := checkRecurrence(a, b); outcome.Status != OK {
		return outcome
	}
	s.matrix.SetRecurrence(a, b)
	return s.solve(nil, x, w)
}

func checkRecurrence(a, b []float64) Outcome {
	for k := range a {
		if !dd.IsFinite(a[k]) {
			return Outcome{BadA, k, a[k]}
		}
		if !(b[k] > 0 && dd.IsFinite(b[k])) {
			return Outcome{BadB, k, b[k]}
		}
	}
	return Outcome{}
}

func (s *sample) solve(atoms []discrete.Atom, x, w []float64) Outcome {
	fault := s.matrix.Solve(atoms)
	if fault.Cause == discrete.None {
		copy(x, s.matrix.X)
		copy(w, s.matrix.W)
	}
	return OutcomeOf(fault)
}

// gather sets the atoms, which must be n at least. Without masses, all points have the same.
func (s *sample) gather(n int, points, masses, work []float64) Outcome {
	if status := s.prepare(work, n, len(points)); status != OK {
		return Outcome{Status: status}
	}
	mass, count := dd.New(1).Div(dd.New(float64(len(points)))), 0
	for i, point := range points {
		if masses != nil {
			mass = dd.New(masses[i])
		}
		switch {
		case !dd.IsFinite(point):
			return Outcome{BadPoint, i, point}
		case !(mass.Hi >= 0 && dd.IsFinite(mass.Hi)):
			return Outcome{BadMass, i, mass.Hi}
		case mass.Hi > 0:
			s.atoms[count] = discrete.Atom{X: dd.New(point), Mass: mass}
			count++
		}
	}
	atoms := s.matrix.Merge(s.atoms[:count])
	s.atoms = atoms
	for _, a := range atoms {
		if !dd.IsFinite(a.Mass.Hi) {
			return Outcome{Status: DiscreteOverflow}
		}
	}
	if len(atoms) < n {
		return Outcome{Status: TooFewPoints, Index: len(atoms)}
	}
	return Outcome{}
}

// FromPoints sets x and w, which have one length, to the rule of points with masses. Those may be nil.
func FromPoints(points, masses, x, w, work []float64) Outcome {
	var s sample
	outcome := s.gather(len(x), points, masses, work)
	switch {
	case outcome.Status != OK:
		return outcome
	case len(s.atoms) == len(x):
		for i, a := range s.atoms {
			x[i], w[i] = a.X.Hi, a.Mass.Hi
		}
		return outcome
	}
	s.matrix.SetByRotations(s.atoms)
	return s.solve(s.atoms, x, w)
}

// RecurrenceFromPoints is FromPoints for the coefficients of the recurrence. Their rule must pass its checks.
func RecurrenceFromPoints(points, masses, a, b, work []float64) Outcome {
	var s sample
	outcome := s.gather(len(a), points, masses, work)
	if outcome.Status == OK {
		s.matrix.SetByRotations(s.atoms)
		outcome = s.solve(s.atoms, nil, nil)
	}
	const smallestNormal = 0x1p-1022
	for k := 0; k < len(a) && outcome.Status == OK; k++ {
		_, square := s.matrix.Coefficients(k)
		if square < smallestNormal || !dd.IsFinite(square) {
			outcome = Outcome{Status: CoefficientOverflow, Index: k}
		}
	}
	for k := 0; k < len(a) && outcome.Status == OK; k++ {
		a[k], b[k] = s.matrix.Coefficients(k)
	}
	return outcome
}
