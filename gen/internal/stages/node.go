package stages

import (
	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/lanes"
)

// sine returns the sine of the angle, which is at most about π/6, within 0.01u.
func (s stage) sine() pair {
	angle := s.loadPair("angle")
	square := twoProduct(angle.hi, angle.hi)
	sinc := s.twoLevelFit(derive.Sine, square.hi)
	// The low part of the square enters through the first two terms of the derivative.
	c, _ := s.coefficients(derive.Sine)
	low := angle.hi.Add(angle.hi).MulAdd(angle.lo, square.lo)
	sinc.lo = square.hi.Add(square.hi).MulAdd(c[2], c[1]).MulAdd(low, sinc.lo)
	return angle.mul(sinc)
}

// place sets x = origin + slope·v. Its high part is the node, rounded once.
func (s stage) place(v pair) {
	origin := s.pairParam("origin", "where the zone begins")
	s.storePair("x", origin.add(s.pairParam("slope", "the scale of the interval").mul(v)).normalized())
}

func outer() *lanes.Program {
	s := newStage("outer", "sets near and x from the angle θ/2, for θ up to about π/3.")
	sine := s.sine()
	near := sine.mul(sine)
	s.storePair("near", near)
	s.place(near)
	return s.Program
}

func central() *lanes.Program {
	s := newStage("central", "sets near and x from the angle π/2 − θ, for θ from about π/3.")
	cosine, half := s.sine(), s.Const(0.5)
	near := half.NegMulAdd(cosine.hi, half)
	s.storePair("near", pair{near, half.NegMulAdd(cosine.lo, half.NegMulAdd(cosine.hi, half.Sub(near)))})
	s.place(cosine)
	return s.Program
}
