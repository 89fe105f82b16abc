package stages

import (
	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/vector/lanes"
)

// sine returns the sine of the angle, which is at most 0.66, within 0.01u.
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

// place has the origin as the first term of its sum, which then cannot overflow on the way.
func place() *lanes.Program {
	s := newStage(batch, "place", "sets x to origin + slope·near. "+
		"Its high part is the node, rounded once, times the zoom.")
	origin := s.Param("origin", "where the half begins")
	product := s.pairParam("slope", "the length of the interval, with a sign").mul(s.loadPair("near"))
	sum := twoSum(origin, product.hi)
	x := orderedSum(sum.hi, sum.lo.Add(product.lo))
	s.storePair("x", pair{x.hi.Mul(s.Param("zoom", "a power of two")), x.lo})
	return s.Program
}

func outer() *lanes.Program {
	s := newStage(batch, "outer", "sets near from the angle θ/2, for θ up to 1.32.")
	sine := s.sine()
	near := sine.mul(sine)
	s.storePair("near", near)
	return s.Program
}

func central() *lanes.Program {
	s := newStage(batch, "central", "sets near from the angle π/2 − θ, for θ from 0.91.")
	cosine, half := s.sine(), s.Const(0.5)
	near := half.NegMulAdd(cosine.hi, half)
	s.storePair("near", pair{near, half.NegMulAdd(cosine.lo, half.NegMulAdd(cosine.hi, half.Sub(near)))})
	return s.Program
}
