package stages

import "github.com/gaussjacobi/gaussjacobi/gen/internal/vector/lanes"

var atom = layout("Atom", "An Atom carries points X, with the roots of their masses, "+
	"through the recurrence of their own\n"+
	"orthogonal polynomials.", "", "x current previous norm moment")

func stieltjes() *lanes.Program {
	s := newStage(atom, "stieltjes", "adds current² to the norm and x·current² to the moment, "+
		"which it stores in the next batch.")
	x, current := s.loadPair("x"), s.loadPair("current")
	square := current.mul(current)
	norm, moment := s.loadPair("norm").add(square), s.loadPair("moment").add(square.mul(x))
	s.Ahead(1)
	s.storePair("norm", norm)
	s.storePair("moment", moment)
	return s.Program
}

func monicStep() *lanes.Program {
	s := newStage(atom, "monicStep", "sets current to (x − a)·current − b·previous, and multiplies both by the scale.")
	a, b, scale := s.pairParam("a", "see above"), s.pairParam("b", "see above"), s.Param("scale", "a power of two")
	current, factor := s.loadPair("current").scaled(scale), s.loadPair("x").sub(a)
	next := cross(factor.resummed(), current, b, s.loadPair("previous").scaled(scale))
	s.storePair("current", next.resummed())
	s.storePair("previous", current)
	return s.Program
}
