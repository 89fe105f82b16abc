package stages

import (
	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/vector/lanes"
)

// A strip has room for 16 batches of samples, and for what the last vector reads past them.
var strip = lanes.Layout{
	Name: "Strip", Lanes: derive.Lanes, Strip: 17 * derive.Lanes,
	Doc:  "// A Strip holds evenly spaced samples of a function, and its values at the quarters between them.",
	Rows: []string{"sampleHi", "sampleLo", "bend", "zeroth", "first", "second", "third"},
}

// rise returns the samples at two neighbouring lanes, as the first and their difference. Its
// high part is exact where they are within a factor of 2, and anywhere if they are logarithms.
func (s stage) rise(lane int, areLogarithms bool) (from, by pair) {
	s.Ahead(lane)
	from = s.loadPair("sample")
	s.Ahead(lane + 1)
	to := s.loadPair("sample")
	if areLogarithms {
		return from, to.sub(from)
	}
	return from, pair{to.hi.Sub(from.hi), to.lo.Sub(from.lo)}
}

func bend(name string, areLogarithms bool) *lanes.Program {
	s := newStage(strip, name, "sets Bend[i+1] to the second difference of the samples around it.")
	_, before := s.rise(0, areLogarithms)
	_, after := s.rise(1, areLogarithms)
	s.Ahead(1)
	s.Store("bend", after.hi.Sub(before.hi).Add(after.lo.Sub(before.lo)))
	return s.Program
}

// start is the lane of the sample at which an interval begins.
const start = derive.StencilReach - 1

var quarterRows = [3]string{"first", "second", "third"}

// curves returns Everett's terms: what the polynomial adds to the chord, at the three quarters.
func (s stage) curves() [3]value {
	shares := s.Table("stencil", 3*start)
	var sums [3]value
	for j := start; j >= 1; j-- {
		s.Ahead(start + j)
		above := s.Load("bend")
		s.Ahead(start + 1 - j)
		below := s.Load("bend")
		both := above.Add(below)
		for i, term := range [3]value{both, both, above.Sub(below)} {
			if share := shares[3*(j-1)+i]; j == start {
				sums[i] = term.Mul(share)
			} else {
				sums[i] = term.MulAdd(share, sums[i])
			}
		}
	}
	return [3]value{sums[1].Sub(sums[2]), sums[0], sums[1].Add(sums[2])}
}

// refine adds the curves to the chord, which is exact. They are at most 1/25 of the
// value, so their rounding errors come to about 0.1u.
func refine() *lanes.Program {
	s := newStage(strip, "refine", "sets the rows first to third at i to the values between the samples "+
		"i+StencilReach−1 and the next.")
	curves := s.curves()
	from, by := s.rise(start, false)
	s.Ahead(0)
	for i, curve := range curves {
		part := s.Const(float64(i+1) / 4)
		chord := orderedMulAdd(part, by.hi, from.hi)
		s.Store(quarterRows[i], chord.hi.Add(part.MulAdd(by.lo, from.lo).Add(chord.lo).Add(curve)))
	}
	return s.Program
}

// refineLogarithms meets curves below 1/10 wherever a weight is not 0.
func refineLogarithms() *lanes.Program {
	s := newStage(strip, "refineLogarithms", "is Refine for base-2 logarithms, and stores 2 to their power. "+
		"That of the sample goes to the row zeroth.")
	curves := s.curves()
	from, by := s.rise(start, true)
	s.Ahead(0)
	store := func(row string, log pair) {
		power, first, second := s.wideExp2(log)
		s.Store(row, power.hi.Add(power.lo).Mul(first).Mul(second))
	}
	store("zeroth", from)
	for i, curve := range curves {
		chord := from.add(by.times(s.Const(float64(i+1) / 4)))
		store(quarterRows[i], twoSum(chord.hi, chord.lo.Add(curve)))
	}
	return s.Program
}
