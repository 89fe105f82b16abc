package stages

import (
	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/lanes"
)

// fit interpolates the samples of a block, which lie in consecutive batches: the center,
// then each pair at ±u. The samples are close, so differences of their high parts are exact.
func fit(row string) *lanes.Program {
	const pairs = derive.BlockPairs
	s := newStage(batch, row+"Fit", "sets "+row+"Term in the batch i places on to the interpolant's coefficient of u^i, for i ≥ 1.")
	center := s.loadPair(row)
	var odd, even [pairs]pair
	for i := range pairs {
		s.Ahead(2*i + 1)
		above := s.loadPair(row)
		s.Ahead(2*i + 2)
		below := s.loadPair(row)
		odd[i] = pair{above.hi.Sub(below.hi), above.lo.Sub(below.lo)}
		even[i] = pair{above.hi.Sub(center.hi).Add(below.hi.Sub(center.hi)), above.lo.Sub(center.lo).Add(below.lo.Sub(center.lo))}
	}
	s.fitPart(row, 1, odd[:], s.Table("blockOdd", pairs*pairs))
	s.fitPart(row, 2, even[:], s.Table("blockEven", pairs*pairs))
	return s.Program
}

// fitPart finds the coefficients of u^power, u^(power+2), …. The matrix would magnify
// rounding errors a hundredfold, so it sees only what the leading term leaves.
func (s stage) fitPart(row string, power int, differences []pair, matrix []value) {
	share := func(sample int) float64 { // 2u^power, which is exact
		u, _ := derive.BlockPoint(sample).Float64()
		return [...]float64{1: 2 * u, 2: 2 * u * u}[power]
	}
	count := len(differences)
	leading := differences[count-1].hi.Mul(s.Const(1 / share(count-1)))
	c := make([]value, count)
	for sample, d := range differences {
		rest := s.Const(share(sample)).NegMulAdd(leading, d.hi).Add(d.lo)
		for i, weight := range matrix[count*sample:][:count] {
			if sample == 0 {
				c[i] = weight.Mul(rest)
			} else {
				c[i] = weight.MulAdd(rest, c[i])
			}
		}
	}
	c[0] = c[0].Add(leading)
	for i := range c {
		s.Ahead(2*i + power)
		s.Store(row+"Term", c[i])
	}
}
