package stages

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/vector/lanes"
)

// guess inverts the WKB phase of Jacobi's equation. Between the turning points
// y = (low + high·t²)/(1+t²), and the phase from the first is
//
//	total/π·2·atan t − α·atan((1−ρa)t/(ρa+t²)) + β·atan((1−ρb)t/(1+ρb·t²)).
//
// The odds of the phase, phase/(total − phase), are almost a power of t, between the
// first and the third. So Newton's method takes their logarithms.
func guess() *lanes.Program {
	s := newStage(trial, "guess", "takes a step of Newton's method in the tangent, "+
		"and sets the guess of the zero whose phase is the target.")
	one := s.Const(1)
	total := s.Param("total", "the phase between the turning points")
	target := s.Load("target")
	factors := s.Params("factors", "of the three arctangents", 3)
	rho, gap := s.Params("rho", "ρa and ρb", 2), s.Params("gap", "1 − ρa and 1 − ρb", 2)
	turns, mirrored := s.Params("turns", "low and high", 2), s.Params("mirrored", "1 − low and 1 − high", 2)
	rate := s.Param("rate", "total·2κ·(high − low)²")
	rest := total.Sub(target)
	t := s.Load("tangent")
	square := t.Mul(t)
	var phase value
	for i, angle := range s.roughArctangents(s.arctangentArguments(t, [2]value(rho), [2]value(gap))) {
		phase = phase.PlusProduct(factors[i], angle)
	}
	// The power is above/below. Padé's approximant takes that root of wanted/found.
	left := total.Sub(phase)
	wanted, found := target.Mul(left), phase.Mul(rest)
	above := rate.Mul(square.Mul(t))
	below := square.Add(one).Mul(horner(turns, square)).Mul(horner(mirrored, square)).Mul(phase.Mul(left))
	sum, difference := above.Mul(wanted.Add(found)), below.Mul(wanted.Sub(found))
	t = t.Mul(sum.Add(difference)).Div(sum.Sub(difference))
	s.Store("tangent", t)
	square = t.Mul(t)
	y, rest := horner(turns, square), horner(mirrored, square)
	s.Store("guess", y.Min(rest).Div(square.Add(one)))
	s.Store("mirrored", y.Sub(rest).Mul(s.Const(0x1p100)).Max(s.Const(0)).Min(one))
	return s.Program
}

func beginGuess() *lanes.Program {
	s := newStage(trial, "beginGuess", "turns the index k in the target into its phase, "+
		"and sets the tangent to the root of its odds.")
	k := s.Load("target").Min(s.Param("last", "the largest k"))
	target := k.Add(s.Param("offset", "zero k has the phase (k + offset)·π")).Mul(s.Const(math.Pi))
	s.Store("target", target)
	s.Store("tangent", target.Div(s.Param("total", "the phase between the turning points").Sub(target)).Sqrt())
	return s.Program
}
