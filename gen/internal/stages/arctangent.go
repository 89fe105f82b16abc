package stages

import (
	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/lanes"
)

// The arctangent of y/x, for x, y > 0, is that of r/(1−r) for the multiple r of 1/256 next to y/(x+y), which a
// table holds, and that of a rest below 2^−8. Each function here takes several in step, which hides their latency.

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

// roundedArctangentTerms leave out less than 2^−50.
const roundedArctangentTerms = 3

// exactArctangents is arctangents in pairs, within 2^−102.
func (s stage) exactArctangents(ys, xs [3]pair) (angles [3]pair) {
	var sums, rests, squares [3]pair
	var turns, indices [3]value
	for i, y := range ys {
		sums[i] = y.add(xs[i])
		turns[i], indices[i] = s.turn(y.hi, sums[i].hi)
	}
	for i, y := range ys {
		r := turns[i]
		above := pair{r.NegMulAdd(sums[i].hi, y.hi), r.NegMulAdd(sums[i].lo, y.lo)} // 8 bits cancel, so this is exact
		rests[i] = s.quickDiv(above, xs[i].times(s.Const(1).Sub(r)).add(y.times(r)))
	}
	for i, z := range rests {
		squares[i] = z.mul(z)
	}
	for i, ratio := range s.preciseFits(derive.SmallArctangent, squares[:]...) {
		rest := ratio.mul(rests[i])
		sum := orderedSum(indices[i].Lookup(derive.ArctangentTable, 0), rest.hi)
		angles[i] = pair{sum.hi, sum.lo.Add(indices[i].Lookup(derive.ArctangentTable, 1).Add(rest.lo))}
	}
	return angles
}
