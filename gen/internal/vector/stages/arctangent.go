package stages

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/vector/lanes"
)

// The arctangent of y/x, for x, y > 0, is that of r/(1−r) for the multiple r of 1/256 next to y/(x+y), which a
// table holds, and that of a rest below 2^−8. Each function here takes several in step, which hides their latency.

// roughArctangents need no table, and have a relative error of 2^−15. In r = y/(x+y) and u = 2r − 1,
// the angle is π/4 + atan u = r·(π/2 + (1−r)·u·fit(u²)).
func (s stage) roughArctangents(ys, xs [3]value) (angles [3]value) {
	c, _ := s.coefficients(derive.Arctangent)
	var shares [3]value
	for i, y := range ys {
		shares[i] = y.Div(y.Add(xs[i]))
	}
	for i, r := range shares {
		u := r.MulSub(s.Const(2), s.Const(1))
		angles[i] = horner(c, u.Mul(u)).MulAdd(r.NegMulAdd(u, u), s.Const(math.Pi/2)).Mul(r)
	}
	return angles
}

// tableGrid rounds to a multiple of 1/256 when it is added. The lowest byte of the sum then counts those.
const tableGrid = 0x3p51 / lanes.LookupEntries

// turn returns r, and its index in the table.
func (s stage) turn(y, sum value) (r, index value) {
	index = y.Div(sum).Min(s.Const(1 - 1.0/lanes.LookupEntries)).Add(s.Const(tableGrid))
	return index.Sub(s.Const(tableGrid)), index
}

func (s stage) arctangents(ys, xs [3]value) (angles [3]value) {
	var sums, turns, indices, rests [3]value
	for i, y := range ys {
		sums[i] = y.Add(xs[i])
		turns[i], indices[i] = s.turn(y, sums[i])
	}
	for i, y := range ys {
		rests[i] = turns[i].NegMulAdd(sums[i], y).Div(turns[i].MulAdd(y.Sub(xs[i]), xs[i]))
		angles[i] = indices[i].Lookup(derive.ArctangentTable, 0)
	}
	c, _ := s.coefficients(derive.SmallArctangent)
	for i, z := range rests {
		angles[i] = horner(c[:roundedArctangentTerms], z.Mul(z)).MulAdd(z, angles[i])
	}
	return angles
}

// These many terms leave out less than 2^−50 of the rest, and less than 2^−83.
const roundedArctangentTerms, shortArctangentTerms = 3, 5

// exactArctangents is arctangents in pairs, within 2^−102. If their series are short, that is 2^−77, or 2^−69 of a small angle.
func (s stage) exactArctangents(ys, xs [3]pair, areShort bool) (angles [3]pair) {
	var sums, rests [3]pair
	var turns, indices [3]value
	for i, y := range ys {
		sums[i] = y.add(xs[i])
		turns[i], indices[i] = s.turn(y.hi, sums[i].hi)
	}
	// The rest is above/below, with above = y − r·sum and below = (1 − 2r + 2r²)·sum + (2r − 1)·above.
	for i, y := range ys {
		r, one := turns[i], s.Const(1)
		above := pair{r.NegMulAdd(sums[i].hi, y.hi), r.NegMulAdd(sums[i].lo, y.lo)} // 8 bits cancel, so this is exact
		lean := r.MulSub(s.Const(2), one)
		larger := sums[i].times(lean.Sub(one).MulAdd(r, one))
		below := orderedMulAdd(lean, above.hi, larger.hi)
		below.lo = lean.MulAdd(above.lo, larger.lo).Add(below.lo)
		rests[i] = above.over(below, one.Div(below.hi))
	}
	for i, rest := range s.smallArctangents(rests, areShort) {
		sum := orderedSum(indices[i].Lookup(derive.ArctangentTable, 0), rest.hi)
		angles[i] = pair{sum.hi, sum.lo.Add(indices[i].Lookup(derive.ArctangentTable, 1).Add(rest.lo))}
	}
	return angles
}

// smallArctangents leaves the cubic terms of short series in their low parts.
func (s stage) smallArctangents(zs [3]pair, areShort bool) (angles [3]pair) {
	if areShort {
		c, _ := s.coefficients(derive.SmallArctangent)
		for i, z := range zs {
			square := z.hi.Mul(z.hi)
			cubic := horner(c[1:shortArctangentTerms], square).MulSub(z.hi, z.lo)
			angles[i] = pair{z.hi, cubic.MulAdd(square, z.lo)}
		}
		return angles
	}
	var squares [3]pair
	for i, z := range zs {
		squares[i] = z.mul(z)
	}
	for i, ratio := range s.preciseFits(derive.SmallArctangent, squares[:]...) {
		angles[i] = ratio.mul(zs[i])
	}
	return angles
}
