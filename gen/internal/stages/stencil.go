package stages

import (
	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/lanes"
)

// A strip has room for 16 batches of samples, and for what the last vector reads past them.
var strip = lanes.Layout{
	Name: "Strip", Lanes: derive.Lanes, Strip: 17 * derive.Lanes,
	Doc:  "// A Strip holds evenly spaced samples of a function, and its values at the quarters between them.",
	Rows: []string{"sampleHi", "sampleLo", "bend", "first", "second", "third"},
}

// rise returns the samples at two neighbouring lanes, as the first and their difference. Its
// high part is exact where they are within a factor of 2.
func (s stage) rise(lane int) (from, by pair) {
	s.Ahead(lane)
	from = s.loadPair("sample")
	s.Ahead(lane + 1)
	to := s.loadPair("sample")
	return from, pair{to.hi.Sub(from.hi), to.lo.Sub(from.lo)}
}

func bend() *lanes.Program {
	s := newStage(strip, "bend", "sets Bend[i+1] to the second difference of the samples around it.")
	_, before := s.rise(0)
	_, after := s.rise(1)
	s.Ahead(1)
	s.Store("bend", after.hi.Sub(before.hi).Add(after.lo.Sub(before.lo)))
	return s.Program
}

// refine adds Everett's terms to the chord, which is exact. They are at most 1/25 of the
// value, so their rounding errors come to about 0.1u.
func refine() *lanes.Program {
	const start = derive.StencilReach - 1
	s := newStage(strip, "refine", "sets the rows first to third at i to the values between the samples i+StencilReach−1 and the next.")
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
	from, by := s.rise(start)
	s.Ahead(0)
	for i, curve := range [3]value{sums[1].Sub(sums[2]), sums[0], sums[1].Add(sums[2])} {
		part := s.Const(float64(i+1) / 4)
		chord := orderedMulAdd(part, by.hi, from.hi)
		s.Store(strip.Rows[3+i], chord.hi.Add(part.MulAdd(by.lo, from.lo).Add(chord.lo).Add(curve)))
	}
	return s.Program
}
